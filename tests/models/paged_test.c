/* What the four page-addressed chips have in common, and their modules. */
#include "models/paged_rig.h"

static const struct {
    const char *name, *bus, *panel;
    unsigned columns;
} chips[] = {{"ssd1306", "i2c", "oled128x64", 128},
             {"sh1106", "i2c", "sh128x64", 132},
             {"st7565", "spi4", "dogm128", 132},
             {"st7567", "spi4", "jlx12864", 132}};

static void open_chip(int index, const char *bus)
{
    open_switched_on(chips[index].name, bus, "bare", "");
}

START_TEST(the_defaults_are_the_usual_module)
{
    rig_open(chips[_i].name, NULL, NULL, NULL);
    ck_assert_str_eq(lcdemu_get_info(lcd)->bus, chips[_i].bus);
    ck_assert_str_eq(lcdemu_get_info(lcd)->panel, chips[_i].panel);
    open_chip(_i, NULL);
    ck_assert_uint_eq(lcdemu_get_info(lcd)->width, chips[_i].columns);
    ck_assert_uint_eq(lcdemu_get_info(lcd)->height, 64);
    ck_assert_uint_eq(pixel(0, 0), _i < 2 ? 0 : 0xffffff);
}
END_TEST

START_TEST(suffixes_are_accepted)
{
    ck_assert_str_eq(lcdemu_chip_name("ST7565R"), "st7565");
    ck_assert_str_eq(lcdemu_chip_name("st7567s"), "st7567");
    ck_assert_str_eq(lcdemu_chip_name("ssd1306b"), "ssd1306");
    ck_assert_str_eq(lcdemu_chip_name("sh1106g"), "sh1106");
}
END_TEST

START_TEST(a_byte_is_a_column_with_bit_0_on_top)
{
    open_chip(_i, NULL);
    play("cmd b2 13 05; data 01 c4; cmd 0a; data 77");
    ck_assert(is_set(0x35, 16) && !is_set(0x35, 17));
    ck_assert_uint_eq(byte_at(0x36, 2), 0xc4);
    ck_assert_uint_eq(byte_at(0x3a, 2), 0x77);
    ck_assert_uint_eq(lcdemu_get_info(lcd)->pixels, 24);
    assert_no_warning();
}
END_TEST

START_TEST(a1_turns_only_later_writes)
{
    open_chip(_i, NULL);
    play("data 11 22; cmd a1");
    lcdemu_review(lcd);
    assert_raised("hint", "A1h came after the last write");
    play("data 33 44");
    ck_assert_uint_eq(byte_at(1, 0), 0x22);
    ck_assert_uint_eq(byte_at(chips[_i].columns - 3, 0), 0x33);
    ck_assert_uint_eq(byte_at(chips[_i].columns - 4, 0), 0x44);
}
END_TEST

START_TEST(a5_overrides_a7)
{
    open_chip(_i, NULL);
    play("data 0f; cmd a7");
    ck_assert_uint_eq(byte_at(0, 0), 0xf0);
    play("cmd a5");
    ck_assert_uint_eq(byte_at(0, 0), 0xff);
    play("cmd a4 a6");
    ck_assert_uint_eq(byte_at(0, 0), 0x0f);
}
END_TEST

START_TEST(the_ram_works_while_off_and_survives_reset)
{
    open_chip(_i, "spi4");
    play("cmd ae a5; data 5a; reset 1ms; wait 1ms");
    ck_assert_uint_eq(byte_at(0, 0), 0);
    play("cmd %s af", _i == 0 ? "8d 14" : (_i == 1 ? "" : "2f"));
    ck_assert_uint_eq(byte_at(0, 0), 0x5a);
    assert_no_warning();
}
END_TEST

START_TEST(reads_are_a_pipeline)
{
    open_chip(_i, _i % 2 ? "6800-8" : "8080-8");
    play("cmd b3 10 00; data 11 22 33 44; cmd 01; read data 3 = -- 22 33; data 99");
    ck_assert_uint_eq(byte_at(4, 3), 0x99);
    play("cmd a1 10 00; data 66; cmd 00; read data 2 = -- 66");
    assert_no_warning();
}
END_TEST

/* The figures of a read: the dummy is N, the byte that set the address. */
START_TEST(a_host_that_leaves_out_the_dummy_gets_the_byte_last_written)
{
    open_chip(_i, "8080-8");
    play("cmd 05; data 5a 5a 5a; cmd 05; read data 2 = 05 5a; cmd 06; read data 1 = 06");
    play("data 11 22; read data 1 = 22");
    assert_no_warning();
}
END_TEST

START_TEST(read_modify_write_steps_on_writes_and_returns)
{
    open_chip(_i, "8080-8");
    play("cmd 05; data 11 22; cmd 05 e0; read data 3 = -- 11 11; data 91");
    play("read data 2 = -- 22; data a2; cmd ee; read data 3 = -- 91 a2");
    play("cmd e0 b1 00; data 33; cmd ee 09 ee; data 44"); /* an EEh alone does nothing */
    ck_assert_uint_eq(byte_at(0, 1), 0x33);
    ck_assert_uint_eq(byte_at(9, 1), 0x44);
}
END_TEST

