/* ST7567: where it differs from the ST7565. */
#include "models/paged_rig.h"

static const figure_case figures[] = {
    {"", "", "frame_rate_hz", 75},
    {"", "cmd 23 81 aa", "lcd_voltage_v", 4.5 * 2.1 * (99 + 42) / 162},
    {"vdd=3", "cmd f8 01", "booster_v", 15},
    {"duty=55", "", "bias", 8},
};

START_TEST(figures_follow_the_registers)
{
    assert_figure("st7567", &figures[_i]);
}
END_TEST

START_TEST(the_column_wraps_in_its_page)
{
    open_switched_on("st7567", NULL, "bare", "");
    play("cmd b1 18 03; data 11 22");
    ck_assert_uint_eq(byte_at(131, 1), 0x11);
    ck_assert_uint_eq(byte_at(0, 1), 0x22);
    assert_fields("X=1 Y=1");
}
END_TEST

START_TEST(spi_reads_follow_fc_and_fd)
{
    open_switched_on("st7567", _i ? "spi3" : "spi4", "bare", "id=5");
    play("data 12 34; cmd 00 fd; read data 2 = 12 34; cmd a1 ae fc; read status 1 = 65");
    assert_no_warning();
}
END_TEST

START_TEST(i2c_has_four_addresses_and_the_id)
{
    open_switched_on("st7567", "i2c", "bare", "id=f");
    play("xfer 7e 40 12; xfer 7c 00 00 fc fd; read data 2 = -- 12; read status 1 = 0f");
    assert_no_warning();
    open_switched_on("st7567", "6800-8", "bare", "id=f");
    play("read status 1 = 00; pins rst=0; read status 1 = 30");
}
END_TEST

static const fault_case faults[] = {
    {"cmd 26", LCDEMU_WARNING, "contrast", "wants about 8.1 V: the glass will look black"},
    {"cmd 27", LCDEMU_WARNING, "over-voltage", "VG = 3.35 V"},
    {"cmd a2 27 81 3f", LCDEMU_WARNING, "forbidden-setting", "ends at 13 V"},
    {"cmd 20", LCDEMU_NOTE, "forbidden-setting", "VG = 1.54 V"},
    {"cmd ac 00", LCDEMU_NOTE, "unknown-command", "UC1701"},
    {"cmd f8 03", LCDEMU_NOTE, "reserved-bits", "related chips"},
    {"cmd 18 04; data 55", LCDEMU_WARNING, "bad-window", "no RAM there"},
};

START_TEST(faults_are_named)
{
    open_switched_on("st7567", NULL, "jlx12864", "");
    assert_fault(&faults[_i]);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(figures_follow_the_registers, figures);
    tcase_add_test(tests, the_column_wraps_in_its_page);
    tcase_add_loop_test(tests, spi_reads_follow_fc_and_fd, 0, 2);
    tcase_add_test(tests, i2c_has_four_addresses_and_the_id);
    ADD_CASES(faults_are_named, faults);
}
