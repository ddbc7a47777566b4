/* What the writers of the two formats share. */
#ifndef LCDEMU_TRACE_WRITER_H
#define LCDEMU_TRACE_WRITER_H

#include "trace/values.h"

struct lcdemu_writer {
    lcdemu_format format;
    lcdemu_sink *sink;
    void *context;
    lcdemu_event last;   /* its `more` says that a statement is open; its pointers are stale */
    uint64_t reads_left; /* of an open read */
    unsigned digits;     /* text: of a value on the bus, once that is named */
    size_t words;        /* text: on the line so far */
    value_scratch scratch;
};

void text_writer_begin(lcdemu_writer *writer);
void text_writer_put(lcdemu_writer *writer, const lcdemu_event *event);

void binary_writer_begin(lcdemu_writer *writer);
void binary_writer_put(lcdemu_writer *writer, const lcdemu_event *event);

/* Whether the event is a whole read that expects nothing. */
static inline bool is_plain_read(const lcdemu_writer *writer, const lcdemu_event *event)
{
    return !writer->last.more && !event->more && values_are_any(&event->values);
}

#endif
