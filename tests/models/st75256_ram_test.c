/* ST75256: where a byte lands, on every bus, and how it reads back. */
#include "models/cases.h"

enum { BLACK = 0, DARK = 85, LIGHT = 170, WHITE = 255 };

#define GREY "cmd f0; data 11;"
#define WINDOW "cmd 15; data 0a 0b; cmd 75; data 02 03;"

static void open_on(const char *bus, const char *panel)
{
    open_switched_on("st75256", bus, panel, "");
}

static unsigned count_inked(void)
{
    const lcdemu_picture *p = lcdemu_take_picture(lcd, LCDEMU_SETTLED);
    unsigned count = 0;
    for (unsigned i = 0; i < p->width * p->height; i++) {
        count += p->rgb[3 * i] != WHITE;
    }
    return count;
}

/* Figures 23 to 28, 43 and 44. Each case inks one pixel of a window at column 10, page 2. */
static const struct {
    const char *mode, *data;
    unsigned direction, x, y, level;
} dots[] = {
    {"cmd 08", "80", 0, 10, 16, BLACK},
    {"cmd 08", "01", 0, 10, 23, BLACK},
    {"cmd 0c", "01", 0, 10, 16, BLACK},
    {"cmd 0c", "00 02", 0, 11, 17, BLACK},
    {"cmd 0c", "00 00 01", 0, 10, 24, BLACK},
    {"cmd 0c", "ff 00 00 00 01 00 00 00", 0, 10, 16, BLACK},
    {"cmd 0c", "02", 1, 10, 145, BLACK},
    {"cmd 0c", "00 00 01", 1, 10, 136, BLACK},
    {"cmd 0c", "00 01", 2, 244, 16, BLACK},
    {"cmd 0c", "00 01", 4, 10, 24, BLACK},
    {"cmd 0c", "00 00 01", 4, 11, 16, BLACK},
    {"cmd 08", "00 00 00 01", 7, 244, 143, BLACK},
    {GREY "cmd 08", "c0", 0, 10, 8, BLACK},
    {GREY "cmd 08", "20", 0, 10, 9, DARK},
    {GREY "cmd 08", "01", 0, 10, 11, LIGHT},
    {GREY "cmd 0c", "01", 0, 10, 8, LIGHT},
    {GREY "cmd 0c", "80", 0, 10, 11, DARK},
    {GREY "cmd 0c", "0c", 3, 245, 153, BLACK},
};

START_TEST(a_byte_lands_as_the_figures_show)
{
    for (int portable = 0; portable < 2; portable++) {
        open_switched_on("st75256", NULL, "bare", portable ? "vector=off" : "");
        play("%s; cmd bc; data %x;" WINDOW "cmd 5c; data %s", dots[_i].mode, dots[_i].direction,
             dots[_i].data);
        play("cmd bc; data %x; cmd 08", dots[_i].direction ^ 7); /* they act on access only */
        ck_assert_uint_eq(grey(dots[_i].x, dots[_i].y), dots[_i].level);
        ck_assert_uint_eq(count_inked(), 1);
        assert_no_warning();
    }
}
END_TEST

START_TEST(the_last_page_has_two_rows_and_none_follows)
{
    open_on("8080-8", "bare");
    play("cmd 15; data 00 00; cmd 75; data 14 16; cmd 5c; data ff ff ff");
    ck_assert_uint_eq(grey(0, 161), BLACK);
    ck_assert_uint_eq(count_inked(), 2);
    play("cmd 5d; read data 3 = -- 03 00; cmd 5c; data ff ff ff 00");
    ck_assert_uint_eq(count_inked(), 0);
    play(GREY "cmd 75; data 28 28; cmd 5c; data f9");
    ck_assert_uint_eq(grey(0, 160), LIGHT);
    ck_assert_uint_eq(grey(0, 161), DARK);
    ck_assert_uint_eq(count_inked(), 2);
}
END_TEST

