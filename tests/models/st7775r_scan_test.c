/* What the ST7775R shows and when: gates, scroll, timing, the RGB interface, gamma and panels. */
#include "indexed_rig.h"

#include <math.h>
#include <string.h>

#define LINE (100 * LCDEMU_US) /* 16 clocks at the 160 kHz below */

static void open_numbered(void)
{
    rig_open("st7775r", "8080-16", "bare", "ram=0,osc=160kHz");
    play("reset 1ms; wait 1ms");
    number_rows(220);
    set("11=1000 07=1013");
}

/* clang-format off */
static const mapping mappings[] = {
    /* 9.2.3 */
    {"01=001c", {{1, 0}, {2, 1}, {220, 219}}},
    {"01=021c", {{220, 0}, {219, 1}, {1, 219}}},
    {"01=041c", {{1, 0}, {3, 1}, {219, 109}, {2, 110}, {220, 219}}},
    {"01=061c", {{220, 0}, {218, 1}, {2, 109}, {219, 110}, {1, 219}}},
    {"01=0001", {{8, 7}, {9, NO_ROW}}},
    {"01=021b", {{5, 215}, {4, NO_ROW}}},
    {"01=0000", {{220, 219}}},
    /* 9.2.17 */
    {"01=0002 30=0003", {{24, NO_ROW}, {25, 0}, {40, 15}, {41, NO_ROW}}},
    {"01=0202 30=000d", {{117, NO_ROW}, {116, 0}, {101, 15}}},
    {"01=0402 30=000d", {{209, 0}, {219, 5}, {2, 6}}},
    {"01=0402 30=000e", {{2, 0}, {4, 1}, {1, NO_ROW}}},
    {"01=0602 30=0015", {{107, 0}, {105, 1}}},
    {"01=0401 30=001b", {{210, 0}, {220, 5}, {1, NO_ROW}}},
    /* 9.2.18 to 9.2.20 */
    {"33=0001", {{1, 1}, {219, 219}, {220, 0}}},
    {"33=00db 01=021c", {{220, 219}, {219, 0}}},
    {"32=000a 31=0013 33=0003", {{10, 9}, {11, 13}, {17, 19}, {18, 10}, {20, 12}, {21, 20}}},
    {"32=000a 31=0013 33=000a", {{11, 10}, {20, 19}}},
    {"35=0019 34=0029", {{25, NO_ROW}, {26, 25}, {42, 41}, {43, NO_ROW}}},
    {"35=0019 34=0029 33=0002", {{25, NO_ROW}, {26, 27}, {41, 25}, {42, 26}, {43, NO_ROW}}},
    {"35=0019 34=0029 33=0002 0c=0010", {{1, 0}, {26, 25}, {220, 219}}},
};

static const struct {
    const char *settings, *registers;
    double hertz;
} rates[] = {
    {NULL, "", 60},
    {"osc=300kHz", "", 300e3 / (16 * 236)},
    {"osc=300kHz", "0b=000f", 300e3 / (31 * 236)},
    {"osc=300kHz", "01=0010 08=0203", 300e3 / (16 * 133)},
};

/* A field of each gamma register, and a grey level whose voltage it must move. */
static const struct {
    const char *registers;
    unsigned v;
} gamma_fields[] = {
    {"50=0007", 4}, {"50=0700", 8}, {"51=000f", 20}, {"51=0f00", 31}, {"52=000f", 43},
    {"52=0700", 55}, {"53=000f", 0}, {"53=00f0", 1}, {"53=0700", 62}, {"53=3800", 63},
    {"54=000f", 0}, {"54=0f00", 63}, {"55=0007", 4}, {"55=0700", 8}, {"56=000f", 20},
    {"56=0f00", 31}, {"57=000f", 43}, {"57=0700", 55}, {"58=000f", 0}, {"58=00f0", 1},
    {"58=0700", 62}, {"58=3800", 63}, {"59=000f", 0}, {"59=0f00", 63}, {"b1=0210", 0},
    {"b1=1002", 0},
};
/* clang-format on */

START_TEST(gates_show_their_rows)
{
    open_numbered();
    assert_mapping(&mappings[_i]);
}
END_TEST

START_TEST(rev_inverts_and_cl_keeps_the_top_bits)
{
    open_numbered();
    set("22=aaa6 34=0000");
    ck_assert_uint_eq(pixel(0, 0), TEST_COLOR);
    set("07=0017");
    ck_assert_uint_eq(pixel(0, 0), WHITE - TEST_COLOR);
    ck_assert_uint_eq(pixel(0, 1), BLACK);
    set("07=001b");
    ck_assert_uint_eq(pixel(0, 0), RED);
    set("07=001f");
    ck_assert_uint_eq(pixel(0, 0), GREEN | BLUE);
}
END_TEST

