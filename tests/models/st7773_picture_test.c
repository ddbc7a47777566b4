/* ST7773 and the DCS part: from pixels on the bus to light. */
#include "models/dcs_rig.h"

#include <math.h>

/* Awake and on, with 16-bit pixels. */
static void open_on(const char *bus)
{
    open_switched_on("st7773", bus, "bare", "");
}

/* Two pixels in each format: the levels 9, 2, 4 and 15, 0, 1 of 16; 17, 5, 3 and 1, 63, 31 of 32,
 * 64, 32; and 33, 2, 63 and 4, 21, 6 of 64. */
#define LEVELS_12                                                                                  \
    {                                                                                              \
        {38, 8, 17},                                                                               \
        {                                                                                          \
            63, 0, 4                                                                               \
        }                                                                                          \
    }
#define LEVELS_16                                                                                  \
    {                                                                                              \
        {35, 5, 6},                                                                                \
        {                                                                                          \
            2, 63, 63                                                                              \
        }                                                                                          \
    }
#define LEVELS_18                                                                                  \
    {                                                                                              \
        {33, 2, 63},                                                                               \
        {                                                                                          \
            4, 21, 6                                                                               \
        }                                                                                          \
    }

static const struct {
    const char *bus;
    unsigned colmod;
    const char *data;
    unsigned levels[2][3];
} formats[] = {
    {"8080-8", 3, "92 4f 01", LEVELS_12},
    {"8080-8", 5, "88 a3 0f ff", LEVELS_16},
    {"8080-8", 6, "87 09 fc 10 56 1b", LEVELS_18},
    {"spi3", 3, "92 4f 01", LEVELS_12},
    {"spi3", 5, "88 a3 0f ff", LEVELS_16},
    {"spi3", 6, "84 08 fc 10 54 18", LEVELS_18},
    {"spi4", 3, "92 4f 01", LEVELS_12},
    {"spi4", 5, "88 a3 0f ff", LEVELS_16},
    {"spi4", 6, "84 08 fc 10 54 18", LEVELS_18},
    {"8080-9", 6, "108 0bf 022 146", LEVELS_18},
    {"8080-16", 3, "f924 0f01", LEVELS_12},
    {"8080-16", 5, "88a3 0fff", LEVELS_16},
    {"8080-16", 6, "8408 fc10 5418", LEVELS_18},
    {"8080-18", 3, "3f924 00f01", LEVELS_12},
    {"8080-18", 5, "388a3 00fff", LEVELS_16},
    {"8080-18", 6, "210bf 04546", LEVELS_18},
};

START_TEST(each_bus_carries_its_pixel_formats)
{
    open_on(formats[_i].bus);
    play("cmd 3a; data %x; cmd 2c; data %s; cmd 00", formats[_i].colmod, formats[_i].data);
    for (unsigned x = 0; x < 2; x++) {
        const unsigned *levels = formats[_i].levels[x];
        ck_assert_uint_eq(pixel(x, 0), rgb666(levels[0], levels[1], levels[2]));
    }
    ck_assert_uint_eq(lcdemu_get_info(lcd)->pixels, 2);
    assert_no_warning();
}
END_TEST

static const struct {
    const char *bus, *traffic;
} read_backs[] = {
    {"8080-8", "data 88 a3 0f ff; cmd 2e; read data 7 = -- 8c 14 18 08 fc fc"},
    {"spi3", "data 88 a3 0f ff; cmd 2e; read data 7 = -- 8c 14 18 08 fc fc"},
    {"spi4", "data 88 a3 0f ff; cmd 2e; read data 7 = -- 8c 14 18 08 fc fc"},
    {"8080-9",
     "cmd 3a; data 06; cmd 2c; data 108 0bf 022 146; cmd 2e; read data 5 = -- 108 0bf 022 146"},
    {"8080-16", "data 88a3 0fff; cmd 2e; read data 3 = -- 88a3 0fff"},
    {"8080-18", "data 88a3 0fff; cmd 2e; read data 3 = -- 23146 02fff"},
    {"8080-16", "cmd 2a; data 00 05 00 05; cmd 2b; data 00 07 00 08; cmd 36; data e8;"
                "cmd 2c; data 1234 5678; cmd 2e; read data 4 = -- 1234 5678 1234"},
};

