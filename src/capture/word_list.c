#include "capture/word_list.h"

enum { LONGEST_PATTERN = 3, SHORTEST_FOLD = 12 }; /* a pixel; words */

static unsigned width_of(const word_list *list)
{
    uint32_t all = 0;
    for (size_t i = 0; i < list->count; i++) {
        all |= list->words[i];
    }
    return all > 0xffff ? 3 : all > 0xff ? 2 : 1;
}

/* The pattern that repeats from `at` on, or else one word. */
static lcdemu_run run_at(const word_list *list, size_t at, unsigned width)
{
    const uint8_t *bytes = list->bytes + at * width;
    for (size_t length = 1; length <= LONGEST_PATTERN; length++) {
        size_t end = at + length;
        while (end < list->count && list->words[end] == list->words[end - length]) {
            end++;
        }
        if (end - at >= SHORTEST_FOLD) {
            return (lcdemu_run){bytes, length, (uint32_t)((end - at) / length)};
        }
    }
    return (lcdemu_run){bytes, 1, 1};
}

lcdemu_values word_list_take(word_list *list)
{
    lcdemu_values values = {list->runs, 0, width_of(list)};
    for (size_t i = 0; i < list->count; i++) {
        store_big_endian(list->bytes + i * values.width, values.width, list->words[i]);
    }
    for (size_t at = 0; at < list->count;) {
        lcdemu_run run = run_at(list, at, values.width);
        at += (size_t)run_length(&run);
        if (run.repeat == 1 && values.run_count && list->runs[values.run_count - 1].repeat == 1) {
            list->runs[values.run_count - 1].count++;
        } else {
            list->runs[values.run_count++] = run;
        }
    }
    list->count = 0;
    return values;
}
