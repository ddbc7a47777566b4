/* A design has many signals called "clk" or "data", so all pins are taken from one scope: the one
 * whose names look most like a display's bus. Within it, names that share a mark, like the "o" of
 * "o_clk" and "o_dc", belong together. */
#include "capture/pins/choice.h"

#include "capture/formats/matching.h"
#include "capture/pins/name_guess.h"

#include <stdlib.h>
#include <string.h>

#define SERIAL (LCDEMU_PIN_SCK | LCDEMU_PIN_SDA | LCDEMU_PIN_SDO)
#define PARALLEL (LCDEMU_PIN_WR | LCDEMU_PIN_RD | LCDEMU_PIN_E | LCDEMU_PIN_RW | LCDEMU_PINS_DATA)

typedef struct candidate {
    const channel *channel;
    pin_guess guess;
    unsigned fit; /* its score, and how its marks agree with those of its scope */
} candidate;

/* The candidates of one scope. */
typedef struct scope {
    candidate *first, *end;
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
        best = c->guess.pin == pin && (!best || c->fit > best->fit) ? c : best;
    }
    return best;
}

/* The channel that is surest to be the display's. */
static const candidate *leader_of(scope s)
{
    const candidate *leader = best_for(s, LCDEMU_PIN_DC);
    leader = leader ? leader : best_for(s, LCDEMU_PIN_CS);
    return leader ? leader : best_for(s, LCDEMU_PIN_SDA);
}

static void favour_marks(scope s)
{
    enum { FOR_ALL_MARKS = 7, FOR_SOME_MARKS = 3, FOR_NO_MARKS = 1 };
    const candidate *leader = leader_of(s);
    uint32_t marks = leader ? leader->guess.marks : 0;
    lcdemu_pins led = leader ? leader->guess.pin : 0; /* whose rivals must stay its equals */
    for (candidate *c = s.first; c < s.end; c++) {
        uint32_t own = c->guess.pin == led ? marks : c->guess.marks;
        int bonus = own != marks ? (own & marks ? FOR_SOME_MARKS : 0)
                    : marks      ? FOR_ALL_MARKS
                                 : FOR_NO_MARKS;
        c->guess.is_vague &= bonus != FOR_ALL_MARKS || c->guess.number >= 0;
        c->fit = 2U * c->guess.score + (unsigned)bonus;
    }
}

/* More pins count for more than surer names. */
static unsigned score_of_pins(scope s, lcdemu_pins pins)
{
    enum { FOR_A_PIN = 8 };
    unsigned score = 0;
    for (size_t i = 0; pin_name_at(i); i++) {
        const candidate *best =
            pin_name_at(i)->mask & pins ? best_for(s, pin_name_at(i)->mask) : NULL;
        score += best ? FOR_A_PIN + (unsigned)best->guess.score : 0;
    }
    return score;
}

/* Of a design's scope that has names of a serial and of a parallel bus, only one is the display's.
 * Returns the pins of the other. */
static lcdemu_pins lesser_bus(scope s)
{
    bool has_serial =
        best_for(s, LCDEMU_PIN_SCK) && (best_for(s, LCDEMU_PIN_SDA) || best_for(s, LCDEMU_PIN_SDO));
    const candidate *data = best_for(s, LCDEMU_PINS_DATA);
    bool has_strobe =
        best_for(s, LCDEMU_PIN_WR) || best_for(s, LCDEMU_PIN_E) || best_for(s, LCDEMU_PIN_ENABLE);
    const candidate *line =
        best_for(s, best_for(s, LCDEMU_PIN_SDA) ? LCDEMU_PIN_SDA : LCDEMU_PIN_SDO);
    if (!has_serial) {
        return data && has_strobe ? SERIAL : 0;
    }
    return data && has_strobe && data->fit > line->fit ? SERIAL : PARALLEL;
}

static unsigned score_of(scope s, const pin_choice *choice)
{
    enum { FOR_THE_ANCHOR = 1000 };
    bool anchored = choice->anchor && channels_share_scope(choice->anchor, s.first->channel);
    return (anchored ? FOR_THE_ANCHOR : 0) + score_of_pins(s, ~lesser_bus(s));
}

/* The strobes that differ between two scopes, as they do with two displays. */
static lcdemu_pins rival_strobes(scope a, scope b)
{
    lcdemu_pins rivals = 0;
    for (lcdemu_pins left = WRITE_STROBES; left; left &= left - 1) {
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
        favour_marks(s);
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
    choice->vague |= best->guess.is_vague ? pin : 0;
    lcdemu_pins left = pin;
    const candidate *last = NULL;
    for (const candidate *c = best; c < s.end; c++) {
        if (c->guess.pin != named || c->fit != best->fit ||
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
static bool has_foreign_reset(scope s)
{
    const candidate *reset = best_for(s, LCDEMU_PIN_RST);
    const candidate *leader = leader_of(s);
    if (!reset || !leader || reset->guess.for_display) {
        return false;
    }
    return leader->guess.marks
               ? !(leader->guess.marks & reset->guess.marks) || leader->guess.for_display
               : leader->guess.for_display && !reset->guess.marks && leader->fit > reset->fit;
}

static void connect_scope(recording *r, pin_choice *choice, scope s)
{
    const candidate *reset = best_for(s, LCDEMU_PIN_RST);
    choice->has_displays_reset = reset && reset->guess.for_display;
    lcdemu_pins skipped = LCDEMU_PIN_SDO | LCDEMU_PIN_ENABLE; /* for now */
    if (r->simulated) {
        bool is_open = !r->options.setup->bus && !(choice->given & (SERIAL | PARALLEL));
        skipped |= (has_foreign_reset(s) ? LCDEMU_PIN_RST : 0) | (is_open ? lesser_bus(s) : 0);
    }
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
        candidates[count] = (candidate){.channel = c, .guess = guess_pin(c)};
        candidates[count].fit = candidates[count].guess.score;
        count += candidates[count].guess.pin && !wiring_pins_on(&r->wiring, c->lowest);
    }
    qsort(candidates, count, sizeof *candidates, compare_candidates);
    connect_scope(r, choice, best_scope((scope){candidates, candidates + count}, choice));
    free(candidates);
}