/* tR is 1 us on all three. */
START_TEST(the_status_can_be_polled_until_the_reset_is_over)
{
    static const unsigned during[] = {0, 0xc8, 0xb0, 0x30};
    static const unsigned after[] = {0, 0x48, 0x20, 0x20};
    open_chip(_i, "8080-8");
    play("reset 10us; read status 1 = %x; wait 1us; read status 1 = %x", during[_i], after[_i]);
    assert_no_warning();
}
END_TEST

static const fault_case faults[] = {
    {"cmd 81; data 20", LCDEMU_WARNING, "incomplete", "went to the RAM"},
    {"cmd 81", LCDEMU_WARNING, "incomplete", "the traffic ended"},
    {"read status 1", LCDEMU_ERROR, "bad-access", "no answer"},
    {"cmd 3a", LCDEMU_WARNING, "unknown-command", "MIPI DCS"},
    {"cmd ae", LCDEMU_WARNING, "display-off", "needs AFh"},
};

START_TEST(faults_are_named)
{
    open_chip(_i % 4, "spi4");
    assert_fault(&faults[_i / 4]);
}
END_TEST

/* The init that each module's usual driver sends, and where its picture starts. */
static const struct {
    const char *chip, *panel, *init;
    unsigned width, height, column;
} modules[] = {
    {"ssd1306", "oled128x64", "8d 14 a1 c8 81 cf d9 f1 db 40 d8 05", 128, 64, 0},
    {"ssd1306", "oled128x32", "8d 14 a1 c8 a8 1f da 02", 128, 32, 0},
    {"ssd1306", "oled128x32", "8d 14 a1 c8 da 20", 128, 32, 0},
    {"ssd1306", "oled96x16", "8d 14 a1 c8 a8 0f da 02", 96, 16, 0},
    {"ssd1306", "oled72x40", "8d 14 a1 c8 a8 27 ad 30", 72, 40, 28},
    {"ssd1306", "oled64x48", "8d 14 a1 c8 a8 2f", 64, 48, 32},
    {"sh1106", "sh128x64", "a1 c8 8d 14 20 00 2e", 128, 64, 2},
    {"sh1106", "sh128x64", "a1 c8 20 02 21 02 81 22 00 07 d8 05", 128, 64, 2},
    {"sh1106", "sh128x32", "a1 c8 a8 20 d3 0f", 128, 32, 2},
    {"sh1106", "sh72x40", "a1 c8 a8 27 d3 0c", 72, 40, 30},
    {"st7565", "dogm128", "a1 2f f8 00 27 81 18 ac 00", 128, 64, 0},
    {"st7565", "nhd-c12864", "a1 2f 26 81 1f", 128, 64, 4},
    {"st7565", "nhd-c12832", "a1 2f 23 81 0a", 128, 32, 4},
    {"st7565", "lm6059", "c8 60 a3 2f 27 81 18", 128, 64, 1},
    {"st7567", "jlx12864", "a1 a3 2f 23 81 28", 128, 64, 4},
    {"st7567", "gfxhat", "c8 a3 2f 23 81 3a", 128, 64, 0},
    {"st7567", "mini12864", "c8 2f f8 00 23 81 34 ac 00 fa 90", 128, 64, 0},
    {"st7567", "dg128064i", "a1 2f 23 81 32", 128, 64, 4},
    {"st7567", "lcd122x32", "a1 60 2f 23 81 0a", 122, 32, 4},
};

/* A dot at the top left, two at the bottom right, and nothing else. */
static void assert_upright(int i)
{
    unsigned pages = modules[i].height / 8;
    for (unsigned page = 0; page < pages; page++) {
        play("cmd b%x 1%x 0%x; data %x 00*%u %x", page, modules[i].column >> 4,
             modules[i].column & 15, page == 0, modules[i].width - 2, page + 1 == pages ? 0xc0 : 0);
    }
    lcdemu_finish(lcd);
    assert_no_warning();
    ck_assert_ptr_null(raised("hint", ""));
    ck_assert_uint_eq(lcdemu_get_info(lcd)->width, modules[i].width);
    ck_assert_uint_eq(lcdemu_get_info(lcd)->height, modules[i].height);
    ck_assert_uint_eq(byte_at(0, 0), 1);
    ck_assert_uint_eq(byte_at(modules[i].width - 1, pages - 1), 0xc0);

    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    ck_assert_int_gt(abs((int)grey(0, 0) - (int)grey(9, 9)), 100);
}

START_TEST(a_module_is_upright_under_its_driver)
{
    rig_open(modules[_i].chip, NULL, modules[_i].panel, NULL);
    play("cmd %s af", modules[_i].init);
    assert_upright(_i);
    rig_open(modules[_i].chip, NULL, modules[_i].panel, "start=on");
    assert_upright(_i);
}
END_TEST

