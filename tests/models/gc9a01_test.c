/* GC9A01: its lock, its shorter command set and its vendor's bits. */
#include "models/dcs_rig.h"

static const field_case commands[] = {
    {"", "XE=ef YE=ef VSA=f0 DPI=6 IFPF=6 EPL=1 VFP=8 VBP=8 NL=1d vrh=28 vreg1_vbp_d=3c DINV=1 "
         "JN0=2 JP0=1 VN20=2b VP20=2e VN43=41 VP36=5 VP63=d"},
    {"cmd b6; data 00 20", "SS=1 GS=0 NL=1d"},
    {"cmd fe ef c3; data 13; cmd c4; data 14; cmd c9; data 22; cmd e8; data 34",
     "vreg1_vbp_d=13 vreg1_vbn_d=14 vrh=22 DINV=3"},
    {"cmd fe ef f0; data 45 09 08 07 26 2a; cmd f1; data 43 70 72 36 37 6f",
     "JN0=1 VN1=5 VN2=9 VN6=7 VN0=2 VN13=6 VN27=3 VN57=10 VN59=12 VN50=6 VN63=f"},
    {"cmd 33; data 0 10 0 c0", "TFA=10 VSA=c0"},
    {"cmd 33; data 0 10 0 c0 0 20", "TFA=10 VSA=c0"},
    {"cmd ef eb; data 14; cmd 84; data 40; cmd 62; data 18*12; cmd ff; data 60 01 04", "SLPOUT=0"},
    {"cmd 2b; data ff*4; cmd 2b; data 0 1 0 2; cmd 2a; data 0 1 0 2; cmd 2c", "YS=1"},
    {"cmd 04; read data 3 = 00 9a 01; cmd 21 37; data 0 1; cmd 09; read data 4 = 00 61 00 00", ""},
    {"cmd 44; data 01 02; cmd 45; read data 2 = 01 02", "STS=102 TEON=1"},
};

START_TEST(a_command_sets_its_fields_with_nothing_to_report)
{
    open_after_reset("gc9a01a", "spi4", "");
    play("%s; cmd 20", commands[_i].traffic);
    assert_fields(commands[_i].fields);
    ck_assert_str_eq(complaints(LCDEMU_NOTE), "");
}
END_TEST

static const char *const no_unlock[] = {"", "cmd ef fe", "cmd fe 20 ef", "cmd fe ef 01; wait 5ms"};

START_TEST(the_inter_registers_need_feh_and_then_efh)
{
    open_after_reset("gc9a01", "spi4", "");
    play("%s; cmd c9; data 22", no_unlock[_i]);
    assert_fields("vrh=28");
    assert_raised("start-up-order", "C9h (Power Control 4) is ignored");
    open_switched_on("gc9a01", "spi4", "bare", "");
    play("cmd c9; data 21; reset 10us; wait 1ms; cmd c9; data 22");
    ck_assert_uint_eq(raised("start-up-order", "C9h")->count, 1);
}
END_TEST

#define DOT "cmd 2a; data 0 1 0 1; cmd 2b; data 0 2 0 2; cmd 2c; data f8 00;"

static const pixel_case pixels[] = {
    {DOT "cmd b6; data 00 20", 238, 2, {63, 0, 0}},
    {DOT "cmd b6; data 00 40", 1, 237, {63, 0, 0}},
    {DOT "cmd b6; data 00 40 01", 1, 13, {63, 0, 0}},
    {DOT "cmd b6; data 00 10", 1, 4, {63, 0, 0}},
    {DOT "cmd 33; data 0 1 0 9; cmd 37; data 0 3", 1, 9, {63, 0, 0}},
    {DOT "cmd 12 37; data 0 1", 1, 2, {63, 0, 0}},
    {"data 88 a3", 0, 0, {35, 5, 6}},
};

START_TEST(b6h_and_scrolling_move_the_picture)
{
    open_switched_on("gc9a01", "spi4", "bare", "");
    assert_pixel(&pixels[_i]);
}
END_TEST

/* The tables of 6.4.4 to 6.4.6. */
static const figure_case figure_cases[] = {
    {"", "frame_rate_hz", 0, 60},
    {"cmd b5; data 20 10 14", "frame_rate_hz", 0, 60.0 * 256 / 288},
    {"", "vreg1a_v", 0, 6},
    {"", "vreg2a_v", 0, -3},
    {"cmd c3; data 7f", "vreg1a_v", 0, 7.34},
    {"cmd c3; data 7f", "vreg1b_v", 0, 2.84},
    {"cmd c4; data 00", "vreg2b_v", 0, 0.3},
    {"cmd c9; data 3f", "vreg2a_v", 0, -3.46},
    {"", "pixel_voltage_v", 63, 4.5},
    {"cmd c9; data 00", "pixel_voltage_v", 63, 3.7},
    {"cmd f2; data 0 0 0 0 0 40", "gamma_positive_v", 20, 4.5 * 64 / 129},
};

