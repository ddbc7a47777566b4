#include "base/text.h"
#include "base/units.h"
#include "support/test.h"

START_TEST(times_are_read_exactly)
{
    lcdemu_time time = 0;
    ck_assert(parse_time("1.25 US", &time));
    ck_assert_uint_eq(time, 1250000);
    ck_assert(parse_time("86400.000000000001s", &time));
    ck_assert_uint_eq(time, 86400000000000001);
    ck_assert(!parse_time("20", &time));
    ck_assert(!parse_time("1.2.3ms", &time));
    ck_assert(!parse_time("-1ms", &time));
    ck_assert(!parse_time("99999999999999999999s", &time));
}
END_TEST

START_TEST(frequencies_are_read_exactly)
{
    uint64_t hertz = 0;
    ck_assert(parse_frequency("226.6 khz", &hertz));
    ck_assert_uint_eq(hertz, 226600);
    ck_assert(!parse_frequency("0Hz", &hertz));
}
END_TEST

START_TEST(times_are_written_without_loss)
{
    ck_assert_str_eq(format_time(0).text, "0 ns");
    ck_assert_str_eq(format_time(99999).text, "99.999 ns");
    ck_assert_str_eq(format_time(1050 * LCDEMU_US).text, "1.05 ms");
}
END_TEST

START_TEST(a_near_name_is_suggested)
{
    suggestion s = {.typed = "redner"};
    suggestion_offer(&s, "serve");
    suggestion_offer(&s, "render");
    lcdemu_error error;
    suggestion_fail(&s, "command", &error);
    ck_assert_str_eq(error.message, "unknown command 'redner'; did you mean 'render'? "
                                    "(choose from: serve, render)");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, times_are_read_exactly);
    tcase_add_test(tests, frequencies_are_read_exactly);
    tcase_add_test(tests, times_are_written_without_loss);
    tcase_add_test(tests, a_near_name_is_suggested);
}
