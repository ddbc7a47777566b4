#include "trace/writer.h"

#include "trace/binary_format.h"
#include "trace/names.h"

#include <string.h>

/* A shorter repeat costs more as a record of its own than spelled out among its neighbours. */
enum { SHORTEST_REPEAT_BYTES = 12 };

void binary_writer_begin(lcdemu_writer *writer)
{
    uint8_t signature[BINARY_MAGIC_SIZE + 1] = BINARY_MAGIC;
    signature[BINARY_MAGIC_SIZE] = TRACE_VERSION;
    writer->sink(writer->context, signature, sizeof signature);
}

static void put_head(lcdemu_writer *w, unsigned type, uint64_t length)
{
    uint8_t head[1 + BINARY_LENGTH_BYTES] = {(uint8_t)type};
    size_t size = 1;
    for (; length >= BINARY_LENGTH_GOES_ON && size < BINARY_LENGTH_BYTES; length >>= 7) {
        head[size++] = (uint8_t)(length | BINARY_LENGTH_GOES_ON);
    }
    head[size++] = (uint8_t)length;
    w->sink(w->context, head, size);
}

static void put_number(lcdemu_writer *w, size_t size, uint64_t number)
{
    uint8_t bytes[sizeof number];
    store_big_endian(bytes, size, number);
    w->sink(w->context, bytes, size);
}

/* A record of numbers, all of the size that the largest needs. */
static void put_numbers(lcdemu_writer *w, unsigned type, const uint64_t *numbers, size_t count)
{
    size_t size = 1;
    for (size_t i = 0; i < count; i++) {
        while (size < sizeof *numbers && numbers[i] >> 8 * size) {
            size++;
        }
    }
    put_head(w, type, size * count);
    for (size_t i = 0; i < count; i++) {
        put_number(w, size, numbers[i]);
    }
}

static void put_spelled_out(lcdemu_writer *w, lcdemu_values values, unsigned width)
{
    for (value_cursor cursor = {values, 0}; !cursor_at_end(&cursor);) {
        lcdemu_run block = cursor_next_block(&cursor, width, UINT64_MAX, &w->scratch);
        w->sink(w->context, block.bytes, block.count * width);
    }
}

static bool is_worth_repeating(const lcdemu_run *run, unsigned width)
{
    return run->repeat > 1 && run_length(run) * width >= SHORTEST_REPEAT_BYTES &&
           run->count * width <= BINARY_LONGEST_PATTERN;
}

/* The runs that make the next record: one repeat, or all up to the next. */
static lcdemu_values next_record(lcdemu_values left, uint64_t *count)
{
    lcdemu_values record = {left.runs, 0, left.width};
    for (*count = 0; record.run_count < left.run_count; record.run_count++) {
        if (is_worth_repeating(&left.runs[record.run_count], left.width)) {
            record.run_count += record.run_count == 0;
            break;
        }
        *count += run_length(&left.runs[record.run_count]);
    }
    return record;
}

static unsigned group_of(const lcdemu_event *event, bool is_last_record)
{
    if (event->kind == LCDEMU_EVENT_XFER) {
        return is_last_record && !event->more ? RECORD_XFER : RECORD_XFER_PART;
    }
    return event->dc == LCDEMU_DATA ? RECORD_DATA : RECORD_CMD;
}

static void put_values(lcdemu_writer *w, const lcdemu_event *event)
{
    lcdemu_values left = event->values;
    do {
        uint64_t count = 0;
        lcdemu_values record = next_record(left, &count);
        left.runs += record.run_count;
        left.run_count -= record.run_count;
        unsigned type = group_of(event, left.run_count == 0) | left.width;
        if (count || !record.run_count) {
            put_head(w, type, count * left.width);
            put_spelled_out(w, record, left.width);
        } else {
            size_t size = record.runs->count * left.width;
            put_head(w, type | RECORD_REPEATED, BINARY_REPEAT_BYTES + size);
            put_number(w, BINARY_REPEAT_BYTES, record.runs->repeat);
            w->sink(w->context, record.runs->bytes, size);
        }
    } while (left.run_count);
}

/* A read is one record. In pieces it takes the full width, as a later piece may need that. */
static void put_read(lcdemu_writer *w, const lcdemu_event *event)
{
    unsigned group = event->dc == LCDEMU_DATA ? RECORD_READ_DATA : RECORD_READ_STATUS;
    if (is_plain_read(w, event)) {
        put_numbers(w, group, &event->number, 1);
        return;
    }
    unsigned width = w->last.more || event->more ? VALUE_MOST_BYTES : event->values.width;
    if (!w->last.more) {
        put_head(w, group | width, event->number * width);
    }
    put_spelled_out(w, event->values, width);
}

void binary_writer_put(lcdemu_writer *writer, const lcdemu_event *event)
{
    unsigned type = short_record_types[event->kind];
    switch (event->kind) {
    case LCDEMU_EVENT_WRITE:
    case LCDEMU_EVENT_XFER:
        put_values(writer, event);
        break;
    case LCDEMU_EVENT_READ:
        put_read(writer, event);
        break;
    case LCDEMU_EVENT_RESET:
    case LCDEMU_EVENT_WAIT:
        put_numbers(writer, type, &event->time, 1);
        break;
    case LCDEMU_EVENT_CLOCK:
        put_numbers(writer, type, &event->number, 1);
        break;
    case LCDEMU_EVENT_PINS:
        put_numbers(writer, type, (uint64_t[]){event->time, event->mask, event->levels}, 3);
        break;
    case LCDEMU_EVENT_WAIT_FRAME:
    case LCDEMU_EVENT_SYNC:
    case LCDEMU_EVENT_SENSE:
    case LCDEMU_EVENT_INPUT:
    case LCDEMU_EVENT_CUT:
        put_head(writer, type, 0);
        break;
    default:
        put_head(writer, type, strlen(event->text));
        writer->sink(writer->context, event->text, strlen(event->text));
    }
}
