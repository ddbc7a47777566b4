/* A source of events to pull from: a trace file, a capture. Each kind embeds this struct first. */
#ifndef LCDEMU_CAPTURE_SOURCE_H
#define LCDEMU_CAPTURE_SOURCE_H

#include "display/input_fault.h"

#include <lcdemu/trace.h>

/* Something wrong with the input itself. Playback makes a diagnostic of it. */
typedef struct source_fault {
    input_fault what; /* but for its message */
    char message[320];
} source_fault;

typedef enum source_status {
    SOURCE_EVENT,
    SOURCE_FAULT, /* and the event holds only its place */
    SOURCE_END,
    SOURCE_FAILED
} source_status;

typedef struct event_source event_source;

struct event_source {
    /* An event lasts until the next call. A message gives only the cause: the caller adds the
     * file's name and the event's place, which is 0 for the file as a whole. */
    source_status (*next)(event_source *self, lcdemu_event *event, lcdemu_error *error);
    void (*close)(event_source *self);
    source_fault fault;
    bool damaged;    /* is why it failed: the file is cut short, or was changed */
    bool may_be_cut; /* it ends with `cut`, or within a line of traffic */
};

#define DAMAGED_INPUT                                                                              \
    ((input_fault){.kind = INPUT_DAMAGED,                                                          \
                   .severity = LCDEMU_WARNING,                                                     \
                   .advice = "record or copy the input again; what it lacks was not played"})

#endif
