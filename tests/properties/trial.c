#include "properties/trial.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Counts the pairs of chip and bus, and names the one at `wanted` in `t`. */
static int find_pair(int wanted, trial *t)
{
    int count = 0;
    const lcdemu_entry *chip = NULL;
    const lcdemu_entry *bus = NULL;
    for (size_t i = 0; (chip = lcdemu_list(LCDEMU_CHIPS, NULL, i)); i++) {
        for (size_t j = 0;
             dialect_of(chip->name) && (bus = lcdemu_list(LCDEMU_BUSES, chip->name, j)); j++) {
            if (count++ == wanted) {
                *t = (trial){.chip = chip->name, .bus = bus->name};
            }
        }
    }
    return count;
}

int trial_count(void)
{
    const char *seeds = getenv("LCDEMU_SEEDS");
    return find_pair(-1, NULL) * (seeds ? (int)strtol(seeds, NULL, 10) : 1);
}

static lcdemu_display *create(const trial *t, const char *settings)
{
    lcdemu_error error = {""};
    bool cascade = strcmp(t->chip, "st75256") == 0 && t->seed % 3 == 0;
    lcdemu_display *display =
        lcdemu_create(t->chip, t->bus, cascade ? "master-slave" : "bare", settings, &error);
    ck_assert_msg(display, "%s", error.message);
    return display;
}

trial trial_begin(int index, const char *settings)
{
    trial t = {0};
    int pairs = find_pair(-1, NULL);
    find_pair(pairs ? index % pairs : 0, &t);
    ck_assert_ptr_nonnull(t.chip);
    t.seed = (unsigned)index;
    t.plain = create(&t, NULL);
    t.other = create(&t, settings);
    t.script = calloc(1, sizeof *t.script);
    ck_assert_ptr_nonnull(t.script);
    script_make(t.script, lcdemu_get_info(t.plain), t.seed);
    return t;
}

void trial_end(trial *t)
{
    expect(t, lcdemu_get_info(t->plain)->pixels > 0 && lcdemu_get_info(t->plain)->frames > 0,
           "the script never drew, or never scanned");
    trial_close(t);
}

void trial_close(trial *t)
{
    lcdemu_destroy(t->plain);
    lcdemu_destroy(t->other);
    free(t->script);
}

bool trial_next(trial *t)
{
    t->step = t->step ? t->step + 1 : t->script->steps;
    return t->step < t->script->steps + t->script->count;
}

uint32_t trial_play(const trial *t, lcdemu_display *display)
{
    const step *s = t->step;
    uint32_t hash = 0;
    switch (s->kind) {
    case STEP_WRITE:
        lcdemu_write_block(display, s->dc, s->values, s->count);
        break;
    case STEP_READ:
        for (size_t i = 0; i < s->count; i++) {
            hash = hash * 1000003 + lcdemu_read(display, s->dc);
        }
        break;
    case STEP_DESELECT:
        lcdemu_deselect(display);
        break;
    case STEP_WAIT:
        lcdemu_advance(display, s->time);
        break;
    case STEP_RESET:
        lcdemu_reset(display, s->time);
        break;
    case STEP_VIDEO:
        lcdemu_set_pins(display, s->time, SCRIPT_VIDEO_PINS, s->levels);
        break;
    case STEP_LOOK:
        break;
    }
    return hash;
}

void trial_play_both(const trial *t)
{
    expect(t, trial_play(t, t->plain) == trial_play(t, t->other), "the reads differ");
}

void expect(const trial *t, bool holds, const char *format, ...)
{
    if (holds) {
        return;
    }
    char text[800];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    ck_abort_msg("%s on %s, seed %u, step %td: %s", t->chip, t->bus, t->seed,
                 t->step ? t->step - t->script->steps : 0, text);
}

static void expect_equal(const trial *t, const char *name, uint64_t a, uint64_t b)
{
    expect(t, a == b, "%s: %" PRIu64 " against %" PRIu64, name, a, b);
}

void expect_same_picture(const trial *t, const char *name, const lcdemu_picture *a,
                         const lcdemu_picture *b)
{
    size_t size = (size_t)a->width * a->height * 3;
    if (memcmp(a->rgb, b->rgb, size) == 0) {
        return;
    }
    for (size_t i = 0; i < size; i++) {
        expect(t, a->rgb[i] == b->rgb[i], "%s at %zu,%zu: %u against %u", name, i / 3 % a->width,
               i / 3 / a->width, a->rgb[i], b->rgb[i]);
    }
}

static void expect_same_view(const trial *t, lcdemu_view view, lcdemu_display *a, lcdemu_display *b)
{
    static const char *const names[] = {"the settled picture", "the scanned picture", "the RAM"};
    expect_same_picture(t, names[view], lcdemu_take_picture(a, view), lcdemu_take_picture(b, view));
}

void expect_same_content(const trial *t, lcdemu_display *a, lcdemu_display *b)
{
    const lcdemu_field *f = NULL;
    for (size_t i = 0; (f = lcdemu_get_field(a, i)); i++) {
        expect_equal(t, f->name, f->value, lcdemu_get_field(b, i)->value);
    }
    expect_equal(t, "pixels", lcdemu_get_info(a)->pixels, lcdemu_get_info(b)->pixels);
    expect_same_view(t, LCDEMU_RAM, a, b);
    expect_same_view(t, LCDEMU_SETTLED, a, b);
}

void expect_same_moment(const trial *t, lcdemu_display *a, lcdemu_display *b)
{
    expect_equal(t, "the time", lcdemu_now(a), lcdemu_now(b));
    expect_equal(t, "frames", lcdemu_get_info(a)->frames, lcdemu_get_info(b)->frames);
    expect_equal(t, "the next frame", lcdemu_next_frame(a), lcdemu_next_frame(b));
    expect_same_view(t, LCDEMU_SCANNED, a, b);
}

/* A fault in a block counts once for the block, so counts may differ. */
static void expect_same_diagnostics(const trial *t)
{
    for (size_t i = 0;; i++) {
        const lcdemu_diagnostic *a = lcdemu_get_diagnostic(t->plain, i);
        const lcdemu_diagnostic *b = lcdemu_get_diagnostic(t->other, i);
        if (!a && !b) {
            return;
        }
        expect(t, a && b && strcmp(a->message, b->message) == 0, "'%s' against '%s'",
               a ? a->message : "", b ? b->message : "");
    }
}

void expect_same(const trial *t)
{
    expect_same_content(t, t->plain, t->other);
    expect_same_moment(t, t->plain, t->other);
    expect_equal(t, "transfers", lcdemu_get_info(t->plain)->transfers,
                 lcdemu_get_info(t->other)->transfers);
    expect_same_diagnostics(t);
}
