/* What the HD66772 shows and when: gates, screens, timing, external interfaces, gamma, panels. */
#include "indexed_rig.h"

static void open_numbered(const char *settings)
{
    rig_open("hd66772", "8080-16", "bare", settings);
    play("reset 1ms; wait 10ms");
    number_rows(240);
    set("10=1810 07=0033");
}

/* clang-format off */
static const mapping mappings[] = {
    {"01=001d", {{1, 0}, {240, 239}}},
    {"01=021d", {{240, 0}, {1, 239}}},
    {"01=0001", {{16, 15}, {17, NO_ROW}}},
    {"01=0001 40=0002", {{16, NO_ROW}, {17, 0}, {32, 15}, {33, NO_ROW}}},
    {"01=021b 40=0002", {{225, NO_ROW}, {224, 0}, {1, 223}}},
    {"40=001b", {{217, 0}, {240, 23}, {1, NO_ROW}}},
    {"02=0c00", {{1, 0}, {2, 1}, {3, 2}, {240, 239}}},
    {"02=0c00 01=001b", {{222, 221}, {223, 222}, {224, 223}, {225, NO_ROW}}},
    /* The examples under R42h and R43h */
    {"42=1007 43=4f20", {{7, NO_ROW}, {8, 7}, {17, 16}, {18, NO_ROW}, {33, NO_ROW}}},
    {"42=1007 43=4f20 07=0133", {{8, 7}, {32, NO_ROW}, {33, 32}, {80, 79}, {81, NO_ROW}}},
    {"42=1007 07=1833", {{7, NO_ROW}, {8, 7}}},
    {"41=0005", {{1, 0}}},
    {"41=0005 07=0233", {{1, 5}, {235, 239}, {236, 0}}},
    {"41=0005 42=1007 43=4f20 07=0333", {{8, 12}, {33, 32}}},
    {"41=0005 42=1007 43=4f20 07=0533", {{8, 7}, {33, 37}}},
    /* Table 41 */
    {"41=0005 42=1007 07=0233 0c=0010", {{1, 0}, {240, 239}}},
    {"41=0005 42=1007 07=0233 0c=0020", {{1, 0}, {240, 239}}},
};

static const struct {
    const char *settings, *registers;
    double hertz;
} rates[] = {
    {"osc=246kHz", "", 60.06}, /* the datasheet's example, whose 246 is rounded */
    {NULL, "", 305e3 / (16 * 256)},
    {NULL, "0b=000f", 305e3 / (31 * 256)},
    {NULL, "0b=0101", 305e3 / (17 * 2 * 256)},
    {NULL, "0b=0300", 305e3 / (16 * 8 * 256)},
    {NULL, "01=0013 08=0503", 305e3 / (16 * 168)},
};

/* Table 60: each level is `low` + (`high` - `low`) x share / whole, and the share falls by `step`
 * from one level to the next. */
static const struct {
    unsigned first, last, low, high;
    double share, step, whole;
} formulas[] = {
    {2, 2, 3, 1, 8, 0, 24}, {3, 3, 8, 1, 450, 0, 800}, {4, 7, 8, 3, 16, 4, 24},
    {9, 19, 20, 8, 22, 2, 24}, {21, 42, 43, 20, 22, 1, 23}, {44, 54, 55, 43, 22, 2, 24},
    {56, 59, 60, 55, 20, 4, 24}, {60, 60, 62, 55, 350, 0, 800}, {61, 61, 62, 60, 16, 0, 24},
};

/* Tables 59 and 61, worked out: the resistance above V0, V1, V8, V20, V43, V55, V62 and V63, and
 * each ladder's sum, in R. */
