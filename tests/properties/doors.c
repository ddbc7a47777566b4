/* Blocks, single transfers and pins are three doors into one model. */
#include "bus/host.h"
#include "properties/trial.h"

#include <lcdemu/trace.h>
#include <string.h>

/* From the fastest to one at which a write outlasts a scan line. */
static void pick_clock(trial *t)
{
    static const uint64_t hertz[] = {0, 0, 390000, 77777, 9000};
    uint64_t picked = hertz[script_random(t->script, sizeof hertz / sizeof *hertz)];
    lcdemu_set_clock(t->plain, picked);
    lcdemu_set_clock(t->other, picked);
}

/* Plays the script, with the other display's writes through `write`. */
static void compare_writes(int index, const char *settings, void (*write)(const trial *t))
{
    trial t = trial_begin(index, settings);
    while (trial_next(&t)) {
        if (t.step->kind == STEP_WRITE) {
            trial_play(&t, t.plain);
            write(&t);
            expect(&t, lcdemu_now(t.plain) == lcdemu_now(t.other), "the times differ");
        } else {
            trial_play_both(&t);
        }
        if (t.step->kind == STEP_LOOK) {
            expect_same(&t);
            expect(&t, lcdemu_get_info(t.plain)->busy == lcdemu_get_info(t.other)->busy,
                   "the busy times differ");
            pick_clock(&t);
        }
    }
    trial_end(&t);
}

static void write_block(const trial *t)
{
    trial_play(t, t->other);
}

static void write_singly(const trial *t)
{
    for (size_t i = 0; i < t->step->count; i++) {
        lcdemu_write(t->other, t->step->dc, script_value(t->script, t->step, i));
    }
}

/* Pieces from none to hundreds of transfers, with single writes among them. */
static void write_in_pieces(const trial *t)
{
    const step *s = t->step;
    for (size_t done = 0; done < s->count;) {
        size_t piece = script_random(t->script, script_random(t->script, 16) ? 5 : 300);
        piece = piece < s->count - done ? piece : s->count - done;
        if (piece == 1) {
            lcdemu_write(t->other, s->dc, script_value(t->script, s, done));
        } else {
            lcdemu_write_block(t->other, s->dc, s->values + done * t->script->bytes, piece);
        }
        done += piece;
    }
}

START_TEST(single_transfers_equal_blocks)
{
    compare_writes(_i, NULL, write_singly);
}
END_TEST

START_TEST(blocks_may_be_cut_anywhere)
{
    compare_writes(_i, NULL, write_in_pieces);
}
END_TEST

START_TEST(portable_code_equals_vector_code)
{
    compare_writes(_i, "vector=off", write_block);
}
END_TEST

/* Each access on the pins is held back to the instant of its whole transfer. */
static void transfer_in_step(const trial *t, host *h, size_t index)
{
    const step *s = t->step;
    if (s->kind == STEP_WRITE) {
        lcdemu_write_block(t->plain, s->dc, s->values + index * t->script->bytes, 1);
        h->due = lcdemu_now(t->plain);
        host_write(h, s->dc, script_value(t->script, s, index));
        return;
    }
    uint32_t whole = lcdemu_read(t->plain, s->dc);
    h->due = lcdemu_now(t->plain);
    host_shift(h, 1, index == 0 && s->dummy_clock);
    uint32_t seen = host_read(h, s->dc);
    expect(t, whole == seen, "read %zu gave %Xh, but %Xh on the pins", index, whole, seen);
}

static void play_on_pins(const trial *t, host *h)
{
    const step *s = t->step;
    for (size_t i = 0; i < s->count; i++) {
        transfer_in_step(t, h, i);
    }
    if (s->kind == STEP_DESELECT || s->kind == STEP_RESET) {
        lcdemu_deselect(t->plain);
        host_deselect(h);
    }
    lcdemu_advance(t->plain, lcdemu_now(t->other) - lcdemu_now(t->plain));
    if (s->kind == STEP_RESET) {
        trial_play(t, t->plain);
        lcdemu_set_pins(t->other, 0, LCDEMU_PIN_RST, 0);
        lcdemu_set_pins(t->other, s->time, LCDEMU_PIN_RST, LCDEMU_PIN_RST);
    } else if (s->kind == STEP_WAIT || s->kind == STEP_VIDEO) {
        trial_play_both(t);
    }
}

