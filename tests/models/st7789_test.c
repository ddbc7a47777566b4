/* ST7789: the vendor's commands, and what they do behind the standard ones. */
#include "models/dcs_rig.h"

/* Awake and on, with LCMCTRL neutral and 16-bit pixels that widen by their top bit. */
static void open_plain(const char *bus)
{
    open_switched_on("st7789", bus, "bare", "");
    play("cmd c0; data 00; cmd b0; data 00 e0; cmd 2c");
}

/* 9.2's default values, and those of 9.1. */
static const struct {
    const char *command, *answer;
} defaults[] = {
    {"04", "3 = 85 85 52"},    {"09", "4 = 00 61 00 00"},
    {"0c", "1 = 06"},          {"52", "1 = 00"},
    {"68", "1 = 00"},          {"b0", "2 = 00 f0"},
    {"b1", "3 = 40 02 14"},    {"b2", "5 = 0c 0c 00 33 33"},
    {"b3", "3 = 00 0f 0f"},    {"b7", "1 = 35"},
    {"b8", "4 = 2a 2b 22 75"}, {"bb", "1 = 20"},
    {"bd", "1 = ff"},          {"c0", "1 = 2c"},
    {"c1", "3 = 85 85 52"},    {"c2", "2 = 01 ff"},
    {"c3", "1 = 0b"},          {"c6", "1 = 0f"},
    {"cc", "1 = 02"},          {"d0", "2 = a4 a1"},
    {"df", "4 = 5a 69 02 00"}, {"e0", "14 = 70 2c 2e 15 10 09 48 33 53 0b 19 18 20 25"},
    {"e4", "3 = 27 00 10"},    {"e8", "1 = 93"},
    {"e9", "3 = 11 11 08"},
};

START_TEST(registers_read_back_their_defaults)
{
    open_after_reset("st7789v", "8080-8", "");
    play("cmd %s; read data 1; read data %s; cmd 00", defaults[_i].command, defaults[_i].answer);
    open_after_reset("st7789v", "spi4", "");
    lcdemu_use_pins(lcd);
    play("cmd e7; data 01; cmd %s; read data %s", defaults[_i].command, defaults[_i].answer);
    play("cmd e7; data 00; cmd bb; data 19");
    assert_fields("VCOMS=19");
    ck_assert_str_eq(complaints(LCDEMU_NOTE), "");
}
END_TEST

static const char *const reads[] = {
    "cmd c1; data 12 34 56; cmd db; read data 2 = -- 34; cmd 01; wait 5ms; cmd dc; read data 2 = "
    "-- 52",
    "cmd 3a; data 55; cmd 0c; read data 2 = -- 55",
    "cmd c0; data 7f; cmd 36; data 48; cmd 0b; read data 2 = -- 48",
    "cmd 51; data 80; cmd 52; read data 2 = -- 00; cmd 53; data 2c; cmd 52; read data 2 = -- 80",
    "cmd 53; data 24; cmd 54; read data 2 = -- 24",
    "cmd 55; data b2; cmd 56; read data 2 = -- 02",
    "cmd 5e; data 33; cmd 5f; read data 2 = -- 33",
    "cmd 2c; data 04 08 0c 10 14 18; cmd 2e; read data 4 = -- 04 08 0c; cmd 3e; read data 4 = -- "
    "10 14 18",
    "cmd 00; read data 2 = -- 00; cmd 67; read data 2 = -- 00; cmd d3; read data 2 = -- 00",
};

START_TEST(a_read_answers_with_no_warning)
{
    open_after_reset("st7789", "8080-8", "");
    play("%s", reads[_i]);
    assert_no_warning();
}
END_TEST

#define DOT(x, y)                                                                                  \
    "cmd 2a; data 0 " #x " 0 " #x "; cmd 2b; data 0 " #y " 0 " #y "; cmd 2c; data f8 00;"
#define ROW_9 DOT(0, 9)

