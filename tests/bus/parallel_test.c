/* 8080 and 6800 at pin level. */
#include "bus/host.h"
#include "support/rig.h"

static void start(const char *chip, const char *bus)
{
    rig_open(chip, bus, "bare", NULL);
    play("reset 1ms; wait 150ms");
}

static lcdemu_pins driven_data(void)
{
    lcdemu_pins driven = 0;
    lcdemu_get_pins(lcd, &driven);
    return (driven & LCDEMU_PINS_DATA) >> LCDEMU_DATA_SHIFT;
}

static uint64_t transfers(void)
{
    return lcdemu_get_info(lcd)->transfers;
}

START_TEST(the_device_code_comes_back_on_every_width)
{
    static const struct {
        const char *bus;
        unsigned count;
        uint32_t values[2];
    } cases[] = {{"8080-8", 2, {0x77, 0x75}}, {"6800-8", 2, {0x77, 0x75}},
                 {"8080-9", 2, {0xee, 0xea}}, {"6800-9", 2, {0xee, 0xea}},
                 {"8080-16", 1, {0x7775}},    {"6800-16", 1, {0x7775}},
                 {"8080-18", 1, {0x1dcea}},   {"6800-18", 1, {0x1dcea}}};
    start("st7775r", cases[_i].bus);
    host h = host_on(lcd);
    h.cs_tied = _i % 4 == 0;
    for (unsigned i = 0; i < cases[_i].count; i++) {
        host_write(&h, LCDEMU_COMMAND, 0);
    }
    for (unsigned i = 0; i < cases[_i].count; i++) {
        ck_assert_uint_eq(host_read(&h, LCDEMU_DATA), cases[_i].values[i]);
    }
    assert_no_warning();
}
END_TEST

START_TEST(the_chip_drives_only_while_selected_and_read)
{
    start("st7775r", "8080-9");
    play("pins cs=1 dc=1; wait 1us; pins rd=0; wait 1us");
    ck_assert_uint_eq(driven_data(), 0);
    play("pins cs=0; wait 1us");
    ck_assert_uint_eq(driven_data(), 0x1ff);
    play("pins rd=1; wait 1us");
    ck_assert_uint_eq(driven_data(), 0);
    play("pins rd=0; wait 1us; pins cs=1");
    ck_assert_uint_eq(driven_data(), 0);
    assert_no_warning();
}
END_TEST

START_TEST(traffic_for_another_device_is_ignored)
{
    start("st7773", "8080-8");
    play("pins cs=1; wait 1us; pins wr=0 dc=1; wait 1ns; pins wr=1 data=29 dc=0; pins rd=0; pins "
         "rd=1");
    ck_assert_uint_eq(transfers(), 0);
    assert_no_warning();
}
END_TEST

/* As on a memory bus with WR or E held, or decoded into CS. */
START_TEST(cs_can_be_the_strobe)
{
    start("st75256", _i ? "6800-8" : "8080-8");
    play("pins cs=1; wait 1us; pins %s data=af; wait 1us", _i ? "e=1" : "wr=0");
    play("pins cs=0; wait 70ns; pins cs=1; wait 15ns; pins data=a7; wait 75ns");
    play("pins cs=0; wait 70ns; pins cs=1");
    ck_assert(field_of("DSP") && field_of("INV"));
    assert_no_warning();
    play("wait 1us; pins cs=0; wait 69ns; pins cs=1");
    assert_raised("bus-timing", "write pulse is 69 ns");
}
END_TEST

START_TEST(data_that_moves_with_the_latching_edge_is_too_late_to_count)
{
    start("st7773", "8080-8");
    play("pins wr=0 data=29; wait 1us; pins wr=1 data=21");
    ck_assert(field_of("DISPON") && !field_of("INVON"));
    assert_raised("bus-timing", "TDHT: the data hold is 0 ns");
}
END_TEST

START_TEST(lines_beyond_the_bus_width_do_not_count)
{
    start("st7773", "8080-8");
    play("pins wr=0 data=11; wait 1us");
    lcdemu_set_pins(lcd, 0, LCDEMU_PIN_WR | UINT64_C(0x100) << LCDEMU_DATA_SHIFT, ~UINT64_C(0));
    ck_assert(field_of("SLPOUT"));
    assert_no_warning();
}
END_TEST

