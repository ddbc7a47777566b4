#include "capture/pins/lanes.h"

#include "capture/pins/name_guess.h"

#include <stdlib.h>
#include <string.h>

enum { WIDEST_VECTOR = 32 };

typedef enum rank { WIRED, NAMED, ONE_BIT, VECTOR } rank;

typedef struct entry {
    const channel *channel;
    rank rank;
    unsigned bit;
} entry;

#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

static int compare_ranks(const void *left, const void *right)
{
    const entry *a = left;
    const entry *b = right;
    int order = ORDER(a->rank, b->rank);
    order = order ? order : ORDER(a->channel->name_at, b->channel->name_at);
    return order ? order : ORDER(a->channel, b->channel);
}

/* The length of what comes before the number of a line like "D7"; 0 if it has none. */
static size_t stem_of(const channel *c, int *number)
{
    const char *digits = c->width == 1 ? name_number(channel_name(c), number) : NULL;
    return digits ? (size_t)(digits - c->path) + 1 : 0;
}

/* Numbered lines come last, by stem and number. The others keep the file's order. */
static int compare_numbers(const void *left, const void *right)
{
    const entry *a = left;
    const entry *b = right;
    int numbers[2] = {0};
    size_t stem = stem_of(a->channel, &numbers[0]);
    size_t other = stem_of(b->channel, &numbers[1]);
    int order = ORDER(stem, other);
    order = order || !stem ? order : memcmp(a->channel->path, b->channel->path, stem - 1);
    order = order ? order : ORDER(numbers[0], numbers[1]);
    order = order ? order : ORDER(a->channel, b->channel);
    return order ? order : ORDER(a->bit, b->bit);
}

static bool is_wired(const wiring *w, const channel *c)
{
    for (lcdemu_pins left = w->pins; left; left &= left - 1) {
        if (channel_has(c, w->probes[lowest_bit(left)])) {
            return true;
        }
    }
    return false;
}

static void connect_lane(lane_list *list, const channel *c, unsigned bit)
{
    unsigned lane = count_bits(list->wiring.pins);
    if (lane < SAMPLE_BITS && !wiring_pins_on(&list->wiring, channel_bit(c, bit))) {
        wiring_connect(&list->wiring, lane, c, bit);
        list->channels[lane] = c;
    }
}

static void fill(lane_list *list, const wiring *named, const entry *entries, size_t count)
{
    for (const entry *e = entries; e < entries + count && e->rank == WIRED; e++) {
        for (lcdemu_pins left = named->pins; left; left &= left - 1) {
            probe p = named->probes[lowest_bit(left)];
            if (channel_has(e->channel, p)) {
                connect_lane(list, e->channel, p.bit - e->channel->lowest.bit);
            }
        }
    }
    for (const entry *e = entries; e < entries + count; e++) {
        unsigned width = e->channel->width;
        bool fits = width <= WIDEST_VECTOR && count_bits(list->wiring.pins) + width <= SAMPLE_BITS;
        for (unsigned bit = 0; fits && bit < width; bit++) {
            connect_lane(list, e->channel, bit);
        }
    }
}

static void sort_by_number(lane_list *list)
{
    entry taken[SAMPLE_BITS];
    size_t count = count_bits(list->wiring.pins);
    for (size_t i = 0; i < count; i++) {
        const channel *c = list->channels[i];
        taken[i] = (entry){.channel = c, .bit = list->wiring.probes[i].bit - c->lowest.bit};
    }
    qsort(taken, count, sizeof *taken, compare_numbers);
    list->wiring.pins = 0;
    for (size_t i = 0; i < count; i++) {
        connect_lane(list, taken[i].channel, taken[i].bit);
    }
}

bool lanes_choose(recording *r, lane_list *list)
{
    size_t count = r->channels.count;
    entry *entries = malloc((count + 1) * sizeof *entries);
    if (!entries) {
        return recording_fail(r, "out of memory");
    }
    for (size_t i = 0; i < count; i++) {
        const channel *c = &r->channels.items[i];
        rank own = is_wired(&r->wiring, c) ? WIRED
                   : guess_pin(c).pin      ? NAMED
                   : c->width == 1         ? ONE_BIT
                                           : VECTOR;
        entries[i] = (entry){.channel = c, .rank = own};
    }
    qsort(entries, count, sizeof *entries, compare_ranks);
    *list = (lane_list){0};
    fill(list, &r->wiring, entries, count);
    free(entries);
    sort_by_number(list);
    return true;
}

lanes lanes_of(const lane_list *list, const wiring *w, lcdemu_pins pins)
{
    lanes found = 0;
    for (pins &= w->pins; pins; pins &= pins - 1) {
        found |= wiring_pins_on(&list->wiring, w->probes[lowest_bit(pins)]);
    }
    return found;
}
