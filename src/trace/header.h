/* Merges the caller's setup with a trace's header statements, and makes the display. */
#ifndef LCDEMU_TRACE_HEADER_H
#define LCDEMU_TRACE_HEADER_H

#include "trace/names.h"

enum { HEADER_SETTINGS_SIZE = 2048 };

typedef struct trace_header {
    lcdemu_setup given, merged;
    bool fixed; /* the display is made, so a statement can only agree with it */
    char bus[TRACE_LONGEST_NAME + 1], panel[TRACE_LONGEST_NAME + 1];
    char settings[HEADER_SETTINGS_SIZE];
} trace_header;

bool header_init(trace_header *header, const lcdemu_setup *given, lcdemu_error *error);

/* A statement that is refused changes nothing. */
bool header_apply(trace_header *header, const lcdemu_event *event, lcdemu_error *error);

lcdemu_display *header_create_display(trace_header *header, lcdemu_error *error);

#endif
