/* ST75256: which row each COM shows, how often, and at which voltage. */
#include "models/cases.h"

#include <math.h>

enum { BLANK = -1 };

static void open_with(const char *panel, const char *settings)
{
    open_switched_on("st75256", "8080-8", panel, settings);
}

/* Row r gets one dot, in column r. */
static void draw_diagonal(void)
{
    for (unsigned page = 0; page <= 20; page++) {
        play("cmd 15; data %x ff; cmd 75; data %x 14; cmd 5c; data 01 02 04 08 10 20 40 80",
             8 * page, page);
    }
}

static int row_on(unsigned com)
{
    const lcdemu_picture *p = lcdemu_take_picture(lcd, LCDEMU_SETTLED);
    for (unsigned x = 0; x < p->width; x++) {
        if (p->rgb[3 * (com * p->width + x)] == 0) {
            return (int)x;
        }
    }
    return BLANK;
}

#define SCROLL(area, start) "cmd aa; data " area "; cmd ab; data " start

/* Figures 29 and 33 to 36. */
static const struct {
    const char *settings, *traffic;
    int com_and_row[5][2];
} mappings[] = {
    {"", "cmd ca; data 00 3f 00", {{0, 0}, {1, 1}, {63, 63}, {64, BLANK}, {161, BLANK}}},
    {"comscn=1", "cmd ca; data 00 3f 00", {{0, 63}, {1, 62}, {63, 0}, {64, BLANK}, {161, BLANK}}},
    {"comscn=1", "", {{0, 161}, {1, 160}, {63, 98}, {160, 1}, {161, 0}}},
    {"", "cmd a8; data 10 20", {{0, BLANK}, {15, BLANK}, {16, 16}, {32, 32}, {33, BLANK}}},
    {"", "cmd a8; data 20 10", {{16, 16}, {17, BLANK}, {31, BLANK}, {32, 32}, {161, 161}}},
    {"", "cmd a8; data 10 20; cmd a9", {{0, 0}, {15, 15}, {16, 16}, {33, 33}, {161, 161}}},
    {"", "cmd a8; data 10 a2", {{0, 0}, {15, 15}, {16, 16}, {33, 33}, {161, 161}}},
    {"",
     "cmd a8; data 10 20; cmd a8; data 00 a2",
     {{0, BLANK}, {15, BLANK}, {16, 16}, {32, 32}, {33, BLANK}}},
    {"", "cmd ab; data 0a", {{0, 10}, {1, 11}, {151, 161}, {152, 0}, {161, 9}}},
    {"", SCROLL("10 8f 8f 00", "14"), {{15, 15}, {16, 20}, {139, 143}, {140, 16}, {144, 144}}},
    {"", SCROLL("10 8f 8f 01", "04"), {{0, 4}, {139, 143}, {140, 0}, {143, 3}, {144, 144}}},
    {"", SCROLL("10 8f 8f 02", "14"), {{15, 15}, {16, 20}, {157, 161}, {158, 16}, {161, 19}}},
    {"", SCROLL("10 8f 8f 03", "04"), {{0, 4}, {16, 20}, {157, 161}, {158, 0}, {161, 3}}},
    /* Duty 128 with 8 fixed rows at each end: the other 34 rows wait in the background. */
    {"",
     "cmd ca; data 00 7f 00;" SCROLL("08 99 77 00", "0a"),
     {{7, 7}, {8, 10}, {119, 121}, {120, 154}, {127, 161}}},
    {"", "cmd 23 a9", {{0, 0}, {1, 1}, {2, 2}, {80, 80}, {161, 161}}},
    {"", "cmd f0; data 11; cmd 22 f0; data 10", {{0, 0}, {1, 1}, {2, 2}, {80, 80}, {161, 161}}},
    {"", "cmd 20; data 03; cmd 31 41", {{0, 0}, {1, 1}, {2, 2}, {80, 80}, {161, 161}}},
};

START_TEST(each_com_shows_its_row)
{
    open_with("bare", mappings[_i].settings);
    draw_diagonal();
    play("%s", mappings[_i].traffic);
    for (size_t i = 0; i < COUNT_OF(mappings[_i].com_and_row); i++) {
        const int *pair = mappings[_i].com_and_row[i];
        ck_assert_int_eq(row_on((unsigned)pair[0]), pair[1]);
    }
}
END_TEST

