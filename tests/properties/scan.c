/* The scan runs only when something looks, and no one can tell. */
#include "properties/plain_scan.h"
#include "properties/trial.h"

#include <inttypes.h>

/* The plain scan reads the other display's RAM and registers as they are before each transfer. The
 * plain display goes first, and so tells when that transfer arrives. */
static void play_beside(const trial *t, plain_scan *p)
{
    const step *s = t->step;
    trial one = *t;
    step part = *s;
    one.step = &part;
    part.count = 1;
    if (s->kind == STEP_RESET) { /* the falling edge may start or halt the scan */
        lcdemu_set_pins(t->plain, 0, LCDEMU_PIN_RST, 0);
        lcdemu_set_pins(t->other, 0, LCDEMU_PIN_RST, 0);
        plain_scan_follow(p);
    }
    for (size_t i = 0; i == 0 || i < s->count; i++) {
        part.values = s->values ? s->values + i * t->script->bytes : NULL;
        trial_play(&one, t->plain);
        lcdemu_time spike = t->other->chip->model->reset_spike;
        plain_scan_run(p, lcdemu_now(t->plain) - (s->kind == STEP_RESET ? s->time - spike : 0));
        trial_play(&one, t->other);
        if (s->kind == STEP_VIDEO) {
            plain_scan_video(p, s->levels);
        }
        plain_scan_follow(p);
    }
}

START_TEST(the_lazy_scan_equals_a_plain_one)
{
    static plain_scan p;
    trial t = trial_begin(_i, NULL);
    plain_scan_begin(&p, t.other);
    while (trial_next(&t)) {
        play_beside(&t, &p);
        if (t.step->kind == STEP_LOOK || t.step->kind == STEP_WAIT) {
            uint64_t frames = lcdemu_get_info(t.plain)->frames;
            expect(&t, frames == p.frames, "%" PRIu64 " frames, not %" PRIu64, frames, p.frames);
            expect_same_picture(&t, "the glass", lcdemu_take_picture(t.plain, LCDEMU_SCANNED),
                                &p.picture);
        }
    }
    trial_end(&t);
}
END_TEST

/* Asking for the next frame makes the scan run. */
static void wait_in_pieces(const trial *t)
{
    for (lcdemu_time left = t->step->time; left;) {
        lcdemu_time piece = (1 + script_random(t->script, 4000)) * LCDEMU_US + 1;
        piece = piece < left ? piece : left;
        lcdemu_advance(t->other, piece);
        lcdemu_next_frame(t->other);
        left -= piece;
    }
}

static void inspect(const trial *t)
{
    lcdemu_time time = 0;
    uint64_t place = 0;
    trial_play(t, t->other);
    lcdemu_get_pins(t->other, NULL);
    lcdemu_get_field(t->other, 3);
    lcdemu_get_info(t->other);
    lcdemu_track_writes(t->other);
    lcdemu_last_write(t->other, 5, 5, &time, &place);
    if (script_random(t->script, t->step->kind == STEP_VIDEO ? 1000 : 20) == 0) {
        lcdemu_get_figure(t->other, 0);
        lcdemu_take_picture(t->other, (lcdemu_view)script_random(t->script, 3));
    }
}

/* Steps of the `kinds` go through `play` on the other display. Each chip meets both looks. */
static void compare(int index, unsigned kinds, void (*play)(const trial *t))
{
    trial t = trial_begin(index, NULL);
    lcdemu_look look = index % 2 ? LCDEMU_REAL : LCDEMU_IDEAL;
    ck_assert(lcdemu_set_look(t.plain, look) && lcdemu_set_look(t.other, look));
    while (trial_next(&t)) {
        if (kinds >> t.step->kind & 1) {
            trial_play(&t, t.plain);
            play(&t);
        } else {
            trial_play_both(&t);
        }
        if (t.step->kind == STEP_LOOK) {
            expect_same(&t);
        }
    }
    trial_end(&t);
}

START_TEST(splitting_a_wait_changes_nothing)
{
    compare(_i, 1U << STEP_WAIT, wait_in_pieces);
}
END_TEST

START_TEST(looking_changes_nothing)
{
    compare(_i, ~(1U << STEP_READ), inspect);
}
END_TEST

/* The period is measured once; a day later, count and phase must follow from it exactly. */
START_TEST(a_day_of_idle_time_keeps_count_and_phase)
{
    const lcdemu_time day = 86400 * LCDEMU_S + 12345;
    lcdemu_display *d =
        lcdemu_create(lcdemu_list(LCDEMU_CHIPS, NULL, _i)->name, NULL, NULL, "start=on", NULL);
    ck_assert(d && lcdemu_set_look(d, LCDEMU_REAL) && lcdemu_wait_frame(d));
    lcdemu_time start = lcdemu_now(d);
    lcdemu_time period = lcdemu_next_frame(d) - start;
    uint64_t frames = lcdemu_get_info(d)->frames;
    ck_assert_double_eq_tol(lcdemu_get_figure(d, 0)->values[0], 1e12 / (double)period, 1e-6);

    lcdemu_advance(d, day);
    ck_assert_uint_eq(lcdemu_get_info(d)->frames, frames + day / period);
    ck_assert_uint_eq(lcdemu_next_frame(d), start + (day / period + 1) * period);
    lcdemu_advance(d, UINT64_MAX);
    ck_assert_uint_eq(lcdemu_now(d), LCDEMU_TIME_MAX);
    ck_assert_uint_eq(lcdemu_get_info(d)->frames, frames + (LCDEMU_TIME_MAX - start) / period);
    lcdemu_destroy(d);
}
END_TEST

void add_tests(TCase *tests)
{
    int chips = 0;
    while (lcdemu_list(LCDEMU_CHIPS, NULL, chips)) {
        chips++;
    }
    add_property(tests, the_lazy_scan_equals_a_plain_one);
    add_property(tests, splitting_a_wait_changes_nothing);
    add_property(tests, looking_changes_nothing);
    tcase_add_loop_test(tests, a_day_of_idle_time_keeps_count_and_phase, 0, chips);
}