static const struct {
    const char *registers;
    double vdr, positive[8], positive_sum, negative[8], negative_sum;
} ladders[] = {
    {"", 0, {0, 5, 33, 45, 68, 80, 87, 120}, 128, {0, 5, 33, 45, 68, 80, 87, 120}, 128},
    {"30=0201 31=0403 32=0605 33=0201 34=0607 35=0405 36=0203 37=0307 11=1f05 3f=0002", 8,
     {0, 9, 39, 52, 76, 89, 123, 132}, 145, {0, 33, 67, 78, 100, 111, 135, 160}, 199},
};
/* clang-format on */

START_TEST(gates_show_their_rows)
{
    open_numbered(NULL);
    assert_mapping(&mappings[_i]);
}
END_TEST

START_TEST(table_32_holds_with_228_gates)
{
    open_numbered("gates=228");
    assert_mapping(&(mapping){"01=0201 40=0002", {{213, NO_ROW}, {212, 0}, {197, 15}}});
}
END_TEST

START_TEST(rev_inverts_the_screens_only)
{
    open_numbered(NULL);
    set("22=aaa6 42=0000 07=0037");
    ck_assert_uint_eq(pixel(0, 0), WHITE - TEST_COLOR);
    ck_assert_uint_eq(pixel(0, 1), BLACK);
    set("07=003b");
    ck_assert_uint_eq(pixel(0, 0), RED);
}
END_TEST

START_TEST(eight_pure_colours_raise_no_warning)
{
    rig_open("hd66772", "8080-16", NULL, "start=on");
    play("data 0 1f 7e0 7ff f800 f81f ffe0 ffff*42233; cmd 07; data 003f");
    lcdemu_review(lcd);
    assert_no_warning();
}
END_TEST

START_TEST(the_frame_rate_follows_the_formula)
{
    rig_open("hd66772", "8080-16", NULL, rates[_i].settings);
    set(rates[_i].registers);
    set("07=0001");
    play("wait 100s");
    ck_assert_double_eq_tol(figure_of("frame_rate_hz", 0), rates[_i].hertz, 0.005);
    ck_assert_double_eq_tol((double)lcdemu_get_info(lcd)->frames, 100 * rates[_i].hertz, 1.5);
}
END_TEST

START_TEST(the_status_gives_the_raster_row)
{
    open_numbered("osc=160kHz");
    play("wait frame; wait 950us; read status 1 = 0100; wait 23800us; read status 1 = ef00");
    play("wait 100us; read status 1 = 0000");
}
END_TEST

/* Table 63 */
START_TEST(interlace_scans_every_third_row)
{
    open_numbered("osc=160kHz");
    set("02=0c00 08=0503");
    play("wait frame; wait frame");
    set("41=0001 07=0233");
    play("wait 450us; read status 1 = 0300; wait 7900us; read status 1 = 0100");
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 238), 238);
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 2), 2);
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 3), 2);
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 5), 4);
    play("wait 8ms; read status 1 = 0200");
}
END_TEST

/* The datasheet's example needs 3.14 MHz. At 2.5 MHz a row takes 70.4 us and a line 53.3 us, so the
 * scan, 14 lines behind, reaches row 40 before the write has left it. */
START_TEST(vsync_mode_tears_only_below_the_stated_rate)
{
    open_numbered("osc=300kHz");
    set("03=0230 21=0000 08=020e 0c=0020 22");
    play("pins vsync=1; wait 20ms; clock %s; pins vsync=0", _i ? "2.5MHz" : "3.14MHz");
    play("data 001f*42240; wait 3ms");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 175, 39), BLUE);
    ck_assert((pixel_in(LCDEMU_SCANNED, 175, 40) == BLUE) == !_i);
    ck_assert((pixel_in(LCDEMU_SCANNED, 175, 239) == BLUE) == !_i);
    ck_assert(!raised("tearing", _i ? "row 40" : "") == !_i);
    assert_no_warning();
}
END_TEST

