/* ST7565, and with it what the ST7567 shares: the duty, V0, the icon row and the two resets. */
#include "models/paged_rig.h"

static const row_case rows[] = {
    {"", "cmd 60", {{0, 32}, {31, 63}, {32, 0}, {63, 31}}},
    {"", "cmd cf 48", {{0, 7}, {7, 0}, {8, 63}, {63, 8}}},
    {"duty=33", "cmd 70", {{0, 48}, {16, 0}, {31, 15}, {32, BLANK}}},
    {"duty=33", "cmd c8", {{0, 31}, {31, 0}, {32, BLANK}, {63, BLANK}}},
    {"duty=49", "cmd c8", {{0, 47}, {47, 0}, {48, BLANK}, {63, BLANK}}},
    {"duty=53", "cmd c8", {{0, 51}, {51, 0}, {52, BLANK}, {63, BLANK}}},
    {"duty=55", "cmd c8", {{0, 53}, {53, 0}, {54, BLANK}, {63, BLANK}}},
    {"", "cmd ac 00", {{0, 0}, {1, 1}, {2, 2}, {63, 63}}},
    {"", "cmd 2b", {{0, BLANK}, {1, BLANK}, {2, BLANK}, {63, BLANK}}},
    {"vout=12", "cmd 2b", {{0, 0}, {1, 1}, {2, 2}, {63, 63}}},
};

START_TEST(each_com_shows_its_row)
{
    assert_rows("st7565", &rows[_i]);
}
END_TEST

/* Tables 12 to 14, 18 and 23. */
static const figure_case figures[] = {
    {"", "cmd 22 81 00", "lcd_voltage_v", 5.133},
    {"", "cmd 22 81 ff", "lcd_voltage_v", 8.4},
    {"ratio=4.12", "cmd 27 81 20", "lcd_voltage_v", 6.996},
    {"temperature=-15", "cmd 22 81 3f", "lcd_voltage_v", 8.4 * 1.02},
    {"vdd=3", "cmd 27 81 3f", "lcd_voltage_v", 12},
    {"vdd=2.4", "cmd f8 03", "booster_v", 14.4},
    {"booster=3", "cmd f8 01", "booster_v", 9.9},
    {"", "cmd a3", "bias", 7},
    {"duty=33", "", "bias", 6},
    {"duty=53", "cmd a3", "bias", 6},
    {"", "", "frame_rate_hz", 20e3 / 260},
    {"duty=33", "", "frame_rate_hz", 20e3 / 264},
    {"duty=49", "", "frame_rate_hz", 30e3 / 196},
    {"duty=55,osc=22kHz", "", "frame_rate_hz", 100},
    {"", "cmd 22 81 3f", "pixel_voltage_v", 1.2306}, /* 8.4 / 9 * sqrt((49 + 64) / 65) */
};

START_TEST(figures_follow_the_registers)
{
    assert_figure("st7565", &figures[_i]);
}
END_TEST

/* Table 17 rates V0 and VOUT at 13.5 V, and V0 cannot pass VOUT. */
START_TEST(a_known_booster_is_rated_in_place_of_v0)
{
    open_switched_on("st7565", NULL, "bare", "booster=5");
    play("cmd 27 81 3f");
    lcdemu_review(lcd);
    ck_assert_ptr_null(raised("over-voltage", ""));
    play("cmd 23 f8 01");
    lcdemu_review(lcd);
    assert_raised("over-voltage", "VOUT = 16.50 V");
}
END_TEST

START_TEST(e2_resets_only_a_part)
{
    open_switched_on("st7565", NULL, "bare", "");
    play("cmd a1 a3 a5 a7 c8 45 b3 12 27 81 3f f8 01 e0 e2");
    assert_fields("ON=1 ADC=1 BS=1 ALL_ON=1 INVERSE=1 VB=1 VR=1 VF=1 BL=1");
    assert_fields("COM_REVERSE=0 START_LINE=0 PAGE=0 COLUMN=0 RR=4 EV=20 RMW=0");
    play("reset 1ms");
    assert_fields("ON=0 ADC=0 BS=0 ALL_ON=0 INVERSE=0 VB=0 VR=0 VF=0 BL=0");
}
END_TEST

