/* I2C at pin level (ST75256 7.1.7). */
#include "bus/host.h"
#include "support/rig.h"

#include <stdio.h>

enum { WRITE = 0x78, READ = 0x79, CO = 0x80, A0 = 0x40, DISPLAY_ON = 0xaf };

static host h;

static void start(const char *settings)
{
    rig_open("st75256", "i2c", "bare", settings);
    play("reset 1ms; wait 10ms");
    h = host_on(lcd);
}

/* A START and bytes, each of which must be acknowledged. */
#define SEND(...) send((const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}))

static void send(const uint8_t *bytes, size_t count)
{
    host_i2c_start(&h);
    for (size_t i = 0; i < count; i++) {
        ck_assert(host_i2c_send(&h, bytes[i]));
    }
}

static unsigned receive(bool more)
{
    unsigned byte = host_i2c_receive(&h);
    host_i2c_bit(&h, !more);
    return byte;
}

START_TEST(a_scan_finds_the_addresses_that_the_straps_allow)
{
    unsigned strapped = 0x3cU + _i; /* the last round leaves it open */
    char setting[16];
    snprintf(setting, sizeof setting, "address=%x", strapped & 0xff);
    start(strapped <= 0x3f ? setting : NULL);
    for (unsigned address = 0; address < 128; address++) {
        bool is_ours = strapped <= 0x3f ? address == strapped : address >= 0x3c && address <= 0x3f;
        host_i2c_start(&h);
        ck_assert_int_eq(host_i2c_send(&h, address << 1), is_ours);
        host_i2c_stop(&h);
    }
    ck_assert_ptr_null(raised("bus-timing", ""));
}
END_TEST

START_TEST(another_devices_bytes_are_left_alone)
{
    start(NULL);
    host_i2c_start(&h);
    ck_assert(!host_i2c_send(&h, 0xa0) && !host_i2c_send(&h, WRITE));
    ck_assert(!host_i2c_send(&h, 0) && !host_i2c_send(&h, DISPLAY_ON));
    host_i2c_start(&h);
    ck_assert(!host_i2c_send(&h, 0xa1));
    ck_assert_uint_eq(receive(false), 0xff);
    host_i2c_stop(&h);
    ck_assert_uint_eq(lcdemu_get_info(lcd)->transfers, 0);
    assert_no_warning();
}
END_TEST

START_TEST(the_acknowledge_lasts_from_one_falling_edge_to_the_next)
{
    start(NULL);
    host_i2c_start(&h);
    host_shift(&h, WRITE >> 1, 7);
    play("wait 1us; pins sda=0; wait 1us; pins sck=1; wait 1us");
    lcdemu_pins driven = 0;
    lcdemu_get_pins(lcd, &driven);
    ck_assert_uint_eq(driven, 0);
    play("pins sck=0 sda=1; wait 2us");
    ck_assert(!host_sees(&h, LCDEMU_PIN_SDA));
    play("pins sck=1; wait 1us");
    ck_assert(!host_sees(&h, LCDEMU_PIN_SDA));
    play("pins sck=0");
    ck_assert(host_sees(&h, LCDEMU_PIN_SDA));
    assert_no_warning();
}
END_TEST

/* The chip holds the wire low, so this is no STOP. */
START_TEST(the_host_may_let_go_of_sda_within_the_acknowledge)
{
    start(NULL);
    host_i2c_start(&h);
    host_shift(&h, WRITE, 8);
    play("wait 2us; pins sck=1; wait 1us; pins sda=1; wait 1us; pins sck=0");
    ck_assert(host_i2c_send(&h, 0) && host_i2c_send(&h, DISPLAY_ON));
    ck_assert(field_of("DSP"));
    assert_no_warning();
}
END_TEST

