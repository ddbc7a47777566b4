#include "capture/search/serial.h"

enum {
    LEAST_WORDS = 3,
    LEAST_FRAMES = 3,       /* of a CS that is sure to be one */
    FOR_A_SURE_CS = 100000, /* it beats all that another device's traffic would add */
    FOR_A_BOUNDARY = 8,
    DATA_RIVALS = 2 /* MOSI and MISO */
};

/* With CS held low, one stray clock breaks the only frame there is; D/C still shows the words. */
static bool is_sound(const framing *f, bus_kind kind)
{
    return f->count >= LEAST_WORDS && 3 * f->broken <= f->whole + (kind == KIND_SPI4 ? 3 : 0);
}

static int shape_of(const framing *f)
{
    return (int)f->count + FOR_A_BOUNDARY * ((int)f->whole - (int)f->broken);
}

/* Within a word, data moves once a clock at most, and always in the same half of it. */
static void weigh_data(const contest *c, lanes among, unsigned length,
                       uint64_t weights[SAMPLE_BITS])
{
    uint64_t once[SAMPLE_BITS] = {0};
    uint64_t twice[SAMPLE_BITS] = {0};
    uint64_t high[SAMPLE_BITS] = {0};
    uint64_t low[SAMPLE_BITS] = {0};
    for (size_t i = 0; i < c->framing.count; i++) {
        const tick *first = &c->ticks[c->framing.first_tick[i]];
        for (const tick *t = first + 1; t < first + length; t++) {
            count_lanes(once, t->moved & ~t->twice & among);
            count_lanes(twice, t->twice & among);
            count_lanes(high, t->while_high & among);
            count_lanes(low, t->while_low & among);
        }
    }
    for (unsigned lane = 0; lane < SAMPLE_BITS; lane++) {
        uint64_t strays = 4 * (twice[lane] + (high[lane] < low[lane] ? high[lane] : low[lane]));
        weights[lane] = once[lane] > strays + 1 ? once[lane] - strays : 0;
    }
}

static bool has_start_bytes(const contest *c, lanes data)
{
    int balance = 0;
    for (size_t i = 0; i < c->framing.count; i++) {
        if (c->framing.opens[i]) {
            balance +=
                is_start_byte(serial_byte(&c->ticks[c->framing.first_tick[i]], data)) ? 1 : -1;
        }
    }
    return balance > 0;
}

static void enter_with_data(contest *c, hookup h)
{
    uint64_t weights[SAMPLE_BITS];
    lanes left = contest_candidates(c, &h, AS_DATA);
    weigh_data(c, left, word_length(h.kind), weights);
    int shape = h.shape + shape_of(&c->framing) +
                (h.kind == KIND_SPI_START ? FOR_A_BOUNDARY * (int)c->framing.whole : 0);
    for (int i = 0; i < DATA_RIVALS && (h.as[AS_DATA] = busiest_lane(weights, left)); i++) {
        left &= ~h.as[AS_DATA];
        h.shape = shape + (int)weights[lowest_bit(h.as[AS_DATA])];
        if (h.kind != KIND_SPI_START || has_start_bytes(c, h.as[AS_DATA])) {
            contest_enter(c, h);
        }
    }
}

/* D/C tells commands from data, and moves between words; or, from a driver that does not wait for
 * its last bit, always at one place in them. Returns how often it does, else 0. */
static unsigned count_dc_changes(const contest *c, lanes dc)
{
    unsigned at[8] = {0};
    unsigned all = 0;
    unsigned high = 0;
    for (size_t i = 0; i < c->framing.count; i++) {
        const tick *first = &c->ticks[c->framing.first_tick[i]];
        for (unsigned bit = 0; bit < 8; bit++) {
            at[bit] += (first[bit].moved & dc) != 0;
            all += first[bit].thrice & dc && bit ? 8 : (first[bit].moved & dc) != 0;
        }
        high += (first[7].levels & dc) != 0;
    }
    unsigned early = 0;
    for (unsigned bit = 1; bit < 8; bit++) {
        early = at[bit] > early ? at[bit] : early;
    }
    bool is_orderly = 8 * (at[0] + early) >= 7 * all;
    return high && high < c->framing.count && is_orderly ? at[0] + early / 2 : 0;
}