/* The driver of a module whose glass begins at another column. */
static const struct {
    const char *chip, *panel;
    unsigned column;
    const char *words;
} offsets[] = {
    {"sh1106", "sh128x64", 0,
     "SEG2..3 are shown but were never written, and SEG130..131 are off the glass: add 2 to"},
    {"st7565", "dogm128", 4, "SEG0..3 are off the glass: subtract 4 from"},
    {"st7565", "nhd-c12864", 0, "SEG128..131 are off the glass: add 4 to"},
    {"st7565", "lm6059", 0, "SEG0..0 are off the glass: add 1 to"},
    {"st7567", "gfxhat", 4, "SEG128..131 are off the glass: subtract 4 from"},
};

START_TEST(a_wrong_offset_is_named)
{
    rig_open(offsets[_i].chip, NULL, offsets[_i].panel, "start=on");
    fill_pages(8, offsets[_i].column, "ff*128");
    lcdemu_finish(lcd);
    assert_raised("unwritten-ram", offsets[_i].words);

    rig_open(offsets[_i].chip, NULL, offsets[_i].panel, "start=on");
    fill_pages(8, 0, "00*132");
    fill_pages(8, offsets[_i].column, "ff*128");
    lcdemu_finish(lcd);
    assert_raised("hint", strrchr(offsets[_i].words, 'S'));
}
END_TEST

START_TEST(one_page_is_blamed_only_if_it_was_written_over)
{
    open_chip(_i, NULL);
    play("cmd %s; data 55*40", _i ? "e3" : "20 02");
    lcdemu_finish(lcd);
    assert_raised("unwritten-ram", "");
    ck_assert_ptr_null(raised("unwritten-ram", "does not step"));

    open_chip(_i, NULL);
    play("cmd %s; data 55*1024", _i ? "e3" : "20 02");
    lcdemu_finish(lcd);
    assert_raised("unwritten-ram", "does not step");
}
END_TEST

START_TEST(filling_all_the_ram_is_no_wrong_offset)
{
    rig_open("sh1106", NULL, NULL, "start=on");
    fill_pages(8, 0, "ff*132");
    lcdemu_finish(lcd);
    ck_assert_ptr_null(raised("hint", ""));
    assert_no_warning();
}
END_TEST

static const struct {
    const char *chip, *bus, *clock;
    int severity;
} clocks[] = {
    {"ssd1306", "i2c", "400kHz", BLANK},
    {"ssd1306", "i2c", "1600kHz", LCDEMU_WARNING},
    {"ssd1306", "i2c", "2MHz", LCDEMU_ERROR},
    {"ssd1306", "spi4", "10MHz", BLANK},
    {"ssd1306", "spi4", "40MHz", LCDEMU_WARNING},
    {"sh1106", "i2c", "700kHz", LCDEMU_WARNING},
    {"sh1106", "spi4", "4MHz", BLANK},
    {"sh1106", "spi4", "36MHz", LCDEMU_WARNING},
    {"st7565", "spi4", "20MHz", BLANK},
    {"st7565", "spi4", "48MHz", LCDEMU_WARNING},
    {"st7567", "spi4", "42MHz", LCDEMU_WARNING},
    {"st7567", "spi4", "48MHz", LCDEMU_ERROR},
};

START_TEST(a_fast_clock_is_forgiven_as_far_as_chips_bear_it)
{
    open_switched_on(clocks[_i].chip, clocks[_i].bus, "bare", "");
    play("clock %s; cmd b0; data 01 02", clocks[_i].clock);
    const lcdemu_diagnostic *found = raised("bus-timing", "");
    ck_assert_int_eq(found ? (int)found->severity : BLANK, clocks[_i].severity);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(the_defaults_are_the_usual_module, chips);
    tcase_add_test(tests, suffixes_are_accepted);
    ADD_CASES(a_byte_is_a_column_with_bit_0_on_top, chips);
    ADD_CASES(a1_turns_only_later_writes, chips);
    ADD_CASES(a5_overrides_a7, chips);
    ADD_CASES(the_ram_works_while_off_and_survives_reset, chips);
    ADD_CASES(reads_are_a_pipeline, chips);
    ADD_CASES(a_host_that_leaves_out_the_dummy_gets_the_byte_last_written, chips);
    tcase_add_loop_test(tests, read_modify_write_steps_on_writes_and_returns, 1, 4);
    tcase_add_loop_test(tests, the_status_can_be_polled_until_the_reset_is_over, 1, 4);
    tcase_add_loop_test(tests, faults_are_named, 0, 4 * (int)COUNT_OF(faults));
    ADD_CASES(a_module_is_upright_under_its_driver, modules);
    ADD_CASES(a_wrong_offset_is_named, offsets);
    ADD_CASES(one_page_is_blamed_only_if_it_was_written_over, chips);
    tcase_add_test(tests, filling_all_the_ram_is_no_wrong_offset);
    ADD_CASES(a_fast_clock_is_forgiven_as_far_as_chips_bear_it, clocks);
}