START_TEST(a_start_column_above_the_end_wraps_at_255)
{
    open_on(NULL, "bare");
    play("cmd 15; data ff 01; cmd 5c; data 01 02 04 08");
    ck_assert_uint_eq(grey(255, 0) + grey(0, 1) + grey(1, 2) + grey(255, 11), BLACK);
    ck_assert_uint_eq(count_inked(), 4);
}
END_TEST

START_TEST(ram_works_asleep_and_survives_reset)
{
    rig_open("st75256", "6800-8", "bare", NULL);
    play("reset 1ms; wait 1ms;" WINDOW "cmd 5c; data 12 34; reset 1ms; wait 1ms");
    play(WINDOW "cmd 5d; read data 3 = -- 12 34");
    assert_no_warning();
}
END_TEST

static const char *const buses[] = {"8080-8", "6800-8", "i2c", "spi4", "spi3"};

START_TEST(a_command_outlasts_its_transaction)
{
    static const uint16_t words[] = {0x15, 0x105, 0x106, 0x5c, 0x101, 0x102};
    open_on(buses[_i], "bare");
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        lcdemu_write(lcd, words[i] >> 8 ? LCDEMU_DATA : LCDEMU_COMMAND, words[i] & 0xff);
        lcdemu_deselect(lcd);
    }
    ck_assert_uint_eq(grey(5, 0) + grey(6, 1), BLACK);
    ck_assert_uint_eq(count_inked(), 2);
    assert_no_warning();
}
END_TEST

START_TEST(reads_follow_one_dummy)
{
    open_on(buses[_i], "bare");
    play(WINDOW "cmd 5c; data 12 34 56 78; cmd 5d; read data 6 = -- 12 34 56 78 12");
    play("cmd bc; data 04; cmd 5d; read data 5 = -- 12 56 34 78");
    play("cmd 08 5d; read data 2 = -- 48");
    play(GREY "cmd 5c; data 1b; cmd 0c 5d; read data 2 = -- e4");
    assert_no_warning();
}
END_TEST

/* Figure 45. */
START_TEST(read_modify_write_advances_only_on_writes)
{
    open_on(buses[_i], "bare");
    play(WINDOW "cmd 5c; data 12 34;" WINDOW "cmd e0");
    play("read data 3 = -- 12 12; data 13; read data 2 = -- 34; data 35; cmd ee");
    play("cmd e0; read data 2 = -- 13; cmd ee 5d; read data 3 = -- 13 35");
    assert_no_warning();
}
END_TEST

/* Figure 18. */
START_TEST(i2c_takes_control_bytes_at_four_addresses)
{
    open_on("i2c", "bare");
    play("xfer 78 80 15 c0 05 c0 06; xfer 7a 00 25 5c; xfer 7c c0 01; xfer 7e 40 02 04");
    ck_assert_uint_eq(grey(5, 0) + grey(6, 1) + grey(5, 10), BLACK);
    assert_no_warning();
    rig_open("st75256", "i2c", "bare", "start=on,address=3d");
    play("xfer 7a 00 a7; xfer 78 00 a6");
    assert_fields("INV=1");
    assert_raised("wrong-address", "3Ch");
}
END_TEST

/* Figures 31 and 32. */
START_TEST(the_icon_row_follows_mx_and_ignores_pages)
{
    open_on("8080-8", "icons");
    play("cmd 77;" WINDOW "cmd 5c; data ff 00; cmd bc; data 07; cmd 5c; data 00 01");
    ck_assert_uint_eq(grey(10, 0) + grey(244, 0), BLACK);
    ck_assert_uint_eq(count_inked(), 2);
    play("cmd 5d; read data 3 = -- 00 ff; cmd 76 bc; data 00; cmd 5c; data 01");
    ck_assert_uint_eq(grey(10, 17), BLACK);
    play("cmd ca; data 00 1f 00");
    ck_assert_uint_eq(grey(10, 0), BLACK);
    assert_no_warning();

    open_on(NULL, "bare");
    play("cmd 77 5c; data ff*256");
    ck_assert_uint_eq(count_inked(), 0);
}
END_TEST