static const pixel_case pixels[] = {
    /* LCMCTRL */
    {"cmd 01; wait 120ms; cmd 11; wait 120ms; cmd 29;" DOT(1, 2), 238, 2, {0, 0, 62}},
    {"cmd c0; data 40;" DOT(1, 2), 1, 317, {63, 0, 0}},
    {"cmd c0; data 02;" DOT(1, 2), 2, 1, {63, 0, 0}},
    {"cmd c0; data 6a; cmd 36; data e8;" DOT(1, 2), 1, 2, {63, 0, 0}},
    {DOT(1, 2) "cmd c0; data 10", 1, 2, {0, 63, 63}},
    {DOT(1, 2) "cmd c0; data 01", 1, 317, {63, 0, 0}},
    /* EPF, with 5-bit red 11h, green 05h and blue 02h; ENDIAN */
    {"cmd b0; data 00 c0; cmd 2c; data 88 a2", 0, 0, {34, 5, 4}},
    {"cmd b0; data 00 d0; cmd 2c; data 88 82", 0, 0, {35, 4, 5}},
    {"data 88 a2", 0, 0, {35, 5, 4}},
    {"cmd b0; data 00 f0; cmd 2c; data 88 a2 88 82", 0, 0, {35, 5, 5}},
    {"cmd b0; data 00 f0; cmd 2c; data 88 a2 88 82", 1, 0, {34, 4, 4}},
    {"cmd b0; data 00 e8; cmd 2c; data a2 88", 0, 0, {35, 5, 4}},
    {"cmd 3a; data 67; cmd 2c; data 87 0b ff", 0, 0, {33, 2, 63}},
    /* The window */
    {"data 00 00; cmd 00 3c; data f8 00", 1, 0, {63, 0, 0}},
    {"cmd 2b; data 0 5 0 6; cmd 3c; data f8 00", 0, 5, {63, 0, 0}},
    {"cmd 2a; data 0 0 0 f0; cmd 2c; data 00*480 f8 00", 0, 1, {63, 0, 0}},
    /* PARCTRL and GATECTRL */
    {"cmd 30; data 0 1 0 2; cmd 12 21", 0, 3, {63, 63, 63}},
    {"cmd 2c; data ff*1920; cmd 30; data 0 1 0 2; cmd 12 b5; data 80", 0, 3, {0, 0, 0}},
    {"cmd e4; data 01 00 10", 0, 16, {63, 63, 63}},
    {ROW_9 "cmd e4; data 01 02 10", 0, 25, {63, 0, 0}},
    {ROW_9 "cmd e4; data 01 02 01", 0, 22, {63, 0, 0}},
    {ROW_9 "cmd e4; data 01 02 11", 0, 294, {63, 0, 0}},
    {ROW_9 "cmd e4; data 01 00 14", 0, 3, {63, 0, 0}},
};

START_TEST(vendor_bits_move_and_recolour_pixels)
{
    open_plain("spi4");
    assert_pixel(&pixels[_i]);
}
END_TEST

/* 8.8: the second pixel has the levels 35, 5 and 6. */
static const struct {
    const char *bus;
    unsigned colmod, ramctrl;
    const char *data;
} formats[] = {
    {"8080-9", 5, 0xe0, "0 0 188 0a3"},    {"8080-9", 5, 0xe8, "0 0 0a3 188"},
    {"8080-9", 6, 0xe0, "0 0 118 146"},    {"8080-9", 6, 0xe1, "0 0 0 18c 014 018"},
    {"8080-16", 5, 0xe8, "0 88a3"},        {"8080-16", 6, 0xe0, "0 008c 1418"},
    {"8080-16", 6, 0xe1, "0 0 8c14 18ff"}, {"8080-16", 6, 0xe2, "0 0 8c51 8000"},
    {"8080-16", 6, 0xe3, "0 0 0002 3146"}, {"8080-16", 7, 0xe3, "0 008f 171b"},
    {"8080-18", 6, 0xe1, "0 23146"},
};

START_TEST(mdt_and_endian_pack_the_pixels)
{
    open_plain(formats[_i].bus);
    play("cmd 3a; data %x; cmd b0; data 0 %x; cmd 2c; data %s; cmd 00", formats[_i].colmod,
         formats[_i].ramctrl, formats[_i].data);
    ck_assert_uint_eq(pixel(1, 0), rgb666(35, 5, 6));
    assert_no_warning();
}
END_TEST

