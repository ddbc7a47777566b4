/* TR7707: from words on the bus to light. */
#include "models/cases.h"

#include <math.h>

#define MONO "cmd 7; data 0; cmd 23; data 4; cmd 7; data 1;"

static void open_on(const char *panel, const char *settings)
{
    open_switched_on("tr7707", "8080-16", panel, settings);
}

/* The words 1 to 5 go into a window of 2 x 2 from one corner; the last overwrites the first. */
static const struct {
    unsigned entry_mode, start, levels[2][2];
} walks[] = {
    {3, 0x0a02, {{5, 2}, {3, 4}}}, {2, 0x0a03, {{2, 5}, {4, 3}}}, {1, 0x0b02, {{3, 4}, {5, 2}}},
    {0, 0x0b03, {{4, 3}, {2, 5}}}, {7, 0x0a02, {{5, 3}, {2, 4}}}, {6, 0x0a03, {{3, 5}, {4, 2}}},
    {5, 0x0b02, {{2, 4}, {5, 3}}}, {4, 0x0b03, {{4, 2}, {3, 5}}},
};

START_TEST(the_counter_walks_the_window)
{
    open_on("bare", "");
    play("cmd d; data 0302; cmd e; data 0b0a; cmd 6; data %x", walks[_i].entry_mode);
    play("cmd 8; data %x; cmd 9; data 1000 2000 3000 4000 5000", walks[_i].start);
    for (unsigned i = 0; i < 4; i++) {
        ck_assert_uint_eq(grey(8 + i % 2 * 4, 10 + i / 2), 17 * walks[_i].levels[i / 2][i % 2]);
    }
    play("cmd 8; data %x; cmd 9; read data 6 = -- 5000 2000 3000 4000 5000", walks[_i].start);
}
END_TEST

/* Where the word 8C10h at row 2, address 1 shows its first four pixels. */
static const struct {
    const char *before, *after;
    int x, step;
    unsigned y, levels[4];
} views[] = {
    {"", "", 4, 1, 2, {8, 12, 1, 0}},
    {"", "cmd 1; data 10", 315, -1, 2, {8, 12, 1, 0}},
    {"", "cmd 1; data 20", 4, 1, 237, {8, 12, 1, 0}},
    {"", "cmd 1; data 21", 4, 1, 237, {8, 12, 1, 0}},
    {"", "cmd a; data 2", 4, 1, 0, {8, 12, 1, 0}},
    {"", "cmd a; data 3", 4, 1, 239, {8, 12, 1, 0}},
    {"", "cmd 7; data 3", 4, 1, 2, {7, 3, 14, 15}},
    {"", "cmd 7; data 5", 4, 1, 2, {0, 0, 0, 0}},
    {"", "cmd 7; data 7", 4, 1, 2, {0, 0, 0, 0}},
    {"", "cmd 7; data 2", 4, 1, 2, {0, 0, 0, 0}},
    {"", "cmd 3; data 72", 4, 1, 2, {0, 0, 0, 0}},
    {"", "cmd 3; data 71; data 70", 4, 1, 2, {8, 12, 1, 0}},
    {"", MONO, 4, 1, 2, {15, 15, 0, 0}},
    {MONO, "", 16, 1, 2, {15, 0, 0, 0}},
    {MONO, "cmd 8; data 0201; cmd 9; read data 2 = -- 8c10", 19, 1, 2, {0, 15, 15, 0}},
    {MONO, "cmd 1; data 10", 303, -1, 2, {15, 0, 0, 0}},
    {MONO, "cmd 7; data 3", 16, 1, 2, {0, 15, 15, 15}},
};

START_TEST(a_word_shows_as_the_mapping_tables_say)
{
    open_on("bare", "");
    play("%s; cmd 8; data 0201; cmd 9; data 8c10; %s", views[_i].before, views[_i].after);
    for (int i = 0; i < 4; i++) {
        unsigned x = (unsigned)(views[_i].x + i * views[_i].step);
        ck_assert_uint_eq(pixel(x, views[_i].y), 0x111111 * views[_i].levels[i]);
    }
    assert_no_warning();
}
END_TEST

START_TEST(mono_words_past_the_row_are_lost)
{
    open_on("bare", "");
    play(MONO "cmd d; data 1400; cmd 8; data 0012; cmd 9; data 0 1 ffff 8000");
    ck_assert_uint_eq(grey(319, 0), 255);
    ck_assert_uint_eq(grey(0, 1), 255);
    ck_assert_uint_eq(grey(1, 1), 0);
}
END_TEST

static const unsigned duties[] = {240, 128, 160};

START_TEST(the_duty_ends_the_scan)
{
    open_on("bare", "");
    play("data ffff*19200; cmd 1; data %x", (unsigned)_i);
    ck_assert_uint_eq(grey(0, duties[_i] - 1), 255);
    ck_assert(duties[_i] == 240 || grey(0, duties[_i]) == 0);
    ck_assert_double_eq_tol(figure_of("frame_rate_hz", 0), 1800e3 / (duties[_i] * 96), 1e-4);
}
END_TEST