START_TEST(rw_has_the_limits_of_dc)
{
    start("tr7707", "6800-16");
    play("pins dc=1; wait 1us; pins rw=1; wait 49ns; pins e=1; wait 1us; pins e=0; wait 19ns; pins "
         "rw=0");
    assert_raised("bus-timing", "tASE: the D/C setup for a read is 49 ns");
    assert_raised("bus-timing", "tAHE: the D/C hold is 19 ns");
}
END_TEST

START_TEST(dc_that_moves_within_a_pulse_has_a_negative_setup_time)
{
    start("st7773", "8080-8");
    play("pins wr=0; wait 20ns; pins dc=1");
    assert_raised("bus-timing", "TAST: the D/C setup is -20 ns");
}
END_TEST

/* ST7773 figure 8.1.4. */
START_TEST(a_rest_is_needed_between_a_write_and_a_read)
{
    const char *first = _i ? "rd" : "wr";
    const char *second = _i ? "wr" : "rd";
    for (int rest = 40; rest >= 39; rest--) {
        start("st7773", "8080-8");
        play("pins %s=0; wait 1us; pins %s=1; wait %dns; pins %s=0", first, first, rest, second);
        ck_assert_int_eq(raised("bus-timing", "TWRH") != NULL, rest < 40);
    }
}
END_TEST

START_TEST(a_forgotten_rd_is_named)
{
    start("st7775r", "8080-16");
    play("pins rd=0; wait 1us; pins wr=0; wait 1us; pins wr=1");
    assert_raised("bad-access", "WR fell while RD was low");
}
END_TEST

/* An AVR's outputs all begin low, and firmware raises them one by one. */
START_TEST(setting_up_ports_during_reset_breaks_no_limit)
{
    rig_open("tr7707", "8080-8", NULL, NULL);
    play("pins rst=0 cs=0 dc=0 wr=0 rd=0; wait 62ns; pins dc=1; wait 62ns; pins wr=1 data=ff");
    play("pins rd=1 cs=1; wait 1ms; pins rst=1");
    ck_assert_ptr_null(raised("bus-timing", ""));
}
END_TEST

START_TEST(pins_and_whole_transfers_can_share_a_pixel)
{
    start("st7773", "8080-8");
    host h = host_on(lcd);
    if (_i) {
        lcdemu_use_pins(lcd);
    }
    play("cmd 11; wait 150ms; cmd 29; cmd 3a; data 05; cmd 2c; data f8");
    host_write(&h, LCDEMU_DATA, 0x00);
    host_write(&h, LCDEMU_DATA, 0x07);
    play("data e0 00");
    host_write(&h, LCDEMU_DATA, 0x1f);
    ck_assert_uint_eq(pixel(0, 0), 0xff0000);
    ck_assert_uint_eq(pixel(1, 0), 0x00ff00);
    ck_assert_uint_eq(pixel(2, 0), 0x0000ff);
    assert_no_warning();
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_device_code_comes_back_on_every_width, 0, 8);
    tcase_add_test(tests, the_chip_drives_only_while_selected_and_read);
    tcase_add_test(tests, traffic_for_another_device_is_ignored);
    tcase_add_loop_test(tests, cs_can_be_the_strobe, 0, 2);
    tcase_add_test(tests, data_that_moves_with_the_latching_edge_is_too_late_to_count);
    tcase_add_test(tests, lines_beyond_the_bus_width_do_not_count);
    tcase_add_test(tests, rw_has_the_limits_of_dc);
    tcase_add_test(tests, dc_that_moves_within_a_pulse_has_a_negative_setup_time);
    tcase_add_loop_test(tests, a_rest_is_needed_between_a_write_and_a_read, 0, 2);
    tcase_add_test(tests, a_forgotten_rd_is_named);
    tcase_add_test(tests, setting_up_ports_during_reset_breaks_no_limit);
    tcase_add_loop_test(tests, pins_and_whole_transfers_can_share_a_pixel, 0, 2);
}
