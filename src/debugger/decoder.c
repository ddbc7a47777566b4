#include "debugger/decoder.h"

#include <stdio.h>
#include <string.h>

/* After such a pause, more parameters or reads get a line of their own, which shows their time. */
#define LONG_PAUSE (2 * LCDEMU_MS)

static moment moment_at(decoder *d, lcdemu_time time)
{
    d->latest = time > d->latest ? time : d->latest;
    return (moment){d->step, probe_transfers(d->display), d->latest};
}

moment decoder_now(decoder *d)
{
    return moment_at(d, lcdemu_now(d->display));
}

static void emit(decoder *d, decoded_line *line)
{
    line->commands = d->command.commands;
    d->sink(d->context, line);
}

static void expect_data(decoder *d, moment at, uint64_t place)
{
    d->data.at = (moment){at.step, at.transfers + 1, at.time};
    d->data.place = place;
    d->data.progress = probe_progress(d->display);
}

/* Diagnostics from this transfer on stay held. */
static void flush_before(decoder *d, uint64_t transfers)
{
    held_diagnostic *h = d->held;
    if (d->pending) {
        emit(d, &d->command);
        d->pending = false;
    }
    for (; d->held_count && h->at.transfers < transfers; h++, d->held_count--) {
        h->diagnostic.message = h->message;
        emit(d, &(decoded_line){.kind = {DECODED_DIAGNOSTIC, .name = h->diagnostic.code},
                                .at = h->at,
                                .place = h->diagnostic.place,
                                .diagnostic = h->diagnostic});
    }
    memmove(d->held, h, d->held_count * sizeof *h);
}

void decoder_flush(decoder *d)
{
    flush_before(d, UINT64_MAX);
}

static void begin_line(decoder *d, const lcdemu_activity *a)
{
    decoded_line *c = &d->command;
    bool is_data = a->kind == LCDEMU_SAW_PIXELS;
    flush_before(d, is_data ? d->data.at.transfers : UINT64_MAX);
    c->kind.continued = a->kind != LCDEMU_SAW_COMMAND && c->kind.id[0];
    c->pixels = c->parameters.count = c->reads.count = c->status_reads.count = c->field_count = 0;
    c->at = is_data ? d->data.at : moment_at(d, a->time);
    c->place = is_data ? d->data.place : a->place;
    d->pending = true;
    d->last_time = a->time;
}

/* On a page-addressed chip, pixels need no command. */
static void begin_data(decoder *d, const lcdemu_activity *a)
{
    begin_line(d, a);
    d->command.kind = (line_kind){DECODED_COMMAND, "data", .name = "Display Data"};
    d->takes_pixels = true;
}

static void add_value(decoded_values *values, uint64_t value)
{
    if (values->count < DECODE_MOST_VALUES) {
        values->first[values->count] = (uint32_t)value;
    }
    values->count++;
}

static void add_field(decoded_line *c, const lcdemu_activity *a)
{
    size_t i = 0;
    while (i < c->field_count && strcmp(c->fields[i].name, a->name) != 0) {
        i++;
    }
    if (i < DECODE_MOST_FIELDS) {
        c->fields[i] = (decoded_field){a->name, (uint32_t)a->value};
        c->field_count += i == c->field_count;
    }
}

static void add_to_command(decoder *d, const lcdemu_activity *a)
{
    decoded_line *c = &d->command;
    bool is_transfer = a->kind == LCDEMU_SAW_PARAMETER || a->kind == LCDEMU_SAW_READ;
    bool has_transfers = c->parameters.count || c->reads.count || c->status_reads.count;
    if (a->kind == LCDEMU_SAW_PIXELS && !d->takes_pixels && c->kind.id[0]) {
        begin_data(d, a);
    } else if (!d->pending ||
               (is_transfer && has_transfers && a->time > d->last_time + LONG_PAUSE)) {
        begin_line(d, a);
    }
    d->last_time = a->time;
    if (a->kind == LCDEMU_SAW_FIELD) {
        add_field(c, a);
    } else if (a->kind == LCDEMU_SAW_PIXELS) {
        c->footprint = probe_footprint(d->display, a); /* which covers those told before */
        c->pixels += a->value;
    } else if (a->kind == LCDEMU_SAW_PARAMETER) {
        add_value(&c->parameters, a->value);
    } else {
        add_value(a->dc == LCDEMU_DATA ? &c->reads : &c->status_reads, a->value);
    }
}

