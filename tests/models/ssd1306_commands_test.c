/* SSD1306: addressing, the COM layouts, reads, the drive, and the faults that users report. */
#include "models/paged_rig.h"

static void open_on(const char *bus, const char *panel)
{
    open_switched_on("ssd1306", bus, panel, "");
}

START_TEST(reset_values_are_the_datasheets)
{
    rig_open("ssd1306", NULL, NULL, NULL);
    assert_fields("ON=0 PUMP=0 CONTRAST=7f MODE=2 COLUMN_END=7f PAGE_END=7 MUX=3f ALTERNATIVE=1 "
                  "FOSC=8 DIVIDE=0 PRECHARGE=2 DISCHARGE=2 VCOMH=2 SCROLL_ROWS=40");
}
END_TEST

/* Each leaves the counter somewhere. */
static const field_case counters[] = {
    {"cmd 20 00 21 02 7d 22 01 06; data 00*124", "COLUMN=2 PAGE=2"}, /* Figure 10-5 */
    {"cmd 20 00 21 02 7d 22 01 06; data 00*744", "COLUMN=2 PAGE=1"},
    {"cmd 20 01 21 02 7d 22 01 06; data 00*7", "COLUMN=3 PAGE=2"},
    {"cmd 20 02 b3; data 00*128", "COLUMN=0 PAGE=3"},
    {"cmd 20 10 b3 12 04; data 00*2", "MODE=0 COLUMN=26 PAGE=3 COLUMN_START=0 PAGE_START=0"},
    {"cmd 20 02 22 03 00; data 00*128", "COLUMN=0 PAGE=3"},
    {"cmd 22 00 ff 21 00 ff 1f", "PAGE_END=7 COLUMN_END=7f COLUMN=70"},
    {"cmd 20 00; data 00*2560", "COLUMN=0 PAGE=4"},
};

START_TEST(the_counter_walks_its_window)
{
    open_on("spi4", "bare");
    play("%s", counters[_i].traffic);
    assert_fields(counters[_i].fields);
    lcdemu_finish(lcd);
    ck_assert_ptr_null(raised("window-overrun", ""));
    ck_assert_ptr_null(raised("bad-window", ""));
    ck_assert_ptr_null(raised("reserved-bits", ""));
}
END_TEST

START_TEST(vertical_mode_fills_columns)
{
    open_on("spi3", "bare");
    play("cmd 20 01 21 05 06 22 02 03; data 11 22 33 44");
    ck_assert_uint_eq(byte_at(5, 3), 0x22);
    ck_assert_uint_eq(byte_at(6, 2), 0x33);
}
END_TEST

/* Tables 10-1 to 10-3. In the last, COM n is row 2n of the bare panel, and COM 32+n row 2n+1. */
static const row_case rows[] = {
    {"", "cmd d3 08", {{0, 8}, {55, 63}, {56, 0}, {63, 7}}},
    {"", "cmd 48", {{0, 8}, {55, 63}, {56, 0}, {63, 7}}},
    {"", "cmd a8 37 d3 08", {{0, 8}, {47, 55}, {48, BLANK}, {56, 0}}},
    {"", "cmd a8 37 48", {{0, 8}, {55, 63}, {56, BLANK}, {63, BLANK}}},
    {"", "cmd c8 d3 08", {{0, 7}, {7, 0}, {8, 63}, {63, 8}}},
    {"", "cmd c8 a8 2f", {{0, 47}, {47, 0}, {48, BLANK}, {63, BLANK}}},
    {"", "cmd c8 a8 2f d3 08 50", {{7, BLANK}, {8, 63}, {55, 16}, {56, BLANK}}},
    {"", "cmd da 02", {{0, 0}, {62, 31}, {1, 32}, {63, 63}}},
    {"", "cmd da 22", {{0, 32}, {62, 63}, {1, 0}, {63, 31}}},
    {"", "cmd da 02 c8", {{0, 63}, {62, 32}, {1, 31}, {63, 0}}},
    {"", "cmd da 32", {{0, 1}, {62, 63}, {1, 0}, {63, 62}}},
    {"", "cmd d6 01", {{0, 0}, {1, 0}, {2, 1}, {63, 31}}},
    {"", "cmd d6 01 60", {{0, 32}, {1, 32}, {2, 33}, {63, 63}}},
    {"", "cmd a8 1f a5", {{0, 0}, {31, 0}, {32, BLANK}, {63, BLANK}}},
    {"", "cmd 8d 10", {{0, BLANK}, {1, BLANK}, {2, BLANK}, {63, BLANK}}},
    {"vcc=12", "cmd 8d 10", {{0, 0}, {1, 1}, {2, 2}, {63, 63}}},
};

