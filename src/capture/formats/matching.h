/* Finding words in the text of a capture, whatever the locale. */
#ifndef LCDEMU_CAPTURE_FORMATS_MATCHING_H
#define LCDEMU_CAPTURE_FORMATS_MATCHING_H

#include <stdbool.h>

#define DIGITS "0123456789"
#define HEX_DIGITS DIGITS "abcdefABCDEF"

/* Cuts spaces and tabs off both ends. */
char *text_trim(char *text);

/* In any letter case. Each returns what follows the match, or NULL. */
const char *text_after(const char *text, const char *start);
const char *text_find(const char *text, const char *part);

/* Whether `word` is in a list with spaces between its items, in any letter case. */
bool text_among(const char *word, const char *list);

/* Gives each piece between separators in turn, ended in place, and then NULL. */
char *text_split(char **rest, const char *separators);

#endif