/* What the codes 0 to 3 look like. */
static const struct {
    const char *traffic;
    unsigned levels[4];
} styles[] = {
    {"", {255, 170, 85, 0}},
    {"cmd a7", {0, 85, 170, 255}},
    {"cmd 23", {255, 170, 85, 0}},
    {"cmd f0; data 10", {255, 255, 0, 0}},
    {"cmd f0; data 10; cmd a7", {0, 0, 255, 255}},
    {"cmd f0; data 10; cmd 23", {0, 0, 0, 0}},
    {"cmd f0; data 10; cmd 22", {255, 255, 255, 255}},
    {"cmd a7 ae", {255, 255, 255, 255}},
    {"cmd a7 95", {255, 255, 255, 255}},
    {"cmd a7 a8; data 10 20", {255, 255, 255, 255}},
    {"cmd 95 94", {255, 170, 85, 0}},
};

START_TEST(display_modes_leave_the_ram_alone)
{
    open_with("bare", "");
    play("cmd f0; data 11; cmd 5c; data e4; %s", styles[_i].traffic);
    for (unsigned code = 0; code < 4; code++) {
        ck_assert_uint_eq(grey(0, code), styles[_i].levels[code]);
        ck_assert_uint_eq(pixel_in(LCDEMU_RAM, 0, code) & 0xff, 255 - 85 * code);
    }
}
END_TEST

/* 9.2.42 and 9.2.43: at reset the rate switches at -25, 0 and 50 C, and 5 C later when rising. */
static const struct {
    const char *settings, *traffic;
    double hertz;
} rates[] = {
    {"", "", 73},
    {"temperature=-26", "", 5},
    {"temperature=-25", "", 34.5},
    {"temperature=-1", "", 34.5},
    {"temperature=0", "", 73},
    {"temperature=54", "", 73},
    {"temperature=55", "", 110},
    {"temperature=26", "cmd 31 f2; data 0f 40 5a", 73},
    {"", "cmd 31 f2; data 0f 42 5a", 34.5},
    {"", "cmd 31 f0; data 00 00 0c 00", 69},
    {"", "cmd 31 f0; data 00 00 14 00", 83},
    {"", "cmd 31 f0; data 00 00 1f 00", 153},
    {"", "cmd ca; data 04 a1 00", 36.5},
    {"", "cmd ca; data 00 3f 00", 73},
    {"", "cmd ca; data 00 5f 00", 73.0 * 128 / 96},
    {"osc=189.216kHz", "", 36.5},
};

START_TEST(the_scan_runs_at_the_frame_rate)
{
    open_with("bare", rates[_i].settings);
    play("%s; wait frame", rates[_i].traffic);
    ck_assert_double_eq_tol(figure_of("frame_rate_hz", 0), rates[_i].hertz, 1e-3);
    lcdemu_time start = lcdemu_now(lcd);
    ck_assert(lcdemu_wait_frame(lcd));
    ck_assert_double_eq_tol((double)(lcdemu_now(lcd) - start) / 1e12, 1 / rates[_i].hertz, 1e-8);
}
END_TEST

START_TEST(sleep_and_the_oscillator_stop_the_scan)
{
    open_with("bare", "");
    play("cmd d2");
    ck_assert_uint_eq(lcdemu_next_frame(lcd), UINT64_MAX);
    play("cmd d1");
    ck_assert_uint_ne(lcdemu_next_frame(lcd), UINT64_MAX);
    play("cmd 95");
    ck_assert_uint_eq(lcdemu_next_frame(lcd), UINT64_MAX);
}
END_TEST

/* Half a frame at 73 Hz is 6.85 ms, and the write takes 0.86 ms: the scan is then near row 92. */
START_TEST(a_write_tears_where_the_scan_is)
{
    open_with("bare", "");
    play("wait frame; wait 6850us; cmd 5c; data ff*5376; wait 6ms");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 80), 0xffffff);
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 96), 0);
    assert_raised("tearing", "");
}
END_TEST