/* The reset ladder has 4.1 V in 129 steps: V2 at 82, V20 at 56, V43 at 45 and V61 at 32. */
#define STEP (4.1 / 129)
#define V6 (56 + 26 * 31 / 60.0)
#define V13 (56 + 26 * 12 / 60.0)

static const figure_case figure_cases[] = {
    {"", "frame_rate_hz", 0, 1e7 / 344 / 490},
    {"cmd c6; data 1f; cmd b2; data 1 2", "frame_rate_hz", 0, 1e7 / 323 / 746},
    {"cmd b3; data 00 00 01; cmd 39", "frame_rate_hz", 0, 1e7 / 344 / 490},
    {"cmd b3; data 10 00 01; cmd 39", "frame_rate_hz", 0, 1e7 / 344 / 250},
    {"cmd b3; data 11 00 01; cmd b2; data c c 1 11 23; cmd 12", "frame_rate_hz", 0,
     1e7 / 340 / 532},
    {"", "vap_v", 0, 5.0},
    {"cmd c3; data 12; cmd bb; data 19; cmd c4; data 24", "vap_v", 0, 4.45 + 0.725 + 0.1},
    {"cmd c3; data 12; cmd c5; data 28", "van_v", 0, -4.45 + 0.9 + 0.2},
    {"cmd c3; data 12; cmd c2; data 00", "vap_v", 0, 5.0},
    {"cmd b7; data 70", "vgh_v", 0, 14.97},
    {"", "vgl_v", 0, -10.43},
    {"", "gamma_positive_v", 0, 4.1},
    {"", "gamma_positive_v", 6, V6 *STEP},
    {"", "gamma_positive_v", 8, (V13 + (V6 - V13) * 0.71) * STEP},
    {"cmd e1; data 70 2c 2e 15 10 39", "gamma_negative_v", 8, (V13 + (V6 - V13) * 0.49) * STEP},
    {"", "gamma_positive_v", 27, (45 + 11 * 17 / 25.0) * STEP},
    {"", "gamma_positive_v", 50, (32 + 13 * 43 / 60.0) * STEP},
    {"", "gamma_negative_v", 63, 16 * STEP},
    {"", "pixel_voltage_v", 43, 56 * STEP},
};

START_TEST(figures_follow_the_registers)
{
    open_after_reset("st7789", "spi4", "");
    assert_figure(&figure_cases[_i]);
}
END_TEST

/* At 4.9 MHz a line takes 100 us. Each porch has 12. */
START_TEST(the_tear_line_moves_te_and_gscan_follows_the_scan)
{
    open_switched_on("st7789", "8080-8", "bare", "osc=4.9MHz");
    play("cmd 44; data 01 00; wait frame; wait frame");
    ck_assert(!te_after(26799 * LCDEMU_US));
    ck_assert(te_after(LCDEMU_US));
    play("cmd 45; read data 1; read data 1 = 01; wait 200us; read data 1 = 00");
    play("cmd 44; data 00 00; wait frame; wait frame");
    ck_assert(te_after(2399 * LCDEMU_US));
    ck_assert(!te_after(LCDEMU_US));
}
END_TEST

/* RIM, and COLMOD's upper half, for the 18-, 16- and 6-bit ports. */
START_TEST(the_rgb_port_fills_the_window)
{
    open_plain("spi4");
    play("cmd 3a; data %x; cmd 2a; data 0 2 0 5; cmd b1; data 40 03 14", _i == 1 ? 0x56 : 0x66);
    play("cmd b0; data 11 %x", _i == 2 ? 0xe4 : 0xe0);
    idle_video(LCDEMU_PIN_ENABLE | LCDEMU_PIN_DOTCLK);
    video_frame((unsigned)_i, 3, 2);
    ck_assert_uint_eq(pixel(1, 0), 0);
    ck_assert_uint_eq(pixel(5, 1), TEST_COLOR);
    ck_assert_uint_eq(pixel(2, 2), 0);
    video_frame((unsigned)_i, 3, 2);
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 2, 0), TEST_COLOR);
    assert_no_warning();
}
END_TEST

#define ON "cmd 11; wait 120ms; cmd 29;"

