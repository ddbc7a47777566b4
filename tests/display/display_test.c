/* The public display: making one, its settings, and what it tells of itself. */
#include "support/rig.h"

#include <string.h>

static const char *refusal(const char *chip, const char *bus, const char *panel,
                           const char *settings)
{
    static lcdemu_error error;
    ck_assert_ptr_null(lcdemu_create(chip, bus, panel, settings, &error));
    return error.message;
}

#define assert_holds(text, words) ck_assert_msg(strstr(text, words), "'%s' lacks '%s'", text, words)

START_TEST(wrong_names_get_a_suggestion)
{
    assert_holds(refusal("st7775", NULL, NULL, NULL), "did you mean 'st7775r'");
    assert_holds(refusal(NULL, NULL, NULL, NULL), "hd66772");
    assert_holds(refusal("st7775r", "spi5", NULL, NULL), "did you mean 'spi4'");
    assert_holds(refusal("st7775r", NULL, "bar", NULL), "did you mean 'bare'");
    assert_holds(refusal("st7775r", NULL, NULL, "ocs=1kHz"), "did you mean 'osc'");
    ck_assert_ptr_null(lcdemu_create("none", NULL, NULL, NULL, NULL));
}
END_TEST

START_TEST(a_missing_bus_is_refused_with_the_list)
{
    ck_assert_str_eq(
        refusal("hd66772", "i2c", NULL, NULL),
        "the HD66772 has no i2c bus; it has: 8080-8, 8080-9, 8080-16, 8080-18, spi-start");
    assert_holds(refusal("st75256", "8080-16", NULL, NULL), "8080-8, 6800-8, spi4, spi3, i2c");
}
END_TEST

START_TEST(bad_settings_say_what_is_legal)
{
    assert_holds(refusal("st75256", NULL, NULL, "address=78"), "3c to 3f");
    assert_holds(refusal("st75256", NULL, NULL, "ram=ff"), "noise or 0");
    assert_holds(refusal("st75256", NULL, NULL, "temperature=warm"), "-40 to 87");
    assert_holds(refusal("hd66772", NULL, NULL, "osc=1Hz"), "1kHz to");
    assert_holds(refusal("hd66772", NULL, NULL, "osc"), "KEY=VALUE");
}
END_TEST

START_TEST(names_take_any_case_and_aliases)
{
    rig_open("IST3088", "SPI4", "Bare", "Temperature=-5C, RAM=0");
    ck_assert_str_eq(lcdemu_get_info(lcd)->chip, "tr7707");
    ck_assert_str_eq(lcdemu_get_info(lcd)->bus, "spi4");
}
END_TEST

START_TEST(every_chip_starts_on_every_bus_and_panel)
{
    const lcdemu_entry *chip = lcdemu_list(LCDEMU_CHIPS, NULL, (size_t)_i);
    const lcdemu_entry *item = NULL;
    for (size_t i = 0; (item = lcdemu_list(LCDEMU_BUSES, chip->name, i)); i++) {
        rig_open(chip->name, item->name, NULL, NULL);
        lcdemu_review(lcd);
        assert_raised("display-off", "No transfer reached the chip");
    }
    for (size_t i = 0; (item = lcdemu_list(LCDEMU_PANELS, chip->name, i)); i++) {
        rig_open(chip->name, NULL, item->name, "start=on");
        lcdemu_review(lcd);
        assert_raised("unwritten-ram", "never written");
        ck_assert_msg(!raised("contrast", "") && !raised("display-off", ""), "%s: %s", item->name,
                      complaints(LCDEMU_NOTE));
    }
}
END_TEST

static uint32_t ram_sum(const char *settings)
{
    rig_open("st7775r", NULL, NULL, settings);
    const lcdemu_picture *ram = lcdemu_take_picture(lcd, LCDEMU_RAM);
    uint32_t sum = 0;
    for (size_t i = 0; i < (size_t)ram->width * ram->height * 3; i++) {
        sum += ram->rgb[i];
    }
    return sum;
}

START_TEST(ram_noise_follows_the_seed)
{
    ck_assert_uint_eq(ram_sum("ram=0"), 0);
    ck_assert_uint_eq(ram_sum("seed=7"), ram_sum("seed=7"));
    ck_assert_uint_ne(ram_sum("seed=7"), ram_sum("seed=8"));
    ck_assert_double_eq_tol(ram_sum(NULL) / (176.0 * 220 * 3), 127.5, 1);
}
END_TEST

