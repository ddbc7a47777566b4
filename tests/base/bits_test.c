/* Built twice: with the compiler's builtins, and with the plain C that other compilers get. */
#include "base/bits.h"
#include "support/test.h"

START_TEST(bits_are_counted)
{
    ck_assert_uint_eq(count_bits(0), 0);
    ck_assert_uint_eq(count_bits(UINT64_C(0x8000000100000301)), 5);
    ck_assert_uint_eq(lowest_bit(0x50), 4);
    ck_assert_uint_eq(lowest_bit(UINT64_C(1) << 63), 63);
}
END_TEST

START_TEST(overflow_is_seen)
{
    uint64_t result = 0;
    ck_assert(!multiply_overflows(UINT64_MAX / 3, 3, &result) && result == UINT64_MAX);
    ck_assert(multiply_overflows(UINT64_MAX / 3 + 1, 3, &result));
    ck_assert(!multiply_overflows(UINT64_MAX, 0, &result) && result == 0);
    ck_assert(add_overflows(UINT64_MAX, 1, &result));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, bits_are_counted);
    tcase_add_test(tests, overflow_is_seen);
}