START_TEST(the_frame_rate_follows_the_registers)
{
    rig_open("st7775r", "8080-16", NULL, rates[_i].settings);
    set(rates[_i].registers);
    set("07=0001");
    ck_assert_double_eq_tol(figure_of("frame_rate_hz", 0), rates[_i].hertz, 1e-4);
    play("wait frame");
    lcdemu_time start = lcdemu_now(lcd);
    play("wait frame");
    ck_assert_double_eq_tol(1e12 / (double)(lcdemu_now(lcd) - start), rates[_i].hertz, 1e-4);
}
END_TEST

static bool fmark_after(lcdemu_time duration)
{
    lcdemu_advance(lcd, duration);
    return lcdemu_get_pins(lcd, NULL) & LCDEMU_PIN_TE;
}

START_TEST(fmark_falls_as_the_back_porch_begins)
{
    open_numbered();
    play("wait frame");
    ck_assert(!fmark_after(235 * LINE - 1));
    ck_assert(fmark_after(1));
    ck_assert(fmark_after(LINE - 1));
    ck_assert(!fmark_after(1));
    set("07=0013");
    ck_assert(!fmark_after(235 * LINE));
    play("wait frame");
    assert_raised("no-frame-pulse", "switched off");
    set("07=1010");
    ck_assert(!lcdemu_wait_frame(lcd));
}
END_TEST

START_TEST(the_status_gives_the_scan_line)
{
    open_numbered();
    play("wait frame; wait 950us; read status 1 = 0100; wait 21800us; read status 1 = db00");
    play("wait 100us; read status 1 = 0000");
}
END_TEST

START_TEST(sm_scans_the_odd_gates_first)
{
    open_numbered();
    play("wait frame");
    set("01=041c");
    lcdemu_advance(lcd, (8 + 110) * LINE);
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 219), 109);
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 2), 110);
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 4), 3);
}
END_TEST

/* At 88 us a row the write stays ahead of the scan; at 176 us the scan passes it at row 9. */
START_TEST(a_slow_write_tears_where_the_scan_passes_it)
{
    open_numbered();
    play("wait frame; clock 2MHz; cmd 22; data 07e0*38720");
    ck_assert(!raised("tearing", ""));
    play("wait frame; clock 1MHz; cmd 22; data 001f*22880");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 175, 8), BLUE);
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 175, 9), GREEN);
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 100), GREEN);
    assert_raised("tearing", "row 9");
}
END_TEST

static void open_video(unsigned rim, unsigned polarities)
{
    rig_open("st7775r", "spi4", "bare", "ram=0");
    idle_video((polarities & 8 ? LCDEMU_PIN_VSYNC : 0) | (polarities & 4 ? LCDEMU_PIN_HSYNC : 0) |
               (polarities & 2 ? 0 : LCDEMU_PIN_DOTCLK) | (polarities & 1 ? LCDEMU_PIN_ENABLE : 0));
    set_one(0x01, polarities << 12 | 0x1c);
    set_one(0x0c, 0x0110 | rim);
    set("11=1000 07=0013 08=0203 37=0004 36=0007 20=0004 22");
}

START_TEST(the_rgb_interface_works_in_each_width_and_polarity)
{
    static const unsigned polarities[] = {0, 1, 2, 4, 8, 15};
    open_video((unsigned)_i % 3, polarities[_i]);
    for (int frame = 0; frame < 2; frame++) {
        video_frame((unsigned)_i % 3, 3, 2);
        ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 4, 0), TEST_COLOR);
        ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 7, 1), TEST_COLOR);
        ck_assert_uint_eq(in_ram(4, 2) | in_ram(8, 0), BLACK);
    }
    ck_assert_uint_eq(lcdemu_get_info(lcd)->pixels, 16);
    assert_no_warning();
}
END_TEST

START_TEST(sync_signals_act_on_their_active_edge)
{
    open_video(0, (unsigned)_i << 2);
    set("0c=0010 20=0004 22=f800");
    drive(LCDEMU_PIN_VSYNC, true);
    for (int line = 0; line < 3 + 2; line++) {
        pulse(LCDEMU_PIN_HSYNC);
    }
    drive(LCDEMU_PIN_VSYNC, false);
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 4, 0), BLACK);
    drive(LCDEMU_PIN_HSYNC, true);
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 4, 0), RED);
}
END_TEST

START_TEST(with_rm_the_address_waits_for_vsync)
{
    open_video(0, 0);
    pulse(LCDEMU_PIN_VSYNC);
    set("20=0006 21=0001 22");
    drive(LCDEMU_PIN_ENABLE, true);
    dot(0x3f000);
    pulse(LCDEMU_PIN_VSYNC);
    dot(0x0003f);
    ck_assert_uint_eq(in_ram(4, 0), RED);
    ck_assert_uint_eq(in_ram(6, 1), BLUE);
}
END_TEST

