#include "support/test.h"

#include "base/text.h"
#include "compare/pattern.h"

static const struct {
    const char *pattern, *text;
    bool matches;
} cases[] = {
    {"", "", true},
    {"*", "", true},
    {"?", "", false},
    {"menu", "menu-a", false},
    {"m*-?", "menu-a-b", true},
    {"*a*b", "xaxbxa", false},
    {"a/*", "a/.b/c", true},
    {"[a-c]x", "bx", true},
    {"[!a-c]x", "bx", false},
    {"[^a-c]x", "dx", true},
    {"[]a]", "]", true},
    {"[a-]", "-", true},
    {"v[[:digit:]x]", "v7", true},
    {"v[[:digit:]x]", "vy", false},
    {"a[b", "a[b", true},
    {"a[", "a[", true},
    {"\\*", "*", true},
    {"\\?", "x", false},
};

START_TEST(names_match_as_in_a_shell)
{
    ck_assert_int_eq(pattern_matches(cases[_i].pattern, cases[_i].text), cases[_i].matches);
}

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, names_match_as_in_a_shell, 0, COUNT_OF(cases));
}