/* The modules' offsets, from u8g2's and MicroPython's drivers. */
static const struct {
    const char *panel;
    unsigned duty, direction, order, column, page;
} modules[] = {
    {"jlx256128", 128, 0, 0x0c, 0, 0},     {"jlx256128-16v", 128, 0, 0x0c, 0, 0},
    {"wo256x128", 128, 1, 0x08, 0, 5},     {"jlx25664", 64, 0, 0x0c, 0, 0},
    {"jlx172104", 160, 2, 0x0c, 84, 0},    {"jlx240160", 160, 2, 0x0c, 16, 0},
    {"jlx256160", 160, 0, 0x0c, 0, 0},     {"jlx256160m", 160, 2, 0x0c, 0, 0},
    {"jlx256160_alt", 160, 2, 0x0c, 0, 0}, {"jlx19296", 160, 0, 0x0c, 0, 8},
    {"jlx19296", 96, 0, 0x0c, 0, 0},       {"jlx16080", 160, 0, 0x0c, 0, 0},
    {"128x128", 128, 0, 0x0c, 0, 0},       {"jlx25696", 160, 0, 0x0c, 0, 8},
    {"erm19296", 96, 0, 0x0c, 0, 0},
};

START_TEST(a_module_is_upright_under_its_driver)
{
    open_on(NULL, modules[_i].panel);
    play("cmd ca; data 00 %x 00; cmd bc; data %x; cmd %x", modules[_i].duty - 1,
         modules[_i].direction, modules[_i].order);
    play("cmd 15; data %x ff; cmd 75; data %x 14; cmd 5c; data 01 04", modules[_i].column,
         modules[_i].page);
    ck_assert_uint_eq(grey(0, 0) + grey(1, 2), BLACK);
}
END_TEST

START_TEST(every_panel_starts_upright_and_readable)
{
    const lcdemu_entry *panel = NULL;
    for (size_t i = 0; (panel = lcdemu_list(LCDEMU_PANELS, "st75256", i)); i++) {
        open_on(NULL, panel->name);
        const lcdemu_info *info = lcdemu_get_info(lcd);
        unsigned top = info->height == 163;
        unsigned width = info->width > 256 ? 256 : info->width;
        unsigned pages = (info->height - top + 7) / 8;
        play("data 01 04 00*%u 02", width * pages - 3);
        ck_assert_msg(grey(0, top) + grey(1, top + 2) + grey(width - 1, top + pages * 8 - 7) ==
                          BLACK,
                      "%s", panel->name);
        play("cmd 77 5c; data 00*%u; cmd 76; %s", width,
             info->width > 256 ? "cmd 6f 5c; data 00*5376" : "");
        lcdemu_finish(lcd);
        assert_no_warning();
        ck_assert_double_gt(figure_of("brightness", 0) - figure_of("brightness", 3), 0.65);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    enum { BUSES_THAT_READ = 3 };
    ADD_CASES(a_byte_lands_as_the_figures_show, dots);
    tcase_add_test(tests, the_last_page_has_two_rows_and_none_follows);
    tcase_add_test(tests, a_start_column_above_the_end_wraps_at_255);
    tcase_add_test(tests, ram_works_asleep_and_survives_reset);
    ADD_CASES(a_command_outlasts_its_transaction, buses);
    tcase_add_loop_test(tests, reads_follow_one_dummy, 0, BUSES_THAT_READ);
    tcase_add_loop_test(tests, read_modify_write_advances_only_on_writes, 0, BUSES_THAT_READ);
    tcase_add_test(tests, i2c_takes_control_bytes_at_four_addresses);
    tcase_add_test(tests, the_icon_row_follows_mx_and_ignores_pages);
    ADD_CASES(a_module_is_upright_under_its_driver, modules);
    tcase_add_test(tests, every_panel_starts_upright_and_readable);
}