START_TEST(rgb_pixels_need_r22h_and_a_waking_chip)
{
    open_video(0, 0);
    set("10=0002 22");
    video_frame(0, 3, 1);
    ck_assert_uint_eq(in_ram(4, 0), BLACK);
    assert_raised("ignored-asleep", "RAM data");
    set("10=0000");
    video_frame(0, 3, 1);
    assert_raised("start-up-order", "R22h was not selected");
}
END_TEST

START_TEST(every_gamma_field_moves_the_curve)
{
    rig_open("st7775r", "8080-16", NULL, NULL);
    for (size_t i = 0; i < COUNT_OF(gamma_fields); i++) {
        unsigned level = 63 - gamma_fields[i].v;
        set("b0=2501");
        double before = figure_of("pixel_voltage_v", level);
        set(gamma_fields[i].registers);
        ck_assert_msg(fabs(figure_of("pixel_voltage_v", level) - before) > 0.05, "%s does nothing",
                      gamma_fields[i].registers);
        play("reset 1ms");
    }
}
END_TEST

/* The settings are those of the module's data sheet. */
START_TEST(the_module_is_upright_and_true_under_its_driver)
{
    rig_open("st7775r", "8080-18", NULL, NULL);
    ck_assert_uint_eq(pixel(0, 0), WHITE);
    set("01=011c 03=1030 11=1000 ff=0003 50=0203 51=0a09 52=0005 53=1021 54=0602 55=0003 56=0703 "
        "57=0507 58=1021 59=0703 b0=2501 ff=0000 07=1017");
    assert_upright_and_true();
    assert_no_warning();

    uint32_t black = pixel(0, 0);
    set("b1=1f1f");
    ck_assert_uint_gt(pixel(0, 0), black + 0x101010);
    ck_assert(lcdemu_set_look(lcd, LCDEMU_IDEAL));
    ck_assert_uint_eq(pixel(20, 0), rgb666(20, 20, 20));
    ck_assert(strstr(lcdemu_cause(lcd, LCDEMU_MIRRORED_X), "SS (R01h bit 8)"));
}
END_TEST

/* VCOM is 0.925 V too high, and AVDD holds GVDD down to 4.5 V. */
START_TEST(vcom_and_the_supplies_move_the_pixel_voltage)
{
    rig_open("st7775r", "8080-16", NULL, NULL);
    set("b0=2501");
    double white = figure_of("pixel_voltage_v", 0);
    double black = figure_of("pixel_voltage_v", 63);
    set("b0=0001");
    ck_assert_double_eq_tol(figure_of("pixel_dc_v", 0), -0.925, 1e-5);
    ck_assert_double_eq_tol(figure_of("pixel_voltage_v", 0), hypot(white, 0.925), 1e-5);
    set("b0=2501 b2=0010");
    ck_assert_double_eq_tol(figure_of("pixel_voltage_v", 63), black * 4.5 / 4.6, 1e-5);
}
END_TEST

static const char strip[] = "{\"first_row\": 20, \"height\": 8, \"usual\": {\"VSA\": 20, \"APON\": "
                            "1, \"GON\": 1, \"D\": 3}}";
static const char *const panels[] = {"bare", "cfaf176220u", strip};

START_TEST(each_panel_is_upright_and_true_when_started_on)
{
    rig_open("st7775r", "8080-18", panels[_i], "start=on");
    assert_upright_and_true();
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, gates_show_their_rows, mappings);
    tcase_add_test(tests, rev_inverts_and_cl_keeps_the_top_bits);
    ADD_LOOP(tests, the_frame_rate_follows_the_registers, rates);
    tcase_add_test(tests, fmark_falls_as_the_back_porch_begins);
    tcase_add_test(tests, with_rm_the_address_waits_for_vsync);
    tcase_add_test(tests, vcom_and_the_supplies_move_the_pixel_voltage);
    tcase_add_test(tests, the_status_gives_the_scan_line);
    tcase_add_test(tests, sm_scans_the_odd_gates_first);
    tcase_add_test(tests, a_slow_write_tears_where_the_scan_passes_it);
    tcase_add_loop_test(tests, the_rgb_interface_works_in_each_width_and_polarity, 0, 6);
    tcase_add_loop_test(tests, sync_signals_act_on_their_active_edge, 0, 4);
    tcase_add_test(tests, rgb_pixels_need_r22h_and_a_waking_chip);
    tcase_add_test(tests, every_gamma_field_moves_the_curve);
    tcase_add_test(tests, the_module_is_upright_and_true_under_its_driver);
    ADD_LOOP(tests, each_panel_is_upright_and_true_when_started_on, panels);
}
