#include "capture/search/ticks.h"

enum { PAUSE_FACTOR = 12 };

static void add_moves(tick *t, lanes moved)
{
    t->often |= t->thrice & moved;
    t->thrice |= t->twice & moved;
    t->twice |= t->moved & moved;
    t->moved |= moved;
}

/* What moved in this millisecond and in the one before. */
typedef struct recent_moves {
    lcdemu_time until;
    lanes newer, older;
} recent_moves;

static lanes add_recent(recent_moves *r, lcdemu_time time, lanes moved)
{
    if (time >= r->until) {
        *r = (recent_moves){time + LCDEMU_MS, 0, time < r->until + LCDEMU_MS ? r->newer : 0};
    }
    r->newer |= moved;
    return r->newer | r->older;
}

size_t ticks_find(const sample *samples, size_t count, lanes clock, latching edge, tick *ticks)
{
    tick *t = ticks;
    lcdemu_time last = count ? samples[0].time : 0;
    lcdemu_time last_gap = 0;
    recent_moves recent = {0};
    *t = (tick){0};
    for (const sample *s = samples + 1; s < samples + count; s++) {
        lanes moved = s->levels ^ s[-1].levels;
        lanes just_moved = add_recent(&recent, s->time, moved);
        if (!(moved & clock & (edge == ON_FALL ? ~s->levels : s->levels))) {
            add_moves(t, moved);
            *(s->levels & clock ? &t->while_high : &t->while_low) |= moved;
            continue;
        }
        lcdemu_time gap = s->time - last;
        add_moves(t, edge == ON_SERIAL_RISE ? moved : 0);
        t->levels = edge == ON_SERIAL_RISE ? s->levels : s[-1].levels;
        t->just_moved = just_moved & t->moved;
        t->paused = last_gap && gap / PAUSE_FACTOR > last_gap;
        if (t > ticks) {
            t[-1].paused |= last_gap / PAUSE_FACTOR > gap;
        }
        *++t = (tick){.moved = edge == ON_SERIAL_RISE ? 0 : moved};
        last = s->time;
        last_gap = gap;
    }
    t->levels = count ? samples[count - 1].levels : 0;
    return (size_t)(t - ticks);
}

void count_edges(const sample *samples, size_t count, uint64_t edges[SAMPLE_BITS])
{
    for (size_t i = 1; i < count; i++) {
        count_lanes(edges, samples[i].levels ^ samples[i - 1].levels);
    }
}

lanes busiest_lane(const uint64_t counts[SAMPLE_BITS], lanes among)
{
    lanes busiest = 0;
    for (uint64_t most = 0; among; among &= among - 1) {
        if (counts[lowest_bit(among)] > most) {
            most = counts[lowest_bit(among)];
            busiest = among & -among;
        }
    }
    return busiest;
}