START_TEST(each_com_shows_its_row)
{
    assert_rows("ssd1306", &rows[_i]);
}
END_TEST

static const figure_case figures[] = {
    {"", "", "frame_rate_hz", 370e3 / (54 * 64)},
    {"", "cmd d9 f1", "frame_rate_hz", 370e3 / (66 * 64)},
    {"osc=400kHz", "cmd d5 82 a8 1f", "frame_rate_hz", 400e3 / (3 * 54 * 32)},
    {"", "cmd 81 80", "segment_current_ua", 50},
    {"", "cmd 81 80 ad 30", "segment_current_ua", 120},
    {"", "cmd 8d 94", "supply_v", 8.5},
    {"", "cmd db 30", "vcomh_v", 0.83 * 7.5},
};

START_TEST(figures_follow_the_registers)
{
    assert_figure("ssd1306", &figures[_i]);
}
END_TEST

START_TEST(the_real_look_follows_the_current_and_glows)
{
    open_on(NULL, "oled128x64");
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    play("cmd b0 10 08; data 02");
    unsigned bright = grey(8, 1);
    ck_assert_uint_gt(grey(9, 1), grey(11, 1));
    play("cmd 81 00");
    unsigned dim = grey(8, 1);
    ck_assert(dim < bright / 2 && dim > grey(11, 1));
    play("cmd a8 1f d3 00");
    ck_assert_uint_gt(grey(8, 33), dim);
}
END_TEST

START_TEST(i2c_commands_outlast_a_stop_and_the_status_can_be_read)
{
    rig_open("ssd1306", "i2c", "bare", NULL);
    play("xfer 78; xfer 7a 00; xfer 78 00 81; xfer 7a 80 33; read status 1 = 46");
    assert_fields("CONTRAST=33");
    play("cmd af; read status 1 = 06");
    assert_no_warning();
    rig_open("ssd1306", "i2c", "oled128x32", "address=3d");
    play("xfer 78 00 af; read status 1 = 43");
    assert_raised("wrong-address", "3Dh");
}
END_TEST

START_TEST(fr_rises_once_a_frame)
{
    unsigned rises = 0;
    bool before = false;
    open_on("spi4", "bare");
    while (lcdemu_get_info(lcd)->frames <= 3) {
        bool high = lcdemu_get_pins(lcd, NULL) & LCDEMU_PIN_TE;
        rises += high && !before;
        before = high;
        lcdemu_advance(lcd, 50 * LCDEMU_US);
    }
    ck_assert_uint_eq(rises, 3);
}
END_TEST

