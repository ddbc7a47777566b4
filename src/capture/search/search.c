#include "capture/search/search.h"

#include "capture/search/parallel.h"
#include "capture/search/serial.h"

#include <stdlib.h>

enum {
    LEAST_CLOCK_EDGES = 8,
    MOST_RESET_EDGES = 6, /* power coming up, a glitch, and the pulse */
    WORDS_BEFORE_RESET = 4
};

#define LEAST_WAIT_AFTER_RISE LCDEMU_MS

typedef struct search {
    contest contest;
    const sample *samples;
    size_t count;
    tick ticks[];
} search;

static search *search_create(const sample *samples, size_t count)
{
    search *s = malloc(sizeof *s + (count / 2 + 2) * sizeof *s->ticks);
    if (s) {
        *s = (search){.contest.ticks = s->ticks, .samples = samples, .count = count};
    }
    return s;
}

static void take_clock(search *s, const hookup *h)
{
    s->contest.tick_count =
        ticks_find(s->samples, s->count, h->as[AS_CLOCK], latching_of(h->kind), s->ticks);
}

/* Its level in the longest stretch before an edge. */
static bool rests_high(const search *s, lanes lane)
{
    bool high = false;
    lcdemu_time longest = 0;
    lcdemu_time since = s->samples[0].time;
    for (const sample *at = s->samples + 1; at < s->samples + s->count; at++) {
        if ((at->levels ^ at[-1].levels) & lane) {
            high = at->time - since > longest ? at[-1].levels & lane : high;
            longest = at->time - since > longest ? at->time - since : longest;
            since = at->time;
        }
    }
    return high;
}

static void try_clock(search *s, lanes clock)
{
    s->contest.clock_rests_high = rests_high(s, clock);
    bool has_serial_ticks = false;
    for (hookup h = {.as[AS_CLOCK] = clock}; h.kind < KINDS; h.kind++) {
        if (!(s->contest.terms.kinds >> h.kind & 1)) {
            continue;
        }
        if (is_parallel(h.kind) || !has_serial_ticks) {
            take_clock(s, &h);
            has_serial_ticks = true;
        }
        (is_parallel(h.kind)  ? enter_parallel
         : h.kind == KIND_I2C ? enter_i2c
                              : enter_spi)(&s->contest, h);
    }
}

/* The busiest first, as a strobe has more edges than its data lines, which then need no trial. */
static void try_clocks(search *s)
{
    contest *c = &s->contest;
    lanes left = contest_candidates(c, &(hookup){0}, AS_CLOCK);
    for (lanes clock; (clock = busiest_lane(c->edges, left)) &&
                      c->edges[lowest_bit(clock)] >= LEAST_CLOCK_EDGES;) {
        try_clock(s, clock);
        const hookup *best = contest_is_clear(c) ? contest_winner(c) : NULL;
        left &= ~clock & ~(best ? best->as[AS_DATA] | best->as[AS_DC] : 0);
    }
}

/* The lanes that are high from the first words on, and were low before while the bus was quiet. */
static lanes lanes_like_reset(search *s, const hookup *h)
{
    contest *c = &s->contest;
    take_clock(s, h);
    hookup_frame(h, c->ticks, c->tick_count, &c->framing);
    size_t settled =
        c->framing.first_tick[c->framing.count > WORDS_BEFORE_RESET ? WORDS_BEFORE_RESET : 0];
    lanes left = contest_candidates(c, h, AS_RESET) & c->ticks[settled].levels;
    uint64_t clocked[SAMPLE_BITS] = {0};
    for (size_t i = 0; i <= c->tick_count; i++) {
        left &= i > settled ? ~c->ticks[i].moved : ~UINT64_C(0);
        count_lanes(clocked, ~c->ticks[i].levels & left);
    }
    for (lanes each = left; each; each &= each - 1) {
        uint64_t edges = c->edges[lowest_bit(each)];
        bool fits = edges && edges <= MOST_RESET_EDGES && clocked[lowest_bit(each)] <= STRAY_CLOCKS;
        left &= fits ? ~UINT64_C(0) : ~(each & -each);
    }
    return left;
}

/* The last of them to rise. A lane that does nothing else could be a backlight or a supply, so it
 * counts only if no lane has a pulse, and the host waits after it. */
static lanes find_reset(search *s, const hookup *h)
{
    lanes all = lanes_like_reset(s, h);
    lanes pulsing = 0;
    for (lanes each = all; each; each &= each - 1) {
        pulsing |= s->contest.edges[lowest_bit(each)] > 1 ? each & -each : 0;
    }
    lanes last = 0;
    lcdemu_time rose_at = 0;
    for (const sample *at = s->samples + 1; at < s->samples + s->count; at++) {
        lanes moved = at->levels ^ at[-1].levels;
        if (moved & at->levels & (pulsing ? pulsing : all)) {
            last = moved & at->levels & (pulsing ? pulsing : all);
            rose_at = at->time;
        } else if (!pulsing && moved & h->as[AS_CLOCK] &&
                   at->time - rose_at < LEAST_WAIT_AFTER_RISE) {
            last = 0;
        }
    }
    return last & -last;
}

bool search_bus(const sample *samples, size_t count, const search_terms *terms, hookup *found)
{
    search *s = search_create(samples, count);
    if (!s) {
        return false;
    }
    contest *c = &s->contest;
    c->terms = *terms;
    count_edges(samples, count, c->edges);
    try_clocks(s);
    const hookup *winner = contest_winner(c);
    if (winner) {
        *found = *winner;
        found->as[AS_RESET] = find_reset(s, found);
    }
    free(s);
    return winner != NULL;
}

int search_sense_of(const sample *samples, size_t count, const hookup *h)
{
    search *s = search_create(samples, count);
    hookup judged = *h;
    judged.sense = 0;
    if (s) {
        contest *c = &s->contest;
        take_clock(s, h);
        hookup_frame(h, c->ticks, c->tick_count, &c->framing);
        hookup_decode(&judged, c->ticks, &c->framing, &c->words);
        judged.sense = identify_sense(&c->words, NULL);
    }
    free(s);
    return judged.sense;
}