START_TEST(the_icon_row_takes_bit_0_and_never_scrolls)
{
    open_switched_on("st7565", "8080-8", "{\"icon_row\": \"bottom\"}", "duty=33");
    play("cmd b8; data 01 fe; cmd 45 c8 00; read data 3 = -- 01 00");
    ck_assert(is_set(0, 64) && !is_set(1, 64));
}
END_TEST

START_TEST(the_column_stops_at_its_end)
{
    open_switched_on("st7565", NULL, "bare", "");
    play("cmd 18 02; data 11 22 33");
    ck_assert_uint_eq(byte_at(131, 0), 0x33);
    ck_assert_uint_eq(byte_at(0, 0), 0);
    lcdemu_finish(lcd);
    assert_raised("window-overrun", "where the counter stops");
}
END_TEST

START_TEST(the_status_has_adc_off_and_reset)
{
    rig_open("st7565", "8080-8", "bare", NULL);
    play("read status 1 = 20; cmd a1 af; read status 1 = 40; pins rst=0; read status 1 = b0");
    assert_no_warning();
}
END_TEST

START_TEST(power_save_halts_the_scan)
{
    open_switched_on("st7565", NULL, "bare", "");
    play("cmd ae");
    ck_assert_uint_ne(lcdemu_next_frame(lcd), UINT64_MAX);
    play("cmd a5");
    ck_assert_uint_eq(lcdemu_next_frame(lcd), UINT64_MAX);
}
END_TEST

START_TEST(a_3_wire_driver_is_told_that_there_is_no_such_bus)
{
    lcdemu_error error = {""};
    ck_assert_ptr_null(lcdemu_create("st7565", "spi3", NULL, NULL, &error));
    ck_assert_ptr_nonnull(strstr(error.message, "has no spi3 bus"));
}
END_TEST

static const fault_case faults[] = {
    {"cmd a3", LCDEMU_WARNING, "contrast", "bias 1/7 (A3h)"},
    {"cmd 23", LCDEMU_WARNING, "contrast", "wants about 10.4 V: the glass will look faint"},
    {"cmd 81 3f", LCDEMU_WARNING, "contrast", "limited by the booster"},
    {"cmd 81 3f", LCDEMU_WARNING, "over-voltage", "13.65 V"},
    {"cmd 2e", LCDEMU_WARNING, "display-off", "needs 2Fh"},
    {"cmd ae a5", LCDEMU_WARNING, "display-off", "power save"},
    {"cmd fc", LCDEMU_WARNING, "forbidden-setting", "test mode"},
    {"cmd f8 02", LCDEMU_WARNING, "forbidden-setting", "BL=02h"},
    {"cmd ac af", LCDEMU_WARNING, "reserved-bits", "ACh"},
    {"cmd 8d", LCDEMU_WARNING, "unknown-command", "SSD1306"},
    {"cmd 04; data ff*128 00", LCDEMU_WARNING, "window-overrun", "the last 1"},
    {"cmd 04; data ff*132", LCDEMU_NOTE, "window-overrun", "the last 4"},
    {"cmd b9; data 00", LCDEMU_WARNING, "bad-window", "no RAM there"},
};

START_TEST(faults_are_named)
{
    open_switched_on("st7565", NULL, "dogm128", "");
    assert_fault(&faults[_i]);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(each_com_shows_its_row, rows);
    ADD_CASES(figures_follow_the_registers, figures);
    tcase_add_test(tests, a_known_booster_is_rated_in_place_of_v0);
    tcase_add_test(tests, e2_resets_only_a_part);
    tcase_add_test(tests, the_icon_row_takes_bit_0_and_never_scrolls);
    tcase_add_test(tests, the_column_stops_at_its_end);
    tcase_add_test(tests, the_status_has_adc_off_and_reset);
    tcase_add_test(tests, power_save_halts_the_scan);
    tcase_add_test(tests, a_3_wire_driver_is_told_that_there_is_no_such_bus);
    ADD_CASES(faults_are_named, faults);
}
