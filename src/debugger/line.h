/* The traffic as lines: what `decode` prints, and the window lists. */
#ifndef LCDEMU_DEBUGGER_LINE_H
#define LCDEMU_DEBUGGER_LINE_H

#include "display/probe.h"

enum { DECODE_MOST_VALUES = 64, DECODE_MOST_FIELDS = 64 };

/* A point in the traffic. Many share one time, since pins change in no time. No member ever falls.
 */
typedef struct moment {
    uint64_t step; /* twice the player's deeds that are done, and 1 for one that has begun */
    uint64_t transfers;
    lcdemu_time time;
} moment;

typedef enum line_type {
    DECODED_COMMAND,
    DECODED_RESET,
    DECODED_FRAME,
    DECODED_DIAGNOSTIC
} line_type;

/* What a line can be searched by. */
typedef struct line_kind {
    line_type type;
    char id[12];      /* of a command; empty for traffic before any */
    const char *name; /* a constant: the command's, or NULL if the chip has none; the code */
    bool continued;   /* more of the command before */
    bool aims;        /* it sets the window or the address for pixels */
} line_kind;

/* All are counted, and the first are kept. */
typedef struct decoded_values {
    uint64_t count;
    uint32_t first[DECODE_MOST_VALUES];
} decoded_values;

typedef struct decoded_field {
    const char *name; /* a constant */
    uint32_t value;
} decoded_field;

typedef struct decoded_line {
    line_kind kind;
    moment at; /* when it took effect */
    uint64_t place;
    uint64_t commands; /* so far, this one included */

    bool level;                   /* of the reset pin */
    const char *frame;            /* its name */
    lcdemu_diagnostic diagnostic; /* at its first occurrence */

    /* All that follows a command. */
    uint64_t pixels;
    footprint footprint;
    decoded_values parameters, reads, status_reads;
    size_t field_count;
    decoded_field fields[DECODE_MOST_FIELDS];
} decoded_line;

static inline size_t values_kept(const decoded_values *values)
{
    return values->count < DECODE_MOST_VALUES ? (size_t)values->count : DECODE_MOST_VALUES;
}

/* A cause is dated from its first sign, which may be earlier than its line. */
static inline lcdemu_time line_time(const decoded_line *line)
{
    return line->kind.type == DECODED_DIAGNOSTIC ? line->diagnostic.time : line->at.time;
}

/* Whether a kind is among names like "RAMWR,2Ah,window": a command's id, with or without its R and
 * h, or a part of a name or of a diagnostic's code, in any letter case. */
bool line_is_named(const line_kind *kind, const char *names);

typedef struct line_words {
    const char *label; /* "2Ah", "reset", "frame" or "!" */
    char name[128];
    char rest[2560]; /* the values, the fields and the pixels; or the message */
} line_words;

void line_put_in_words(const decoded_line *line, unsigned bus_bits, line_words *words);

typedef struct short_text {
    char text[48];
} short_text;

short_text format_count(uint64_t count); /* "38,720" */
short_text format_bounds(bounds b);      /* "0,0..175,219" */

#endif
