/* What `decode` gathers (decode.c) and prints (decode_text.c, decode_json.c). */
#ifndef LCDEMU_CLI_DECODE_H
#define LCDEMU_CLI_DECODE_H

#include <lcdemu/inspect.h>
#include <stdio.h>

enum { DECODE_MOST_VALUES = 64, DECODE_MOST_FIELDS = 64 };

typedef struct moment {
    lcdemu_time time;
    const char *place;
} moment;

/* All are counted, and the first are kept. */
typedef struct decoded_values {
    uint64_t count;
    uint32_t first[DECODE_MOST_VALUES];
} decoded_values;

static inline size_t values_kept(const decoded_values *values)
{
    return values->count < DECODE_MOST_VALUES ? (size_t)values->count : DECODE_MOST_VALUES;
}

typedef struct decoded_field {
    char name[32];
    uint32_t value;
} decoded_field;

/* A command with all that follows it. */
typedef struct decoded_command {
    char id[16];   /* empty for traffic before any command */
    char name[96]; /* empty if the chip has no such command */
    bool continued;
    uint64_t pixels;
    unsigned left, top, right, bottom;
    decoded_values parameters, reads, status_reads;
    size_t field_count;
    decoded_field fields[DECODE_MOST_FIELDS];
} decoded_command;

typedef struct decode_summary {
    lcdemu_time duration;
    uint64_t transfers, frames, pixels;
    double bus_use; /* 0 to 1 */
    double frame_rate_hz;
    double full_updates, full_update_rate_hz;
} decode_summary;

typedef struct decode_printer {
    void (*command)(FILE *stream, moment at, const decoded_command *c, unsigned bus_bits);
    void (*reset)(FILE *stream, moment at, bool level);
    void (*frame)(FILE *stream, moment at, const char *name);
    void (*diagnostic)(FILE *stream, moment at, const lcdemu_diagnostic *d);
    void (*summary)(FILE *stream, const decode_summary *s);
} decode_printer;

extern const decode_printer decode_text_printer, decode_json_printer;

#endif
