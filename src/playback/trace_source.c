#include "playback/trace_source.h"

#include "base/text.h"
#include "trace/names.h"

#include <stdlib.h>

typedef struct trace_source {
    event_source base;
    input_file *file;
    lcdemu_parser *parser;
    bool has_spoken; /* with a statement that counts, or a fault */
    bool ended;
} trace_source;

static source_status give_damage(event_source *self, const char *message)
{
    self->fault.what = DAMAGED_INPUT;
    snprintf(self->fault.message, sizeof self->fault.message, "%.300s", message);
    return SOURCE_FAULT;
}

static bool is_binary(const trace_source *trace)
{
    return lcdemu_parser_format(trace->parser) == LCDEMU_BINARY;
}

/* A person may write a header to go before a capture. A program that leaves only that has failed.
 */
static source_status give_event(trace_source *trace, const lcdemu_event *event)
{
    trace->has_spoken = trace->has_spoken || event_is_traffic(event) || !is_binary(trace);
    trace->base.may_be_cut =
        event->kind == LCDEMU_EVENT_CUT || (trace->ended && event->kind != LCDEMU_EVENT_FRAME);
    return SOURCE_EVENT;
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
    if (status == LCDEMU_PARSED) {
        return give_event(trace, event);
    }
    bool is_first = !trace->has_spoken;
    trace->has_spoken = true;
    self->damaged = trace->ended && is_binary(trace);
    if (status == LCDEMU_PARSE_END && is_first) {
        event->place = 0;
        return give_damage(self, trace->file->position ? "the file is empty: it holds no traffic"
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
