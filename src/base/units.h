/* Times and frequencies as people write them. Exact, and the same in every locale. */
#ifndef LCDEMU_BASE_UNITS_H
#define LCDEMU_BASE_UNITS_H

#include <lcdemu/lcdemu.h>

/* Reads "12" or "1.25" times `scale`, a power of ten, dropping what is finer than 1. Returns the
 * end of the number, or NULL if there is none or it overflows. */
const char *parse_decimal(const char *text, uint64_t scale, uint64_t *value);

/* Each takes a whole string, in any letter case, with or without a space before the unit. */
bool parse_time(const char *text, lcdemu_time *time);    /* "20ms", "1.5 us"; ps to s */
bool parse_frequency(const char *text, uint64_t *hertz); /* "4MHz", "226.6 kHz", "400000" */

typedef struct time_text {
    char text[32];
} time_text;

/* In the largest unit that keeps it at 1 or more, with no digit lost: "1.25 us". */
time_text format_time(lcdemu_time time);

#endif