START_TEST(repeats_fold_and_the_list_is_bounded)
{
    rig_open("st7773", NULL, NULL, NULL);
    play("reset 1ms; wait 120ms; cmd b1*1000");
    ck_assert_uint_eq(raised("unknown-command", "B1h")->count, 1000);
    for (unsigned code = 0x40; code < 0xb0; code++) {
        lcdemu_write(lcd, LCDEMU_COMMAND, code);
    }
    uint64_t total = 0;
    size_t entries = 0;
    for (; lcdemu_get_diagnostic(lcd, entries); entries++) {
        total += lcdemu_get_diagnostic(lcd, entries)->count;
    }
    ck_assert_uint_le(entries, 16);
    ck_assert_uint_eq(total, 1000 + 0xb0 - 0x40);
    lcdemu_clear_diagnostics(lcd);
    ck_assert_ptr_null(lcdemu_get_diagnostic(lcd, 0));
}
END_TEST

START_TEST(single_writes_take_their_time_at_once)
{
    rig_open("st7775r", NULL, NULL, "start=on");
    for (unsigned i = 1; i <= 5000; i++) {
        lcdemu_write(lcd, LCDEMU_DATA, 0);
        ck_assert_uint_eq(lcdemu_now(lcd), i * 100 * LCDEMU_NS);
    }
    ck_assert_uint_eq(lcdemu_get_info(lcd)->pixels, 2500);
}
END_TEST

START_TEST(time_stops_at_its_maximum)
{
    rig_open("st7775r", NULL, NULL, "start=on");
    lcdemu_advance(lcd, UINT64_MAX);
    lcdemu_write_block(lcd, LCDEMU_DATA, "\xf8\x00\xf8\x00", 4);
    lcdemu_advance(lcd, UINT64_MAX);
    ck_assert_uint_eq(lcdemu_now(lcd), LCDEMU_TIME_MAX);
    ck_assert_uint_eq(pixel(1, 0), 0xff0000);
}
END_TEST

START_TEST(a_pixel_knows_its_last_write)
{
    lcdemu_time time = 0;
    uint64_t place = 0;
    rig_open("st7775r", NULL, NULL, "start=on");
    ck_assert(lcdemu_track_writes(lcd));
    lcdemu_advance(lcd, LCDEMU_MS);
    lcdemu_set_place(lcd, 42);
    lcdemu_write_block(lcd, LCDEMU_DATA, "\xff\xff", 2);
    ck_assert(lcdemu_last_write(lcd, 0, 0, &time, &place));
    ck_assert_uint_eq(place, 42);
    ck_assert(time > LCDEMU_MS && time <= LCDEMU_MS + 200 * LCDEMU_NS);
    ck_assert(!lcdemu_last_write(lcd, 1, 0, &time, &place));
    ck_assert(!lcdemu_last_write(lcd, 176, 0, &time, &place));
}
END_TEST

START_TEST(a_pair_of_commands_has_both_names)
{
    rig_open("st7773", NULL, NULL, NULL);
    ck_assert_str_eq(lcdemu_get_field(lcd, 0)->title, "SLPIN / SLPOUT");
}
END_TEST

START_TEST(two_displays_share_nothing)
{
    lcdemu_display *other = lcdemu_create("st7775r", NULL, NULL, "start=on,ram=0", NULL);
    rig_open("st7775r", NULL, NULL, "start=on,ram=0");
    lcdemu_write_block(other, LCDEMU_DATA, "\xff\xff", 2);
    ck_assert_uint_eq(lcdemu_take_picture(other, LCDEMU_SETTLED)->rgb[0], 255);
    ck_assert_uint_eq(pixel(0, 0), 0);
    lcdemu_destroy(other);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, wrong_names_get_a_suggestion);
    tcase_add_test(tests, a_missing_bus_is_refused_with_the_list);
    tcase_add_test(tests, bad_settings_say_what_is_legal);
    tcase_add_test(tests, names_take_any_case_and_aliases);
    tcase_add_loop_test(tests, every_chip_starts_on_every_bus_and_panel, 0, 5);
    tcase_add_test(tests, ram_noise_follows_the_seed);
    tcase_add_test(tests, repeats_fold_and_the_list_is_bounded);
    tcase_add_test(tests, single_writes_take_their_time_at_once);
    tcase_add_test(tests, time_stops_at_its_maximum);
    tcase_add_test(tests, a_pixel_knows_its_last_write);
    tcase_add_test(tests, a_pair_of_commands_has_both_names);
    tcase_add_test(tests, two_displays_share_nothing);
}
