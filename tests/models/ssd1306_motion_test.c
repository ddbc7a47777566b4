/* SSD1306: scroll, fade and blink in emulated time. */
#include "models/paged_rig.h"

/* 54 x 64 clocks make a frame of exactly 10 ms. The traffic that follows stays within one. */
static void open_with_diagonal(const char *panel)
{
    open_switched_on("ssd1306", "spi4", panel, "osc=345.6kHz");
    play("cmd d9 22");
    ck_assert(lcdemu_track_writes(lcd));
    draw_diagonal();
    play("wait frame");
}

static void wait_frames(uint64_t count)
{
    lcdemu_advance(lcd, count * 10 * LCDEMU_MS);
}

static int dot_on(unsigned y)
{
    return row_on(LCDEMU_SETTLED, y);
}

static const unsigned intervals[] = {5, 64, 128, 256, 3, 4, 25, 2};

START_TEST(each_interval_code_has_its_frames)
{
    open_with_diagonal("bare");
    play("cmd 26 00 00 %x 07 00 ff 2f", (unsigned)_i);
    wait_frames(3 * intervals[_i] - 1);
    ck_assert_int_eq(dot_on(0), 2);
    wait_frames(1);
    ck_assert_int_eq(dot_on(0), 3);
}
END_TEST

/* After ten steps: the column of the dot in some rows. */
static const struct {
    const char *setup;
    int row_and_dot[4][2];
} scrolls[] = {
    {"26 00 00 07 0f 00 ff", {{0, 10}, {7, 17}, {8, 18}, {63, 73}}},
    {"27 00 01 07 02 00 ff", {{7, 7}, {8, 126}, {23, 13}, {24, 24}}},
    {"26 00 00 07 07 00 00", {{0, 10}, {7, 17}, {8, 18}, {63, 73}}},
    {"26 00 00 07 07 04 13", {{3, 3}, {4, 14}, {10, 4}, {20, 20}}},
    {"29 00 00 07 07 01", {{0, 20}, {53, 73}, {54, 10}, {63, 19}}},
    {"2a 00 00 07 00 02", {{0, 20}, {43, 63}, {44, 118}, {52, 8}}},
    {"a3 08 10 29 00 07 07 07 01", {{7, 7}, {8, 18}, {14, 8}, {24, 24}}},
    {"29 00 00 07 07 01 27 00 00 07 07 00 ff", {{0, 118}, {10, 0}, {11, 1}, {63, 53}}},
};

START_TEST(a_scroll_moves_its_area)
{
    open_with_diagonal("bare");
    play("cmd %s 2f", scrolls[_i].setup);
    wait_frames(20);
    for (size_t i = 0; i < COUNT_OF(scrolls[_i].row_and_dot); i++) {
        const int *pair = scrolls[_i].row_and_dot[i];
        ck_assert_int_eq(dot_on((unsigned)pair[0]), pair[1]);
    }
    assert_no_warning();
}
END_TEST

START_TEST(right_is_right_on_the_usual_module)
{
    open_with_diagonal("oled128x64");
    play("cmd 26 00 00 07 07 00 1f 2f");
    wait_frames(6);
    ck_assert_int_eq(dot_on(0), 3);
    ck_assert_int_eq(dot_on(31), 2);
}
END_TEST

START_TEST(a_stop_leaves_the_ram_moved_with_its_history)
{
    lcdemu_time time = 0;
    uint64_t place = 0;
    open_with_diagonal("bare");
    play("cmd 29 00 00 07 07 01 2f");
    wait_frames(40);
    play("cmd 2e");
    wait_frames(20);
    ck_assert_int_eq(dot_on(0), 20);
    ck_assert(lcdemu_last_write(lcd, 20, 0, &time, &place));
    ck_assert(!lcdemu_last_write(lcd, 0, 0, &time, &place));
}
END_TEST

START_TEST(sleep_holds_a_scroll_and_reset_ends_it)
{
    open_with_diagonal("bare");
    play("cmd 26 00 00 01 07 00 ff 2f ae; wait 10s; cmd af");
    ck_assert_int_eq(dot_on(0), 0);
    play("reset 1ms; cmd 8d 14 af; wait 10s");
    ck_assert_int_eq(dot_on(0), 0);
}
END_TEST

