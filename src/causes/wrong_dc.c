/* Faults of the D/C line. */
#include "causes/word_search.h"

enum { FEWEST_WORDS = 6, SHORT_REPEAT = 5, LONG_REPEAT = 32, FEWEST_PIXEL_BYTES = 200 };

static uint64_t count_words(const word_sketch *s, run_kind kind)
{
    uint64_t count = 0;
    for (const sketch_run *r = s->runs; r < s->runs + s->run_count; r++) {
        count += r->kind == kind ? r->count : 0;
    }
    return count;
}

static bool has_repeat(const word_sketch *s, unsigned wanted)
{
    unsigned length = 0;
    for (unsigned i = 1; i < s->word_count && length < wanted; i++) {
        length = s->words[i] == s->words[i - 1] ? length + 1 : 0;
    }
    return length == wanted;
}

/* No driver follows a reset with data alone, and none sends hundreds of bad commands and no
 * pixel. */
static bool is_plainly_stuck(const word_search *s, bool high)
{
    if (high) {
        return s->seen->runs[0].kind == RUN_RESET;
    }
    return count_words(s->seen, RUN_COMMAND) >= FEWEST_PIXEL_BYTES &&
           (s->as_is.faults >= 3 ||
            ((s->as_is.dense || s->as_is.faults) && has_repeat(s->seen, LONG_REPEAT)));
}

/* Where nearly each byte is a command, a few pixels show as faults after a faultless init, with one
 * byte more often in a row than any list of parameters has it. */
static bool runs_pixels_as_commands(const word_search *s, sense until_lit)
{
    return s->as_is.dense && until_lit.lit && s->as_is.faults > until_lit.faults &&
           has_repeat(s->seen, SHORT_REPEAT);
}

static void try_stuck_dc(const word_search *s, bool high)
{
    sense then = sense_after(s, s->as_is.dense ? DC_LOW_UNTIL_LIT : DC_BY_TABLE);
    bool mends = sense_is_clear(then) && !then.faults && s->as_is.faults >= 2 && !then.dense;
    mends |= !high && runs_pixels_as_commands(s, then);
    if (mends || is_plainly_stuck(s, high) || sense_is_gained(s->as_is, then)) {
        guess_offer(s->guess, then.score > 0 ? then.score : 1, DIAG_WIRING, s->seen->began,
                    "wire D/C (RS, A0) to the pin that the driver moves, and make that an output",
                    high ? "D/C never moved: it is always high, so the commands are taken as data"
                         : "D/C never moved: it is always low, so the data is run as commands");
    }
}

static void flip_dc(word_sketch *s, bool only_where_moved)
{
    EACH_RUN (r, s) {
        if (r->kind <= RUN_DATA && (r->dc_moved || !only_where_moved)) {
            r->kind = r->kind == RUN_DATA ? RUN_COMMAND : RUN_DATA;
        }
    }
}

/* Apart from the host's first setting of its pins. */
static bool dc_pin_moved(const pin_sketch *s)
{
    unsigned moves = 0;
    for (unsigned i = 1; i < s->count; i++) {
        moves += ((s->changes[i].levels ^ s->changes[i - 1].levels) & LCDEMU_PIN_DC) != 0;
    }
    return moves > 1;
}

static void try_dc(const word_search *s, const pin_sketch *pins)
{
    uint64_t commands = count_words(s->seen, RUN_COMMAND);
    uint64_t data = count_words(s->seen, RUN_DATA);
    if (commands && data) {
        flip_dc(s->changed, false);
        judge_change(s, "send commands with D/C (RS, A0) low, and data with it high",
                     "the traffic makes sense only with the level of D/C inverted");
    } else if (commands + data >= FEWEST_WORDS && !dc_pin_moved(pins)) {
        try_stuck_dc(s, data > 0);
    }
}

static bool complains_since(const chip *c, lcdemu_time time)
{
    const diagnostics *d = &c->diagnostics;
    bool found = false;
    for (const diagnostic *e = d->list; e < d->list + d->count; e++) {
        found |= e->public.time >= time && e->public.severity != LCDEMU_NOTE &&
                 (e->code == DIAG_INCOMPLETE || e->code == DIAG_UNKNOWN_COMMAND);
    }
    return found;
}

static bool holds_dc_move(const word_sketch *s)
{
    bool found = false;
    for (const sketch_run *r = s->runs; r < s->runs + s->run_count; r++) {
        found |= r->dc_moved;
    }
    return found;
}

/* The chip takes D/C with a word's last bit, so a driver may also set it late for this word, and
 * work. The fault is to set it early for the next. */
static void try_early_dc(const word_search *s, const pin_signs *signs)
{
    flip_dc(s->changed, true);
    sense then = sense_after(s, DC_AS_SEEN);
    bool in_sketch = holds_dc_move(s->seen);
    if (in_sketch ? then.score > s->as_is.score && sense_is_likely(then)
                  : complains_since(s->chip, signs->first_dc_move.time)) {
        guess_offer(s->guess, in_sketch ? then.score : 1, DIAG_WIRING, signs->first_dc_move,
                    "wait until the SPI unit is no longer busy before changing D/C",
                    "D/C changed after %u of a word's 8 bits, and the chip takes it with the last: "
                    "the word got the level that was meant for the next",
                    signs->dc_move_bit);
    }
    *s->changed = *s->seen;
}

void try_dc_faults(const word_search *s, const sketch *whole)
{
    try_dc(s, &whole->pins);
    if (whole->signs.dc_moves) {
        try_early_dc(s, &whole->signs);
    }
}
