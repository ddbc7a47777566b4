/* SH1106: where it differs from the SSD1306. */
#include "models/paged_rig.h"

START_TEST(reset_values_give_a_picture_with_af_alone)
{
    rig_open("sh1106", NULL, "bare", "ram=0");
    assert_fields("PUMP=1 PUMP_LEVEL=2 CONTRAST=80 MUX=3f FOSC=5 ALTERNATIVE=1 VCOMH=35");
    play("data 5a; cmd af");
    ck_assert_uint_eq(byte_at(0, 0), 0x5a);
}
END_TEST

static const row_case rows[] = {
    {"", "cmd cf", {{0, 63}, {1, 62}, {62, 1}, {63, 0}}},
    {"", "cmd c8 a8 20 d3 0f", {{14, BLANK}, {15, 32}, {47, 0}, {48, BLANK}}},
    {"", "cmd a8 27 d3 34", {{11, BLANK}, {12, 0}, {51, 39}, {52, BLANK}}},
    {"", "cmd a8 00", {{0, 0}, {1, BLANK}, {2, BLANK}, {63, BLANK}}},
    {"", "cmd da 22", {{0, 0}, {62, 31}, {1, 32}, {63, 63}}},
    {"", "cmd ad 8a", {{0, BLANK}, {1, BLANK}, {2, BLANK}, {63, BLANK}}},
    {"vpp=12", "cmd ad 8a", {{0, 0}, {1, 1}, {2, 2}, {63, 63}}},
};

START_TEST(each_com_shows_its_row)
{
    assert_rows("sh1106", &rows[_i]);
}
END_TEST

static const figure_case figures[] = {
    {"", "", "frame_rate_hz", 360e3 / (54 * 64)},
    {"", "cmd d5 f1", "frame_rate_hz", 1.5 * 360e3 / (2 * 54 * 64)},
    {"", "cmd d5 00", "oscillator_hz", 0.75 * 360e3},
    {"", "cmd 81 20", "segment_current_ua", 25},
    {"", "cmd 30", "supply_v", 6.4},
    {"", "", "vcomh_v", 0.77 * 8},
    {"", "cmd 33 db 40", "vcomh_v", 9},
};

START_TEST(figures_follow_the_registers)
{
    assert_figure("sh1106", &figures[_i]);
}
END_TEST

START_TEST(the_column_runs_on_past_the_ram)
{
    open_switched_on("sh1106", NULL, "bare", "");
    play("cmd 20 00 18 03; data 11 22*124 33");
    ck_assert_uint_eq(byte_at(131, 0), 0x11);
    ck_assert_uint_eq(byte_at(0, 0), 0x33);
    assert_fields("PAGE=0 COLUMN=1");
}
END_TEST

START_TEST(i2c_reads_the_status_and_the_ram)
{
    rig_open("sh1106", "i2c", "bare", NULL);
    play("read status 1 = 48; cmd af; read status 1 = 08; data 12; cmd 00");
    play("xfer 78 80 e0 c0; read data 2 = -- 12; xfer 78 c0 13 80 ee; read data 2 = -- 13");
    assert_no_warning();
    rig_open("sh1106", "8080-8", "bare", "id=0");
    play("pins rst=0; read status 1 = c0");
}
END_TEST

static const fault_case faults[] = {
    {"cmd 21 00 7f", LCDEMU_NOTE, "unknown-command", "needs B0h+page before each page"},
    {"cmd 21 00 7f; data 55", LCDEMU_WARNING, "unknown-command", "data came after 21h"},
    {"cmd 8d 14", LCDEMU_NOTE, "unknown-command", "SSD1306"},
    {"cmd 00; data 55*1056", LCDEMU_WARNING, "window-overrun", "columns that have no RAM"},
    {"cmd 00; data 55*1056", LCDEMU_WARNING, "unwritten-ram", "Only page 0"},
    {"data 00*132", LCDEMU_NOTE, "window-overrun", "the last 2"},
    {"cmd b8; data 55", LCDEMU_WARNING, "bad-window", "no RAM there"},
    {"cmd ad 8a", LCDEMU_WARNING, "display-off", "needs ADh 8Bh"},
    {"cmd ad 8b", LCDEMU_NOTE, "start-up-order", "while the display was on"},
    {"cmd ad 30", LCDEMU_WARNING, "reserved-bits", "expected 8Ah"},
};

START_TEST(faults_are_named)
{
    open_switched_on("sh1106", NULL, NULL, "");
    assert_fault(&faults[_i]);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, reset_values_give_a_picture_with_af_alone);
    ADD_CASES(each_com_shows_its_row, rows);
    ADD_CASES(figures_follow_the_registers, figures);
    tcase_add_test(tests, the_column_runs_on_past_the_ram);
    tcase_add_test(tests, i2c_reads_the_status_and_the_ram);
    ADD_CASES(faults_are_named, faults);
}
