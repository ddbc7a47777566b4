/* ST7735: the straps, and where it departs from plain DCS. */
#include "models/dcs_rig.h"

static const field_case commands[] = {
    {"", "XE=83 YE=a1 PEL=a1 VSA=a2 RTNA=5 FPA=3a BPD=3a NLA=1 NLC=1 AVDD=5 VRHP=8 VRHN=8 MODE=2 "
         "VGH25=3 APA=2 SAPA=1 DCB=226 DCC=2ee VCOMS=5 VMF=10 GCV_Enable=2"},
    {"cmd b1; data 01 2c 2d; cmd b2; data 02 03 04", "RTNA=1 FPA=2c BPA=2d RTNB=2 FPB=3 BPB=4"},
    {"cmd b3; data 1 2 3 4 5 6; cmd b4; data 2", "RTNC=1 BPC=3 RTND=4 FPD=5 NLA=0 NLB=1 NLC=0"},
    {"cmd c0; data a2 03 85; cmd c1; data c5", "VRHP=22 VRHN=3 VGLSEL=1 VGHBT=1"},
    {"cmd c2; data 53 21; cmd d9; data 60; cmd d1; data 12",
     "DCA=121 SAPA=2 APA=3 VMF_EN=1 ID2=12"},
    {"cmd e1; data 1 2 3 4 5 6 7 8 9 a b c d e f 10", "VRF0N=1 VOS0N=2 PK0N=3 PK9N=c SELV63N=10"},
    {"cmd 2a; data 02 02 02 81; cmd 37; data 01 05", "XS=2 XE=81 SSA=5"},
    {"cmd 36; data 20; cmd b1; data 1 1 1; cmd 01; wait 120ms", "MV=1 XE=a1 YE=83 RTNA=5"},
    /* What drivers for the first ST7735 send. */
    {"cmd b6; data 15 02; cmd c0; data 02 70; cmd c5; data 3c 38; cmd fc; data 11 15; cmd f0",
     "VCOMS=3c"},
};

START_TEST(a_command_sets_its_fields_with_no_warning)
{
    open_after_reset("st7735s", "spi4", "");
    play("%s; cmd 00", commands[_i].traffic);
    assert_fields(commands[_i].fields);
    assert_no_warning();
}
END_TEST

/* 9.9, 9.11 and 9.15. */
static const struct {
    const char *setting, *fields;
    unsigned first[2], last[2];
    double hertz;
} sizes[] = {
    {"gm=0", "XE=83 YE=a1 VSA=a2", {0, 0}, {131, 161}, 850e3 / 50 / (162 + 118)},
    {"gm=1", "XE=83 YE=83 VSA=84", {0, 0}, {131, 131}, 850e3 / 56 / (132 + 120)},
    {"gm=3", "XE=7f YE=9f VSA=a0", {2, 1}, {129, 160}, 850e3 / 50 / (160 + 122)},
};

START_TEST(gm_sets_the_size_that_all_else_counts_in)
{
    const unsigned *first = sizes[_i].first;
    const unsigned *last = sizes[_i].last;
    open_switched_on("st7735", "spi4", "bare", sizes[_i].setting);
    assert_fields(sizes[_i].fields);
    play("data f8 00; cmd 36; data c0; cmd 2c; data 00 1f");
    ck_assert_uint_eq(pixel(first[0], first[1]), RED);
    ck_assert_uint_eq(pixel(last[0], last[1]), BLUE);
    ck_assert_uint_eq(pixel(131, 161), _i ? WHITE : BLUE);
    play("cmd 37; data 00 01");
    ck_assert_uint_eq(pixel(first[0], last[1]), RED);
    assert_no_warning();
    open_after_reset("st7735", "spi4", sizes[_i].setting);
    ck_assert_double_eq_tol(figure_of("frame_rate_hz", 0), sizes[_i].hertz, 1e-3);
}
END_TEST

static const pixel_case pixels[] = {
    /* The window's end stops at the edge, so the second pixel begins a row. */
    {"cmd 2a; data 0 83 0 84; cmd 2c; data f8 00 07 e0", 131, 1, {0, 63, 0}},
    {"data 88 be", 0, 0, {34, 5, 60}},
    {"data f8 1f", 0, 0, {63, 0, 63}},
    {"cmd 3a; data 3; cmd 2c; data 92 f0", 0, 0, {38, 8, 63}},
    {"cmd 2d; data 00 15 00*126; cmd 2c; data 08 00", 0, 0, {21, 0, 0}},
    {"data f8 00; cmd 33; data 0 0 0 c8 0 0; cmd 37; data 0 1", 0, 161, {63, 0, 0}},
};

