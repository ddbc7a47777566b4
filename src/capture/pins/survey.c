/* A busy channel that is no part of the bus, like a design's clock, a backlight's PWM or another
 * device's traffic, may fill the look-ahead before the display has had a word. Its edges then make
 * room. One that only ticks is dropped; any other is still listened to. */
#include "capture/pins/survey.h"

enum { MOST_ROUNDS = 64, LEAST_TICKS = 16, COUNTER_HITCHES = 10 };

/* The samples in which one of the lanes moves. */
static size_t count_moves(const sample_stream *s, lanes which)
{
    size_t count = 0;
    for (size_t i = 1; i < s->count; i++) {
        count += ((s->samples[i].levels ^ s->samples[i - 1].levels) & which) != 0;
    }
    return count;
}

/* Through most of the samples its period stays the same, but for `hitches` in a thousand. An
 * analyser's samples make it vary a little. */
static bool ticks_steadily(const sample_stream *s, lanes lane, size_t hitches)
{
    size_t count = 0;
    size_t unlike = 0;
    lcdemu_time first = 0;
    lcdemu_time rose = 0;
    lcdemu_time before = 0;
    for (const sample *at = s->samples + 1; at < s->samples + s->count; at++) {
        if (at->levels & ~at[-1].levels & lane) {
            lcdemu_time period = at->time - rose;
            lcdemu_time play = before / (s->recording->simulated ? 16 : 2);
            first = count ? first : at->time;
            unlike += count++ > 1 && (period > before + play || period + play < before);
            rose = at->time;
            before = period;
        }
    }
    lcdemu_time span = s->samples[s->count - 1].time - s->samples[0].time;
    return count >= LEAST_TICKS && unlike <= count * hitches / 1000 &&
           (!hitches || rose - first > span / 4 * 3);
}

static bool only_ticks(const sample_stream *s, lanes lane)
{
    return ticks_steadily(s, lane, 0);
}

/* The lanes of what is, or may well be, the display's traffic. */
static lanes lanes_in_use(const survey *v, const sample_stream *s)
{
    lanes used = v->trusted;
    if (v->has_found && (v->found.sense || !only_ticks(s, v->found.as[AS_CLOCK]))) {
        used |= hookup_lanes(&v->found);
    }
    if (v->named && (v->named_sense > 0 || !only_ticks(s, v->named->as[AS_CLOCK]))) {
        used |= hookup_lanes(v->named);
    }
    return used;
}

static void forget(survey *v, sample_stream *s, lanes lane)
{
    if (only_ticks(s, lane) && !(v->named && lane & hookup_lanes(v->named))) {
        v->terms.open &= ~lane;
        stream_narrow(s, ~lane);
    }
    for (size_t i = 1; i < s->count; i++) {
        v->low_meanwhile |=
            (s->samples[i].levels ^ s->samples[i - 1].levels) & lane ? ~s->samples[i].levels : 0;
    }
    v->forgotten |= lane;
    v->forgotten_until = s->samples[s->count - 1].time - s->samples[0].time;
    stream_forget(s, lane);
}

/* Returns false if there is no need, or no way. */
static bool make_room(survey *v, sample_stream *s)
{
    lanes used = lanes_in_use(v, s);
    if (count_moves(s, used) >= LOOK_AHEAD / 4) {
        return false;
    }
    uint64_t edges[SAMPLE_BITS] = {0};
    count_edges(s->samples, s->count, edges);
    for (lanes lane; s->count > LOOK_AHEAD / 2 && (lane = busiest_lane(edges, ~used & ALL_LANES));
         used |= lane) {
        v->edges[lowest_bit(lane)] += edges[lowest_bit(lane)];
        forget(v, s, lane);
    }
    return true;
}

/* Inside a design there are many more buses than the display's. Its clock and its counters are
 * none. A parallel bus counts only where no serial one does, as it may be what feeds that. */
static bool search_design(survey *v, const sample_stream *s)
{
    const unsigned parallel = 1U << KIND_8080 | 1U << KIND_6800;
    search_terms all = v->terms;
    for (lanes left = all.open; left; left &= left - 1) {
        all.open &= ticks_steadily(s, left & -left, COUNTER_HITCHES) ? ~(left & -left) : ALL_LANES;
    }
    search_terms stages[] = {all, all, all};
    stages[0].kinds = stages[1].kinds = all.kinds & ~parallel;
    stages[2].kinds = all.kinds & parallel;
    stages[2].data_only = v->in_vectors;
    stages[0].open &= ~v->in_vectors;
    bool has_found = false;
    for (size_t i = 0; i < COUNT_OF(stages) && !(has_found && v->found.sense >= CLEAR_SENSE); i++) {
        hookup found;
        if (search_bus(s->samples, s->count, &stages[i], &found) &&
            (!i || found.sense >= CLEAR_SENSE)) {
            v->found = found;
            has_found = true;
        }
    }
    return has_found;
}

/* Sure names give way only if their clock is idle all through the capture. */
static bool names_stand(const survey *v, const sample_stream *s)
{
    return v->named_sense >= CLEAR_SENSE ||
           (v->named && v->is_sure &&
            (!s->ended || count_moves(s, v->named->as[AS_CLOCK]) > STRAY_CLOCKS));
}

static void look(survey *v, const sample_stream *s)
{
    v->terms.open &= ~s->recording->unreadable;
    v->named_sense = v->named && !v->is_sure ? search_sense_of(s->samples, s->count, v->named) : 0;
    v->has_found = false;
    if (!s->count || names_stand(v, s)) {
        return;
    }
    v->has_found = s->recording->simulated ? search_design(v, s)
                                           : search_bus(s->samples, s->count, &v->terms, &v->found);
}

void survey_traffic(survey *v, sample_stream *s)
{
    int rounds = 0;
    do {
        stream_fill(s, LOOK_AHEAD);
        look(v, s);
    } while (!s->ended && !names_stand(v, s) && ++rounds < MOST_ROUNDS && make_room(v, s));
    count_edges(s->samples, s->count, v->edges);
}