START_TEST(co_asks_for_another_control_byte)
{
    start(NULL);
    SEND(WRITE, CO, 0x81, CO | A0, 0x36, CO | A0, 0x04, 0, DISPLAY_ON, 0xa7);
    ck_assert(field_of("Vop") == 0x136 && field_of("DSP") && field_of("INV"));
    SEND(WRITE, CO, 0x15, A0, 0x80, 0xc0);
    host_i2c_stop(&h);
    ck_assert(field_of("XS") == 0x80 && field_of("XE") == 0xc0);
    assert_no_warning();
}
END_TEST

START_TEST(a_read_has_the_a0_of_the_last_control_byte)
{
    start(NULL);
    play("cmd 94; cmd 15; data 00 ff; cmd 75; data 00 14; cmd 5c; data 12 a5 3c");
    SEND(WRITE, CO, 0x5d, A0);
    SEND(READ);
    receive(true); /* the dummy */
    ck_assert_uint_eq(receive(true), 0x12);
    ck_assert_uint_eq(receive(false), 0xa5);
    ck_assert_uint_eq(receive(false), 0xff); /* after a NACK the chip is silent */
    host_i2c_stop(&h);
    SEND(READ);
    ck_assert_uint_eq(receive(false), 0x3c);
    SEND(WRITE, 0, DISPLAY_ON);
    SEND(READ);
    ck_assert_uint_eq(receive(false) & 0x0c, 0x08);
    host_i2c_stop(&h);
    assert_no_warning();
}
END_TEST

START_TEST(a_missing_nack_is_named)
{
    start("ram=0");
    SEND(WRITE, CO, 0x5d, A0);
    SEND(READ);
    receive(true);
    host_i2c_stop(&h);
    assert_raised("bad-access", "while the chip pulled SDA low");
}
END_TEST

START_TEST(a_start_breaks_a_byte)
{
    start(NULL);
    SEND(WRITE, 0);
    host_shift(&h, 5, 3);
    SEND(WRITE, 0, DISPLAY_ON);
    ck_assert(field_of("DSP"));
    assert_raised("incomplete", "a START came after 3 bits");
}
END_TEST

START_TEST(nine_clocks_to_free_the_bus_do_no_harm)
{
    start(NULL);
    host_set(&h, LCDEMU_PIN_SCK, false);
    host_shift(&h, 0x1ff, 9);
    host_i2c_stop(&h);
    SEND(WRITE, 0, DISPLAY_ON);
    ck_assert(field_of("DSP"));
    assert_no_warning();
}
END_TEST

START_TEST(a_reset_ends_the_transaction)
{
    start(NULL);
    SEND(WRITE, 0);
    play("pins rst=0; wait 1ms; pins rst=1; wait 10ms");
    ck_assert(!host_i2c_send(&h, DISPLAY_ON) && !field_of("DSP"));
    play("pins rst=0");
    host_i2c_start(&h);
    ck_assert(!host_i2c_send(&h, WRITE));
}
END_TEST

/* The pins leave their transaction open, with the clock low. */
START_TEST(whole_transfers_take_over_from_the_pins)
{
    start(NULL);
    if (_i) {
        lcdemu_use_pins(lcd);
    }
    SEND(WRITE, 0, 0x81);
    play("data 36");
    SEND(WRITE, A0, 0x04);
    ck_assert_uint_eq(field_of("Vop"), 0x136);
    assert_no_warning();
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_scan_finds_the_addresses_that_the_straps_allow, 0, 5);
    tcase_add_test(tests, another_devices_bytes_are_left_alone);
    tcase_add_test(tests, the_acknowledge_lasts_from_one_falling_edge_to_the_next);
    tcase_add_test(tests, the_host_may_let_go_of_sda_within_the_acknowledge);
    tcase_add_test(tests, co_asks_for_another_control_byte);
    tcase_add_test(tests, a_read_has_the_a0_of_the_last_control_byte);
    tcase_add_test(tests, a_missing_nack_is_named);
    tcase_add_test(tests, a_start_breaks_a_byte);
    tcase_add_test(tests, nine_clocks_to_free_the_bus_do_no_harm);
    tcase_add_test(tests, a_reset_ends_the_transaction);
    tcase_add_loop_test(tests, whole_transfers_take_over_from_the_pins, 0, 2);
}