static void begin_command(decoder *d, const lcdemu_activity *a)
{
    line_kind *kind = &d->command.kind;
    command_role role = probe_role(d->display, a);
    begin_line(d, a);
    *kind = (line_kind){DECODED_COMMAND, .name = a->name, .aims = role == ROLE_AIMS};
    d->takes_pixels = role == ROLE_TAKES_PIXELS;
    strncat(kind->id, a->id, sizeof kind->id - 1);
    d->command.commands++;
}

static void on_activity(void *context, const lcdemu_activity *a)
{
    decoder *d = context;
    if (a->kind == LCDEMU_SAW_COMMAND) {
        begin_command(d, a);
    } else if (a->kind == LCDEMU_SAW_RESET) {
        decoder_flush(d);
        d->command.kind = (line_kind){.type = DECODED_COMMAND};
        emit(d, &(decoded_line){.kind.type = DECODED_RESET,
                                .at = moment_at(d, a->time),
                                .place = a->place,
                                .level = a->value != 0});
    } else if (a->kind < LCDEMU_SAW_RESET) {
        add_to_command(d, a);
    }
    if (a->kind <= LCDEMU_SAW_RESET) {
        expect_data(d, moment_at(d, a->time), a->place);
    }
    if (d->earlier.on_activity) {
        d->earlier.on_activity(d->earlier.activity_context, a);
    }
}

static void on_diagnostic(void *context, const lcdemu_diagnostic *raised)
{
    decoder *d = context;
    if (d->held_count == DECODER_MOST_HELD) {
        decoder_flush(d);
    }
    held_diagnostic *h = &d->held[d->held_count++];
    snprintf(h->message, sizeof h->message, "%s", raised->message);
    h->diagnostic = *raised;
    h->at = decoder_now(d);
    if (d->earlier.on_diagnostic) {
        d->earlier.on_diagnostic(d->earlier.diagnostic_context, raised);
    }
}

static bool may_write(const lcdemu_event *event)
{
    return event->kind == LCDEMU_EVENT_WRITE || event->kind == LCDEMU_EVENT_XFER ||
           event->kind == LCDEMU_EVENT_PINS;
}

static void before_deed(void *context, player_deed deed, const lcdemu_event *event)
{
    decoder *d = context;
    d->step++;
    d->latest = lcdemu_now(d->display);
    if (deed == PLAYER_PLAYS && may_write(event) &&
        d->data.progress == probe_progress(d->display)) {
        expect_data(d, decoder_now(d), event->place);
    }
}

static void after_deed(void *context, player_deed deed, const lcdemu_event *event)
{
    decoder *d = context;
    if (deed == PLAYER_FINISHES) {
        decoder_flush(d);
    } else if (deed == PLAYER_PLAYS && event->kind == LCDEMU_EVENT_FRAME) {
        decoder_flush(d);
        expect_data(d, decoder_now(d), event->place);
        emit(d, &(decoded_line){.kind.type = DECODED_FRAME,
                                .at = decoder_now(d),
                                .place = event->place,
                                .frame = event->text});
    }
    d->step++;
}

player_tap decoder_start(decoder *d, lcdemu_display *display, line_sink *sink, void *context)
{
    *d = (decoder){display, sink, context, .earlier = probe_handlers(display)};
    lcdemu_on_activity(display, on_activity, d);
    lcdemu_on_diagnostic(display, on_diagnostic, d);
    return (player_tap){d, before_deed, after_deed, .each_change = false};
}

void decoder_stop(decoder *d)
{
    lcdemu_on_activity(d->display, d->earlier.on_activity, d->earlier.activity_context);
    lcdemu_on_diagnostic(d->display, d->earlier.on_diagnostic, d->earlier.diagnostic_context);
}
