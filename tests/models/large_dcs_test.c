/* What the ILI9341, ILI9488 and ST7796 do alike: B6h, B7h, TE, the RGB port and the modules. */
#include "models/large_dcs.h"

static const struct {
    const char *name, *tn, *ips;
    unsigned columns, rows;
    unsigned rev;          /* the bit that B6h's second byte needs */
    const char *rgb_port;  /* gives it the RAM and the clock */
    lcdemu_time line_time; /* after reset */
} chips[] = {
    {"ili9341", "tn240x320", "ips240x320", 240, 320, 0x80, "cmd f6; data 01 00 06", 43902439},
    {"ili9488", "tn320x480", "ips320x480", 320, 480, 0, "cmd b6; data 32", 30222222},
    {"st7796", "tn320x480", "ips320x480", 320, 480, 0, "cmd b6; data 20", 34400000},
};

/* With red and green at the top left, and blue below the red. */
static void open_marked(int chip, const char *panel)
{
    open_switched_on(chips[chip].name, "8080-18", panel, "");
    play("cmd 3a; data 66; cmd 2a; data 0 0 0 1; cmd 2c; data 3f000 00fc0 0003f 00000");
}

START_TEST(the_modules_start_upright)
{
    const char *const panels[] = {NULL, chips[_i].tn, chips[_i].ips};
    for (size_t i = 0; i < COUNT_OF(panels); i++) {
        open_marked(_i, panels[i]);
        ck_assert_uint_eq(pixel(0, 0), RED);
        ck_assert_uint_eq(pixel(1, 0), GREEN);
        ck_assert_uint_eq(pixel(0, 1), BLUE);
        ck_assert_uint_eq(pixel(chips[_i].columns - 1, chips[_i].rows - 1), 0);
    }
    play("cmd 20");
    ck_assert_uint_eq(pixel(0, 0), WHITE - RED);
}
END_TEST

START_TEST(ss_mirrors_whole_pixels)
{
    open_marked(_i, "bare");
    play("cmd b6; data 02 %x", chips[_i].rev | 0x22);
    ck_assert_uint_eq(pixel(chips[_i].columns - 1, 0), RED);
    ck_assert_uint_eq(pixel(chips[_i].columns - 2, 0), GREEN);
    ck_assert_ptr_nonnull(strstr(lcdemu_cause(lcd, LCDEMU_MIRRORED_X), "SS (B6h)"));
    ck_assert_ptr_nonnull(strstr(lcdemu_cause(lcd, LCDEMU_MIRRORED_Y), "GS (B6h)"));
}
END_TEST

/* The gates of rows 0 and 1 under GS, SM, and both. */
START_TEST(gs_and_sm_order_the_gates)
{
    unsigned last = chips[_i].rows - 1;
    const unsigned orders[][3] = {{0x42, last, last - 1}, {0x12, 0, 2}, {0x52, last, last - 2}};
    open_marked(_i, "bare");
    for (size_t i = 0; i < COUNT_OF(orders); i++) {
        play("cmd b6; data 02 %x", chips[_i].rev | orders[i][0]);
        ck_assert_uint_eq(pixel(0, orders[i][1]), RED);
        ck_assert_uint_eq(pixel(0, orders[i][2]), BLUE);
    }
}
END_TEST

START_TEST(nl_leaves_the_last_gates_undriven)
{
    open_marked(_i, chips[_i].tn);
    play("cmd b6; data 02 %x 13", chips[_i].rev | 2);
    ck_assert_uint_eq(pixel(0, 159), 0);
    ck_assert_uint_eq(pixel(0, 160), WHITE);
    lcdemu_finish(lcd);
    assert_raised("hint", "drives 160 lines");
}
END_TEST

START_TEST(pt_drives_the_rows_outside_the_partial_area)
{
    static const uint32_t by_pt[] = {WHITE, 0, WHITE, WHITE};
    open_marked(_i, "bare");
    play("cmd 30; data 0 1 0 9; cmd 12");
    for (unsigned pt = 0; pt < COUNT_OF(by_pt); pt++) {
        play("cmd b6; data %x", pt);
        ck_assert_uint_eq(pixel(0, 0), by_pt[pt]);
        ck_assert_uint_eq(pixel(0, 1), BLUE);
    }
}
END_TEST

START_TEST(gon_and_dte_stop_the_gates)
{
    open_marked(_i, "bare");
    assert_fault(&(fault_case){"cmd b7; data 04", LCDEMU_WARNING, "display-off", "DTE=1"});
    ck_assert_uint_eq(pixel(0, 0), WHITE);
}
END_TEST

START_TEST(a_window_that_is_too_wide_turns_at_the_edge)
{
    unsigned columns = chips[_i].columns;
    open_marked(_i, "bare");
    play("cmd 2a; data 0 0 %x %x", columns >> 8, columns & 0xff);
    play("cmd 2c; data 0*%u 3f000", columns);
    ck_assert_uint_eq(pixel(0, 1), RED);
    ck_assert_str_eq(complaints(LCDEMU_ERROR), "");
}
END_TEST

START_TEST(scrolling_begins_with_the_next_frame)
{
    open_marked(_i, "bare");
    play("wait frame; wait frame; cmd 37; data 0 1; wait 1ms");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 0), RED);
    play("wait frame; wait 1ms");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 0), BLUE);
    ck_assert_uint_eq(pixel(0, chips[_i].rows - 1), RED);
}
END_TEST

static bool te_at_line(int chip, double line)
{
    play("wait frame");
    return te_after((lcdemu_time)(line * (double)chips[chip].line_time));
}

