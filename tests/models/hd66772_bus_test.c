/* The HD66772's system interfaces and GRAM access. */
#include "indexed_rig.h"

static void open_with(const char *bus, const char *settings)
{
    rig_open("hd66772", bus, "bare", settings);
    play("reset 1ms; wait 10ms");
}

static void open_on(const char *bus)
{
    open_with(bus, "ram=0");
}

/* clang-format off */
/* The two pixels have the levels 2Bh, 15h, 0Ch and 23h, 3Fh, 02h. */
static const struct {
    const char *bus, *device_code, *pixels, *read;
} buses[] = {
    {"8080-8", "2 = 07 72", "aa a6 8f e1", "6 = -- -- aa a6 aa a6"},
    {"8080-9", "2 = 00e 0e4", "15a 14c 11f 1c2", "6 = -- -- 15a 14c 15a 14c"},
    {"8080-16", "1 = 0772", "aaa6 8fe1", "3 = -- aaa6 aaa6"},
    {"8080-18", "1 = 01ce4", "2b54c 23fc2", "3 = -- 2b54c 2b54c"},
    {"spi-start", "2 = 07 72", "aa a6 8f e1", "8 = -- -- -- -- aa a6 aa a6"},
};

/* What is left of 2AAAAh at 0,0 when 15555h is written over it. */
static const struct {
    const char *registers;
    unsigned red, green, blue;
} operations[] = {
    {"24=003f", 0x2a, 0x15, 0x15},
    {"23=3f00", 0x15, 0x2a, 0x15},
    {"23=000f", 0x15, 0x15, 0x1a},
    {"24=003f 03=1030", 0x15, 0x15, 0x2a},
    {"04=1515 05=0015 03=0036", 0x15, 0x15, 0x15},
    {"04=1515 05=0014 03=0036", 0x2a, 0x2a, 0x2a},
    {"04=1515 05=0015 03=0037", 0x2a, 0x2a, 0x2a},
    {"04=1415 05=0015 03=0037", 0x15, 0x15, 0x15},
    {"04=1514 05=0015 03=0037 23=3f00", 0x15, 0x2a, 0x15},
    {"03=0031", 0x15, 0x15, 0x15},
    {"03=0036 0c=0020", 0x15, 0x15, 0x15},
};

static const struct {
    const char *bus, *traffic, *code, *words;
} broken[] = {
    {"8080-8", "cmd 22; data 00", "incomplete", "RS changed after half a word (22h)"},
    {"8080-8", "cmd 00 41; data 12", "incomplete", "R41h ended after one byte (12h)"},
    {"spi-start", "xfer 70 00 22; xfer 72 f8", "incomplete", "1 of the 2 transfers"},
    {"spi-start", "xfer 70 22", "incomplete", "CS rose"},
    {"8080-16", "cmd 07; read data 1", "bad-access", "R07h cannot be read"},
    {"8080-16", "cmd 06; read data 1 = 0", "unknown-command", "R06h does not exist"},
    {"8080-16", "cmd 90; data 0", "unknown-command", "R90h; its index has 7 bits"},
    {"8080-16", "cmd 03; data 0230; cmd 22; read data 2", "bad-access", "HWM=1"},
    {"8080-16", "cmd 0c; data 0110; cmd 22; read data 2", "bad-access", "RM=1"},
    {"8080-16", "cmd 10; data 0001; cmd 22; read data 2", "bad-access", "STB=1"},
    {"8080-16", "cmd 0c; data 0110; cmd 22; data 0", "bad-access", "RM=1 gives the RAM"},
    {"8080-16", "cmd 44; data 0901; cmd 22; data 0", "bad-window", "outside the window"},
    {"8080-16", "cmd 03; data 0230; cmd 22; data 0*7", "incomplete", "3 of a group's 4"},
    {"8080-16", "cmd 03; data 0220; cmd 22; data 0*4", "forbidden-setting", "or in 11"},
    {"8080-16", "cmd 03; data 0230; cmd 44; data 0300; cmd 22; data 0", "forbidden-setting",
     "two groups"},
};
/* clang-format on */

