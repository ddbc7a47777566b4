#include "capture/pin_faults.h"

#include "capture/pins/spelling.h"

void check_strobe(sample_stream *s)
{
    enum { LEAST_MOVES = 8 };
    lcdemu_pins strobes = s->wiring.pins & WRITE_STROBES;
    lcdemu_pins moved = 0;
    size_t moves = 0;
    for (size_t i = 1; s->ended && i < s->count; i++) {
        lcdemu_pins change = s->samples[i].levels ^ s->samples[i - 1].levels;
        moved |= change;
        moves += (change & (LCDEMU_PIN_SDA | LCDEMU_PIN_DC | LCDEMU_PINS_DATA)) != 0;
    }
    if (moves >= LEAST_MOVES && !(moved & (strobes | LCDEMU_PIN_RD))) {
        char pin[LONGEST_SPELLING] = "";
        wiring_spell(&s->recording->channels, &s->wiring, strobes, pin, sizeof pin);
        input_fault what = {.kind = INPUT_MISWIRED,
                            .severity = LCDEMU_WARNING,
                            .advice =
                                "check the probe and the wire; it may be exchanged with another"};
        fault_queue_add(&s->faults, what, 0, "the data moves, but the clock (%.200s) never does",
                        pin);
    }
}

/* The pins that were x or z while the step from `before` latched a word's bits. A host lets go of
 * SDA for a read, so z is no fault there. */
static lcdemu_pins undefined_when_latched(lcdemu_pins wired, const sample *before,
                                          const sample *now, lcdemu_pins recorded)
{
    lcdemu_pins moved = (now->levels ^ before->levels) & ~before->unknown;
    lcdemu_pins was = before->levels | (LCDEMU_PIN_RST & ~wired);
    if ((was & (LCDEMU_PIN_RST | LCDEMU_PIN_CS)) != LCDEMU_PIN_RST) {
        return 0;
    }
    if (moved & now->levels & LCDEMU_PIN_SCK) {
        return now->unknown & (LCDEMU_PIN_DC | (LCDEMU_PIN_SDA & ~recorded));
    }
    bool wrote =
        moved & ~was & LCDEMU_PIN_WR || (moved & was & LCDEMU_PIN_E && !(was & LCDEMU_PIN_RW));
    return wrote ? before->unknown & (LCDEMU_PIN_DC | LCDEMU_PINS_DATA) : 0;
}

void check_levels(sample_stream *s, const sample *before, const sample *now, lcdemu_pins recorded)
{
    lcdemu_pins pins = undefined_when_latched(s->wiring.pins, before, now, recorded);
    for (size_t i = 0; pins && pin_name_at(i); i++) {
        input_fault what = {
            .kind = INPUT_UNDEFINED_LEVEL,
            .severity = LCDEMU_WARNING,
            .key = (unsigned)i,
            .advice =
                "give the signal a value before the strobe; a real chip latches what it likes"};
        if (pin_name_at(i)->mask & pins) {
            fault_queue_add(
                &s->faults, what, now->place,
                "a word was latched while %s was undefined (x, U or z); its last level was used",
                pin_name_at(i)->name);
        }
    }
}
