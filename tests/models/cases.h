/* What the table-driven model tests share. */
#ifndef LCDEMU_TESTS_CASES_H
#define LCDEMU_TESTS_CASES_H

#include "base/text.h"
#include "support/rig.h"

#include <stdlib.h>
#include <string.h>

#define ADD_CASES(test, table) tcase_add_loop_test(tests, test, 0, (int)COUNT_OF(table))

/* With a RAM of zeros, and further `settings`, which may be empty. */
static inline void open_switched_on(const char *chip, const char *bus, const char *panel,
                                    const char *settings)
{
    char all[80] = "start=on,ram=0";
    text_append(all, sizeof all, "%s%s", settings[0] ? "," : "", settings);
    rig_open(chip, bus, panel, all);
}

/* `expected` is like "DT=a1 CLD=1", in hex. */
static inline void assert_fields(const char *expected)
{
    while (*expected) {
        char name[16] = "";
        char *end = NULL;
        size_t length = strcspn(expected, "=");
        text_append(name, sizeof name, "%.*s", (int)length, expected);
        unsigned long value = strtoul(expected + length + 1, &end, 16);
        ck_assert_msg(field_of(name) == value, "%s is %x, not %lx", name, field_of(name), value);
        expected = end + strspn(end, " ");
    }
}

/* Traffic, and the fields that it leaves. */
typedef struct field_case {
    const char *traffic, *fields;
} field_case;

/* Traffic, and a diagnostic that it raises by its end. */
typedef struct fault_case {
    const char *traffic;
    lcdemu_severity severity;
    const char *code, *words;
} fault_case;

static inline void assert_fault(const fault_case *fault)
{
    play("%s", fault->traffic);
    lcdemu_finish(lcd);
    assert_raised(fault->code, fault->words);
    ck_assert_int_eq(raised(fault->code, fault->words)->severity, fault->severity);
}

/* The green of a pixel, which stands for its brightness on tinted glass. */
static inline unsigned grey(unsigned x, unsigned y)
{
    return pixel(x, y) >> 8 & 0xff;
}

#endif
