/* lcdemu_use_pins() turns any traffic into a legal waveform that means the same. */
#include "properties/trial.h"

#include <string.h>

static void replay(void *context, const lcdemu_activity *a)
{
    if (a->kind == LCDEMU_WIRE_PINS) {
        lcdemu_set_pins(context, a->time - lcdemu_now(context), ~UINT64_C(0), a->value);
    }
}

static void expect_legal(const trial *t, lcdemu_display *display)
{
    const lcdemu_diagnostic *d = NULL;
    for (size_t i = 0; (d = lcdemu_get_diagnostic(display, i)); i++) {
        bool asked_for = strstr(d->message, "clock period") && strstr(d->message, "maximum");
        expect(t, strcmp(d->code, "bus-timing") != 0 || asked_for, "%s", d->message);
    }
    lcdemu_clear_diagnostics(display);
}

/* The first ones are legal on every bus. */
static const uint64_t clocks[] = {0, 400000, 33333, 2500000, 13000000, 1000000000};
enum { LEGAL_CLOCKS = 3, CLOCKS = sizeof clocks / sizeof *clocks };

/* A waveform may take longer, so the status, which holds the scan line, may differ. */
START_TEST(a_waveform_equals_whole_transfers)
{
    trial t = trial_begin(_i, NULL);
    t.script->timeless = true;
    script_make(t.script, lcdemu_get_info(t.plain), t.seed);
    lcdemu_use_pins(t.other);
    while (trial_next(&t)) {
        bool same = trial_play(&t, t.plain) == trial_play(&t, t.other);
        expect(&t, same || t.step->dc == LCDEMU_COMMAND, "the reads differ");
        if (t.step->kind == STEP_LOOK) {
            expect_same_content(&t, t.plain, t.other);
            expect_legal(&t, t.other);
            lcdemu_set_clock(t.other, clocks[script_random(t.script, LEGAL_CLOCKS)]);
        }
    }
    trial_end(&t);
}
END_TEST

START_TEST(a_replayed_waveform_is_legal_and_the_same)
{
    trial t = trial_begin(_i, NULL);
    lcdemu_on_activity(t.plain, replay, t.other);
    lcdemu_use_pins(t.plain);
    while (trial_next(&t)) {
        trial_play(&t, t.plain);
        if (t.step->kind == STEP_LOOK) {
            lcdemu_advance(t.other, lcdemu_now(t.plain) - lcdemu_now(t.other));
            expect_same_content(&t, t.plain, t.other);
            expect_same_moment(&t, t.plain, t.other);
            expect_legal(&t, t.other);
            lcdemu_set_clock(t.plain, clocks[script_random(t.script, CLOCKS)]);
        }
    }
    trial_end(&t);
}
END_TEST

/* Anything at all, in any state that the script leads to. */
static void add_nonsense(const trial *t)
{
    script *s = t->script;
    for (unsigned n = script_random(s, 8); n > 0; n--) {
        lcdemu_dc dc = script_random(s, 2) ? LCDEMU_DATA : LCDEMU_COMMAND;
        switch (script_random(s, 6)) {
        case 0:
            lcdemu_read(t->plain, dc);
            break;
        case 1:
            lcdemu_exchange(t->plain, 0x70 + script_random(s, 12));
            break;
        case 2:
            lcdemu_deselect(t->plain);
            break;
        case 3:
            lcdemu_set_clock(t->plain, clocks[script_random(s, CLOCKS)]);
            break;
        default:
            lcdemu_write(t->plain, dc, script_random(s, 1U << s->bits));
            break;
        }
    }
}

START_TEST(even_nonsense_makes_a_legal_waveform)
{
    trial t = trial_begin(_i, NULL);
    lcdemu_on_activity(t.plain, replay, t.other);
    lcdemu_use_pins(t.plain);
    while (trial_next(&t)) {
        if (t.step->kind != STEP_VIDEO) {
            trial_play(&t, t.plain);
            add_nonsense(&t);
            expect_legal(&t, t.other);
        }
    }
    trial_close(&t);
}
END_TEST

void add_tests(TCase *tests)
{
    add_property(tests, a_waveform_equals_whole_transfers);
    add_property(tests, a_replayed_waveform_is_legal_and_the_same);
    add_property(tests, even_nonsense_makes_a_legal_waveform);
}