static lanes slow_lanes(const contest *c, lanes among)
{
    for (lanes left = among; left; left &= left - 1) {
        uint64_t edges = c->edges[lowest_bit(left)];
        among &= edges && edges <= c->tick_count / 4 + 4 ? ~UINT64_C(0) : ~(left & -left);
    }
    return among;
}

static size_t count_shut_out(const contest *c, lanes cs)
{
    size_t count = 0;
    for (size_t i = 0; i < c->tick_count; i++) {
        count += (c->ticks[i].levels & cs) != 0;
    }
    return count;
}

static void enter_with_dc(contest *c, hookup h)
{
    int shape = h.shape;
    unsigned least_changes = count_shut_out(c, h.as[AS_CS]) > STRAY_CLOCKS ? 2 * LEAST_FRAMES : 1;
    for (lanes left = contest_controls(c, slow_lanes(c, contest_candidates(c, &h, AS_DC))); left;
         left &= left - 1) {
        h.as[AS_DC] = left & -left;
        hookup_frame(&h, c->ticks, c->tick_count, &c->framing);
        unsigned changes = is_sound(&c->framing, h.kind) ? count_dc_changes(c, h.as[AS_DC]) : 0;
        h.shape = shape + FOR_A_BOUNDARY * (int)changes;
        if (changes >= least_changes) {
            enter_with_data(c, h);
        }
    }
}

/* A CS that shuts traffic out must be sure: a backlight or an LED would do so too. */
static int shape_of_cs(const contest *c, lanes cs)
{
    const framing *f = &c->framing;
    if (count_shut_out(c, cs) <= STRAY_CLOCKS) {
        return f->whole >= LEAST_FRAMES ? FOR_A_SURE_CS : FOR_A_BOUNDARY * (int)f->count;
    }
    return f->whole >= 2 * LEAST_FRAMES + 8 * f->broken ? FOR_A_SURE_CS : -FOR_A_SURE_CS;
}

/* Nine-bit words with no boundary at all could be anything. */
static void enter_with_cs(contest *c, hookup h, lanes cs)
{
    const framing *f = &c->framing;
    h.as[AS_CS] = cs;
    hookup_frame(&h, c->ticks, c->tick_count, &c->framing);
    if (!is_sound(f, h.kind)) {
        return;
    }
    h.shape = cs ? shape_of_cs(c, cs) : 0;
    if (h.kind == KIND_SPI4) {
        enter_with_dc(c, h);
    } else if (f->whole || cs) {
        enter_with_data(c, h);
    }
}

void enter_spi(contest *c, hookup h)
{
    lanes selects = contest_candidates(c, &h, AS_CS);
    if (contest_may_lack(c, AS_CS)) {
        selects = contest_controls(c, slow_lanes(c, selects));
        enter_with_cs(c, h, 0);
    }
    for (; selects; selects &= selects - 1) {
        enter_with_cs(c, h, selects & -selects);
    }
}

/* A line that only makes STARTs and STOPs is any slow one. */
static bool carries_bits(const contest *c, lanes data)
{
    size_t moves = 0;
    for (size_t i = 0; i < c->tick_count; i++) {
        moves += (c->ticks[i].while_low & data) != 0;
    }
    return moves >= 2 * (size_t)c->framing.whole;
}

void enter_i2c(contest *c, hookup h)
{
    lanes starting = 0;
    for (size_t i = 0; i < c->tick_count; i++) {
        starting |= c->ticks[i].while_high;
    }
    for (lanes left = contest_candidates(c, &h, AS_DATA) & starting; left; left &= left - 1) {
        h.as[AS_DATA] = left & -left;
        hookup_frame(&h, c->ticks, c->tick_count, &c->framing);
        h.shape = FOR_A_SURE_CS + shape_of(&c->framing);
        const framing *f = &c->framing;
        if (f->whole && is_sound(f, h.kind) && 8 * f->broken <= f->whole &&
            carries_bits(c, h.as[AS_DATA])) {
            contest_enter(c, h);
        }
    }
}