START_TEST(ramrd_gives_the_pixels_after_a_dummy)
{
    open_on(read_backs[_i].bus);
    play("%s", read_backs[_i].traffic);
}
END_TEST

START_TEST(a_pixel_outlasts_cs_but_not_a_command)
{
    open_on("spi3");
    play("xfer 02c 1f8; xfer 100 107; xfer 02b 100 101 100 101 02c 100 11f");
    ck_assert_uint_eq(pixel(0, 0), RED);
    ck_assert_uint_eq(pixel(1, 0), 0);
    ck_assert_uint_eq(pixel(0, 1), BLUE);
}
END_TEST

/* Where the first, second and third pixel of a window at columns 10..11, rows 20..21 land. */
static const struct {
    unsigned madctl, at[3][2];
} directions[] = {
    {0x00, {{10, 20}, {11, 20}, {10, 21}}},    {0x40, {{165, 20}, {164, 20}, {165, 21}}},
    {0x80, {{10, 199}, {11, 199}, {10, 198}}}, {0xc0, {{165, 199}, {164, 199}, {165, 198}}},
    {0x20, {{20, 10}, {20, 11}, {21, 10}}},    {0x60, {{155, 10}, {155, 11}, {154, 10}}},
    {0xa0, {{20, 209}, {20, 208}, {21, 209}}}, {0xe0, {{155, 209}, {155, 208}, {154, 209}}},
    {0x14, {{10, 20}, {11, 20}, {10, 21}}},
};

START_TEST(madctl_turns_later_accesses)
{
    static const uint32_t colours[] = {RED, GREEN, BLUE};
    open_on("8080-16");
    play("cmd 36; data %x; cmd 2a; data 0 0a 0 0b; cmd 2b; data 0 14 0 15", directions[_i].madctl);
    play("cmd 2c; data ffff*4 f800 07e0 001f ffff; cmd 36; data %x", directions[_i].madctl ^ 0xe0);
    for (size_t i = 0; i < COUNT_OF(colours); i++) {
        ck_assert_uint_eq(pixel(directions[_i].at[i][0], directions[_i].at[i][1]), colours[i]);
    }
    assert_no_warning();
}
END_TEST

START_TEST(pixels_beyond_the_ram_are_dropped)
{
    open_on("8080-16");
    play("cmd 2a; data 0 af 0 b0; cmd 2c; data f800 ffff 001f");
    ck_assert_uint_eq(pixel(175, 0), RED);
    ck_assert_uint_eq(pixel(0, 1), 0);
    ck_assert_uint_eq(pixel(175, 1), BLUE);
}
END_TEST

START_TEST(the_table_maps_12_and_16_bit_pixels_as_they_are_written)
{
    open_on("8080-18");
    play("data 0841; cmd 2d; data 00 0a 00*29 0b  00 00 14 00*60 15  00 1e 00*29 df");
    play("cmd 2b; data 0 1 0 1; cmd 2c; data 0841 ffff");
    play("cmd 3a; data 3; cmd 2b; data 0 2 0 2; cmd 2c; data 121");
    play("cmd 3a; data 6; cmd 2b; data 0 3 0 3; cmd 2c; data 02082");
    ck_assert_uint_eq(pixel(0, 0), rgb666(2, 2, 2));
    ck_assert_uint_eq(pixel(0, 1), rgb666(10, 20, 30));
    ck_assert_uint_eq(pixel(1, 1), rgb666(11, 21, 31));
    ck_assert_uint_eq(pixel(0, 2), rgb666(10, 20, 30));
    ck_assert_uint_eq(pixel(0, 3), rgb666(2, 2, 2));
    play("reset 10us; wait 120ms; cmd 3a; data 5; cmd 2c; data 0841; cmd 2e; read data 2 = -- "
         "02082");
    assert_no_warning();
}
END_TEST

static const struct {
    const char *traffic;
    unsigned levels[3];
} styles[] = {
    {"", {32, 31, 1}},
    {"cmd 21", {31, 32, 62}},
    {"cmd 39", {63, 0, 0}},
    {"cmd 39 21", {0, 63, 63}},
    {"cmd 36; data 08", {1, 31, 32}},
    {"cmd 28", {63, 63, 63}},
    {"cmd 10", {63, 63, 63}},
    {"cmd 10; wait 120ms; cmd 11", {32, 31, 1}},
};