START_TEST(pixels_land_and_widen_as_on_the_silicon)
{
    open_switched_on("st7735", "6800-8", "bare", "");
    assert_pixel(&pixels[_i]);
}
END_TEST

/* The answers are those of real chips. On the pins, RAMRD's ninth dummy clock must be there. */
START_TEST(reads_match_real_chips)
{
    open_after_reset("st7735", _i % 2 ? "spi3" : "spi4", "");
    if (_i / 2) {
        lcdemu_use_pins(lcd);
    }
    play("cmd 04; read data 3 = 7c 89 f0; cmd 09; read data 4 = 00 61 00 00");
    play("cmd 0c; read data 1 = 06; cmd db; read data 1 = 89");
    play("cmd 36; data 08; cmd 3a; data 05; cmd 2c; data 88 be; cmd 2e; read data 4 = -- 88 14 f0");
    assert_no_warning();
}
END_TEST

START_TEST(a_serial_ram_read_has_nine_dummy_clocks)
{
    open_switched_on("st7735", "spi4", "bare", "");
    play("data f8 00; pins cs=1 sck=0; wait 1us; pins cs=0 dc=0");
    uint32_t seen = 0;
    for (unsigned clock = 0; clock < 8 + 9 + 8; clock++) {
        play("pins sda=%u; wait 1us; pins sck=1", clock < 8 ? 0x2eU >> (7 - clock) & 1 : 0);
        seen = seen << 1 | ((lcdemu_get_pins(lcd, NULL) & LCDEMU_PIN_SDA) != 0);
        play("wait 1us; pins sck=0");
    }
    ck_assert_uint_eq(seen & 0x1ff, 0xfc);
}
END_TEST

START_TEST(a_wide_bus_reads_two_pixels_in_three_words)
{
    open_switched_on("st7735", "8080-16", "bare", "");
    play("data 88be 0fff; cmd 2e; read data 4 = -- 8814 f008 fcfc");
}
END_TEST

/* With the reset values, the positive ladder is 6R, 184R and 84R. */
static const figure_case figure_cases[] = {
    {"cmd b1; data 01 2c 2d", "frame_rate_hz", 0, 850e3 / 42 / 253},
    {"cmd b2; data 0f 01 01; cmd 12 39", "frame_rate_hz", 0, 850e3 / 70 / 166},
    {"cmd b3; data 1 2 3 4 5 6; cmd 12", "frame_rate_hz", 0, 850e3 / 48 / 175},
    {"cmd b3; data 1 2 3 4 5 6; cmd b4; data 0; cmd 12", "frame_rate_hz", 0, 850e3 / 42 / 169},
    {"cmd c0; data a2 1f 84", "gvdd_v", 0, 4.6},
    {"cmd c0; data a2 1f 84", "gvcl_v", 0, -3.15},
    {"cmd c0; data a1 00 85", "gvdd_v", 0, 4.95},
    {"cmd c5; data 0e; cmd c7; data 00", "vcom_v", 0, -0.775},
    {"cmd c5; data 0e; cmd d9; data 40; cmd c7; data 00", "vcom_v", 0, -1.175},
    {"", "vgh_v", 0, 11.9},
    {"cmd c1; data c5", "vgh_v", 0, 14.5},
    {"cmd c1; data c5", "vgl_v", 0, -10},
    {"", "gamma_positive_v", 0, 4.3},
    {"", "gamma_positive_v", 2, 4.3 * 268 / 274},
    {"", "gamma_positive_v", 61, 4.3 * 84 / 274},
    {"cmd e1; data 3f 3f", "gamma_negative_v", 61, 4.3 * 189 / 562},
    {"cmd 26; data 02", "gamma", 0, 1.8},
};

START_TEST(figures_follow_the_registers)
{
    open_after_reset("st7735", "spi4", "");
    assert_figure(&figure_cases[_i]);
}
END_TEST

START_TEST(the_straps_reorder_the_curves_and_lock_the_vendor_out)
{
    open_after_reset("st7735", "spi4", "gs=0,extc=0");
    assert_figure(&(figure_case){"cmd 26; data 02", "gamma", 0, 2.5});
    assert_fault(&(fault_case){"cmd c5; data 0e", LCDEMU_WARNING, "start-up-order", "EXTC"});
    assert_fields("VCOMS=5");
}
END_TEST

