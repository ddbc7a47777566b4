#include "causes/miscounts.h"

#include "causes/guess.h"

#include <inttypes.h>

enum { SMALLEST_WINDOW = 8, LONGEST_RAM_COMMAND = 2, DMA_LENGTH = 1 << 16 };

static void sight(sighting *s, const chip *c, uint64_t transfers)
{
    const burst *b = &c->ram.burst;
    if (s->count++ == 0) {
        *s = (sighting){1, {c->now, b->place}, *b, transfers, false, false};
    }
    s->varied |= b->window_size != s->burst.window_size;
    s->ragged |= b->steps > b->window_size || (b->steps % b->width && b->steps % b->height);
}

/* Whether that many transfers are exactly the window's pixels. A wide bus takes a pixel of 12 or 16
 * bits in one word, and two of 18 bits in three. */
static bool fills_as(const chip *c, pattern format, uint64_t transfers)
{
    static const unsigned on_8[] = {3, 4, 6};
    static const unsigned on_16[] = {0, 2, 3};
    uint64_t halves = c->bus->bits == 8 ? on_8[format] : (c->bus->bits == 16 ? on_16[format] : 0);
    return halves && transfers == (c->ram.burst.window_size * halves + 1) / 2;
}

static bool is_one_less_each_way(const burst *b)
{
    bool both = b->steps == (uint64_t)(b->width - 1) * (b->height - 1);
    bool across = b->steps == (uint64_t)(b->width - 1) * b->height && b->steps % b->width;
    return b->width > 2 && b->height > 2 && (both || across);
}

static bool is_cut_to_16_bits(const burst *b, uint64_t transfers)
{
    uint64_t whole = b->window_size * ((transfers + b->steps / 2) / b->steps);
    return whole >= DMA_LENGTH && (transfers == whole % DMA_LENGTH || transfers == DMA_LENGTH - 1);
}

static void add_odd(miscounts *m, const chip *c, uint64_t transfers)
{
    const burst *b = &c->ram.burst;
    m->odd++;
    for (pattern p = PATTERN_12_BIT; c->model->color && p <= PATTERN_18_BIT; p++) {
        if (fills_as(c, p, transfers)) {
            sight(&m->seen[p], c, transfers);
        }
    }
    if (is_one_less_each_way(b)) {
        sight(&m->seen[PATTERN_ENDS_PLUS_ONE], c, transfers);
    }
    if (is_cut_to_16_bits(b, transfers)) {
        sight(&m->seen[PATTERN_16_BIT_LENGTH], c, transfers);
    }
}

/* Chips with an index keep their counter when the RAM is selected again. */
static void follow_restarts(miscounts *m, const chip *c, bool follows_directly)
{
    const burst *b = &c->ram.burst;
    bool from_corner = b->first_x == b->window.left && b->first_y == b->window.top;
    bool goes_on = follows_directly && from_corner && m->sum < b->window_size;
    m->in_a_row = goes_on ? m->in_a_row + 1 : 1;
    m->sum = (goes_on ? m->sum : 0) + b->steps;
    if (m->in_a_row > 1 && m->sum == b->window_size && !c->model->indexed) {
        sight(&m->seen[PATTERN_RESTARTS], c, m->in_a_row);
    }
}

void miscounts_add(miscounts *m, const chip *c)
{
    const burst *b = &c->ram.burst;
    uint64_t transfers = c->streamed - m->streamed;
    uint64_t between = c->transfers - c->streamed - m->others;
    m->streamed = c->streamed;
    m->others += between;
    if (b->steps == b->window_size) {
        m->exact++;
        m->sum = NEVER;
    } else if (b->continued) { /* so the burst before it was short on purpose */
        m->odd += 2;
    } else if (b->window_size >= SMALLEST_WINDOW && !c->cut_off) {
        add_odd(m, c, transfers);
        follow_restarts(m, c, between <= LONGEST_RAM_COMMAND);
    }
}

/* Drivers that leave their windows open fit each pattern now and then, by chance. */
static bool is_usual(const miscounts *m, pattern p)
{
    return m->seen[p].count * 2 > m->odd;
}

/* Whole rows that fall short may be a picture for a smaller glass. */
static bool proves_format(const miscounts *m, const chip *c, pattern p)
{
    const sighting *s = &m->seen[p];
    bool leaves_a_gap = m->exact == 0 && p != PATTERN_12_BIT &&
                        diagnostics_have(&c->diagnostics, DIAG_UNWRITTEN_RAM);
    return is_usual(m, p) && (s->ragged || s->varied || leaves_a_gap);
}

static void guess_format(guess *g, const miscounts *m, const chip *c)
{
    static const unsigned bits[] = {12, 16, 18};
    const char *where = c->model->causes[LCDEMU_PIXEL_FORMAT];
    for (pattern p = PATTERN_12_BIT; p <= PATTERN_18_BIT; p++) {
        const sighting *s = &m->seen[p];
        if (proves_format(m, c, p)) {
            guess_offer(g, 1, DIAG_PIXEL_FORMAT, s->first,
                        "set the chip to the format that the driver sends, or send the chip's",
                        "%" PRIu64 " transfers fill the %ux%u window exactly with %u-bit pixels, "
                        "but the chip took them as %" PRIu64 " pixels of another format: see %s",
                        s->transfers, s->burst.width, s->burst.height, bits[p], s->burst.steps,
                        where ? where : "the chip's pixel format");
        }
    }
}

static void guess_underrun(guess *g, const miscounts *m, const chip *c)
{
    const sighting *s = &m->seen[PATTERN_ENDS_PLUS_ONE];
    if (is_usual(m, PATTERN_ENDS_PLUS_ONE)) {
        guess_offer(g, 1, DIAG_WINDOW_UNDERRUN, s->first,
                    "the end addresses are inclusive: send start + size - 1",
                    "%" PRIu64 " writes went to a window of %ux%u: they fit a window that is one "
                    "less wide, so the rows are sheared",
                    s->burst.steps, s->burst.width, s->burst.height);
    }
    s = &m->seen[PATTERN_16_BIT_LENGTH];
    if (is_usual(m, PATTERN_16_BIT_LENGTH)) {
        guess_offer(g, 2, DIAG_WINDOW_UNDERRUN, s->first,
                    "send the pixels in pieces of at most 65535 transfers",
                    "only %" PRIu64 " transfers went to a window of %ux%u: the right length, cut "
                    "to 16 bits",
                    s->transfers, s->burst.width, s->burst.height);
    }
    s = &m->seen[PATTERN_RESTARTS];
    const reg *command = model_ram_command(c->model);
    if (s->count && command) {
        guess_offer(g, 3, DIAG_WINDOW_UNDERRUN, s->first,
                    "send the command once, before all the pixels of a window",
                    "%s came %" PRIu64 " times for one window of %ux%u, and each time went back "
                    "to its first pixel",
                    command->name, s->transfers, s->burst.width, s->burst.height);
    }
}

void miscounts_tell(const miscounts *m, chip *c)
{
    guess g = {0};
    guess_format(&g, m, c);
    if (g.rank) {
        guess_tell(c, &g, LCDEMU_WARNING);
        return;
    }
    guess_underrun(&g, m, c);
    guess_tell(c, &g, LCDEMU_NOTE);
}
