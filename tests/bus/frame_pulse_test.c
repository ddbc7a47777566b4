/* The TE and FMARK pins. At 160 kHz a line of 16 clocks takes 100 us, and a frame has 236. */
#include "base/text.h"
#include "support/rig.h"

#define LINE (100 * LCDEMU_US)
#define FRAME (236 * LINE)

static struct {
    bool high;
    size_t count;
    lcdemu_time at[1000];
} edges;

static void note_edge(void *context, const lcdemu_activity *a)
{
    (void)context;
    if (a->kind == LCDEMU_WIRE_PINS && !(a->value & LCDEMU_PIN_TE) == edges.high) {
        edges.high = !edges.high;
        edges.at[edges.count++ % COUNT_OF(edges.at)] = a->time;
    }
}

static bool pin_is_high(void)
{
    return lcdemu_get_pins(lcd, NULL) & LCDEMU_PIN_TE;
}

/* Ends at the start of a frame. */
static void start(const char *chip, const char *statements)
{
    rig_open(chip, "8080-16", "bare", "osc=160kHz,start=on");
    play("%s", statements);
    ck_assert(lcdemu_wait_frame(lcd));
}

/* Returns the time at which the watch began. */
static lcdemu_time watch(lcdemu_time duration)
{
    lcdemu_time from = lcdemu_now(lcd);
    edges.high = pin_is_high();
    edges.count = 0;
    lcdemu_on_activity(lcd, note_edge, NULL);
    lcdemu_use_pins(lcd);
    lcdemu_advance(lcd, duration);
    return from;
}

static void assert_edge_after(lcdemu_time delay, bool rises)
{
    lcdemu_advance(lcd, delay - 1);
    ck_assert_int_eq(pin_is_high(), !rises);
    lcdemu_advance(lcd, 1);
    ck_assert_int_eq(pin_is_high(), rises);
}

START_TEST(te_is_high_through_the_blank_lines)
{
    start("st7773", "cmd 35; data 0");
    assert_edge_after(16 * LINE, false);
    assert_edge_after(220 * LINE, true);
    lcdemu_time from = watch(2 * FRAME);
    ck_assert_uint_eq(edges.count, 4);
    ck_assert_uint_eq(edges.at[2] - from, FRAME + 16 * LINE);
    ck_assert_uint_eq(edges.at[3] - from, 2 * FRAME);
}
END_TEST

/* The last line's pulse runs into the blank lines. */
START_TEST(te_mode_1_adds_a_pulse_to_each_line)
{
    start("st7773", "cmd 35; data 1");
    lcdemu_time from = watch(FRAME);
    ck_assert_uint_eq(edges.count, 2 * 220);
    for (size_t line = 0; line < 220; line++) {
        ck_assert_uint_eq(edges.at[2 * line] - from, (16 + line) * LINE);
    }
}
END_TEST

START_TEST(fmark_is_high_for_the_line_before_a_frame)
{
    start("st7775r", "cmd 7; data 1013; cmd 8; data 0808");
    assert_edge_after(FRAME - LINE, true);
    assert_edge_after(LINE, false);
    lcdemu_time from = watch(FRAME);
    ck_assert_uint_eq(edges.count, 2);
    ck_assert_uint_eq(edges.at[0] - from, FRAME - LINE);
}
END_TEST

START_TEST(edges_within_a_transfer_keep_their_time)
{
    start("st7773", "cmd 35; data 0");
    lcdemu_time from = watch(0);
    play("clock 333Hz; cmd 2c; data 0*8");
    ck_assert_uint_eq(edges.count, 3);
    ck_assert_uint_eq(edges.at[1] - from, FRAME);
}
END_TEST

/* SLPIN lets the frame under way end. A day passes in an instant here, too. */
START_TEST(the_pin_rests_low_when_off_or_asleep)
{
    static const char *const stops[] = {"cmd 34", "cmd 10; wait 30ms", "reset 1ms"};
    start("st7773", "cmd 35; data 1");
    ck_assert(pin_is_high());
    play("%s", stops[_i]);
    ck_assert(!pin_is_high());
    watch(86400 * LCDEMU_S);
    ck_assert_uint_eq(edges.count, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, te_is_high_through_the_blank_lines);
    tcase_add_test(tests, te_mode_1_adds_a_pulse_to_each_line);
    tcase_add_test(tests, fmark_is_high_for_the_line_before_a_frame);
    tcase_add_test(tests, edges_within_a_transfer_keep_their_time);
    tcase_add_loop_test(tests, the_pin_rests_low_when_off_or_asleep, 0, 3);
}
