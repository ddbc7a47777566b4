#include "trace/values.h"

#include <string.h>

static uint64_t least(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static uint32_t value_at(const lcdemu_run *run, unsigned width, uint64_t index)
{
    size_t within = (size_t)(run->repeat == 1 ? index : run->count > 1 ? index % run->count : 0);
    return (uint32_t)load_big_endian(run->bytes + within * width, width);
}

static uint32_t peek(const value_cursor *cursor)
{
    return value_at(cursor->left.runs, cursor->left.width, cursor->taken);
}

static void skip(value_cursor *cursor, uint64_t count)
{
    cursor->taken += count;
    if (cursor->taken == run_length(cursor->left.runs)) {
        cursor->left.runs++;
        cursor->left.run_count--;
        cursor->taken = 0;
    }
}

uint32_t cursor_next(value_cursor *cursor)
{
    uint32_t value = peek(cursor);
    skip(cursor, 1);
    return value;
}

uint64_t cursor_next_equal(value_cursor *cursor, uint64_t limit, uint32_t *value)
{
    uint64_t count = 0;
    *value = peek(cursor);
    do {
        const lcdemu_run *run = cursor->left.runs;
        uint64_t step = run->count == 1 ? least(run->repeat - cursor->taken, limit - count) : 1;
        skip(cursor, step);
        count += step;
    } while (count < limit && !cursor_at_end(cursor) && peek(cursor) == *value);
    return count;
}

/* Spells out one period of the run, then doubles it until there are `count` values. */
static void spell_out(const value_cursor *cursor, unsigned width, size_t count, uint8_t *bytes)
{
    const lcdemu_run *run = cursor->left.runs;
    size_t period = (size_t)least(run->count, count);
    for (size_t i = 0; i < period; i++) {
        uint32_t value = value_at(run, cursor->left.width, cursor->taken + i);
        store_big_endian(bytes + i * width, width, value);
    }
    for (size_t done = period; done < count; done *= 2) {
        memcpy(bytes + done * width, bytes, (size_t)least(done, count - done) * width);
    }
}

lcdemu_run cursor_next_block(value_cursor *cursor, unsigned width, uint64_t limit,
                             value_scratch *scratch)
{
    const lcdemu_run *run = cursor->left.runs;
    lcdemu_run block = {scratch->bytes, (size_t)least(run_length(run) - cursor->taken, limit), 1};
    if (run->repeat == 1 && width == cursor->left.width) {
        block.bytes = run->bytes + cursor->taken * width;
    } else {
        block.count = (size_t)least(block.count, sizeof scratch->bytes / width);
        spell_out(cursor, width, block.count, scratch->bytes);
    }
    skip(cursor, block.count);
    return block;
}

/* Where only the first byte of a value can be too large, this spares loading the others. */
static bool first_bytes_fit(const lcdemu_run *run, unsigned width, unsigned bits)
{
    unsigned lower_bits = 8 * (width - 1);
    if (bits < lower_bits) {
        return false;
    }
    unsigned all = 0;
    for (size_t i = 0; i < run->count; i++) {
        all |= run->bytes[i * width];
    }
    return all >> (bits - lower_bits) == 0;
}

bool values_find_wider(const lcdemu_values *values, unsigned bits, uint32_t exempt, uint32_t *found)
{
    for (size_t r = 0; 8 * values->width > bits && r < values->run_count; r++) {
        const lcdemu_run *run = &values->runs[r];
        if (first_bytes_fit(run, values->width, bits)) {
            continue;
        }
        for (size_t i = 0; i < run->count; i++) {
            *found = value_at(run, values->width, i);
            if (*found >> bits && *found != exempt) {
                return true;
            }
        }
    }
    return false;
}

lcdemu_values values_any(lcdemu_run *run, uint32_t count)
{
    static const uint8_t any[VALUE_MOST_BYTES] = {0xff, 0xff, 0xff};
    *run = (lcdemu_run){any, 1, count};
    return (lcdemu_values){run, count > 0, VALUE_MOST_BYTES};
}

bool values_are_any(const lcdemu_values *values)
{
    return values->run_count == 1 && values->runs->count == 1 &&
           value_at(values->runs, values->width, 0) == LCDEMU_ANY_VALUE;
}
