/* What every Check program shares. */
#ifndef LCDEMU_TESTS_TEST_H
#define LCDEMU_TESTS_TEST_H

#include <check.h>

#undef fail /* Check's deprecated macro; base/text.h has a function of this name */

/* Each program defines this, and adds its tests. */
void add_tests(TCase *tests);

#endif
