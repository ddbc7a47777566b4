/* Times as analysers and spreadsheets write them. Exact, and the same in every locale. */
#ifndef LCDEMU_CAPTURE_FORMATS_DECIMAL_H
#define LCDEMU_CAPTURE_FORMATS_DECIMAL_H

#include <lcdemu/lcdemu.h>

typedef struct decimal {
    uint64_t digits;
    int exponent; /* of ten */
    bool negative;
} decimal;

typedef struct instant {
    int64_t seconds, picoseconds;
} instant;

/* Reads "-1.25", "9,375e-006" or "4.860 530". Returns its end, or NULL if there is no number. */
const char *decimal_parse(const char *text, decimal *number);

/* Takes the number as seconds times ten to the `exponent`. Fails if it is too large. */
bool decimal_to_instant(decimal number, int exponent, instant *time);

/* A number, with a unit or else in that of `exponent`; or an ISO 8601 date and time. */
bool instant_parse(const char *text, int exponent, instant *time);

/* The unit that a heading like "Time [ms]" or "nanoseconds" states. */
bool heading_unit(const char *heading, int *exponent);

/* Reads a rate as analysers write it, "24 MHz" or "2e+06Hz", whatever follows. 0 if it is none. */
uint64_t parse_sample_rate(const char *text);

#endif
