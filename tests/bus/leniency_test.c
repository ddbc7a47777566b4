/* What the bus forgives, as the silicon does: fast clocks, spikes, and searches for an address. */
#include "support/rig.h"

#define PULSE(length) "pins rst=0; wait " length "; pins rst=1; wait 130ms;"

/* The ILI9341 is rated for 10 MHz, and known to work at 80 MHz. */
START_TEST(a_fast_clock_is_an_error_only_beyond_what_is_known_to_work)
{
    static const struct {
        const char *clock;
        lcdemu_severity severity;
    } clocks[] = {{"11MHz", LCDEMU_WARNING}, {"80MHz", LCDEMU_WARNING}, {"81MHz", LCDEMU_ERROR}};
    rig_open("ili9341", "spi4", NULL, "start=on");
    play("clock %s; cmd 00", clocks[_i].clock);
    assert_raised("bus-timing", "80 MHz");
    ck_assert_int_eq(raised("bus-timing", "")->severity, clocks[_i].severity);
}
END_TEST

/* ST7735S 9.17: under 5 us a pulse is rejected; from 10 us on it is legal. */
START_TEST(a_reset_counts_from_the_length_of_a_spike)
{
    static const struct {
        const char *length, *words;
        bool resets;
    } pulses[] = {{"4.999us", "ignores a pulse", false}, {"5us", "", true}, {"10us", NULL, true}};
    rig_open("st7735", "spi4", NULL, "start=on");
    play("cmd 00; reset %s", pulses[_i].length);
    ck_assert_int_eq(lcdemu_field_value(lcd, "DISPON"), !pulses[_i].resets);
    ck_assert_int_eq(raised("bus-timing", pulses[_i].words ? pulses[_i].words : "") != NULL,
                     pulses[_i].words != NULL);
}
END_TEST

START_TEST(a_pulse_from_setting_the_pin_up_is_forgiven_if_a_whole_one_follows)
{
    rig_open("st7735", "spi4", NULL, NULL);
    play(_i ? PULSE("1us") PULSE("1ms") "cmd 11" : PULSE("1us") "cmd 11");
    ck_assert_int_eq(raised("bus-timing", "reset pulse") != NULL, !_i);
}
END_TEST

START_TEST(a_search_of_the_i2c_addresses_is_no_near_miss)
{
    rig_open("ssd1306", "i2c", NULL, "address=3c");
    play(_i ? "xfer 74; xfer 76; xfer 78; xfer 7a" : "xfer 7a; xfer 7a");
    ck_assert_int_eq(raised("wrong-address", "3Dh") != NULL && complaints(LCDEMU_WARNING)[0], !_i);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_fast_clock_is_an_error_only_beyond_what_is_known_to_work, 0, 3);
    tcase_add_loop_test(tests, a_reset_counts_from_the_length_of_a_spike, 0, 3);
    tcase_add_loop_test(tests, a_pulse_from_setting_the_pin_up_is_forgiven_if_a_whole_one_follows,
                        0, 2);
    tcase_add_loop_test(tests, a_search_of_the_i2c_addresses_is_no_near_miss, 0, 2);
}