START_TEST(pins_equal_whole_transfers)
{
    trial t = trial_begin(_i, NULL);
    host h = host_on(t.other);
    h.mode_3 = script_random(t.script, 2);
    lcdemu_set_clock(t.plain, LCDEMU_S / (12 * h.pace)); /* so slow that the host keeps up */
    while (trial_next(&t)) {
        play_on_pins(&t, &h);
        if (t.step->kind == STEP_LOOK) {
            expect_same(&t);
        }
    }
    trial_end(&t);
}
END_TEST

static void expect_same_counts(const trial *t)
{
    expect_same(t);
    const lcdemu_diagnostic *d = NULL;
    for (size_t i = 0; (d = lcdemu_get_diagnostic(t->plain, i)); i++) {
        expect(t, d->count == lcdemu_get_diagnostic(t->other, i)->count, "the count of: %s",
               d->message);
    }
}

/* The other display also sees a pin move that no SPI has, which keeps it off the short cut. */
static void move_on_both(const trial *t, lcdemu_pins *levels, lcdemu_pins moved)
{
    script *s = t->script;
    lcdemu_time delay = script_random(s, script_random(s, 20) ? 400 : 30) * LCDEMU_NS;
    *levels ^= moved | LCDEMU_PIN_E;
    lcdemu_set_pins(t->plain, delay, moved, *levels);
    lcdemu_set_pins(t->other, delay, moved | LCDEMU_PIN_E, *levels);
    expect(t,
           !((lcdemu_get_pins(t->plain, NULL) ^ lcdemu_get_pins(t->other, NULL)) & ~LCDEMU_PIN_E),
           "the wires differ");
}

START_TEST(the_spi_short_cut_equals_the_decoder_on_ragged_pins)
{
    static const lcdemu_pins rare[] = {LCDEMU_PIN_CS, LCDEMU_PIN_DC, LCDEMU_PIN_DC};
    trial t = trial_begin(_i, NULL);
    lcdemu_pins levels = 0;
    for (unsigned i = 0; strncmp(t.bus, "spi", 3) == 0 && i < 50000; i++) {
        unsigned n = script_random(t.script, 150);
        lcdemu_pins usual = (n % 3 ? LCDEMU_PIN_SCK : 0) | (n % 2 ? LCDEMU_PIN_SDA : 0);
        move_on_both(&t, &levels, n < 3 ? rare[n] : usual | (levels & LCDEMU_PIN_CS));
    }
    expect_same_counts(&t);
    trial_close(&t);
}
END_TEST

/* Mostly as an SPI unit sends, with a fault of timing or a change of another pin now and then. */
static lcdemu_change next_change(script *s, lcdemu_pins *levels)
{
    static const lcdemu_pins rare[] = {LCDEMU_PIN_CS, LCDEMU_PIN_DC, LCDEMU_PIN_SDA};
    unsigned n = script_random(s, 200);
    lcdemu_pins data = *levels & LCDEMU_PIN_SCK && n % 2 ? LCDEMU_PIN_SDA : 0;
    *levels ^= n < 3 ? rare[n] : LCDEMU_PIN_SCK | data | (*levels & LCDEMU_PIN_CS);
    lcdemu_time ns = script_random(s, 30) ? 300 : script_random(s, 100);
    return (lcdemu_change){ns * LCDEMU_NS, *levels, n};
}

START_TEST(a_list_of_changes_equals_the_single_ones)
{
    const lcdemu_pins mask = LCDEMU_PIN_CS | LCDEMU_PIN_DC | LCDEMU_PIN_SCK | LCDEMU_PIN_SDA;
    trial t = trial_begin(_i, NULL);
    lcdemu_pins levels = 0;
    for (unsigned round = 0; strncmp(t.bus, "spi", 3) == 0 && round < 400; round++) {
        lcdemu_change changes[100];
        size_t count = script_random(t.script, 100);
        for (size_t i = 0; i < count; i++) {
            changes[i] = next_change(t.script, &levels);
            lcdemu_set_pins(t.plain, changes[i].time, mask, changes[i].levels);
        }
        lcdemu_play_changes(t.other, mask, changes, count);
    }
    expect_same_counts(&t);
    expect(&t, lcdemu_get_info(t.plain)->busy == lcdemu_get_info(t.other)->busy, "the busy times");
    trial_close(&t);
}
END_TEST

void add_tests(TCase *tests)
{
    add_property(tests, single_transfers_equal_blocks);
    add_property(tests, blocks_may_be_cut_anywhere);
    add_property(tests, portable_code_equals_vector_code);
    add_property(tests, pins_equal_whole_transfers);
    add_property(tests, a_list_of_changes_equals_the_single_ones);
    add_property(tests, the_spi_short_cut_equals_the_decoder_on_ragged_pins);
}
