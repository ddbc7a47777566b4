#include "trace/writer.h"

#include "trace/names.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

lcdemu_writer *lcdemu_writer_create(lcdemu_format format, lcdemu_sink *sink, void *context)
{
    lcdemu_writer *writer = calloc(1, sizeof *writer);
    if (writer) {
        writer->format = format;
        writer->sink = sink;
        writer->context = context;
        (format == LCDEMU_TEXT ? text_writer_begin : binary_writer_begin)(writer);
    }
    return writer;
}

void lcdemu_writer_destroy(lcdemu_writer *writer)
{
    if (writer) {
        lcdemu_writer_abandon(writer);
        free(writer);
    }
}

static void put_one(lcdemu_writer *writer, const lcdemu_event *event)
{
    (writer->format == LCDEMU_TEXT ? text_writer_put : binary_writer_put)(writer, event);
    writer->last = *event;
}

void lcdemu_writer_put(lcdemu_writer *writer, const lcdemu_event *event)
{
    if (event->kind == LCDEMU_EVENT_CAPTURE) {
        return;
    }
    if (event->kind == LCDEMU_EVENT_READ) {
        writer->reads_left = writer->last.more ? writer->reads_left : event->number;
        for (size_t i = 0; i < event->values.run_count; i++) {
            writer->reads_left -= run_length(&event->values.runs[i]);
        }
    }
    put_one(writer, event);
    for (size_t i = 0; i < event->change_count; i++) {
        lcdemu_event next = *event;
        next.time = event->changes[i].time;
        next.levels = event->changes[i].levels;
        put_one(writer, &next);
    }
}

/* A read has already announced its count, so it is filled up with reads that expect nothing. */
void lcdemu_writer_abandon(lcdemu_writer *writer)
{
    if (writer->last.more) {
        lcdemu_run run;
        lcdemu_event rest = writer->last;
        rest.more = false;
        rest.values = values_any(&run, (uint32_t)writer->reads_left);
        lcdemu_writer_put(writer, &rest);
    }
}

static void put_text(lcdemu_writer *writer, lcdemu_event_kind kind, const char *text)
{
    lcdemu_event event = {.kind = kind, .text = text};
    if (text && event_check_text(&event, NULL)) {
        lcdemu_writer_put(writer, &event);
    }
}

void lcdemu_writer_put_setup(lcdemu_writer *writer, const lcdemu_setup *setup)
{
    put_text(writer, LCDEMU_EVENT_CHIP, setup->chip);
    put_text(writer, LCDEMU_EVENT_BUS, setup->bus);
    put_text(writer, LCDEMU_EVENT_PANEL, setup->panel);
    for (const char *rest = setup->settings; rest && *rest; rest += *rest == ',') {
        char setting[TRACE_LONGEST_NAME + 1] = "";
        for (size_t size = 0; *rest && *rest != ','; rest++) {
            if (*rest != ' ' && size < TRACE_LONGEST_NAME) {
                setting[size++] = *rest;
            }
        }
        put_text(writer, LCDEMU_EVENT_SET, setting);
    }
}