/* 7.4.2 and Table 4, whose slopes at reset are 75 35 10 10 5 5 10 0 | 0 0 10 15 10 40 30 55 mV. */
static const struct {
    const char *settings, *traffic;
    double volts;
} supplies[] = {
    {"", "", 13.88},
    {"", "cmd 81; data 15 01", 7},
    {"", "cmd 81; data 28 05", 18},
    {"", "cmd d6 d6 d6 d7", 13.96},
    {"temperature=12", "", 13.88 + 4 * 0.010},
    {"temperature=-40", "", 13.88 + 8 * 0.150},
    {"temperature=50", "", 13.88 - 8 * 0.010 - 2 * 0.015},
    {"temperature=85", "", 13.88 - 8 * 0.105 - 5 * 0.055},
    {"temperature=30", "cmd 31 f4; data 00*4 0f 00*3", 13.88 - 6 * 0.075},
    {"vcc=2.6", "cmd 81; data 3f 07; cmd 31 51; data fa", 20.8},
    {"vcc=2.6", "cmd 81; data 3f 07; cmd 31 51; data fa; cmd 41", 24.04},
};

START_TEST(v0_follows_the_formulas)
{
    open_with("bare", supplies[_i].settings);
    play("cmd 81; data 01 04; %s", supplies[_i].traffic);
    ck_assert_double_eq_tol(figure_of("lcd_voltage_v", 0), supplies[_i].volts, 1e-6);
}
END_TEST

/* 14 V at bias 1/14 and duty 128: 1 V in 127 lines, and 14 V or 12 V in the pixel's own. */
START_TEST(pixels_see_the_rms_of_the_waveform)
{
    open_with("bare", "");
    play("cmd 81; data 04 04; cmd ca; data 00 7f 00; cmd 31 32; data 00 01 00");
    play("cmd 20; data 00*3 0a*3 00 00 1f 00 00 1f*3 00 00");
    double off = (127 + 12 * 12) / 128.0;
    double on = (127 + 14 * 14) / 128.0;
    ck_assert_double_eq_tol(figure_of("pixel_voltage_v", 0), sqrt(off), 1e-5);
    ck_assert_double_eq_tol(figure_of("pixel_voltage_v", 1), sqrt((21 * off + 10 * on) / 31), 1e-5);
    ck_assert_double_eq_tol(figure_of("pixel_voltage_v", 2), sqrt(on), 1e-5);
    ck_assert_double_eq_tol(figure_of("pixel_voltage_v", 3), sqrt(on), 1e-5);
    for (unsigned code = 0; code <= 5; code++) {
        play("cmd 32; data 00 01 %x", code);
        ck_assert_double_eq(figure_of("bias", 0), 14 - code);
    }
}
END_TEST

static void open_real(void)
{
    open_with("jlx256160", "");
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    play("cmd f0; data 11; cmd 5c; data e4");
}

START_TEST(real_glass_fades_and_goes_black)
{
    open_real();
    ck_assert(grey(0, 0) > 200 && grey(0, 3) < 60);
    lcdemu_review(lcd);
    ck_assert_ptr_null(raised("contrast", ""));
    play("cmd 81; data 18 05");
    ck_assert_uint_lt(grey(0, 0), 45);
    lcdemu_review(lcd);
    assert_raised("contrast",
                  "17.36 V at duty 160, bias 1/14; the panel jlx256160 wants about 15.2");
    play("cmd 81; data 00 04");
    ck_assert_uint_gt(grey(0, 3), 200);
    lcdemu_review(lcd);
    assert_raised("contrast", "faint");
}
END_TEST

START_TEST(gl_and_gd_move_only_the_real_greys)
{
    open_real();
    ck_assert(grey(0, 0) > grey(0, 1) && grey(0, 1) > grey(0, 2) && grey(0, 2) > grey(0, 3));
    play("cmd 31 20; data 00*8 1f 00 00 1f*3 00 00");
    ck_assert_uint_eq(grey(0, 1), grey(0, 0));
    ck_assert_uint_eq(grey(0, 2), grey(0, 3));
    ck_assert(lcdemu_set_look(lcd, LCDEMU_IDEAL));
    ck_assert_uint_eq(grey(0, 1), 170);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(each_com_shows_its_row, mappings);
    ADD_CASES(display_modes_leave_the_ram_alone, styles);
    ADD_CASES(the_scan_runs_at_the_frame_rate, rates);
    tcase_add_test(tests, sleep_and_the_oscillator_stop_the_scan);
    tcase_add_test(tests, a_write_tears_where_the_scan_is);
    ADD_CASES(v0_follows_the_formulas, supplies);
    tcase_add_test(tests, pixels_see_the_rms_of_the_waveform);
    tcase_add_test(tests, real_glass_fades_and_goes_black);
    tcase_add_test(tests, gl_and_gd_move_only_the_real_greys);
}