static const fault_case faults[] = {
    {"clock 80MHz; cmd 00", LCDEMU_WARNING, "bus-timing", "TSCYCW"},
    {"clock 100MHz; cmd 00", LCDEMU_ERROR, "bus-timing", "TSCYCW"},
    {"cmd b0; data 10 f0; cmd 2c; data 00*3", LCDEMU_ERROR, "bad-access", "RM=1"},
    {"cmd b0; data 02 f0;" ON, LCDEMU_WARNING, "no-frame-pulse", "VSYNC"},
    {"cmd b0; data 11 f0; cmd b1; data 60 2 14;" ON, LCDEMU_NOTE, "hint", "without ENABLE"},
    {"cmd b0; data 00 f8;" ON, LCDEMU_NOTE, "hint", "allows ENDIAN only"},
    {"cmd e4; data 1d 00 10;" ON, LCDEMU_NOTE, "hint", "drives 240 lines"},
    {"cmd e7; data 10;" ON, LCDEMU_NOTE, "hint", "two data lanes"},
    {"cmd 2a; data 0 1 0 2; cmd 3c", LCDEMU_NOTE, "hint", "WRMEMC came after"},
    {"cmd 36; data 60; cmd 37; data 0 8;" ON, LCDEMU_NOTE, "hint", "sideways"},
    {"cmd 37; data 08; cmd 00", LCDEMU_WARNING, "forbidden-setting", "outside the scroll area"},
    {"cmd c3; data 27; cmd bb; data 24;" ON, LCDEMU_NOTE, "over-voltage", "VAP = 6.500"},
    {"cmd c3; data 27; cmd bb; data 00;" ON, LCDEMU_WARNING, "over-voltage", "VAN = 5.400"},
    {"cmd b6; data 0a 82", LCDEMU_NOTE, "unknown-command", "B6h"},
    {"cmd 2d", LCDEMU_WARNING, "unknown-command", "2Dh"},
};

START_TEST(a_fault_is_named)
{
    open_after_reset("st7789", "spi4", "");
    assert_fault(&faults[_i]);
}
END_TEST

START_TEST(with_extc_low_the_vendor_needs_cmd2en)
{
    open_after_reset("st7789", "spi4", "extc=0");
    assert_fault(&(fault_case){"cmd c6; data 1", LCDEMU_WARNING, "start-up-order", "EXTC"});
    assert_fields("RTNA=f");
    play("cmd df; data 5a 69 02 01; cmd c6; data 1");
    assert_fields("RTNA=1");
}
END_TEST

/* Without CS. In mode 2 the data changes with the rising edge. */
static void shift_out(lcdemu_dc dc, unsigned byte, bool mode_2)
{
    lcdemu_set_pins(lcd, LCDEMU_US, LCDEMU_PIN_DC, dc == LCDEMU_DATA ? LCDEMU_PIN_DC : 0);
    for (unsigned bit = 8; bit-- > 0;) {
        lcdemu_set_pins(lcd, LCDEMU_NS, LCDEMU_PIN_SDA, byte >> bit & 1 ? LCDEMU_PIN_SDA : 0);
        lcdemu_set_pins(lcd, 100 * LCDEMU_NS, LCDEMU_PIN_SCK, 0);
        lcdemu_set_pins(lcd, 100 * LCDEMU_NS, LCDEMU_PIN_SCK, LCDEMU_PIN_SCK);
        if (mode_2 && bit) {
            lcdemu_set_pins(lcd, 0, LCDEMU_PIN_SDA, byte >> (bit - 1) & 1 ? LCDEMU_PIN_SDA : 0);
        }
        lcdemu_advance(lcd, 20 * LCDEMU_NS);
    }
}

/* Modules without CS have stayed black for one stray clock edge, and in SPI mode 2. */
START_TEST(wrong_clocking_without_cs_is_named)
{
    static const unsigned init[] = {0x11, 0x3a, 0x155, 0x36, 0x100, 0x21, 0x13, 0x29, 0x2c, 0x1f8};
    open_after_reset("st7789", "spi4", "");
    play(_i ? "pins sck=1" : "pins sck=0; wait 1ms; pins sck=1");
    for (size_t i = 0; i < COUNT_OF(init); i++) {
        shift_out(init[i] >> 8 ? LCDEMU_DATA : LCDEMU_COMMAND, init[i] & 0xff, _i);
        lcdemu_advance(lcd, i ? 0 : 120 * LCDEMU_MS);
    }
    lcdemu_finish(lcd);
    ck_assert(raised("wiring", "") || (_i && raised("bus-timing", "TSDH")));
}
END_TEST

