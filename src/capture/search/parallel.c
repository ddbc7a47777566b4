#include "capture/search/parallel.h"

enum {
    LEAST_WORDS = 4,
    LEAST_MOVING = 5,  /* of the data lines and D/C */
    STRAY_STROBES = 2, /* as the lines come up */
    FOR_A_LINE = 16,
    FOR_AN_IDLE_LINE = -4,
    FOR_THE_RESTING_LEVEL = 2
};

/* What the lanes are at the strobes. */
typedef struct census {
    size_t strobes;
    lanes low, high;  /* at nearly all of them */
    lanes lit_late;   /* high at one of the last half */
    bool allows_gaps; /* D/C may lie among the data lines */
    lanes in_step;    /* take both levels, and hardly move more than a strobe can latch */
} census;

static census take_census(const contest *c, lanes strobe)
{
    census n = {.strobes = c->tick_count};
    uint64_t high[SAMPLE_BITS] = {0};
    uint64_t restless[SAMPLE_BITS] = {0};
    for (const tick *t = c->ticks; t < c->ticks + n.strobes; t++) {
        count_lanes(high, t->levels);
        count_lanes(restless, t->thrice);
        n.lit_late |= t >= c->ticks + n.strobes / 2 ? t->levels : 0;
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
    low = contest_controls(c, low) & ~(n->in_step & ~c->ticks[0].levels);
    lanes throughout = low & ~c->ticks[0].levels & ~c->ticks[1].levels;
    low = throughout ? throughout : low;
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
        reading |= h->kind == KIND_6800 || t->twice & h->as[AS_DATA] ? began : 0;
    }
    return count_bits(left & reading) == 1 ? left & reading : 0;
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

/* However wide the bus, commands take eight of its lines; but a driver may leave the upper byte of
 * 16 as it was. */
static bool has_narrow_commands(const contest *c, const hookup *h, const census *n)
{
    lanes used = 0;
    for (const tick *t = c->ticks; t < c->ticks + n->strobes; t++) {
        used |= t->levels & (h->as[AS_DC] | h->as[AS_CS]) ? 0 : t->levels;
    }
    lanes data = h->as[AS_DATA];
    if (count_bits(data) == 9) {
        return !(used & data & -data) || !(used & data & ~first_lanes(data, 8));
    }
    return count_bits(used & data) <= 8 ||
           (count_bits(data) == 16 && count_bits(data & n->in_step) >= 12);
}

/* Buses of 9 and 18 lines are rare, and the line at either end may be a neighbour that has nothing
 * to do with them: it then moves far less than the others. */
static bool has_weak_end(const contest *c, lanes data)
{
    lanes inner = data & (data - 1);
    uint64_t least = UINT64_MAX;
    uint64_t sum = 0;
    for (; inner & (inner - 1); inner &= inner - 1) {
        uint64_t edges = c->edges[lowest_bit(inner)];
        least = edges && edges < least ? edges : least;
        sum += edges;
    }
    uint64_t enough = 1 + (count_bits(data) == 9 ? sum / 32 : least / 2);
    return c->edges[lowest_bit(data)] < enough || c->edges[lowest_bit(inner)] < enough;
}

/* While a driver clears to black, the upper lines of a wide bus rest as unused channels do. They
 * count for the bus if they just fill the room up to the next channel that is in use. */
static int shape_of_data(const contest *c, const census *n, lanes data)
{
    unsigned moving = count_bits(data & n->in_step);
    lanes above = 1;
    while (above <= data) {
        above <<= 1;
    }
    bool is_unused = above & c->terms.open & n->low && !c->edges[lowest_bit(above)];
    bool may_be_black = !(data & n->lit_late) && n->strobes > MOST_WORDS / 4 && !is_unused &&
                        count_bits(data) == 16;
    unsigned gaps = count_bits((above - (data & -data)) & ~data);
    bool is_weak = count_bits(data) % 9 == 0 && has_weak_end(c, data);
    return FOR_A_LINE * ((int)moving - 3 * (gaps > 0) - 3 * is_weak) +
           (may_be_black ? 1 : FOR_AN_IDLE_LINE) * (int)(count_bits(data) - moving);
}

static void enter_framed(contest *c, hookup h)
{
    hookup_frame(&h, c->ticks, c->tick_count, &c->framing);
    h.shape += (int)c->framing.count;
    contest_enter(c, h);
}

static void enter_with_data(contest *c, hookup h, const census *n, lanes data)
{
    bool has_gap = data & (h.as[AS_DC] - 1) && data > h.as[AS_DC] && contest_may_lack(c, AS_DATA);
    h.as[AS_DATA] = data;
    if (has_gap != n->allows_gaps || count_bits(data & n->in_step) + 1 < LEAST_MOVING ||
        !hookup_bus(&h) || !has_narrow_commands(c, &h, n)) {
        return;
    }
    lanes read = find_read(c, &h, n);
    h.shape += shape_of_data(c, n, data);
    if (read && h.kind == KIND_6800 &&
        contest_may_lack(c, AS_READ)) { /* a wrong R/W loses writes */
        enter_framed(c, h);
        h.shape += FOR_A_LINE;
    }
    h.as[AS_READ] = read;
    enter_framed(c, h);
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

static void enter_with_each_dc(contest *c, hookup h, const census *n)
{
    for (lanes left = contest_controls(c, contest_candidates(c, &h, AS_DC) & n->in_step); left;
         left &= left - 1) {
        h.as[AS_DC] = left & -left;
        enter_with_dc(c, h, n);
    }
}

/* The unlikely hookups are many, so they are tried only while no likely one makes sense. */
void enter_parallel(contest *c, hookup h)
{
    lanes strobe = h.as[AS_CLOCK];
    census n = take_census(c, strobe);
    if (n.strobes < LEAST_WORDS || count_bits(n.in_step) < LEAST_MOVING) {
        return;
    }
    bool is_at_rest = c->clock_rests_high == (h.kind == KIND_8080);
    h.as[AS_CS] = find_cs(c, &h, &n);
    h.shape = (h.as[AS_CS] ? FOR_A_LINE : 0) + (is_at_rest ? FOR_THE_RESTING_LEVEL : 0);
    if (!is_at_rest && contest_is_clear(c) && h.kind == KIND_6800) {
        return;
    }
    enter_with_each_dc(c, h, &n);
    n.allows_gaps = true;
    if (!contest_is_clear(c)) {
        enter_with_each_dc(c, h, &n);
    }
}