/* A scan that ran every line of this would take many minutes. The beam is in the first row of a
 * frame that has just stepped, and the other rows still show the frame before. */
START_TEST(ten_idle_days_end_at_the_right_step)
{
    const uint64_t steps = UINT64_C(10) * 86400 * 50 + 5;
    open_with_diagonal("bare");
    play("cmd 29 00 00 07 07 01 2f");
    wait_frames(2 * steps);
    ck_assert_uint_eq(steps % 128, 5);
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 0), 10);
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 20), 28);
    ck_assert_int_eq(dot_on(20), 30);
}
END_TEST

START_TEST(a_content_scroll_is_one_step)
{
    open_with_diagonal("bare");
    play("cmd 2d 00 01 01 02 08 78; wait 20ms; cmd 2d 00 01 01 02 08 78; wait 1s");
    ck_assert_int_eq(dot_on(7), 7);
    ck_assert_int_eq(dot_on(8), 119);
    ck_assert_int_eq(dot_on(12), 10);
    assert_no_warning();
}
END_TEST

START_TEST(a_fade_goes_down_and_stays_dark)
{
    open_with_diagonal("bare");
    double full = figure_of("pixel_current_ua", 1);
    play("cmd 23 21");
    wait_frames(15);
    ck_assert_double_eq(figure_of("fade", 0), 1);
    wait_frames(1);
    ck_assert(figure_of("pixel_current_ua", 1) < full && dot_on(5) == 5);
    wait_frames(100000);
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 5), BLANK);
    lcdemu_review(lcd);
    assert_raised("display-off", "faded out");
    play("cmd 23 00");
    ck_assert(figure_of("pixel_current_ua", 1) == full && dot_on(5) == 5);
}
END_TEST

START_TEST(a_blink_goes_down_and_up_for_ever)
{
    static const double levels[] = {0.5, 0, 0.5, 1};
    open_with_diagonal("bare");
    play("cmd 23 30");
    wait_frames(256 * UINT64_C(100000));
    for (size_t i = 0; i < COUNT_OF(levels); i++) {
        wait_frames(64);
        ck_assert_double_eq(figure_of("fade", 0), levels[i]);
        ck_assert_int_eq(dot_on(5), levels[i] > 0 ? 5 : BLANK);
        lcdemu_review(lcd);
    }
    ck_assert_ptr_null(raised("display-off", ""));
}
END_TEST

#define RUNNING "cmd 26 00 00 07 07 00 ff 2f"

static const fault_case faults[] = {
    {RUNNING "; data 00", LCDEMU_WARNING, "bad-access", "while a scroll is running"},
    {RUNNING " 27 00 00 07 07 00 ff", LCDEMU_WARNING, "forbidden-setting", "one is running"},
    {"cmd 26 00 05 07 02 00 ff", LCDEMU_WARNING, "forbidden-setting", "start page"},
    {"cmd 2f", LCDEMU_WARNING, "forbidden-setting", "never set up"},
    {"cmd a3 10 40 29 00 00 07 07 01 2f", LCDEMU_WARNING, "forbidden-setting", "ends below"},
    {"cmd a3 00 00 29 00 00 07 07 01 2f; wait 1s", LCDEMU_WARNING, "forbidden-setting", "step"},
    {"cmd 2c 00 00 01 07 00 7f 2c 00 00 01 07 00 7f", LCDEMU_WARNING, "too-soon", "content"},
    {"cmd 23 10", LCDEMU_WARNING, "forbidden-setting", "FADE=01h"},
};

START_TEST(faults_are_named)
{
    open_with_diagonal("bare");
    assert_fault(&faults[_i]);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(each_interval_code_has_its_frames, intervals);
    ADD_CASES(a_scroll_moves_its_area, scrolls);
    tcase_add_test(tests, right_is_right_on_the_usual_module);
    tcase_add_test(tests, a_stop_leaves_the_ram_moved_with_its_history);
    tcase_add_test(tests, sleep_holds_a_scroll_and_reset_ends_it);
    tcase_add_test(tests, ten_idle_days_end_at_the_right_step);
    tcase_add_test(tests, a_content_scroll_is_one_step);
    tcase_add_test(tests, a_fade_goes_down_and_stays_dark);
    tcase_add_test(tests, a_blink_goes_down_and_up_for_ever);
    ADD_CASES(faults_are_named, faults);
}