START_TEST(figures_follow_the_registers)
{
    open_after_reset("gc9a01", "spi4", "");
    play("cmd fe ef");
    assert_figure(&figure_cases[_i]);
}
END_TEST

START_TEST(the_rgb_port_fills_the_window)
{
    open_switched_on("gc9a01", "spi3", "bare", "");
    play("cmd 2a; data 0 2 0 5; cmd b0; data 4f; cmd f6; data c6");
    idle_video(LCDEMU_PIN_VSYNC | LCDEMU_PIN_HSYNC);
    video_frame(0, 8, 2);
    ck_assert_uint_eq(pixel(5, 1), TEST_COLOR);
    ck_assert_uint_eq(pixel(2, 2), 0);
    assert_no_warning();
}
END_TEST

/* 6.3.4. At 160 kHz a line takes 100 us, and a frame has 256. */
START_TEST(bah_sets_the_width_and_the_polarity_of_te)
{
    open_switched_on("gc9a01", "spi4", "bare", "osc=160kHz");
    play("cmd 35; data 00; cmd ba; data %x", _i << 7 | 0x20);
    unsigned high = 0;
    for (unsigned line = 0; line < 256; line++) {
        high += te_after(100 * LCDEMU_US);
    }
    ck_assert_uint_eq(high, _i ? 256 - 33 : 33);
    play("cmd 10");
    ck_assert(!te_after(120 * LCDEMU_MS));
}
END_TEST

#define ON "cmd 11; wait 120ms; cmd 29;"

static const fault_case faults[] = {
    {"cmd 2e", LCDEMU_WARNING, "unknown-command", "cannot be read"},
    {"cmd 0a", LCDEMU_NOTE, "unknown-command", "0Ah"},
    {"cmd 35 21", LCDEMU_NOTE, "incomplete", "TEON"},
    {"cmd 33; data 0 10 0 f0; cmd 20", LCDEMU_WARNING, "forbidden-setting", "sum to 256"},
    {"cmd 3a; data 3; cmd 2c", LCDEMU_WARNING, "forbidden-setting", "12-bit pixels"},
    {"cmd 2b; data 0 1 0 1; cmd 2c", LCDEMU_NOTE, "hint", "only one of"},
    {ON "cmd 00", LCDEMU_NOTE, "hint", "NOP"},
    {ON "cmd 10; wait 6ms; cmd 11", LCDEMU_WARNING, "too-soon", "after SLPIN"},
    {ON "cmd fe ef e9; data 08", LCDEMU_NOTE, "hint", "two data lanes"},
    {"cmd b5; data 08 01 14", LCDEMU_NOTE, "forbidden-setting", "VBP=01h"},
    {ON "cmd fe ef a7; data 49", LCDEMU_WARNING, "over-voltage", "2.109 V"},
    {ON "cmd 12 f6; data c8; pins vsync=1; wait 1ms; pins vsync=0; wait 20ms", LCDEMU_WARNING,
     "forbidden-setting", "VSYNC interface"},
    {"cmd 12 37; data 0 1", LCDEMU_NOTE, "hint", "does not scroll in partial mode"},
    {"clock 20MHz; cmd 20", LCDEMU_ERROR, "bus-timing", "twc"},
};

START_TEST(a_fault_is_named)
{
    open_after_reset("gc9a01", "8080-8", "");
    assert_fault(&faults[_i]);
}
END_TEST

/* As M5GFX does, to find the chip on its boards. */
START_TEST(the_id_can_be_read_above_the_rated_clock)
{
    open_after_reset("gc9a01", "spi4", "");
    assert_fault(&(fault_case){"clock 8MHz; cmd 04; read data 4 = 00 9a 01 --", LCDEMU_WARNING,
                               "bus-timing", "trc"});
    ck_assert_str_eq(complaints(LCDEMU_ERROR), "");
}
END_TEST

/* Drivers mirror either with MX or with SS. */
static const module_case modules[] = {
    {"round240", "cmd 21 36; data 48", 0, 0, 240, 240},
    {"round240", "cmd b6; data 00 20; cmd 21 36; data 08", 0, 0, 240, 240},
};

START_TEST(the_module_is_upright_under_both_kinds_of_driver)
{
    assert_module("gc9a01", &modules[_i]);
    assert_real_look_is_true("gc9a01", "bare");
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(a_command_sets_its_fields_with_nothing_to_report, commands);
    ADD_CASES(the_inter_registers_need_feh_and_then_efh, no_unlock);
    ADD_CASES(b6h_and_scrolling_move_the_picture, pixels);
    ADD_CASES(figures_follow_the_registers, figure_cases);
    tcase_add_test(tests, the_rgb_port_fills_the_window);
    tcase_add_loop_test(tests, bah_sets_the_width_and_the_polarity_of_te, 0, 2);
    ADD_CASES(a_fault_is_named, faults);
    tcase_add_test(tests, the_id_can_be_read_above_the_rated_clock);
    ADD_CASES(the_module_is_upright_under_both_kinds_of_driver, modules);
}