static const fault_case faults[] = {
    {"cmd 01; wait 119ms; cmd 00", LCDEMU_WARNING, "too-soon", "needs 120 ms"},
    {"clock 32MHz; cmd 00", LCDEMU_WARNING, "bus-timing", "TSCYCW"},
    {"clock 40MHz; cmd 00", LCDEMU_ERROR, "bus-timing", "TSCYCW"},
    {"clock 15MHz; cmd 0a; read data 1", LCDEMU_WARNING, "bus-timing", "TSCYCR"},
    {"cmd 2a; data 0 0 0 84; cmd 2c", LCDEMU_WARNING, "bad-window", "XE=84h"},
    {"cmd 2b; data 0 0 1 3f", LCDEMU_NOTE, "reserved-bits", "RASET"},
    {"cmd 2a; data 0 5; cmd 2c", LCDEMU_NOTE, "incomplete", "keeps its end"}, /* 9.5 */
    {"cmd 3c", LCDEMU_WARNING, "unknown-command", "3Ch"},
    {"cmd b3; data 1 2c 2d; cmd 00", LCDEMU_NOTE, "incomplete", "3 of 6"},
    {"cmd c0; data e2 02 84; cmd c1; data ce; cmd 11; wait 120ms; cmd 29", LCDEMU_WARNING,
     "over-voltage", "30.5 V"},
};

START_TEST(a_fault_is_named)
{
    open_after_reset("st7735", "spi4", "");
    assert_fault(&faults[_i]);
}
END_TEST

static const module_case modules[] = {
    {"blacktab", "cmd 36; data c0", 0, 0, 128, 160},
    {"redtab", "cmd 36; data c8", 0, 0, 128, 160},
    {"greentab", "cmd 36; data c8", 2, 1, 128, 160},
    {"greentab-rgb", "cmd 36; data c0", 2, 1, 128, 160},
    {"green144", "cmd 36; data c8", 2, 3, 128, 128},
    {"tn80x160", "cmd 36; data c0", 24, 0, 80, 160},
    {"ips80x160", "cmd 21 36; data c8", 26, 1, 80, 160},
};

START_TEST(each_module_is_upright_and_true)
{
    assert_module("st7735", &modules[_i]);
    assert_real_look_is_true("st7735", modules[_i].panel);
}
END_TEST

/* 9.11: green144 has 1 row of the RAM before it, and 3 after. Drivers that keep the offsets of one
 * rotation leave noise along an edge in another. */
static const struct {
    const char *panel, *madctl, *words;
} rotations[] = {
    {"green144", "c8", "at 2 in CASET and 3 in RASET"},
    {"green144", "08", "at 2 in CASET and 1 in RASET"},
    {"green144", "a8", "at 3 in CASET and 2 in RASET"},
    {"tn80x160", "60", "at 0 in CASET and 24 in RASET"},
};

START_TEST(unwritten_edges_come_with_the_offsets_of_this_rotation)
{
    rig_open("st7735", "spi4", rotations[_i].panel, "");
    play("cmd 36; data %s; cmd 11; wait 120ms; cmd 29; frame noise", rotations[_i].madctl);
    lcdemu_finish(lcd);
    assert_raised("unwritten-ram", rotations[_i].words);
}
END_TEST

START_TEST(a_lower_gvdd_pales_the_real_look)
{
    assert_real_look_is_true("st7735", "blacktab");
    play("cmd c0; data bf 1f 84");
    ck_assert_uint_gt(grey(0, 0), 60);
    ck_assert_uint_gt(grey(1, 0), 170);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(a_command_sets_its_fields_with_no_warning, commands);
    ADD_CASES(gm_sets_the_size_that_all_else_counts_in, sizes);
    ADD_CASES(pixels_land_and_widen_as_on_the_silicon, pixels);
    tcase_add_loop_test(tests, reads_match_real_chips, 0, 4);
    tcase_add_test(tests, a_serial_ram_read_has_nine_dummy_clocks);
    tcase_add_test(tests, a_wide_bus_reads_two_pixels_in_three_words);
    ADD_CASES(figures_follow_the_registers, figure_cases);
    tcase_add_test(tests, the_straps_reorder_the_curves_and_lock_the_vendor_out);
    ADD_CASES(a_fault_is_named, faults);
    ADD_CASES(each_module_is_upright_and_true, modules);
    ADD_CASES(unwritten_edges_come_with_the_offsets_of_this_rotation, rotations);
    tcase_add_test(tests, a_lower_gvdd_pales_the_real_look);
}
