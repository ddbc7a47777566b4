/* A source of events to pull from: a trace file, a capture. Each kind embeds this struct first. */
#ifndef LCDEMU_TRACE_SOURCE_H
#define LCDEMU_TRACE_SOURCE_H

#include <lcdemu/trace.h>

typedef struct event_source event_source;

struct event_source {
    /* As lcdemu_parser_next(), but never hungry. A message gives only the cause: the caller adds
     * the file's name and the event's place, which is 0 for the file as a whole. */
    lcdemu_parse_status (*next)(event_source *self, lcdemu_event *event, lcdemu_error *error);
    void (*close)(event_source *self);
};

#endif
