/* Reads the records of a binary trace. Blocks of values are handed on where they lie. */
#ifndef LCDEMU_TRACE_BINARY_PARSER_H
#define LCDEMU_TRACE_BINARY_PARSER_H

#include "trace/binary_format.h"
#include "trace/pin_runs.h"

#include <lcdemu/trace.h>

typedef enum binary_stage {
    AT_SIGNATURE,
    AT_TYPE,
    AT_LENGTH,
    IN_SHORT_PAYLOAD,
    IN_VALUES,
    IN_UNKNOWN_RECORD
} binary_stage;

/* A zeroed parser is ready. */
typedef struct binary_parser {
    const uint8_t *input; /* these three are fed by the owner */
    size_t input_size;
    bool ended;

    binary_stage stage;
    uint64_t offset, record_offset;
    unsigned type, length_bytes;
    uint64_t left; /* of the payload */
    bool in_xfer;  /* the last record left its transaction open */
    lcdemu_event event;
    lcdemu_run run;
    size_t held_size;
    uint8_t held[BINARY_REPEAT_BYTES + BINARY_LONGEST_PATTERN]; /* a short payload, a split value */
} binary_parser;

lcdemu_parse_status binary_parser_next(binary_parser *parser, lcdemu_event *event,
                                       lcdemu_error *error);

void binary_parser_take_pin_run(binary_parser *parser, lcdemu_event *event, pin_run *run);

#endif