START_TEST(vsync_mode_scans_one_frame_a_pulse)
{
    open_numbered("osc=160kHz");
    play("pins vsync=1; wait frame; wait 1ms");
    set("0c=0020");
    uint64_t frames = lcdemu_get_info(lcd)->frames;
    play("wait 1ms; read status 1 = 0c00; wait 1s");
    ck_assert_uint_eq(lcdemu_get_info(lcd)->frames, frames);
    for (int i = 0; i < 3; i++) {
        play("pins vsync=0; wait 1850us; read status 1 = 0a00; pins vsync=1; wait 38149500ns");
    }
    ck_assert_uint_eq(lcdemu_get_info(lcd)->frames, frames + 3);
    ck_assert_double_eq_tol(figure_of("frame_rate_hz", 0), 25, 1e-6);
}
END_TEST

static void open_video(unsigned rim, bool epl)
{
    rig_open("hd66772", "spi-start", "bare", "ram=0");
    idle_video(epl ? LCDEMU_PIN_ENABLE : 0);
    set(epl ? "01=081d" : "01=001d");
    set_one(0x0c, 0x0110 | rim);
    set("10=1810 07=0033 03=0230 08=0203 44=0b04 21=0004 22");
}

START_TEST(the_rgb_interface_works_in_each_width_and_polarity)
{
    open_video((unsigned)_i % 3, _i / 3);
    for (int frame = 0; frame < 2; frame++) {
        video_frame((unsigned)_i % 3, 3, 2);
        ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 4, 0), TEST_COLOR);
        ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 11, 0), TEST_COLOR);
        ck_assert_uint_eq(in_ram(4, 1), BLACK);
    }
    assert_no_warning();
}
END_TEST

/* Table 40 */
START_TEST(vld_skips_an_address_and_enable_holds_it)
{
    open_video(0, false);
    set("24=003f 22");
    pulse(LCDEMU_PIN_VSYNC);
    drive(LCDEMU_PIN_ENABLE, true);
    dot(0x3f000);
    play("pins vld=1");
    dot(0x3ffff);
    play("pins vld=0 enable=1");
    dot(0x3ffff);
    play("pins enable=0");
    dot(0x00fc0);
    dot(0x0003f);
    ck_assert_uint_eq(in_ram(4, 0), RED);
    ck_assert_uint_eq(in_ram(5, 0), BLACK);
    ck_assert_uint_eq(in_ram(6, 0), GREEN);
    ck_assert_uint_eq(in_ram(7, 0), BLUE);
}
END_TEST

START_TEST(vsync_restarts_the_dots_and_the_group)
{
    open_video(2, false);
    drive(LCDEMU_PIN_ENABLE, true);
    for (int i = 0; i < 4; i++) {
        dot(0x3f);
    }
    drive(LCDEMU_PIN_ENABLE, false);
    video_frame(2, 3, 1);
    ck_assert_uint_eq(in_ram(4, 0), TEST_COLOR);
    assert_raised("incomplete", "1 of the 3 dots");
    assert_raised("incomplete", "1 of a group's 4");
}
END_TEST

START_TEST(rgb_pixels_need_r22h_and_a_waking_chip)
{
    open_video(0, false);
    set("10=1812");
    video_frame(0, 3, 2);
    assert_raised("ignored-asleep", "RAM data in sleep");
    ck_assert_uint_eq(in_ram(4, 0), BLACK);
    set("10=1810");
    video_frame(0, 3, 2);
    assert_raised("start-up-order", "R22h");
}
END_TEST

START_TEST(with_rm_the_address_waits_for_vsync)
{
    open_video(0, false);
    pulse(LCDEMU_PIN_VSYNC);
    set("21=0104 22");
    drive(LCDEMU_PIN_ENABLE, true);
    for (int i = 0; i < 8; i++) {
        dot(i < 4 ? 0x3f000 : 0x0003f);
        if (i == 3) {
            pulse(LCDEMU_PIN_VSYNC);
        }
    }
    ck_assert_uint_eq(in_ram(4, 0), RED);
    ck_assert_uint_eq(in_ram(4, 1), BLUE);
}
END_TEST

