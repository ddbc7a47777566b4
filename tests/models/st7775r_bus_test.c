/* The ST7775R's system interfaces and RAM access (8.2 to 8.10, 9.2.5, 9.2.13 to 9.2.15, 12). */
#include "indexed_rig.h"

static void open_on(const char *bus)
{
    rig_open("st7775r", bus, "bare", "ram=0");
    play("reset 1ms; wait 1ms");
}

/* clang-format off */
static const struct {
    const char *bus, *traffic;
} device_codes[] = {
    {"8080-8", "cmd 00 00; read data 4 = 77 75 77 75"},
    {"6800-8", "cmd 00; read data 2 = 77 75"},
    {"8080-9", "cmd 0 0; read data 2 = 0ee 0ea"},
    {"6800-9", "cmd 0 0; read data 2 = 0ee 0ea"},
    {"8080-16", "cmd 0; read data 2 = 7775 7775"},
    {"6800-16", "cmd ff00; read data 1 = 7775"},
    {"8080-18", "cmd 0; read data 1 = 1dcea"},
    {"6800-18", "cmd 0; read data 1 = 1dcea"},
    {"spi4", "cmd 66; data 00 01; cmd 00; read data 4 = -- -- 77 75"},
    {"spi3", "xfer 066 100 101 000; read data 4 = -- -- 77 75"},
    {"spi-start", "xfer 70 00 00; read data 3 = -- 77 75"},
};

/* Each writes two pixels with the levels 2Bh, 15h, 0Ch and 23h, 3Fh, 02h. */
static const struct {
    const char *bus;
    unsigned mdt;
    const char *data;
} formats[] = {
    {"8080-8", 0, "aa a6 8f e1"},
    {"8080-8", 1, "aa a6 8f e1"},
    {"8080-8", 2, "ac 54 30 8f ff 0b"},
    {"8080-8", 3, "a8 54 37 88 fc 0f"},
    {"6800-8", 0, "aa a6 8f e1"},
    {"6800-8", 2, "ac 54 30 8f ff 0b"},
    {"8080-9", 0, "15a 14c 11f 1c2"},
    {"6800-9", 0, "15a 14c 11f 1c2"},
    {"8080-16", 0, "aaa6 8fe1"},
    {"8080-16", 1, "ac54 308c fc08"},
    {"8080-16", 2, "ad53 3fff 8ff0 8000"},
    {"8080-16", 3, "fffe b54c 0002 3fc2"},
    {"6800-16", 0, "aaa6 8fe1"},
    {"8080-18", 0, "2b54c 23fc2"},
    {"6800-18", 0, "2b54c 23fc2"},
    {"spi4", 0, "aa a6 8f e1"},
    {"spi4", 2, "ac 54 30 8c fc 08"},
    {"spi4", 3, "ac 54 30 8c fc 08"},
    {"spi3", 0, "aa a6 8f e1"},
    {"spi3", 3, "ac 54 30 8c fc 08"},
    {"spi-start", 0, "aa a6 8f e1"},
    {"spi-start", 3, "ac 54 30 8c fc 08"},
};

/* The same two pixels, written and then read. */
static const struct {
    const char *bus, *data, *read;
} ram_reads[] = {
    {"8080-8", "aa a6 8f e1", "6 = -- -- aa a6 8f e1"},
    {"6800-9", "15a 14c 11f 1c2", "6 = -- -- 15a 14c 11f 1c2"},
    {"6800-16", "aaa6 8fe1", "3 = -- aaa6 8fe1"},
    {"8080-18", "2b54c 23fc2", "3 = -- 2b54c 23fc2"},
    {"spi4", "aa a6 8f e1", "6 = -- -- aa a6 8f e1"},
    {"spi3", "aa a6 8f e1", "6 = -- -- aa a6 8f e1"},
    {"spi-start", "aa a6 8f e1", "9 = -- -- -- -- -- aa a6 8f e1"},
};