START_TEST(display_modes_leave_the_ram_alone)
{
    const unsigned *levels = styles[_i].levels;
    open_on("8080-18");
    play("cmd 3a; data 6; cmd 2c; data 207c1; %s", styles[_i].traffic);
    ck_assert_uint_eq(pixel(0, 0), rgb666(levels[0], levels[1], levels[2]));
    ck_assert_uint_eq(pixel_in(LCDEMU_RAM, 0, 0), rgb666(32, 31, 1));
}
END_TEST

enum { BLANK = 0xfff }; /* white, read as a row's number */

#define SCROLL "cmd 33; data 0 0a 0 be 0 14; cmd 37; data 0 0f;"

static const struct {
    const char *traffic;
    unsigned gate_and_row[5][2];
} mappings[] = {
    {"cmd 30; data 0 0a 0 14", {{0, 0}, {9, 9}, {10, 10}, {21, 21}, {219, 219}}},
    {"cmd 30; data 0 0a 0 14; cmd 12", {{0, BLANK}, {9, BLANK}, {10, 10}, {20, 20}, {21, BLANK}}},
    {"cmd 30; data 0 14 0 0a; cmd 12", {{10, 10}, {11, BLANK}, {19, BLANK}, {20, 20}, {219, 219}}},
    {"cmd 30; data 0 0a 0 14; cmd 12 36; data 10",
     {{10, BLANK}, {198, BLANK}, {199, 199}, {209, 209}, {210, BLANK}}},
    {"cmd 37; data 0 05", {{0, 5}, {1, 6}, {214, 219}, {215, 0}, {219, 4}}},
    {SCROLL, {{9, 9}, {10, 15}, {194, 199}, {195, 10}, {200, 200}}},
    {SCROLL "cmd 36; data 10", {{210, 210}, {209, 204}, {25, 20}, {24, 209}, {19, 19}}},
    {SCROLL "cmd 13", {{9, 9}, {10, 10}, {194, 194}, {195, 195}, {200, 200}}},
    {SCROLL "cmd 12", {{9, 9}, {10, 10}, {194, 194}, {195, 195}, {200, 200}}},
    {SCROLL "cmd 37; data 0 09", {{9, 9}, {10, 10}, {194, 194}, {195, 195}, {200, 200}}},
};

/* Each row's first pixel holds its number in green and blue. */
START_TEST(each_gate_shows_its_row)
{
    open_on("8080-18");
    play("cmd 3a; data 6; cmd 2a; data 0*4; cmd 2c");
    for (unsigned row = 0; row < 220; row++) {
        lcdemu_write(lcd, LCDEMU_DATA, row);
    }
    play("%s", mappings[_i].traffic);
    for (size_t i = 0; i < COUNT_OF(mappings[_i].gate_and_row); i++) {
        uint32_t rgb = pixel(0, mappings[_i].gate_and_row[i][0]);
        ck_assert_uint_eq((rgb >> 10 & 63) << 6 | (rgb >> 2 & 63), mappings[_i].gate_and_row[i][1]);
    }
}
END_TEST

/* ST7735S table 17, note 4. What gate 200 shows of red RAM with a green row 0. */
static const struct {
    const char *traffic;
    uint32_t this_frame, next_frame;
} changes[] = {
    {"cmd 21", RED, 0x00ffff},
    {"cmd 28", RED, WHITE},
    {"cmd 10", RED, WHITE},
    {"cmd 30; data 0 0 0 9; cmd 12", RED, WHITE},
    {"cmd 37; data 0 14", RED, GREEN},
    {"cmd 36; data 08", BLUE, BLUE},
    {"cmd 21 36; data 18", BLUE, 0xffff00},
};

START_TEST(display_modes_wait_for_the_next_frame_but_bgr_does_not)
{
    open_on("8080-16");
    play("data 07e0*176 f800*38544; wait frame; wait frame; wait 8ms; %s", changes[_i].traffic);
    play("wait 8ms");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 200), changes[_i].this_frame);
    play("wait 17ms");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 200), changes[_i].next_frame);
}
END_TEST

/* Turned at once, the scan would go back over rows 0 to 110, and never reach row 200. */
START_TEST(ml_turns_the_scan_only_at_the_next_frame)
{
    open_on("8080-16");
    play("wait frame; wait frame; wait 9ms; cmd 36; data 10; cmd 2b; data 0 c8 0 c8");
    play("cmd 2c; data f800; wait 7ms");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 200), RED);
    play("wait frame; cmd 2c; data 001f; wait 3ms");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 200), BLUE);
}
END_TEST