START_TEST(every_bus_writes_and_reads)
{
    open_on(buses[_i].bus);
    set("00");
    play("read data %s", buses[_i].device_code);
    set("21=0705 22");
    play("data %s", buses[_i].pixels);
    ck_assert_uint_eq(in_ram(5, 7), TEST_COLOR);
    ck_assert_uint_eq(in_ram(6, 7), rgb666(0x23, 0x3f, 0x02));
    set("21=0705 22");
    play("read data %s", buses[_i].read);
    assert_no_warning();
}
END_TEST

START_TEST(a_write_after_a_read_goes_to_the_same_address)
{
    open_on("8080-16");
    set("22=1111 22=2222 21=0000 22");
    play("read data 2 = -- 1111; data f800; read data 2 = -- 2222");
    ck_assert_uint_eq(in_ram(0, 0), RED);
}
END_TEST

START_TEST(the_serial_bus_has_an_id_and_a_choice_of_dummies)
{
    open_with("spi-start", "id=0,spi-dummy=5");
    play("xfer 70 00 22; xfer 76 ff ff; xfer 72 12 34; xfer 70 00 21; xfer 72 00 00");
    play("xfer 70 00 22; read data 7 = -- -- -- -- -- 12 34");
    assert_raised("wrong-address", "76h");
}
END_TEST

START_TEST(the_counter_walks_in_all_directions)
{
    open_on("8080-18");
    set("44=0c0a 45=1514");
    set_one(0x03, walks[_i].entry_mode);
    set_one(0x21, (20 + walks[_i].start_y) << 8 | (10 + walks[_i].start_x));
    assert_walk(&walks[_i]);
}
END_TEST

START_TEST(ss_mirrors_and_only_bgr_swaps)
{
    open_on("8080-16");
    set("22=f800 01=011d 22=f800 03=1030 22=f800");
    ck_assert_uint_eq(in_ram(0, 0), RED);
    ck_assert_uint_eq(in_ram(174, 0), RED);
    ck_assert_uint_eq(in_ram(173, 0), BLUE);
}
END_TEST

/* The counter in step, and out of step after an index, a register and a pixel. */
static const char *const slips[] = {"cmd 0 0", "cmd 0", "cmd 0 82; data 0", "cmd 0 44; data 10"};

START_TEST(four_zeros_resynchronise)
{
    for (int zeros = 4; zeros < 8; zeros++) {
        open_on(_i & 1 ? "8080-9" : "8080-8");
        play("%s; cmd 0*%d", slips[_i >> 1], zeros);
        set("41=0012");
        ck_assert_uint_eq(field_of("VL"), 0x12);
    }
}
END_TEST

START_TEST(an_upper_transfer_follows_the_fourth_zero)
{
    open_on("8080-8");
    play("cmd 00 41; data 07; cmd 00*4 ff 41; data 00 12");
    ck_assert_uint_eq(field_of("VL"), 0x12);
}
END_TEST

START_TEST(a_lost_transfer_garbles_what_follows)
{
    open_on("8080-8");
    play("cmd 00 22; data f8 00 07; cmd 22; data 00 1f; cmd 41; data 00 00");
    ck_assert_uint_eq(in_ram(0, 0), RED);
    ck_assert_uint_eq(in_ram(1, 0), BLUE);
    ck_assert_uint_eq(in_ram(2, 0), rgb666(0x10, 0x08, 0)); /* 4100h */
}
END_TEST

START_TEST(mask_and_compare_decide_what_is_written)
{
    open_on("8080-18");
    set("22");
    play("data 2aaaa");
    set(operations[_i].registers);
    set("21=0000 22");
    play("data 15555");
    set("23=0000 24=0000 03=0030 22");
    play("data 3ffff");
    ck_assert_uint_eq(in_ram(0, 0),
                      rgb666(operations[_i].red, operations[_i].green, operations[_i].blue));
    ck_assert_uint_eq(in_ram(1, 0), WHITE);
}
END_TEST

