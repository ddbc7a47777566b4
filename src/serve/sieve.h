/* Finds the traces in what a board sends over a serial line, between its resets and boot messages.
 * A binary trace runs from a signature to the first bytes that are no record. Elsewhere, a line
 * that is a statement belongs to a text trace, and any other is a message. No I/O. */
#ifndef LCDEMU_SERVE_SIEVE_H
#define LCDEMU_SERVE_SIEVE_H

#include <lcdemu/trace.h>

enum { SIEVE_SIZE = 1024 * 1024 }; /* holds the longest record or line */

typedef enum sieve_status {
    SIEVE_HUNGRY,
    SIEVE_TRAFFIC, /* for sieve_take() */
    SIEVE_END,     /* of a trace; this status and the next hold until sieve_leave_trace() */
    SIEVE_CUT      /* the trace ended within a record */
} sieve_status;

/* Fill in the first two; the rest starts as zero. */
typedef struct sieve {
    void *context;
    void (*remark)(void *context, const char *line);

    bool ended; /* no more comes, for now; the caller's to set and clear */
    bool in_trace, told_of_noise;
    lcdemu_format format;
    sieve_status end_status;
    lcdemu_parser *trial; /* tells statements from other bytes */
    lcdemu_format trial_format;

    size_t start, end; /* of the bytes that are held */
    size_t cleared;    /* how many of them are known to be traffic */
    size_t looked;     /* how many are known to hold no line's end */
    size_t searched;   /* for a signature, up to here */
    size_t matched;    /* its bytes that stand just before there */
    uint8_t bytes[SIEVE_SIZE];
} sieve;

void sieve_free(sieve *s);

/* Where to put new bytes, and how many fit. Then tell how many they were. */
uint8_t *sieve_room(sieve *s, size_t *size);
void sieve_add(sieve *s, size_t size);

sieve_status sieve_look(sieve *s);
size_t sieve_take(sieve *s, uint8_t *bytes, size_t size);

/* Whether the board has started anew further on, so that answers to this trace would mislead it. */
bool sieve_sees_restart(const sieve *s);

/* What is left of the trace counts as noise. */
void sieve_leave_trace(sieve *s);

#endif