/* The back porch and the lines take 248 x 16 / 305 kHz = 13.01 ms. */
START_TEST(vsync_must_leave_time_for_the_scan)
{
    open_numbered("osc=305kHz");
    set("0c=0020");
    play("pins vsync=1; wait 20ms; pins vsync=0; wait 1ms; pins vsync=1; wait %dus; pins vsync=0",
         _i ? 12000 : 12020);
    lcdemu_review(lcd);
    ck_assert_int_eq(raised("forbidden-setting", "VSYNC comes again") != NULL, _i);
}
END_TEST

/* The ends of the datasheet's ranges, at VCI = 3 V. */
static const struct {
    const char *registers, *figure;
    double volts;
} supplies[] = {
    {"12=0004 13=0000", "vdh_v", 3 * 1.45},
    {"12=0004 13=000e", "vdh_v", 3 * 2.85},
    {"12=0004 13=0000 14=2000", "vcomh_v", 4.35 * 0.4},
    {"12=0004 13=0000 14=201e", "vcomh_v", 4.35 * 0.98},
    {"12=0004 13=0000 14=2000", "vcoml_v", 4.35 * (0.4 - 0.6)},
    {"12=0004 13=0000 14=3600", "vcoml_v", 4.35 * (0.4 - 1.23)},
    {"14=1600", "vcoml_v", 0},
};

START_TEST(the_supplies_span_the_datasheets_ranges)
{
    rig_open("hd66772", "8080-16", NULL, "start=on,vci=3");
    set(supplies[_i].registers);
    ck_assert_double_eq_tol(figure_of(supplies[_i].figure, 0), supplies[_i].volts, 1e-5);
}
END_TEST

/* On normally white glass: whether a light grey gets lighter (1) or darker (-1). */
static const struct {
    const char *registers;
    int change;
} looks[] = {{"12=0003", 1},  {"13=0010", 1},  {"14=280f", 1},
             {"14=360f", -1}, {"14=2c00", -1}, {"14=2c1e", -1}};

START_TEST(vc_vrh_vdv_and_vcm_move_only_the_real_look)
{
    rig_open("hd66772", "8080-18", NULL, "start=on");
    play("data 30c30");
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    int before = (int)(pixel(0, 0) & 0xff);
    set(looks[_i].registers);
    ck_assert_int_gt(((int)(pixel(0, 0) & 0xff) - before) * looks[_i].change, 4);
    ck_assert(lcdemu_set_look(lcd, LCDEMU_IDEAL));
    ck_assert_uint_eq(pixel(0, 0), rgb666(48, 48, 48));
}
END_TEST

/* The first values are from a driver for the HD66789R. */
START_TEST(vdh_follows_the_registers_once_they_are_meant)
{
    rig_open("hd66772", "8080-16", NULL, _i ? "gate=strict" : NULL);
    set("12=0013 13=6d0e");
    ck_assert_double_eq_tol(figure_of("vdh_v", 0), _i ? 3.17 * 0.92 * 1.45 : 5, 0.01);
    set("0a=0101");
    ck_assert_double_eq_tol(figure_of("vdh_v", 0), 3.17 * 0.68 * 2.85, 0.01);
}
END_TEST

static void assert_ladder(const char *name, double v0, const double *above, double sum)
{
    static const unsigned taps[] = {0, 1, 8, 20, 43, 55, 62, 63};
    for (size_t i = 0; i < COUNT_OF(taps); i++) {
        ck_assert_double_eq_tol(figure_of(name, taps[i]), v0 - v0 * above[i] / sum, 1e-5);
    }
    for (size_t i = 0; i < COUNT_OF(formulas); i++) {
        double low = figure_of(name, formulas[i].low);
        double span = figure_of(name, formulas[i].high) - low;
        for (unsigned v = formulas[i].first; v <= formulas[i].last; v++) {
            double share = formulas[i].share - formulas[i].step * (v - formulas[i].first);
            ck_assert_double_eq_tol(figure_of(name, v), low + span * share / formulas[i].whole,
                                    1e-5);
        }
    }
}

