/* Names that lead to a chip, and the panel that fits what a driver wrote. */
#include "base/text.h"
#include "support/rig.h"

#include <string.h>

#define ON "reset 1ms; wait 130ms; cmd 11; wait 130ms; cmd 29; cmd 3a; data 05;"

/* clang-format off */
static const struct {
    const char *chip, *panel, *traffic, *fits;
} drivers[] = {
    {"st7789", "tn240x320", ON "cmd 21; cmd 2b; data 00 00 00 ef; cmd 2c; data 00*115200", "ips240x240"},
    {"st7789", NULL, ON "cmd 21; cmd 2a; data 00 34 00 ba; cmd 2b; data 00 28 01 17; cmd 2c; data 00*64800", "ips135x240"},
    /* This module has other straps than the default one, so the traffic is played again. */
    {"st7735", NULL, ON "cmd 36; data c8; cmd 2a; data 00 02 00 81; cmd 2b; data 00 01 00 a0; cmd 2c; data 00*40960", "greentab"},
    {"st7789", "tn240x320", ON "cmd 2c; data 00*100000", NULL},
};
/* clang-format on */

START_TEST(unwritten_ram_names_the_panel_that_fits)
{
    rig_open(drivers[_i].chip, "spi4", drivers[_i].panel, NULL);
    play("%s", drivers[_i].traffic);
    lcdemu_finish(lcd);
    assert_raised("unwritten-ram", "");
    const char *said = strstr(raised("unwritten-ram", "")->message, "fits the panel ");
    char first[40] = "";
    ck_assert_int_eq(said && sscanf(said, "fits the panel %39s", first), drivers[_i].fits != NULL);
    ck_assert_str_eq(first, drivers[_i].fits ? drivers[_i].fits : "");
}
END_TEST

static const char *const aliases[][2] = {{"ST7789V", "st7789"}, {"st7735s", "st7735"},
                                         {"st7735r", "st7735"}, {"st7565r", "st7565"},
                                         {"gc9a01a", "gc9a01"}, {"ist3088", "tr7707"}};

START_TEST(usual_suffixes_are_accepted)
{
    ck_assert_pstr_eq(lcdemu_chip_name(aliases[_i][0]), aliases[_i][1]);
}
END_TEST

static const char *const relatives[][2] = {{"ssd1309", "'ssd1306'"}, {"ili9486", "'ili9488'"},
                                           {"ili9342", "'ili9341'"}, {"uc1701", "'st756"},
                                           {"sh1107", "'sh1106'"},   {"st7775", "'st7775r'"}};

START_TEST(an_unknown_chip_s_suggestion_is_a_relative)
{
    lcdemu_error error = {""};
    ck_assert_ptr_null(lcdemu_create(relatives[_i][0], NULL, NULL, NULL, &error));
    ck_assert_msg(strstr(error.message, relatives[_i][1]), "%s", error.message);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, unwritten_ram_names_the_panel_that_fits, 0, COUNT_OF(drivers));
    tcase_add_loop_test(tests, usual_suffixes_are_accepted, 0, COUNT_OF(aliases));
    tcase_add_loop_test(tests, an_unknown_chip_s_suggestion_is_a_relative, 0, COUNT_OF(relatives));
}
