/* Faults that only the pins show: exchanged or inverted wires, and the wrong clock edge. */
#include "causes/guess.h"

#include <stdlib.h>

enum { FEWEST_CHANGES = 24, FEWEST_DATA_EDGES = 8, FEWEST_TRANSACTIONS = 4 };

typedef struct wire {
    lcdemu_pins pin;
    const char *name;
    const char *if_inverted; /* the cure; NULL if no host gets its sense wrong */
} wire;

/* clang-format off */
static const wire wires[] = {
    {LCDEMU_PIN_DC, "D/C", NULL},
    {LCDEMU_PIN_RST, "reset", "drive the pin low to reset the chip, and keep it high in use"},
    {LCDEMU_PIN_CS, "CS", "drive CS low to select the chip"},
    {LCDEMU_PIN_SCK, "the clock", NULL},
    {LCDEMU_PIN_SDA, "the data", NULL},
    {LCDEMU_PIN_SDO, "the chip's data output", NULL},
    {LCDEMU_PIN_WR, "WR", "keep WR high at rest, and pulse it low"},
    {LCDEMU_PIN_RD, "RD", "keep RD high while writing"},
    {LCDEMU_PIN_E, "E", "keep E low at rest, and pulse it high"},
    {LCDEMU_PIN_RW, "R/W", "keep R/W low while writing"},
};
/* clang-format on */

typedef struct search {
    guess *guess;
    const chip *chip;
    const pin_sketch *seen;
    pin_sketch *changed;
    sense as_is;
} search;

static lcdemu_pins exchanged(lcdemu_pins levels, lcdemu_pins a, lcdemu_pins b)
{
    return !(levels & a) == !(levels & b) ? levels : levels ^ a ^ b;
}

/* The sense with `a` and `b` exchanged, or with `a` inverted if there is no `b`. */
static sense try_change(const search *s, lcdemu_pins a, lcdemu_pins b)
{
    *s->changed = *s->seen;
    for (pin_change *p = s->changed->changes; p < s->changed->changes + s->seen->count; p++) {
        p->levels = b ? exchanged(p->levels, a, b) : p->levels ^ a;
    }
    return sense_of_pins(s->chip, s->changed);
}

/* With D/C and CS exchanged, an init that has D/C low throughout still gets through. */
static bool brings_first_pixels(const search *s, sense then)
{
    return !chip_pixels(s->chip) && then.drew && then.score > s->as_is.score &&
           sense_is_clear(then);
}

/* A strobe that is at rest whenever CS rises is not inverted. It is on another wire, or has lost
 * pulses; held active, it would merely let CS latch the words. */
static lcdemu_pins resting_strobes(const pin_sketch *s)
{
    lcdemu_pins resting = LCDEMU_PIN_WR | LCDEMU_PIN_E;
    bool deselects = false;
    for (const pin_change *p = s->changes + 1; p < s->changes + s->count; p++) {
        if (p->levels & ~p[-1].levels & LCDEMU_PIN_CS) {
            resting &= p->levels ^ LCDEMU_PIN_E;
            deselects = true;
        }
    }
    return deselects ? resting : 0;
}

static void try_wires(const search *s, lcdemu_pins in_use)
{
    lcdemu_pins invertible = in_use & ~resting_strobes(s->seen);
    for (const wire *a = wires; a < wires + COUNT_OF(wires); a++) {
        sense then = invertible & a->pin && a->if_inverted ? try_change(s, a->pin, 0) : s->as_is;
        if (sense_is_gained(s->as_is, then)) {
            guess_offer(s->guess, then.score, DIAG_WIRING, s->seen->began, a->if_inverted,
                        "the traffic makes sense only with the level of %s inverted", a->name);
        }
        for (const wire *b = a + 1; in_use & a->pin && b < wires + COUNT_OF(wires); b++) {
            then = in_use & b->pin ? try_change(s, a->pin, b->pin) : s->as_is;
            if (sense_is_gained(s->as_is, then) || brings_first_pixels(s, then)) {
                guess_offer(s->guess, then.score + 1, DIAG_WIRING, s->seen->began,
                            "exchange the two wires, or their pin numbers in the driver",
                            "the traffic makes sense only with the wires of %s and %s exchanged",
                            a->name, b->name);
            }
        }
    }
}

/* The host means a bit for the edge that comes half a cycle after it has set that bit. */
static bool data_follows_rising_edges(const pin_sketch *s)
{
    unsigned while_high = 0;
    unsigned while_low = 0;
    for (const pin_change *p = s->changes + 1; p < s->changes + s->count; p++) {
        if ((p->levels ^ p[-1].levels) & LCDEMU_PIN_SDA && !(p->levels & LCDEMU_PIN_CS)) {
            ++*(p->levels & LCDEMU_PIN_SCK ? &while_high : &while_low);
        }
    }
    return while_high >= FEWEST_DATA_EDGES && while_high >= 3 * while_low;
}

static bool data_timing_is_broken(const chip *c)
{
    const diagnostics *d = &c->diagnostics;
    bool broken = false;
    for (const diagnostic *e = d->list; e < d->list + d->count; e++) {
        broken |= e->code == DIAG_BUS_TIMING && e->public.severity == LCDEMU_ERROR &&
                  (e->key == AC_DATA_SETUP || e->key == AC_DATA_HOLD);
    }
    return broken;
}

/* Data that changes on the very edge decodes as it was meant, but only by luck. This outranks a
 * shift by one bit, which the wrong edge also causes. */
static void try_other_edge(const search *s)
{
    if (!data_follows_rising_edges(s->seen)) {
        return;
    }
    sense then = try_change(s, LCDEMU_PIN_SCK, 0);
    if (s->guess->shifted || sense_is_gained(s->as_is, then) ||
        (sense_is_clear(then) && then.score >= s->as_is.score && data_timing_is_broken(s->chip))) {
        guess_offer(s->guess, 1000, DIAG_WIRING, s->seen->began,
                    "set the SPI unit to mode 0 or 3 (CPOL equal to CPHA)",
                    "the data changes with the rising clock edge, on which the chip samples it: "
                    "the host uses SPI mode 1 or 2");
    }
}

static void check_word_length(guess *g, const chip *c, const sketch *s)
{
    const pin_signs *signs = &s->signs;
    bool nine = c->bus->family == BUS_SPI4;
    if (signs->of_other_length >= FEWEST_TRANSACTIONS &&
        signs->of_other_length * 4 >= signs->transactions * 3) {
        guess_offer(g, 1000, DIAG_WIRING, s->pins.began,
                    "match the driver's 3-wire or 4-wire mode to the chip's interface pins",
                    "the host sends words of %d bits, but the %s bus has %d", nine ? 9 : 8,
                    c->bus->entry.name, nine ? 8 : 9);
    }
}

void guess_from_pins(guess *g, const chip *c, const sketch *s)
{
    check_word_length(g, c, s);
    pin_sketch *changed = s->pins.count >= FEWEST_CHANGES ? malloc(sizeof *changed) : NULL;
    if (changed) {
        search pins = {g, c, &s->pins, changed, sense_of_pins(c, &s->pins)};
        if (c->bus->family & BUS_SPI) {
            try_other_edge(&pins);
        }
        if (!sense_is_clear(pins.as_is) || !chip_pixels(c)) {
            /* A capture's pins that were not probed have levels that we made up. */
            try_wires(&pins, s->pins.probed ? (bus_pins_in_use(c) | LCDEMU_PIN_SDO) & s->pins.probed
                                            : bus_pins_in_use(c));
        }
        free(changed);
    }
}