START_TEST(compare_sees_the_widened_pixel_in_the_hosts_order)
{
    open_on("8080-16");
    set("03=1037 05=003f 22=f800 22=001f");
    ck_assert_uint_eq(in_ram(0, 0), BLACK);
    ck_assert_uint_eq(in_ram(1, 0), RED);
}
END_TEST

START_TEST(vld_high_skips_an_address)
{
    open_on("8080-16");
    set_one(0x03, _i ? 0x0230 : 0x0030);
    play("cmd 22; data f800; pins vld=1; data ffff ffff; pins vld=0; data 001f");
    ck_assert_uint_eq(in_ram(0, 0), RED);
    ck_assert_uint_eq(in_ram(1, 0) | in_ram(2, 0), BLACK);
    ck_assert_uint_eq(in_ram(3, 0), BLUE);
}
END_TEST

START_TEST(high_speed_writes_land_in_fours)
{
    open_on("8080-16");
    set("03=1230 22");
    play("data f800*3");
    ck_assert_uint_eq(in_ram(0, 0), BLACK);
    play("data f800*7; cmd 22; data 07e0*4");
    ck_assert_uint_eq(in_ram(7, 0), BLUE);
    ck_assert_uint_eq(in_ram(8, 0), GREEN);
    assert_raised("incomplete", "2 of a group's 4");
    set("23=3f00 21=0100 22");
    play("data ffff*4");
    ck_assert_uint_eq(in_ram(3, 1), RED | BLUE);
}
END_TEST

/* The datasheet's example: HSA ends in 10 and HEA in 00, so two dummies lead and three follow. */
START_TEST(high_speed_rows_are_padded)
{
    open_on("8080-16");
    set("44=3012 45=0908");
    set(_i ? "03=0220 21=0833 22" : "03=0230 21=0810 22");
    for (int row = 0; row < 2; row++) {
        play(_i ? "data ffff*3 001f 07e0*29 f800 ffff*2" : "data ffff*2 f800 07e0*29 001f ffff*3");
    }
    for (unsigned y = 8; y <= 9; y++) {
        ck_assert_uint_eq(in_ram(0x11, y) | in_ram(0x31, y), BLACK);
        ck_assert_uint_eq(in_ram(0x12, y), RED);
        ck_assert_uint_eq(in_ram(0x30, y), BLUE);
    }
    set("22");
    assert_no_warning();
}
END_TEST

START_TEST(broken_traffic_is_named)
{
    open_on(broken[_i].bus);
    play("%s", broken[_i].traffic);
    lcdemu_deselect(lcd);
    lcdemu_finish(lcd);
    assert_raised(broken[_i].code, broken[_i].words);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_LOOP(tests, every_bus_writes_and_reads, buses);
    tcase_add_test(tests, a_write_after_a_read_goes_to_the_same_address);
    tcase_add_test(tests, the_serial_bus_has_an_id_and_a_choice_of_dummies);
    ADD_LOOP(tests, the_counter_walks_in_all_directions, walks);
    tcase_add_test(tests, ss_mirrors_and_only_bgr_swaps);
    tcase_add_loop_test(tests, four_zeros_resynchronise, 0, 8);
    tcase_add_test(tests, an_upper_transfer_follows_the_fourth_zero);
    tcase_add_test(tests, a_lost_transfer_garbles_what_follows);
    ADD_LOOP(tests, mask_and_compare_decide_what_is_written, operations);
    tcase_add_test(tests, compare_sees_the_widened_pixel_in_the_hosts_order);
    tcase_add_loop_test(tests, vld_high_skips_an_address, 0, 2);
    tcase_add_test(tests, high_speed_writes_land_in_fours);
    tcase_add_loop_test(tests, high_speed_rows_are_padded, 0, 2);
    ADD_LOOP(tests, broken_traffic_is_named, broken);
}
