/* ST7796: what sets it apart from its relatives. */
#include "models/large_dcs.h"

#define UNLOCK "cmd f0; data c3; cmd f0; data 96;"

static const field_case commands[] = {
    {"cmd b0; data 8a", "SPI_EN=1 VSCP=1 HSCP=0 PKP=1 DEP=0"},
    {"cmd b1; data 81 1f; cmd b2; data 00 02; cmd b3; data 00 03",
     "FRS=8 DIVA=1 RTNA=1f RTNB=2 RTNC=3"},
    {"cmd b4; data 02; cmd b5; data ff fe 00 fd", "DINV=2 VFP=ff VBP=fe HBP=fd"},
    {"cmd b6; data 49 55 20", "BYPASS=0 RCM=1 RM=0 PTG=2 PT=1 GS=1 SS=0 SM=1 ISC=5 NL=20"},
    {"cmd c0; data 70 71; cmd c1; data 06; cmd c2; data a7; cmd c5; data 18; cmd c6; data 82",
     "AVDDS=1 AVCLS=3 VGHS=7 VGLS=1 VRH=6 SOP=1 GOP=3 VCMP=18 VMFSEL=1 VMF_REG=2"},
    {"cmd e8; data 40 8a 00 00 29 19 a5 33", "S_END=9 G_START=19 G_EQ=1 G_END=25"},
    {"cmd 55; data b2", "CECTRL=1 CE=3 C=2"},
};

START_TEST(a_command_sets_its_fields)
{
    open_after_reset("st7796", NULL, "");
    play(UNLOCK "%s", commands[_i].traffic);
    assert_fields(commands[_i].fields);
    ck_assert_str_eq(complaints(LCDEMU_NOTE), "");
}
END_TEST

#define TWO_PIXELS "cmd 3a; data 55; cmd 2c; data 88 a3 0f ff; cmd 2e; read data 5 = -- 88 a3 0f ff"

/* The first two are a real chip's answers, dummies and all. */
static const bus_case reads[] = {
    {"8080-8", "cmd 04; read data 4 = 00 6b ff ff; cmd 09; read data 5 = 00 00 61 00 00;"
               "cmd 0a; read data 2 = 08 08; cmd 0c; read data 2 = 66 66;"
               "cmd da; read data 2 = 6b 6b; cmd d3; read data 4 = 00 00 77 96;"
               "cmd c8; read data 3 = 00 00 00"},
    {"8080-8", "cmd b4; read data 2 = 01 01; cmd b6; read data 5 = 80 02 3b 00 00;"
               "cmd b7; read data 2 = 06 06; cmd c0; read data 9 = 80 25 0 0 0 0 0 0 80;"
               "cmd e0; read data 14 = f0 03 05 09 0c 0f 3e 77 4f 0f 17 17 21 23;"
               "cmd e1; read data 14 = f0 03 05 09 0c 0f 3e 77 4f 0f 17 17 21 23"},
    {"8080-8", "cmd e8; read data 8 = 40 8a 00 00 25 0a 38 33; cmd d2; read data 5 = -- 0 0 0 0"},
    {"spi4", "cmd fb; data 12; cmd d3; read data 1 = 77; cmd d3; read data 1 = 77;"
             "cmd fb; data 13; cmd d3; read data 1 = 96; cmd fb; data 00;"
             "cmd 04; read data 3 = 6b ff ff"},
    {"spi4", "cmd 36; data fc; cmd 09; read data 1 = 7c; cmd 0b; read data 1 = fc"},
    {"spi4", "cmd 55; data b2; cmd 56; read data 1 = 02"},
    {"spi3", TWO_PIXELS},
    {"spi4", TWO_PIXELS},
    {"8080-8", TWO_PIXELS},
    {"spi4", "cmd 2c; data 84 08 fc; cmd 2e; read data 4 = -- 84 08 fc"},
    {"8080-16", "cmd 3a; data 55; cmd 2c; data 88a3 0fff; cmd 2e; read data 3 = -- 88a3 0fff"},
    {"8080-16", "cmd 2c; data 8408 fc10 5418; cmd 2e; read data 4 = -- 8408 fc10 5418"},
};

START_TEST(reads_answer_like_the_real_chip)
{
    assert_reads("st7796", &reads[_i]);
}
END_TEST

#define EM(value) "cmd b7; data " value "; cmd 2c; data "