static const struct {
    const char *settings;
    unsigned r28;
    double oscillator, factor;
} rates[] = {
    {"", 0x008, 1800e3, 1.5}, {"", 0x018, 1800e3, 2},   {"", 0x028, 1800e3, 2.5},
    {"", 0x038, 1800e3, 3},   {"", 0x138, 1800e3, 1},   {"", 0x048, 2700e3, 1.5},
    {"", 0x088, 3500e3, 1.5}, {"", 0x0c8, 4300e3, 1.5}, {"osc=1MHz", 0x0c8, 1e6, 1.5},
};

START_TEST(the_scan_runs_at_the_frame_rate)
{
    open_on("bare", rates[_i].settings);
    play("cmd 28; data %x; wait frame", rates[_i].r28);
    lcdemu_time start = lcdemu_now(lcd);
    ck_assert(lcdemu_wait_frame(lcd));
    ck_assert_double_eq_tol((double)(lcdemu_now(lcd) - start) / 1e12,
                            240 * rates[_i].factor * 64 / rates[_i].oscillator, 1e-9);
    play("cmd 3; data 71");
    ck_assert_uint_eq(lcdemu_next_frame(lcd), UINT64_MAX);
}
END_TEST

/* Equations 2 and 3, from VRG=1, CT=6Ah and a tenfold booster. */
static const struct {
    const char *settings, *traffic;
    double volts;
} supplies[] = {
    {"", "", 19.17},
    {"", "cmd 4; data 0460", 11.97},
    {"", "cmd 5; data 30", 16.56},
    {"", "cmd 36; data 3f", 19.17 + 63 * 0.045},
    {"", "cmd 36; data 40", 19.17 - 64 * 0.045},
    {"", "cmd 36; data 40; cmd 5; data 10", 14.4},
    {"", "cmd 36; data 3f; cmd 5; data f0", 25.875},
    {"temperature=45", "", 19.17},
    {"temperature=45", "cmd 4; data 1461", 19.17 * 0.99},
    {"temperature=5", "cmd 4; data 3461", 19.17 * 1.03},
    {"", "cmd 4; data 0401", 12},
    {"", "cmd 4; data 0421", 18},
    {"vcc=2.4", "cmd 5; data ff; cmd 4; data 0441", 19.2},
    {"supply=external", "cmd 4; data 0401; cmd 3; data 30", 19.17},
    {"supply=external,v0=17.5", "cmd 3; data 10", 17.5},
};

START_TEST(v0_follows_the_formulas)
{
    open_on("bare", supplies[_i].settings);
    play("%s", supplies[_i].traffic);
    ck_assert_double_eq_tol(figure_of("lcd_voltage_v", 0), supplies[_i].volts, 1e-6);
}
END_TEST

/* 18 V at bias 1/9 and duty 240: 2 V in 239 lines, and 18 V or 14 V in the pixel's own. */
START_TEST(pixels_see_the_rms_of_the_waveform)
{
    open_on("bare", "");
    play("cmd 4; data 0061; cmd 5; data 50");
    for (unsigned level = 0; level < 16; level++) {
        double own = (level * 18 * 18 + (15 - level) * 14 * 14) / 15.0;
        ck_assert_double_eq_tol(figure_of("pixel_voltage_v", level), sqrt((239 * 4 + own) / 240),
                                1e-5);
    }
    play("cmd 4; data 0761");
    ck_assert_double_eq(figure_of("bias", 0), 16);
}
END_TEST

START_TEST(real_glass_fades_and_washes_out)
{
    open_on("qvga-negative", "");
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    play("data 0123 4567 89ab cdef");
    ck_assert(grey(0, 0) < 60 && grey(15, 0) > 210);
    for (unsigned x = 1; x < 16; x++) {
        ck_assert_uint_gt(grey(x, 0), grey(x - 1, 0));
    }
    play("cmd 5; data 30");
    ck_assert_uint_lt(grey(15, 0), 60);
    lcdemu_review(lcd);
    assert_raised("contrast", "V0 = 16.56 V (VOUT2 = 30.0 V) at duty 240, bias 1/13");
    play("data b0");
    ck_assert_uint_gt(grey(0, 0), 210);
    lcdemu_review(lcd);
    assert_raised("contrast", "washed out");
}
END_TEST

static const struct {
    const char *panel, *picture;
    unsigned ink;
} starts[] = {
    {"qvga-negative", "data f000 0*19198 000f", 255},
    {"qvga-positive", "data 8000 0*4798 0001", 0},
};

START_TEST(a_panel_starts_upright)
{
    open_on(starts[_i].panel, "");
    play("%s", starts[_i].picture);
    ck_assert_uint_eq(grey(0, 0), starts[_i].ink);
    ck_assert_uint_eq(grey(1, 0), 255 - starts[_i].ink);
    ck_assert_uint_eq(grey(319, 239), starts[_i].ink);
    lcdemu_finish(lcd);
    assert_no_warning();
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(the_counter_walks_the_window, walks);
    ADD_CASES(a_word_shows_as_the_mapping_tables_say, views);
    tcase_add_test(tests, mono_words_past_the_row_are_lost);
    ADD_CASES(the_duty_ends_the_scan, duties);
    ADD_CASES(the_scan_runs_at_the_frame_rate, rates);
    ADD_CASES(v0_follows_the_formulas, supplies);
    tcase_add_test(tests, pixels_see_the_rms_of_the_waveform);
    tcase_add_test(tests, real_glass_fades_and_washes_out);
    ADD_CASES(a_panel_starts_upright, starts);
}