/* At 160 kHz a line takes 100 us, and a frame has 16 blank lines and 220 others. */
START_TEST(te_is_high_in_the_blank_lines)
{
    rig_open("st7773", NULL, NULL, "start=on,osc=160kHz");
    ck_assert_double_eq_tol(figure_of("frame_rate_hz", 0), 1 / 0.0236, 1e-5);
    play("cmd 35; data 00; wait frame");
    ck_assert(te_after(1599 * LCDEMU_US));
    ck_assert(!te_after(LCDEMU_US));
    ck_assert(!te_after(21999 * LCDEMU_US));
    ck_assert(te_after(LCDEMU_US));
    play("cmd 35; data 01; wait frame");
    ck_assert(!te_after(1674 * LCDEMU_US));
    ck_assert(te_after(LCDEMU_US)); /* 25 us before the line ends */
    ck_assert(!te_after(25 * LCDEMU_US));
    play("wait frame; cmd 34");
    ck_assert(!te_after(0));
    play("cmd 35; data 00; cmd 10; wait 24ms");
    ck_assert(!te_after(0));
    ck_assert_uint_eq(lcdemu_next_frame(lcd), UINT64_MAX);
}
END_TEST

/* A frame of 16-bit pixels takes 7.7 ms, and the scan 15.5 ms. */
START_TEST(a_write_tears_unless_it_starts_at_te_and_runs_with_the_scan)
{
    open_on("8080-8");
    ck_assert_double_eq_tol(figure_of("frame_rate_hz", 0), 60, 1e-4);
    play("cmd 35; data 00; wait frame; cmd 2c; data ff*77440");
    ck_assert_str_eq(complaints(LCDEMU_NOTE), "");
    play("wait frame; wait 10ms; cmd 36; data 10; wait frame; cmd 2c; data 00*77440");
    assert_raised("tearing", "");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 219), WHITE);
}
END_TEST

static const double gammas[] = {1.0, 2.5, 2.2, 1.8};

/* A monitor's gamma of 2.2 undoes that much of the curve. */
START_TEST(gamset_bends_only_the_real_look)
{
    open_on("8080-16");
    play("data 0400 ffff; cmd 26; data %x", 1U << _i);
    ck_assert_double_eq(figure_of("gamma", 0), gammas[_i]);
    ck_assert_uint_eq(pixel(0, 0), rgb666(0, 32, 0));
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    ck_assert_double_eq_tol(grey(0, 0), 255 * pow(32 / 63.0, gammas[_i] / 2.2), 1);
    ck_assert_uint_eq(pixel(1, 0), WHITE);
    ck_assert_uint_eq(pixel(2, 0), 0);
}
END_TEST

START_TEST(the_module_starts_upright)
{
    rig_open("st7773", "8080-8", "cfaf176220m", "start=on");
    play("data f8 00 07 e0 00*77434 00 1f");
    ck_assert_uint_eq(pixel(0, 0), RED);
    ck_assert_uint_eq(pixel(1, 0), GREEN);
    ck_assert_uint_eq(pixel(175, 219), BLUE);
    lcdemu_finish(lcd);
    assert_no_warning();
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(each_bus_carries_its_pixel_formats, formats);
    ADD_CASES(ramrd_gives_the_pixels_after_a_dummy, read_backs);
    tcase_add_test(tests, a_pixel_outlasts_cs_but_not_a_command);
    ADD_CASES(madctl_turns_later_accesses, directions);
    tcase_add_test(tests, pixels_beyond_the_ram_are_dropped);
    tcase_add_test(tests, the_table_maps_12_and_16_bit_pixels_as_they_are_written);
    ADD_CASES(display_modes_leave_the_ram_alone, styles);
    ADD_CASES(each_gate_shows_its_row, mappings);
    ADD_CASES(display_modes_wait_for_the_next_frame_but_bgr_does_not, changes);
    tcase_add_test(tests, ml_turns_the_scan_only_at_the_next_frame);
    tcase_add_test(tests, te_is_high_in_the_blank_lines);
    tcase_add_test(tests, a_write_tears_unless_it_starts_at_te_and_runs_with_the_scan);
    ADD_CASES(gamset_bends_only_the_real_look, gammas);
    tcase_add_test(tests, the_module_starts_upright);
}
