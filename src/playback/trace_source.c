#include "playback/trace_source.h"

#include "base/text.h"

#include <stdlib.h>

typedef struct trace_source {
    event_source base;
    input_file *file;
    lcdemu_parser *parser;
    bool has_spoken; /* with an event or a fault */
    bool ended;
} trace_source;

static source_status give_damage(event_source *self, const char *message)
{
    self->fault.what = DAMAGED_INPUT;
    snprintf(self->fault.message, sizeof self->fault.message, "%.300s", message);
    return SOURCE_FAULT;
}

static source_status next_event(event_source *self, lcdemu_event *event, lcdemu_error *error)
{
    trace_source *trace = (trace_source *)self;
    lcdemu_parse_status status;
    while ((status = lcdemu_parser_next(trace->parser, event, error)) == LCDEMU_PARSE_HUNGRY) {
        size_t size = 0;
        if (!input_read(trace->file, &size, error)) {
            event->place = 0;
            return SOURCE_FAILED;
        }
        lcdemu_parser_feed(trace->parser, trace->file->piece, size);
        trace->ended = size == 0;
    }
    bool is_first = !trace->has_spoken;
    trace->has_spoken = true;
    self->damaged = trace->ended && lcdemu_parser_format(trace->parser) == LCDEMU_BINARY;
    if (status == LCDEMU_PARSED) {
        self->ends_in_line = trace->ended && event->kind != LCDEMU_EVENT_FRAME;
        return SOURCE_EVENT;
    }
    if (status == LCDEMU_PARSE_END && is_first) {
        event->place = 0;
        return give_damage(self, trace->file->position ? "the file is empty: it holds no statement"
                                                       : "the file is empty");
    }
    return status == LCDEMU_PARSE_CUT_SHORT ? give_damage(self, error->message)
           : status == LCDEMU_PARSE_END     ? SOURCE_END
                                            : SOURCE_FAILED;
}

static void close_source(event_source *self)
{
    lcdemu_parser_destroy(((trace_source *)self)->parser);
    free(self);
}

event_source *trace_source_open(input_file *file, lcdemu_error *error)
{
    trace_source *trace = malloc(sizeof *trace);
    lcdemu_parser *parser = trace ? lcdemu_parser_create() : NULL;
    if (!parser) {
        free(trace);
        fail(error, "out of memory");
        return NULL;
    }
    *trace = (trace_source){
        .base = {.next = next_event, .close = close_source}, .file = file, .parser = parser};
    return &trace->base;
}
