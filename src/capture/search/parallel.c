#include "capture/search/parallel.h"

enum {
    LEAST_WORDS = 4,
    LEAST_MOVING = 5,  /* of the data lines and D/C */
    STRAY_STROBES = 2, /* as the lines come up */
    FOR_A_LINE = 16,
    FOR_AN_IDLE_LINE = -4,
    FOR_A_GAP = -8, /* D/C among the data lines */
    FOR_THE_RESTING_LEVEL = 2
};

/* What the lanes are at the first strobes. */
typedef struct census {
    size_t strobes;
    lanes low, high; /* at nearly all of them */
    lanes in_step;   /* take both levels, and hardly move more than a strobe can latch */
} census;

static census take_census(const contest *c, lanes strobe)
{
    census n = {.strobes = c->tick_count < MOST_WORDS ? c->tick_count : MOST_WORDS};
    uint64_t high[SAMPLE_BITS] = {0};
    uint64_t restless[SAMPLE_BITS] = {0};
    for (const tick *t = c->ticks; t < c->ticks + n.strobes; t++) {
        count_lanes(high, t->levels);
        count_lanes(restless, t->thrice);
    }
    for (unsigned lane = 0; lane < SAMPLE_BITS; lane++) {
        bool varies = high[lane] && high[lane] < n.strobes;
        bool is_calm =
            restless[lane] <= n.strobes / 32 + 2 && c->edges[lane] <= c->edges[lowest_bit(strobe)];
        n.low |= (lanes)(high[lane] <= STRAY_STROBES) << lane;
        n.high |= (lanes)(high[lane] == n.strobes) << lane;
        n.in_step |= (lanes)(varies && is_calm) << lane;
    }
    return n;
}

/* A line that is high at a few strobes is CS only if those are the first. */
static lanes find_cs(const contest *c, const hookup *h, const census *n)
{
    lanes low = contest_candidates(c, h, AS_CS);
    if (!contest_may_lack(c, AS_CS)) {
        return low;
    }
    for (size_t i = STRAY_STROBES; i < n->strobes; i++) {
        low &= ~c->ticks[i].levels;
    }
    lanes moving = 0;
    for (size_t i = 0; i <= n->strobes; i++) {
        moving |= c->ticks[i].moved;
    }
    low &= moving & ~(n->in_step & ~c->ticks[0].levels);
    return busiest_lane(c->edges,
                        low & c->terms.hinted[AS_CS] ? low & c->terms.hinted[AS_CS] : low);
}

/* RD or R/W: reads follow their command. */
static lanes find_read(const contest *c, const hookup *h, const census *n)
{
    lanes left = contest_candidates(c, h, AS_READ);
    if (!contest_may_lack(c, AS_READ)) {
        return left;
    }
    left &= h->kind == KIND_8080 ? n->high : ~c->ticks[0].levels & ~c->ticks[n->strobes - 1].levels;
    lanes reading = 0;
    for (const tick *t = c->ticks + 1; t < c->ticks + n->strobes; t++) {
        lanes began = h->kind == KIND_8080 ? t->moved : t->levels & ~t[-1].levels;
        left &= t[-1].levels & h->as[AS_DC] ? ~began : ~UINT64_C(0);
        reading |= began;
    }
    return count_bits(left & reading) == 1 ? left & reading : 0;
}

/* However wide the bus, commands take eight of its lines. */
static bool has_narrow_commands(const contest *c, const hookup *h, const census *n)
{
    lanes used = 0;
    for (const tick *t = c->ticks; t < c->ticks + n->strobes; t++) {
        used |= t->levels & (h->as[AS_DC] | h->as[AS_CS]) ? 0 : t->levels;
    }
    return count_bits(used & h->as[AS_DATA]) <= 8;
}

static void enter_with_data(contest *c, hookup h, const census *n, lanes data)
{
    unsigned moving = count_bits(data & n->in_step);
    h.as[AS_DATA] = data;
    if (moving + 1 < LEAST_MOVING || !hookup_bus(&h) || !has_narrow_commands(c, &h, n)) {
        return;
    }
    bool has_gap = data & (h.as[AS_DC] - 1) && data > h.as[AS_DC];
    h.as[AS_READ] = find_read(c, &h, n);
    hookup_frame(&h, c->ticks, c->tick_count, &c->framing);
    h.shape += FOR_A_LINE * (int)moving + FOR_AN_IDLE_LINE * (int)(count_bits(data) - moving) +
               (has_gap ? FOR_A_GAP : 0) + (int)c->framing.count;
    contest_enter(c, h);
}

/* The lowest `count` of them; 0 if there are fewer. */
static lanes first_lanes(lanes all, unsigned count)
{
    lanes rest = all;
    for (unsigned i = 0; i < count; i++) {
        rest &= rest - 1;
    }
    return count_bits(all) < count ? 0 : all & ~rest;
}

/* Data lines are neighbours, but for control lines between them. */
static void enter_with_dc(contest *c, hookup h, const census *n)
{
    static const unsigned widths[] = {8, 9, 16, 18};
    lanes row = contest_candidates(c, &h, AS_DATA);
    if (!contest_may_lack(c, AS_DATA)) {
        enter_with_data(c, h, n, row);
        return;
    }
    for (row &= ~n->high; row; row &= row - 1) {
        for (size_t i = 0; i < COUNT_OF(widths); i++) {
            lanes data = first_lanes(row, widths[i]);
            if (data && !(data & ~n->in_step & ~n->low) &&
                (!c->terms.width || c->terms.width == widths[i])) {
                enter_with_data(c, h, n, data);
            }
        }
    }
}

void enter_parallel(contest *c, hookup h)
{
    lanes strobe = h.as[AS_CLOCK];
    census n = take_census(c, strobe);
    if (n.strobes < LEAST_WORDS || count_bits(n.in_step) < LEAST_MOVING) {
        return;
    }
    bool rests_high = c->ticks[c->tick_count].levels & strobe;
    h.as[AS_CS] = find_cs(c, &h, &n);
    h.shape = (h.as[AS_CS] ? FOR_A_LINE : 0) +
              (rests_high == (h.kind == KIND_8080) ? FOR_THE_RESTING_LEVEL : 0);
    for (lanes left = contest_candidates(c, &h, AS_DC) & n.in_step; left; left &= left - 1) {
        h.as[AS_DC] = left & -left;
        enter_with_dc(c, h, &n);
    }
}