/* 8.2, 8.4 and 9.3.8. */
static const pair_case pixels[] = {
    {"spi4", "data 88 a3 ff ff", {34, 5, 6, 62, 63, 62}},
    {"spi3", EM("46") "88 a3 00 00", {35, 5, 7, 1, 0, 1}},
    {"8080-8", EM("86") "88 a3 ff ff", {35, 5, 6, 63, 63, 63}},
    {"8080-16", EM("c6") "88a3 ffdf", {35, 5, 7, 62, 62, 62}},
    {"8080-8", "cmd 3a; data 77; cmd 2c; data 87 09 fc 10 56 1b", {33, 2, 63, 4, 21, 6}},
    {"8080-9", "data 108 0bf 022 146", {33, 2, 63, 4, 21, 6}},
};

START_TEST(pixels_arrive_in_each_format)
{
    assert_pair("st7796", &pixels[_i]);
}
END_TEST

/* 9.3.2. */
static const rate_case rates[] = {
    {"", 60.06},
    {"cmd b1; data f0 00", 1e7 / 168 / 484},
    {"cmd b1; data 81 1f; cmd b5; data 10 20 00 04", 1e7 / 2 / (168 + 31 + 224) / 528},
    {"cmd b2; data 00 00; cmd 39", 1e7 / 328 / 484},
    {"cmd b3; data 00 08; cmd 12", 1e7 / 336 / 484},
};

START_TEST(the_frame_rate_follows_the_registers)
{
    assert_rate("st7796", &rates[_i], 0.01);
}
END_TEST

/* 9.3.9, 9.3.10, 9.3.12, 9.3.13 and 10.9. */
START_TEST(the_ladders_follow_the_formulas)
{
    static const rung rungs[] = {
        {0, 3.8500, 3.8500},  {1, 3.5516, 3.5516},  {2, 3.4919, 3.4919},  {4, 3.3307, 3.3486},
        {6, 3.1874, 3.2213},  {13, 2.7040, 2.8233}, {20, 2.4174, 2.5368}, {27, 2.2133, 2.3172},
        {36, 1.9865, 2.0426}, {43, 1.8504, 1.8504}, {50, 1.6534, 1.6728}, {57, 1.4236, 1.4534},
        {59, 1.3470, 1.3699}, {61, 1.1938, 1.2236}, {62, 1.1043, 1.1043}, {63, 0.2388, 0.2686}};
    open_after_reset("st7796", NULL, "");
    play("cmd c1; data 06; cmd e0; data f0 09 0b 06 04 15 2f 54 42 3c 17 14 18 1b");
    play("cmd e1; data e0 09 0b 06 04 03 2b 43 42 3b 16 14 17 1b; cmd c6; data 3e");
    assert_ladders(rungs, COUNT_OF(rungs));
    ck_assert_double_eq(figure_of("vcom_v", 0), 1);
    play("cmd c6; data be");
    ck_assert_double_eq(figure_of("vap_v", 0), 4.8);
    ck_assert_double_eq(figure_of("van_v", 0), -2.9);
    play("cmd c0; data 80 61");
    ck_assert_double_eq(figure_of("vgh_v", 0), 14.968);
    ck_assert_double_eq(figure_of("vgl_v", 0), -7.667);
}
END_TEST

static const fault_case faults[] = {
    {"clock 80MHz; cmd 00 00", LCDEMU_WARNING, "bus-timing", "TSCYCW"},
    {"clock 20MHz; cmd 2e; read data 4", LCDEMU_WARNING, "bus-timing", "TSCYCR"},
    {"clock 40MHz; cmd 2e; read data 4", LCDEMU_ERROR, "bus-timing", "TSCYCR"},
    {"cmd 01; wait 5ms; cmd 11", LCDEMU_WARNING, "too-soon", "after a reset"},
    {"cmd b6; data 20 02 3b; cmd 2c; data 00*3", LCDEMU_ERROR, "bad-access", "RM=1"},
    {"cmd 3a; data 55; cmd 2a; data 0*4; cmd 2b; data 0*4; cmd 2e; read data 4; cmd 00",
     LCDEMU_NOTE, "pixel-format", "RAMRD gives 2"},
    {"cmd c1; data 06", LCDEMU_NOTE, "hint", "PWR2 came while"},
    {"cmd f0; data c3; cmd e0; data f0", LCDEMU_NOTE, "hint", "PGC came while"},
    {UNLOCK "cmd f0; data 69; cmd f0; data 3c; cmd c5; data 18", LCDEMU_NOTE, "hint", "disabled"},
    {UNLOCK "cmd 01; wait 5ms; cmd c5; data 18", LCDEMU_NOTE, "hint", "disabled"},
    {"cmd c1; data 41", LCDEMU_NOTE, "forbidden-setting", "VRH=41h"},
    {"cmd 11 29 c5; data 3f; cmd c6; data 81", LCDEMU_WARNING, "over-voltage", "1.900 V"},
    {"cmd 11 29 c1; data 27", LCDEMU_NOTE, "over-voltage", "VAP = 6.500"},
    {"cmd 11 29 c1; data 1c; cmd c5; data 00", LCDEMU_NOTE, "over-voltage", "VAN = 4.650"},
};

