/* Small text helpers for messages. */
#ifndef LCDEMU_BASE_TEXT_H
#define LCDEMU_BASE_TEXT_H

#include "base/compiler.h"

#include <lcdemu/lcdemu.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Fills `error`, if that is not NULL. Returns false, so that a caller can `return fail(...)`. */
PRINTF_LIKE(2) bool fail(lcdemu_error *error, const char *format, ...);

/* Appends to the string in `buffer`, cutting off what does not fit. */
PRINTF_LIKE(3) void text_append(char *buffer, size_t size, const char *format, ...);

/* Adds an item to the comma-separated list in `buffer`. */
void text_list(char *buffer, size_t size, const char *item);

/* Equality in any letter case, whatever the locale. */
bool text_same(const char *a, const char *b);

/* Whether `text` begins with `start`, likewise. */
bool text_starts(const char *text, const char *start);

/* A copy to free; NULL if memory ran out. */
char *text_copy(const char *text);

/* A number that tells texts apart, for use as a key. */
unsigned text_hash(const char *text);

/* Finds the known name nearest to a mistyped one, and lists them all. */
typedef struct suggestion {
    const char *typed;
    const char *nearest; /* NULL while none is near */
    size_t distance;
    char all[320];
} suggestion;

void suggestion_offer(suggestion *s, const char *name);

/* Fails with "unknown WHAT 'x'; did you mean 'y'? (choose from: ...)". */
bool suggestion_fail(const suggestion *s, const char *what, lcdemu_error *error);

#endif
