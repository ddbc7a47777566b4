#include "playback/trace_source.h"

#include "base/text.h"

#include <stdlib.h>

typedef struct trace_source {
    event_source base;
    input_file *file;
    lcdemu_parser *parser;
} trace_source;

static lcdemu_parse_status next_event(event_source *self, lcdemu_event *event, lcdemu_error *error)
{
    trace_source *trace = (trace_source *)self;
    lcdemu_parse_status status;
    while ((status = lcdemu_parser_next(trace->parser, event, error)) == LCDEMU_PARSE_HUNGRY) {
        size_t size = 0;
        if (!input_read(trace->file, &size, error)) {
            event->place = 0;
            return LCDEMU_PARSE_FAILED;
        }
        if (trace->file->position == 0) {
            fail(error, "the file is empty");
            event->place = 0;
            return LCDEMU_PARSE_CUT_SHORT;
        }
        lcdemu_parser_feed(trace->parser, trace->file->piece, size);
    }
    return status;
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
    *trace = (trace_source){{next_event, close_source}, file, parser};
    return &trace->base;
}
