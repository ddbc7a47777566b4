#include "debugger/tape.h"

/* The first byte of a record. */
enum { KIND_BITS = 0x1f, DEED = 0x1c, IS_DATA = 0x20, HAS_MORE = 0x40, NEW_MASK = 0x80 };
enum { MOST_HEAD_BYTES = 1 + 4 * NUMBER_MOST_BYTES };

static bool has_values(lcdemu_event_kind kind)
{
    return kind >= LCDEMU_EVENT_WRITE && kind <= LCDEMU_EVENT_READ;
}

static bool has_pins(lcdemu_event_kind kind)
{
    return kind == LCDEMU_EVENT_PINS || kind == LCDEMU_EVENT_CAPTURE;
}

static bool has_time(lcdemu_event_kind kind)
{
    return has_pins(kind) || kind == LCDEMU_EVENT_RESET || kind == LCDEMU_EVENT_WAIT;
}

static size_t value_bytes(const lcdemu_values *v)
{
    size_t count = 0;
    for (size_t i = 0; i < v->run_count; i++) {
        count += v->runs[i].count;
    }
    return count * v->width;
}

static uint8_t *put_values(uint8_t *at, const lcdemu_values *v, size_t bytes)
{
    at = put_number(put_number(at, v->run_count << 2 | v->width), bytes);
    for (const lcdemu_run *run = v->runs; run < v->runs + v->run_count; run++) {
        at = put_bytes(at, run->bytes, run->count * v->width);
    }
    for (const lcdemu_run *run = v->runs; run < v->runs + v->run_count; run++) {
        at = put_number(at, run->count << 1 | (run->repeat > 1));
        at = run->repeat > 1 ? put_number(at, run->repeat) : at;
    }
    return at;
}

static uint8_t *put_head(uint8_t *at, tape_context *c, const lcdemu_event *e)
{
    bool new_mask = has_pins(e->kind) && e->mask != c->mask;
    *at = (uint8_t)(e->kind | (e->dc == LCDEMU_DATA ? IS_DATA : 0) |
                    (has_values(e->kind) && e->more ? HAS_MORE : 0) | (new_mask ? NEW_MASK : 0));
    at = put_number(at + 1, e->place - c->place);
    at = new_mask ? put_number(at, c->mask = e->mask) : at;
    at = has_time(e->kind) ? put_number(at, e->time) : at;
    at = e->kind == LCDEMU_EVENT_CLOCK ? put_number(at, e->number) : at;
    if (has_pins(e->kind)) {
        at = put_number(at, e->levels ^ c->levels);
        c->levels = e->levels;
    }
    c->place = e->place;
    return at;
}

bool tape_put(byte_buffer *tape, tape_context *context, player_deed deed, const lcdemu_event *event)
{
    const lcdemu_values *values = event && has_values(event->kind) ? &event->values : NULL;
    size_t bytes = values ? value_bytes(values) : 0;
    size_t runs = values ? values->run_count : 0;
    uint8_t *at = buffer_room(tape, MOST_HEAD_BYTES + bytes + runs * 2 * NUMBER_MOST_BYTES);
    if (!at) {
        return false;
    }
    at = event ? put_head(at, context, event) : put_number(at, DEED + deed);
    at = values ? put_values(at, values, bytes) : at;
    tape->size = (size_t)(at - tape->bytes);
    return true;
}

static const uint8_t *take_values(tape_reader *r, const uint8_t *at)
{
    size_t shape = (size_t)take_number(&at);
    size_t size = (size_t)take_number(&at);
    size_t count = shape >> 2;
    lcdemu_run *runs = (lcdemu_run *)buffer_room(&r->storage, count * sizeof *runs + size);
    if (!runs) {
        return NULL;
    }
    const uint8_t *bytes = memcpy(runs + count, at, size);
    r->event.values = (lcdemu_values){runs, count, shape & 3};
    at += size;
    for (lcdemu_run *run = runs; run < runs + count; run++) {
        size_t length = (size_t)take_number(&at);
        *run = (lcdemu_run){bytes, length >> 1, length & 1 ? (uint32_t)take_number(&at) : 1};
        bytes += run->count * r->event.values.width;
    }
    return at;
}

const uint8_t *tape_read(tape_reader *r, const uint8_t *record)
{
    const uint8_t *at = record + 1;
    lcdemu_event *e = &r->event;
    tape_context *c = &r->context;
    unsigned kind = *record & KIND_BITS;
    r->deed = kind < DEED ? PLAYER_PLAYS : (player_deed)(kind - DEED);
    if (r->deed != PLAYER_PLAYS) {
        return at;
    }
    e->kind = (lcdemu_event_kind)kind;
    e->dc = *record & IS_DATA ? LCDEMU_DATA : LCDEMU_COMMAND;
    e->more = *record & HAS_MORE;
    e->place = c->place += take_number(&at);
    e->mask = c->mask = *record & NEW_MASK ? take_number(&at) : c->mask;
    e->time = has_time(e->kind) ? take_number(&at) : 0;
    e->number = e->kind == LCDEMU_EVENT_CLOCK ? take_number(&at) : 0;
    e->levels = c->levels ^= has_pins(e->kind) ? take_number(&at) : 0;
    return has_values(e->kind) ? take_values(r, at) : at;
}
