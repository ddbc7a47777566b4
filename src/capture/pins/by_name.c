/* A design has many signals called "clk" or "data", so all pins are taken from one scope: the one
 * whose names look most like a display's bus. */
#include "capture/pins/choice.h"

#include "capture/formats/matching.h"
#include "capture/pins/name_guess.h"

#include <stdlib.h>
#include <string.h>

#define STROBES (LCDEMU_PIN_WR | LCDEMU_PIN_E | LCDEMU_PIN_SCK)

typedef struct candidate {
    const channel *channel;
    pin_guess guess;
} candidate;

/* The candidates of one scope. */
typedef struct scope {
    const candidate *first, *end;
} scope;

/* By scope, outer ones first; then by line number. */
static int compare_candidates(const void *left, const void *right)
{
    const candidate *a = left;
    const candidate *b = right;
    if (a->channel->name_at != b->channel->name_at) {
        return a->channel->name_at < b->channel->name_at ? -1 : 1;
    }
    int order = memcmp(a->channel->path, b->channel->path, a->channel->name_at);
    order = order ? order : a->guess.number - b->guess.number;
    return order ? order : (a->channel > b->channel) - (a->channel < b->channel);
}

static const candidate *best_for(scope s, lcdemu_pins pin)
{
    const candidate *best = NULL;
    for (const candidate *c = s.first; c < s.end; c++) {
        best = c->guess.pin == pin && (!best || c->guess.score > best->guess.score) ? c : best;
    }
    return best;
}

/* More pins count for more than surer names. */
static unsigned score_of(scope s, const pin_choice *choice)
{
    enum { FOR_A_PIN = 8, FOR_THE_ANCHOR = 1000 };
    bool anchored = choice->anchor && channels_share_scope(choice->anchor, s.first->channel);
    unsigned score = anchored ? FOR_THE_ANCHOR : 0;
    for (size_t i = 0; pin_name_at(i); i++) {
        const candidate *best = best_for(s, pin_name_at(i)->mask);
        score += best ? FOR_A_PIN + (unsigned)best->guess.score : 0;
    }
    return score;
}

/* The strobes that differ between two scopes, as they do with two displays. */
static lcdemu_pins rival_strobes(scope a, scope b)
{
    lcdemu_pins rivals = 0;
    for (lcdemu_pins left = STROBES; left; left &= left - 1) {
        const candidate *one = best_for(a, left & -left);
        const candidate *other = best_for(b, left & -left);
        rivals |=
            one && other && !channels_are_one_net(one->channel, other->channel) ? left & -left : 0;
    }
    return rivals;
}

static scope best_scope(scope all, pin_choice *choice)
{
    scope best = {all.first, all.first};
    unsigned best_score = 0;
    for (scope s = best; s.first < all.end; s.first = s.end) {
        while (s.end < all.end && channels_share_scope(s.end->channel, s.first->channel)) {
            s.end++;
        }
        unsigned score = score_of(s, choice);
        if (score > best_score) {
            best = s;
            best_score = score;
            choice->ambiguous = 0;
        } else if (score == best_score) {
            choice->ambiguous |= rival_strobes(best, s) & ~choice->given;
        }
    }
    return best;
}

/* Connects the best candidates for `named` to `pin`: one channel, or the lines of a bus. */
static void connect_best(recording *r, pin_choice *choice, scope s, lcdemu_pins named,
                         lcdemu_pins pin)
{
    const candidate *best = best_for(s, named);
    if (!best || (choice->given | choice->ambiguous | r->wiring.pins) & pin) {
        return;
    }
    lcdemu_pins left = pin;
    const candidate *last = NULL;
    for (const candidate *c = best; c < s.end; c++) {
        if (c->guess.pin != named || c->guess.score != best->guess.score ||
            (last && channels_are_one_net(c->channel, last->channel))) {
            continue;
        }
        bool is_next_line =
            !last || (last->guess.number >= 0 && c->guess.number > last->guess.number);
        if (!is_next_line || c->channel->width > count_bits(left)) {
            choice->ambiguous |= pin;
            r->wiring.pins &= ~pin;
            return;
        }
        for (unsigned bit = 0; bit < c->channel->width; bit++, left &= left - 1) {
            wiring_connect(&r->wiring, lowest_bit(left), c->channel, bit);
        }
        last = c;
    }
}

/* A design's own reset is often active high, and never the display's. */
static bool has_foreign_reset(const recording *r, scope s)
{
    const candidate *reset = best_for(s, LCDEMU_PIN_RST);
    const candidate *dc = best_for(s, LCDEMU_PIN_DC);
    const candidate *other = dc ? dc : best_for(s, LCDEMU_PIN_CS);
    return r->simulated && reset && other && other->guess.for_display &&
           !reset->guess.for_display && other->guess.score > reset->guess.score;
}

static void connect_scope(recording *r, pin_choice *choice, scope s)
{
    lcdemu_pins later = LCDEMU_PIN_SDO | LCDEMU_PIN_ENABLE;
    lcdemu_pins skipped = later | (has_foreign_reset(r, s) ? LCDEMU_PIN_RST : 0);
    for (size_t i = 0; pin_name_at(i); i++) {
        if (!(pin_name_at(i)->mask & skipped)) {
            connect_best(r, choice, s, pin_name_at(i)->mask, pin_name_at(i)->mask);
        }
    }
    /* A lone SDO is the host's; and "enable" is also Saleae's word for CS, and the 6800's strobe.
     */
    lcdemu_pins found = r->wiring.pins | choice->ambiguous;
    const candidate *out = best_for(s, LCDEMU_PIN_SDO);
    bool is_hosts =
        out && !(found & LCDEMU_PIN_SDA) && !text_find(channel_name(out->channel), "miso");
    connect_best(r, choice, s, LCDEMU_PIN_SDO, is_hosts ? LCDEMU_PIN_SDA : LCDEMU_PIN_SDO);
    connect_best(r, choice, s, LCDEMU_PIN_ENABLE,
                 found & LCDEMU_PIN_DOTCLK  ? LCDEMU_PIN_ENABLE
                 : found & LCDEMU_PINS_DATA ? LCDEMU_PIN_E
                                            : LCDEMU_PIN_CS);
}

void wiring_from_names(recording *r, pin_choice *choice)
{
    candidate *candidates = malloc((r->channels.count + 1) * sizeof *candidates);
    if (!candidates) {
        recording_fail(r, "out of memory");
        return;
    }
    size_t count = 0;
    for (size_t i = 0; i < r->channels.count; i++) {
        const channel *c = &r->channels.items[i];
        candidates[count] = (candidate){c, guess_pin(c)};
        count += candidates[count].guess.pin && !wiring_pins_on(&r->wiring, c->lowest);
    }
    qsort(candidates, count, sizeof *candidates, compare_candidates);
    connect_scope(r, choice, best_scope((scope){candidates, candidates + count}, choice));
    free(candidates);
}
