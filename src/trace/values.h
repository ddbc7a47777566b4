/* Walking through an event's values, whatever their runs and width. */
#ifndef LCDEMU_TRACE_VALUES_H
#define LCDEMU_TRACE_VALUES_H

#include <lcdemu/trace.h>

enum { VALUE_MOST_BYTES = 3 };

static inline uint64_t load_big_endian(const uint8_t *bytes, size_t size)
{
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++) {
        value = value << 8 | bytes[i];
    }
    return value;
}

static inline void store_big_endian(uint8_t *bytes, size_t size, uint64_t value)
{
    for (; size > 0; value >>= 8) {
        bytes[--size] = (uint8_t)value;
    }
}

static inline uint64_t run_length(const lcdemu_run *run)
{
    return (uint64_t)run->count * run->repeat;
}

/* The runs that are left, and how many values of the first have been taken. */
typedef struct value_cursor {
    lcdemu_values left;
    uint64_t taken;
} value_cursor;

static inline bool cursor_at_end(const value_cursor *cursor)
{
    return cursor->left.run_count == 0;
}

uint32_t cursor_next(value_cursor *cursor);

/* Takes the next value with all the equal ones after it, at most `limit`; returns how many. */
uint64_t cursor_next_equal(value_cursor *cursor, uint64_t limit, uint32_t *value);

/* Room to spell out repeats and to change the width. */
typedef struct value_scratch {
    uint8_t bytes[4096 * VALUE_MOST_BYTES];
} value_scratch;

/* Takes from 1 to `limit` values of `width` bytes: in place if they are stored so, else copied. */
lcdemu_run cursor_next_block(value_cursor *cursor, unsigned width, uint64_t limit,
                             value_scratch *scratch);

/* Finds the first value of more than `bits` bits, other than `exempt`. */
bool values_find_wider(const lcdemu_values *values, unsigned bits, uint32_t exempt,
                       uint32_t *found);

/* The values of a read that expects nothing. `run` is their storage. */
lcdemu_values values_any(lcdemu_run *run, uint32_t count);
bool values_are_any(const lcdemu_values *values);

#endif
