/* Writes that do not fill their window: the patterns that tell why, and those that tell nothing. */
#include "base/text.h"
#include "support/rig.h"

#define WINDOW_16 "cmd 2a; data 00 00 00 0f; cmd 2b; data 00 00 00 0f; cmd 2c;"
#define WINDOW_17 "cmd 2a; data 00 00 00 10; cmd 2b; data 00 00 00 10; cmd 2c;"
#define RGB565 "cmd 3a; data 05;"
#define RGB666 "cmd 3a; data 06;"
#define ONE_PAGE "xfer 78 00 b0 00 10;"

/* clang-format off */
static const struct {
    const char *chip, *bus, *traffic;
    const char *code, *words; /* NULL where no guess may be made */
} cases[] = {
    {"st7789", "spi4", RGB565 WINDOW_16 "data 00*768", "pixel-format", "18-bit pixels"},
    {"ili9341", "8080-16", RGB565 WINDOW_16 "data 0000*384", "pixel-format", "COLMOD"},
    {"st7735", "spi3", RGB666 WINDOW_16 "data 00*512", "pixel-format", "16-bit pixels"},
    {"st7735", "spi4", "cmd 3a; data 03;" WINDOW_16 "data 00*512", "pixel-format", "16-bit"},
    {"ili9488", "spi4", RGB565 "cmd 2c; data 00*307200", "pixel-format", "320x480"},
    {"st7775r", "8080-8", "cmd 00 22; data 00*116160", "pixel-format", "18-bit pixels"},
    {"st7789", "spi4", RGB565 WINDOW_17 "data 00*512", "window-underrun", "one less wide"},
    {"st7789", "spi4", RGB565 WINDOW_16 "data 00*256; cmd 2c; data 00*256", "window-underrun", "RAMWR came 2"},
    {"ili9341", "spi4", RGB565 "cmd 2c; data 00*22528", "window-underrun", "16 bits"},
    {"ssd1306", "i2c", ONE_PAGE "xfer 78 40 ff*31", "window-underrun", "exactly 32 bytes"},
    {"ssd1306", "spi4", "cmd 20 00 21 08 18 22 01 03; data ff*32", "window-underrun", "one less wide"},
    {"st75256", "spi4", "cmd 15; data 08 18; cmd 75; data 01 05; cmd 5c; data ff*64", "window-underrun", "one less wide"},

    {"st7789", "spi4", RGB565 WINDOW_16 "data 00*512", NULL, NULL},
    {"st7789", "spi4", RGB565 WINDOW_16 "data 00*1024", NULL, NULL},
    {"st7789", "spi4", RGB565 WINDOW_16 "data 00*256; cmd 3c; data 00*256", NULL, NULL},
    /* A 240x240 picture in the reset window is also that window in 12-bit pixels. */
    {"st7789", "spi4", RGB565 "cmd 2c; data 00*115200", NULL, NULL},
    /* Windows left open: one of three fits a pattern by chance. */
    {"st7789", "spi4", RGB666 WINDOW_16 "data 00*30;" WINDOW_16 "data 00*512;" WINDOW_16 "data 00*9", NULL, NULL},
    {"ssd1306", "i2c", ONE_PAGE "xfer 78 40 ff*31; xfer 78 40 ff*31; xfer 78 40 ff*31; xfer 78 40 ff*31; xfer 78 40 ff*4", NULL, NULL},
};
/* clang-format on */

START_TEST(a_miscount_is_named_only_by_its_pattern)
{
    rig_open(cases[_i].chip, cases[_i].bus, NULL, "start=on");
    play("%s", cases[_i].traffic);
    lcdemu_finish(lcd);
    if (cases[_i].code) {
        assert_raised(cases[_i].code, cases[_i].words);
    } else {
        ck_assert_msg(!raised("pixel-format", "") && !raised("window-underrun", ""), "%s",
                      complaints(LCDEMU_NOTE));
    }
}
END_TEST

START_TEST(effects_point_to_their_cause)
{
    rig_open("st7789", "spi4", NULL, "start=on");
    play("cmd 77;" RGB565 WINDOW_16 "data 00*768");
    lcdemu_finish(lcd);
    const lcdemu_diagnostic *cause = raised("pixel-format", "");
    ck_assert(cause && cause->is_cause && !cause->cause);
    ck_assert_ptr_eq(raised("window-overrun", "")->cause, cause);
    ck_assert_ptr_null(raised("unknown-command", "")->cause);
}
END_TEST

START_TEST(a_recording_that_ends_within_a_pixel_is_no_fault)
{
    rig_open("st7789", "spi4", NULL, "start=on");
    play(RGB666 WINDOW_16 "data 00*512");
    lcdemu_set_capture(lcd, LCDEMU_PIN_CS | LCDEMU_PIN_SCK, 0, 0);
    lcdemu_set_capture(lcd, 0, 0, 0);
    lcdemu_finish(lcd);
    ck_assert_int_eq(raised("incomplete", "")->severity, LCDEMU_NOTE);
    ck_assert_ptr_null(raised("pixel-format", ""));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_miscount_is_named_only_by_its_pattern, 0, COUNT_OF(cases));
    tcase_add_test(tests, effects_point_to_their_cause);
    tcase_add_test(tests, a_recording_that_ends_within_a_pixel_is_no_fault);
}