static const struct {
    const char *bus, *traffic, *code, *words;
} broken[] = {
    {"8080-8", "cmd 00 07; data 10; cmd 00 08", "incomplete", "R07h ended after one byte (10h)"},
    {"8080-9", "cmd 0 0e; data 20", "incomplete", "(10h), which is lost: the traffic ended"},
    {"8080-8", "cmd 00 22; data f8 00 f8; cmd 00 22", "incomplete", "1 of the 2 transfers"},
    {"spi-start", "xfer 70 22", "incomplete", "index ended after half a word (22h)"},
    {"spi-start", "xfer 70 00 07; xfer 72 10", "incomplete", "CS rose"},
    {"spi4", "cmd 21", "incomplete", "inverts with REV"},
    {"spi4", "cmd 29; cmd 22", "unknown-command", "R29h; this looks like a driver for a MIPI DCS"},
    {"spi4", "cmd 00; read data 2", "bad-access", "R/WX=1"},
    {"spi4", "cmd 66; data 00 01; cmd 07; data 10 17", "bad-access", "a write is lost"},
    {"spi3", "cmd 66; data 00 01; cmd 22; data ff ff", "bad-access", "a write is lost"},
    {"8080-9", "cmd 0 6; data 4 60; cmd 0 44", "forbidden-setting", "MDT"},
    {"8080-16", "cmd 3; data 130; cmd 22", "forbidden-setting", "MDT"},
    {"8080-16", "cmd 37; data 5; cmd 22; data 0", "bad-window", "0,0 is outside the window"},
    {"8080-16", "cmd 36; data 1; cmd 38; data 0; cmd 22; data 0*3", "window-overrun", "3 writes"},
    {"8080-16", "cmd c; data 110; cmd 22; data 0", "bad-access", "RM=1"},
};
/* clang-format on */

START_TEST(every_bus_reads_the_device_code)
{
    open_on(device_codes[_i].bus);
    play("%s", device_codes[_i].traffic);
    assert_no_warning();
}
END_TEST

START_TEST(every_format_gives_the_same_pixels)
{
    open_on(formats[_i].bus);
    set_one(0x03, formats[_i].mdt << 8 | 0x30);
    set("20=0005 21=0007 22");
    play("data %s", formats[_i].data);
    ck_assert_uint_eq(in_ram(5, 7), TEST_COLOR);
    ck_assert_uint_eq(in_ram(6, 7), rgb666(0x23, 0x3f, 0x02));
    ck_assert_uint_eq(in_ram(7, 7), BLACK);
    ck_assert(!raised("forbidden-setting", "MDT") == (formats[_i].mdt != 1));
}
END_TEST

START_TEST(ram_reads_follow_a_dummy_and_advance)
{
    open_on(ram_reads[_i].bus);
    set("21=0009 22");
    play("data %s", ram_reads[_i].data);
    for (int pass = 0; pass < 2; pass++) {
        set("20=0000 66=0001 22");
        play("read data %s", ram_reads[_i].read);
        set("66=0000");
    }
    assert_no_warning();
}
END_TEST

START_TEST(reads_walk_the_window_and_give_the_ram_as_stored)
{
    open_on("8080-16");
    set("01=011c 03=1038 36=0001 38=0001 22");
    play("data f800 07e0 001f 0000");
    ck_assert_uint_eq(in_ram(175, 0), BLUE);
    set("20=0000 21=0000 22");
    play("read data 6 = -- 001f 07e0 f800 0000 001f");
}
END_TEST

START_TEST(the_counter_walks_in_all_directions)
{
    open_on("8080-18");
    set("37=000a 36=000c 39=0014 38=0015");
    set_one(0x03, walks[_i].entry_mode);
    set_one(0x20, 10 + walks[_i].start_x);
    set_one(0x21, 20 + walks[_i].start_y);
    assert_walk(&walks[_i]);
    ck_assert(!raised("hint", "decrementing I/D") == (walks[_i].entry_mode >= 0x30));
}
END_TEST