START_TEST(a_fault_is_named)
{
    open_after_reset("st7796", "spi4", "");
    assert_fault(&faults[_i]);
}
END_TEST

/* 8.4.2.2. A diode in the CS line of some boards keeps the chip selected. */
START_TEST(a_command_is_lost_unless_cs_rises_after_a_read)
{
    open_after_reset("st7796", "spi4", "");
    play("pins cs=0; wait 1us");
    clock_out(0, 0x0a);
    clock_out(1, 0x00);
    clock_out(0, 0x21);
    assert_fields("INVON=0");
    assert_raised("bad-access", "CS did not rise");
    play("wait 1us; pins cs=1; wait 1us; pins cs=0");
    clock_out(0, 0x21);
    assert_fields("INVON=1");
}
END_TEST

START_TEST(an_init_for_the_ili9481_gets_no_warning)
{
    open_after_reset("st7796", "8080-8", "");
    play("cmd b3; data 02 00 00 00; cmd d0; data 07 42 18; cmd d2; data 01 02; cmd d4; data 01 02");
    play("cmd c0; data 14 3b 00 02 11; cmd c8; data 00*12; cmd cc; data 00; cmd 10");
    play("cmd 2c; data 00*460800; cmd 11; wait 120ms; cmd 29");
    lcdemu_finish(lcd);
    assert_no_warning();
}
END_TEST

/* 8.3.1. An init with RM=1 has worked on a parallel board, and failed on SPI. */
START_TEST(rm_has_no_effect_on_a_parallel_bus)
{
    open_switched_on("st7796", "8080-8", "bare", "");
    play("cmd b6; data 20 02 3b; cmd 2c; data 07 e0 00*307198; wait 40ms");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 0), GREEN);
    lcdemu_finish(lcd);
    assert_no_warning();
}
END_TEST

/* 9.2.12 and 9.2.13. */
START_TEST(only_slpin_needs_the_long_wait)
{
    open_switched_on("st7796", "spi4", "bare", "");
    play("cmd 10; wait 5ms; cmd 11; wait 5ms");
    assert_no_warning();
    assert_fault(&(fault_case){"cmd 10", LCDEMU_WARNING, "too-soon", "after SLPOUT"});
}
END_TEST

/* A real chip answers so. */
START_TEST(a_read_needs_no_unlock)
{
    open_after_reset("st7796", "8080-8", "");
    play("cmd c0; read data 2 = 80 25; cmd e0; read data 1 = f0; cmd 00");
    ck_assert_str_eq(complaints(LCDEMU_NOTE), "");
}
END_TEST

/* 8.2.2. */
START_TEST(the_18_bit_bus_takes_only_18_bit_pixels)
{
    open_switched_on("st7796", "8080-18", "bare", "");
    assert_no_warning();
    assert_fault(&(fault_case){"cmd 3a; data 55; cmd 2c; data 3f000", LCDEMU_WARNING,
                               "forbidden-setting", "18-bit bus does not carry"});
    ck_assert_uint_eq(pixel(0, 0), RED);
}
END_TEST

/* 7.4.3. */
START_TEST(cs_holds_longer_after_a_read)
{
    assert_sitronix_cs_hold("st7796");
}
END_TEST

/* As TFT_eSPI drives it. */
START_TEST(the_narrow_module_is_upright)
{
    assert_module("st7796", &(module_case){"ips222x480", "cmd 21 36; data 48", 49, 0, 222, 480});
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(a_command_sets_its_fields, commands);
    ADD_CASES(reads_answer_like_the_real_chip, reads);
    ADD_CASES(pixels_arrive_in_each_format, pixels);
    ADD_CASES(the_frame_rate_follows_the_registers, rates);
    tcase_add_test(tests, the_ladders_follow_the_formulas);
    ADD_CASES(a_fault_is_named, faults);
    tcase_add_test(tests, a_command_is_lost_unless_cs_rises_after_a_read);
    tcase_add_test(tests, an_init_for_the_ili9481_gets_no_warning);
    tcase_add_test(tests, rm_has_no_effect_on_a_parallel_bus);
    tcase_add_test(tests, only_slpin_needs_the_long_wait);
    tcase_add_test(tests, a_read_needs_no_unlock);
    tcase_add_test(tests, the_18_bit_bus_takes_only_18_bit_pixels);
    tcase_add_test(tests, cs_holds_longer_after_a_read);
    tcase_add_test(tests, the_narrow_module_is_upright);
}
