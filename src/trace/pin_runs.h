/* A quick way through the millions of `pins` records that simulated firmware sends. */
#ifndef LCDEMU_TRACE_PIN_RUNS_H
#define LCDEMU_TRACE_PIN_RUNS_H

#include <lcdemu/trace.h>

enum { PIN_RUN_SIZE = 1024 };

typedef struct pin_run {
    lcdemu_time span;      /* the event with all its changes stays shorter than this */
    lcdemu_pins forbidden; /* a record that sets one of these high is left to the parser */
    lcdemu_change changes[PIN_RUN_SIZE];
} pin_run;

/* After the parser has given a PINS event: adds the binary records that follow with the same mask,
 * as the event's `changes`. */
void parser_take_pin_run(lcdemu_parser *parser, lcdemu_event *event, pin_run *run);

#endif