START_TEST(only_the_address_registers_move_the_counter)
{
    open_on("8080-16");
    set("20=0003 21=0004 22=f800 22=07e0 37=0001 39=0001 22=001f 21=0009 22=ffff 20=0002 22=f800");
    ck_assert_uint_eq(in_ram(3, 4), RED);
    ck_assert_uint_eq(in_ram(4, 4), GREEN);
    ck_assert_uint_eq(in_ram(5, 4), BLUE);
    ck_assert_uint_eq(in_ram(6, 9), WHITE);
    ck_assert_uint_eq(in_ram(2, 9), RED);
}
END_TEST

START_TEST(ss_and_bgr_act_on_later_writes_only)
{
    open_on("8080-16");
    set("11=1000 07=0013 22=f800 01=011c 22=f800 03=1030 22=f800");
    ck_assert_uint_eq(pixel(0, 0), RED);
    ck_assert_uint_eq(pixel(174, 0), RED);
    ck_assert_uint_eq(pixel(173, 0), BLUE);
}
END_TEST

static const char *const narrow_buses[] = {"8080-8", "6800-8", "8080-9", "6800-9", "spi4", "spi3"};

START_TEST(an_index_restores_the_byte_phase)
{
    open_on(narrow_buses[_i]);
    set("33");
    play("data 02; cmd 00*4");
    set("31=0012");
    play("data 02; cmd %x", lcdemu_get_info(lcd)->bus_bits == 9 ? 0x64 : 0x32);
    put_word(LCDEMU_DATA, 0x0005);
    ck_assert_uint_eq(field_of("SST"), 0);
    ck_assert_uint_eq(field_of("SEA"), 0x12);
    ck_assert_uint_eq(field_of("SSA"), 5);
}
END_TEST

START_TEST(only_a_start_byte_restarts_the_word)
{
    open_on("spi4");
    play("cmd 33; data 00");
    lcdemu_deselect(lcd);
    play("data 21");
    ck_assert_uint_eq(field_of("SST"), 0x21);
    open_on("spi-start");
    play("xfer 70 00 22; xfer 72 ff; xfer 72 f8 00");
    ck_assert_uint_eq(in_ram(0, 0), RED);
}
END_TEST

START_TEST(the_start_byte_must_carry_the_id)
{
    rig_open("st7775r", "spi-start", NULL, "id=1");
    play("xfer 74 00 33; xfer 76 00 05; xfer 72 00 09");
    ck_assert_uint_eq(field_of("SST"), 5);
    assert_raised("wrong-address", "72h");
    open_on("spi-start");
    play("xfer 74 00 33; xfer 72 00 09");
    ck_assert_uint_eq(field_of("SST"), 9);
}
END_TEST

START_TEST(broken_traffic_is_named)
{
    open_on(broken[_i].bus);
    play("%s", broken[_i].traffic);
    lcdemu_finish(lcd);
    assert_raised(broken[_i].code, broken[_i].words);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, every_bus_reads_the_device_code, device_codes);
    ADD_LOOP(tests, every_format_gives_the_same_pixels, formats);
    ADD_LOOP(tests, ram_reads_follow_a_dummy_and_advance, ram_reads);
    tcase_add_test(tests, reads_walk_the_window_and_give_the_ram_as_stored);
    ADD_LOOP(tests, the_counter_walks_in_all_directions, walks);
    tcase_add_test(tests, only_the_address_registers_move_the_counter);
    tcase_add_test(tests, ss_and_bgr_act_on_later_writes_only);
    ADD_LOOP(tests, an_index_restores_the_byte_phase, narrow_buses);
    tcase_add_test(tests, only_a_start_byte_restarts_the_word);
    tcase_add_test(tests, the_start_byte_must_carry_the_id);
    ADD_LOOP(tests, broken_traffic_is_named, broken);
}