START_TEST(the_ladders_follow_the_formulas)
{
    rig_open("hd66772", "8080-16", NULL, "vdh=4.5");
    set(ladders[_i].registers);
    double p = ladders[_i].positive_sum;
    double n = ladders[_i].negative_sum;
    double v0 = 4.5 * p * n / (p * n + ladders[_i].vdr * (p + n));
    assert_ladder("gamma_positive_v", v0, ladders[_i].positive, p);
    assert_ladder("gamma_negative_v", v0, ladders[_i].negative, n);
}
END_TEST

START_TEST(the_ladders_limits_are_checked)
{
    open_numbered("vdh=5.2");
    lcdemu_review(lcd);
    assert_raised("over-voltage", "V0 = 5.20 V");
    open_numbered("vdh=4");
    set("36=0007 37=0007"); /* 4 V x (1 - 115/156) = 1.05 V */
    lcdemu_review(lcd);
    assert_raised("forbidden-setting", "V55");
}
END_TEST

static const struct {
    const char *name, *registers;
} panels[] = {{"bare", "07=0033"},
              {"tft176240", "07=0037"},
              {"tx05d99vm1aaa", "01=011d 07=0037 44=7f00 45=ef50 21=5000"}};

START_TEST(each_panel_is_upright_and_true_under_its_driver)
{
    rig_open("hd66772", "8080-18", panels[_i].name, NULL);
    set("10=1a10 11=0505 30=0003 31=0404 32=0303 33=0406 34=0404 35=0303 36=0407 37=0604");
    set(panels[_i].registers);
    assert_upright_and_true();

    double grey = figure_of("brightness", 55);
    set("33=0400 37=0004");
    ck_assert_double_ne_tol(figure_of("brightness", 55), grey, 0.05);
}
END_TEST

START_TEST(each_panel_is_upright_and_true_when_started_on)
{
    rig_open("hd66772", "8080-18", panels[_i].name, "start=on");
    assert_upright_and_true();
    assert_no_warning();
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, gates_show_their_rows, mappings);
    tcase_add_test(tests, table_32_holds_with_228_gates);
    tcase_add_test(tests, rev_inverts_the_screens_only);
    tcase_add_test(tests, eight_pure_colours_raise_no_warning);
    ADD_LOOP(tests, the_frame_rate_follows_the_formula, rates);
    tcase_add_test(tests, the_status_gives_the_raster_row);
    tcase_add_test(tests, interlace_scans_every_third_row);
    tcase_add_loop_test(tests, vsync_mode_tears_only_below_the_stated_rate, 0, 2);
    tcase_add_test(tests, vsync_mode_scans_one_frame_a_pulse);
    tcase_add_loop_test(tests, the_rgb_interface_works_in_each_width_and_polarity, 0, 6);
    tcase_add_test(tests, vld_skips_an_address_and_enable_holds_it);
    tcase_add_test(tests, vsync_restarts_the_dots_and_the_group);
    tcase_add_test(tests, rgb_pixels_need_r22h_and_a_waking_chip);
    ADD_LOOP(tests, the_ladders_follow_the_formulas, ladders);
    tcase_add_test(tests, with_rm_the_address_waits_for_vsync);
    tcase_add_loop_test(tests, vsync_must_leave_time_for_the_scan, 0, 2);
    ADD_LOOP(tests, the_supplies_span_the_datasheets_ranges, supplies);
    ADD_LOOP(tests, vc_vrh_vdv_and_vcm_move_only_the_real_look, looks);
    tcase_add_loop_test(tests, vdh_follows_the_registers_once_they_are_meant, 0, 2);
    tcase_add_test(tests, the_ladders_limits_are_checked);
    ADD_LOOP(tests, each_panel_is_upright_and_true_under_its_driver, panels);
    ADD_LOOP(tests, each_panel_is_upright_and_true_when_started_on, panels);
}
