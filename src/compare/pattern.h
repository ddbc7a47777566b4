#ifndef LCDEMU_COMPARE_PATTERN_H
#define LCDEMU_COMPARE_PATTERN_H

#include <stdbool.h>

/* As a shell matches names, byte by byte: *, ?, [a-z], [!a-z], [[:digit:]], and \ to quote. */
bool pattern_matches(const char *pattern, const char *text);

#endif