/* A frame begins with the front porch, and lines count from the back porch: two lines each. */
START_TEST(te_follows_the_porches_and_the_tear_line)
{
    open_marked(_i, "bare");
    play("cmd 35; data 0");
    ck_assert(te_at_line(_i, 3.9));
    ck_assert(!te_at_line(_i, 4.1));
    play("cmd 44; data 1 0");
    ck_assert(!te_at_line(_i, 257.9));
    ck_assert(te_at_line(_i, 258.1));
    play("cmd 45; read data 3 = -- 1 0");
}
END_TEST

static void send_video_frame(unsigned first, unsigned second)
{
    play("pins vsync=0 dotclk=0; wait 1us; pins vsync=1 enable=1");
    play("pins pd=%x; wait 50ns; pins dotclk=1; wait 50ns; pins dotclk=0", first);
    play("pins pd=%x; wait 50ns; pins dotclk=1; wait 50ns; pins dotclk=0 enable=0", second);
}

START_TEST(the_rgb_port_writes_to_the_window)
{
    open_switched_on(chips[_i].name, "spi4", "bare", "");
    play("cmd 3a; data 66; cmd 2b; data 0 7 0 9; %s", chips[_i].rgb_port);
    send_video_frame(0x3f000, 0x0003f);
    ck_assert_uint_eq(pixel_in(LCDEMU_RAM, 0, 7), RED);
    ck_assert_uint_eq(pixel_in(LCDEMU_RAM, 1, 7), BLUE);
    play("cmd 3a; data 56");
    send_video_frame(0x07e0, 0);
    ck_assert_uint_eq(pixel_in(LCDEMU_RAM, 0, 7), GREEN);
    assert_no_warning();
    play("cmd b0; data 01");
    send_video_frame(0, 0);
    ck_assert_uint_eq(pixel_in(LCDEMU_RAM, 0, 7), GREEN);
}
END_TEST

/* ILI9341 8.2.33: the half for an interface that is not used does not count. */
START_TEST(colmod_may_name_the_rgb_port_alone)
{
    open_switched_on(chips[_i].name, "spi4", "bare", "");
    play("cmd 3a; data 60; %s; cmd 2c", chips[_i].rgb_port);
    assert_no_warning();
    open_switched_on(chips[_i].name, "spi4", "bare", "");
    assert_fault(
        &(fault_case){"cmd 3a; data 60; cmd 2c", LCDEMU_WARNING, "forbidden-setting", "IFPF=00h"});
}
END_TEST

/* Each chip's bypass and its mode without ENABLE, with RM=0 where the chip has DM. */
START_TEST(the_rgb_port_bypasses_the_ram)
{
    static const char *const bypass[] = {"cmd b0; data 60; cmd f6; data 01 00 04",
                                         "cmd b6; data d2", "cmd b6; data e0"};
    open_switched_on(chips[_i].name, "spi4", "bare", "");
    play("cmd 3a; data 66; %s", bypass[_i]);
    send_video_frame(0x3f000, 0);
    ck_assert_uint_eq(pixel(0, 0), RED);
    lcdemu_finish(lcd);
    assert_raised("hint", "without ENABLE");
}
END_TEST

START_TEST(the_usual_gamma_gives_even_greys)
{
    open_switched_on(chips[_i].name, "8080-18", chips[_i].tn, "");
    play("cmd 3a; data 66; cmd 2c");
    for (unsigned level = 0; level < 64; level++) {
        lcdemu_write(lcd, LCDEMU_DATA, level << 6);
    }
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    for (unsigned level = 0; level < 64; level += 7) {
        ck_assert_double_eq_tol(grey(level, 0), 16 + level * (251 - 16) / 63.0, 16);
    }
}
END_TEST

/* The ILI9341 has none. */
START_TEST(deep_standby_loses_all_until_six_cs_pulses_or_a_reset)
{
    open_marked(_i, "bare");
    play("cmd b7; data 0e; cmd 11");
    assert_raised("ignored-asleep", "DSTB=1");
    assert_fields("SLPOUT=0 XE=13f");
    for (int pulse = 0; pulse < 6; pulse++) {
        play("pins cs=1; wait 1us; pins cs=0; wait 1us; pins cs=1");
    }
    play("wait 120ms; cmd 11; wait 5ms; cmd 29");
    assert_fields("SLPOUT=1");
    ck_assert_uint_ne(pixel(0, 0), RED);
    play("cmd b7; data 0e; reset 10us; wait 120ms; cmd 11");
    assert_fields("SLPOUT=1");
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(the_modules_start_upright, chips);
    ADD_CASES(ss_mirrors_whole_pixels, chips);
    ADD_CASES(gs_and_sm_order_the_gates, chips);
    ADD_CASES(nl_leaves_the_last_gates_undriven, chips);
    ADD_CASES(pt_drives_the_rows_outside_the_partial_area, chips);
    ADD_CASES(gon_and_dte_stop_the_gates, chips);
    ADD_CASES(a_window_that_is_too_wide_turns_at_the_edge, chips);
    ADD_CASES(scrolling_begins_with_the_next_frame, chips);
    ADD_CASES(te_follows_the_porches_and_the_tear_line, chips);
    ADD_CASES(the_rgb_port_writes_to_the_window, chips);
    ADD_CASES(colmod_may_name_the_rgb_port_alone, chips);
    ADD_CASES(the_rgb_port_bypasses_the_ram, chips);
    ADD_CASES(the_usual_gamma_gives_even_greys, chips);
    tcase_add_loop_test(tests, deep_standby_loses_all_until_six_cs_pulses_or_a_reset, 1, 3);
}