START_TEST(ips_glass_without_inversion_is_named)
{
    open_switched_on("st7789", "spi4", "ips240x240", "");
    play("cmd 20 c0; data 3c; frame with-xinv");
    ck_assert_ptr_null(raised("hint", "INVON"));
    assert_fault(&(fault_case){"cmd c0; data 2c", LCDEMU_NOTE, "hint", "needs INVON"});
}
END_TEST

START_TEST(the_suspects_include_the_vendors_bits)
{
    open_plain("spi4");
    ck_assert_ptr_nonnull(strstr(lcdemu_cause(lcd, LCDEMU_BYTES_SWAPPED), "ENDIAN"));
    ck_assert_ptr_nonnull(strstr(lcdemu_cause(lcd, LCDEMU_RED_BLUE_SWAPPED), "XBGR"));
}
END_TEST

static const module_case modules[] = {
    {"tn240x320", "cmd 20", 0, 0, 240, 320},   {"ips240x320", "cmd 21", 0, 0, 240, 320},
    {"ips240x240", "cmd 21", 0, 0, 240, 240},  {"ips135x240", "cmd 21", 52, 40, 135, 240},
    {"ips170x320", "cmd 21", 35, 0, 170, 320}, {"ips240x280", "cmd 21", 0, 20, 240, 280},
};

START_TEST(each_module_is_upright_and_true)
{
    assert_module("st7789", &modules[_i]);
    assert_real_look_is_true("st7789", modules[_i].panel);
}
END_TEST

/* 9.1.11 and 9.1.12. */
START_TEST(only_slpin_needs_the_long_wait)
{
    open_switched_on("st7789", "spi4", "bare", "");
    play("cmd 10; wait 5ms; cmd 11; wait 5ms");
    assert_no_warning();
    assert_fault(&(fault_case){"cmd 10", LCDEMU_WARNING, "too-soon", "after SLPOUT"});
}
END_TEST

/* 7.4.3. */
START_TEST(cs_holds_longer_after_a_read)
{
    assert_sitronix_cs_hold("st7789");
}
END_TEST

/* 9.2.30. The 280 rows lie on gates 20 to 299. */
START_TEST(gates_that_miss_the_glass_are_named)
{
    open_switched_on("st7789", "spi4", "ips240x280", "");
    play("data 00*134400; cmd e4; data 25 00 00; frame covered");
    assert_no_warning();
    assert_fault(&(fault_case){"cmd e4; data 22 00 10", LCDEMU_WARNING, "hint", "miss 20 rows"});
    open_switched_on("st7789", "spi4", "tn240x320", "");
    assert_fault(&(fault_case){"cmd e4; data 27 01 10", LCDEMU_WARNING, "hint", "miss 8 rows"});
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(registers_read_back_their_defaults, defaults);
    ADD_CASES(a_read_answers_with_no_warning, reads);
    ADD_CASES(vendor_bits_move_and_recolour_pixels, pixels);
    ADD_CASES(mdt_and_endian_pack_the_pixels, formats);
    ADD_CASES(figures_follow_the_registers, figure_cases);
    tcase_add_test(tests, the_tear_line_moves_te_and_gscan_follows_the_scan);
    ADD_CASES(the_rgb_port_fills_the_window, video_formats);
    ADD_CASES(a_fault_is_named, faults);
    tcase_add_test(tests, with_extc_low_the_vendor_needs_cmd2en);
    tcase_add_loop_test(tests, wrong_clocking_without_cs_is_named, 0, 2);
    tcase_add_test(tests, ips_glass_without_inversion_is_named);
    tcase_add_test(tests, the_suspects_include_the_vendors_bits);
    ADD_CASES(each_module_is_upright_and_true, modules);
    tcase_add_test(tests, only_slpin_needs_the_long_wait);
    tcase_add_test(tests, cs_holds_longer_after_a_read);
    tcase_add_test(tests, gates_that_miss_the_glass_are_named);
}
