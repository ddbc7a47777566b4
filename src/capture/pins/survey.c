/* A busy channel that is no part of the bus, like a design's clock, a backlight's PWM or another
 * device's traffic, may fill the look-ahead before the display has had a word. Its edges then make
 * room. One that only ticks is dropped; any other is still listened to. */
#include "capture/pins/survey.h"

enum { MOST_ROUNDS = 64 };

/* The samples in which one of the lanes moves. */
static size_t count_moves(const sample_stream *s, lanes which)
{
    size_t count = 0;
    for (size_t i = 1; i < s->count; i++) {
        count += ((s->samples[i].levels ^ s->samples[i - 1].levels) & which) != 0;
    }
    return count;
}

static bool only_ticks(const sample_stream *s, lanes lane)
{
    lcdemu_time shortest = UINT64_MAX;
    lcdemu_time longest = 0;
    const sample *last = NULL;
    for (const sample *at = s->samples + 1; at < s->samples + s->count; at++) {
        if (at->levels & ~at[-1].levels & lane) {
            lcdemu_time period = last ? at->time - last->time : 0;
            shortest = last && period < shortest ? period : shortest;
            longest = period > longest ? period : longest;
            last = at;
        }
    }
    return longest && longest / 3 <= shortest / 2;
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
    if (s->ended || count_moves(s, used) >= LOOK_AHEAD / 4) {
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

static void look(survey *v, const sample_stream *s)
{
    v->terms.open &= ~s->recording->unreadable;
    v->named_sense = v->named ? search_sense_of(s->samples, s->count, v->named) : 0;
    v->has_found =
        v->named_sense < CLEAR_SENSE && search_bus(s->samples, s->count, &v->terms, &v->found);
}

void survey_traffic(survey *v, sample_stream *s)
{
    int rounds = 0;
    do {
        stream_fill(s, LOOK_AHEAD);
        look(v, s);
    } while (v->named_sense < CLEAR_SENSE && ++rounds < MOST_ROUNDS && make_room(v, s));
    count_edges(s->samples, s->count, v->edges);
}