static const struct {
    const char *panel;
    fault_case fault;
} faults[] = {
    {"oled128x32", {"cmd a8 3f da 12", LCDEMU_WARNING, "hint", "only every second row"}},
    {"oled128x64", {"cmd a8 1f da 02", LCDEMU_WARNING, "hint", "every second row stays dark"}},
    {"oled128x64", {"cmd da 02", LCDEMU_WARNING, "hint", "interleaved"}},
    {NULL, {"cmd a8 1f da 02", LCDEMU_NOTE, "hint", "every second row stays dark"}},
    {"bare", {"cmd a8 1f da 02", LCDEMU_NOTE, "hint", "every second row stays dark"}},
    {NULL, {"cmd 22 00 03; data 55*1024", LCDEMU_WARNING, "unwritten-ram", "of pages 0..3"}},
    {NULL, {"cmd 22 00 03 b5; data 55", LCDEMU_WARNING, "bad-window", "outside the window"}},
    {NULL, {"cmd b0 02 10; data 00*128", LCDEMU_WARNING, "window-overrun", "the last 2 wrapped"}},
    {NULL, {"cmd b0 00 10; data ff*130", LCDEMU_NOTE, "window-overrun", "the last 2 wrapped"}},
    {NULL, {"cmd 20 02; data 00*132", LCDEMU_NOTE, "window-overrun", "the last 4 wrapped"}},
    {NULL, {"cmd 20 02; data ff*132", LCDEMU_NOTE, "window-overrun", "the last 4 wrapped"}},
    {NULL, {"cmd 20 02; data ff*128 00 00", LCDEMU_WARNING, "window-overrun", "the last 2"}},
    {NULL, {"cmd 20 02 12; data 00*128", LCDEMU_NOTE, "window-overrun", "the last 32"}},
    {NULL, {"cmd 20 02 12; data ff*98", LCDEMU_WARNING, "window-overrun", "the last 2"}},
    {NULL, {"cmd 20 02; data 55*1024", LCDEMU_WARNING, "unwritten-ram", "Only page 0"}},
    {NULL, {"cmd 20 03; data 55*1024", LCDEMU_WARNING, "window-overrun", "the last 896"}},
    {NULL, {"cmd 21 00 7f; data 55*1025", LCDEMU_WARNING, "window-overrun", "window of 1024"}},
    {NULL, {"cmd 21 00 07; data 55*100; cmd e3", LCDEMU_WARNING, "window-overrun", "of 64"}},
    {NULL, {"cmd 20 04", LCDEMU_WARNING, "forbidden-setting", "MODE=04h"}},
    {"oled128x32", {"cmd 20 01 22 00 ff; data 55*512", LCDEMU_NOTE, "hint", "takes 8 pages"}},
    {"oled72x40", {"cmd ad 00", LCDEMU_WARNING, "contrast", "dim"}},
    {NULL, {"cmd 8d 10", LCDEMU_WARNING, "display-off", "needs 8Dh 14h"}},
    {NULL, {"cmd a8 0e", LCDEMU_WARNING, "forbidden-setting", "MUX=0Eh"}},
    {NULL, {"cmd d9 20", LCDEMU_WARNING, "forbidden-setting", "DISCHARGE=00h"}},
    {NULL, {"cmd da 02 d6 01", LCDEMU_WARNING, "forbidden-setting", "zoom"}},
    {NULL, {"read data 2", LCDEMU_WARNING, "bad-access", "cannot be read on i2c"}},
    {NULL, {"cmd 32", LCDEMU_NOTE, "unknown-command", "SH1106"}},
};

START_TEST(faults_are_named)
{
    open_on("i2c", faults[_i].panel);
    assert_fault(&faults[_i].fault);
}
END_TEST

START_TEST(an_sh1106_driver_spills_into_the_next_page)
{
    open_on("i2c", "bare");
    play("cmd b0 02 10; data 00*126 11 22; cmd b1");
    ck_assert_uint_eq(byte_at(1, 1), 0x22);
    ck_assert_ptr_nonnull(strstr(raised("window-overrun", "")->advice, "SH1106"));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, reset_values_are_the_datasheets);
    ADD_CASES(the_counter_walks_its_window, counters);
    tcase_add_test(tests, vertical_mode_fills_columns);
    ADD_CASES(each_com_shows_its_row, rows);
    ADD_CASES(figures_follow_the_registers, figures);
    tcase_add_test(tests, the_real_look_follows_the_current_and_glows);
    tcase_add_test(tests, i2c_commands_outlast_a_stop_and_the_status_can_be_read);
    tcase_add_test(tests, fr_rises_once_a_frame);
    ADD_CASES(faults_are_named, faults);
    tcase_add_test(tests, an_sh1106_driver_spills_into_the_next_page);
}
