/* ILI9341: what sets it apart from its relatives. */
#include "models/large_dcs.h"

static const field_case commands[] = {
    {"cmd b0; data ca", "ByPass_MODE=1 RCM=2 VSPL=1 HSPL=0 DPL=1 EPL=0"},
    {"cmd b1; data 01 18; cmd b2; data 02 19; cmd b3; data 03 1a",
     "DIVA=1 RTNA=18 DIVB=2 RTNB=19 DIVC=3 RTNC=1a"},
    {"cmd b4; data 05", "NLA=1 NLB=0 NLC=1"},
    {"cmd b5; data 7f 7e 1f 1e", "VFP=7f VBP=7e HFP=1f HBP=1e"},
    {"cmd b6; data 01 5f 13 3f", "PTG=0 PT=1 REV=0 GS=1 SS=0 SM=1 ISC=f NL=13 PCDIV=3f"},
    {"cmd b7; data 05", "GON=1 DTE=0 GAS=1"},
    {"cmd b9; data 12; cmd bc; data 37; cmd bf; data 05",
     "TH_MV=1 TH_ST=2 DIM2=3 DIM1=7 LEDONR=1 LEDONPOL=0 LEDPWMPOL=1"},
    {"cmd c0; data 23; cmd c1; data 03; cmd c5; data 3e 28; cmd c7; data 86",
     "VRH=23 SAP=0 BT=3 VMH=3e VML=28 nVM=1 VMF=6"},
    {"cmd cb; data 39 2c 00 35 03; cmd cf; data 00 d9 ad",
     "REG_VD=5 VBC=3 PCEQ=1 DRV_ena=0 Power_control=3 DRV_vml=5 DC_ena=0 DRV_vmh=5"},
    {"cmd e8; data 85 01 79; cmd ea; data 1b 00", "NOW=1 EQ=0 CR=1 PC=1 VG_SW_T3=1 VG_SW_T1=3"},
    {"cmd ed; data 64 03 12 81", "CP1=2 CP23=0 En_ddvdh=3 En_vgh=1 En_vgl=2 DDVDH_ENH=1"},
    {"cmd f6; data a8 21 21", "MY_EOR=1 MX_EOR=0 MV_EOR=1 BGR_EOR=1 WEMODE=0 EPF=2 MDT=1 ENDIAN=1 "
                              "DM=0 RM=0 RIM=1"},
};

START_TEST(a_command_sets_its_fields)
{
    open_after_reset("ili9341", NULL, "");
    play("%s", commands[_i].traffic);
    assert_fields(commands[_i].fields);
    ck_assert_str_eq(complaints(LCDEMU_NOTE), "");
}
END_TEST

START_TEST(swreset_keeps_the_backlight_but_not_the_supplies)
{
    open_after_reset("ili9341", NULL, "");
    play("cmd be; data 33; cmd 5e; data 44; cmd 51; data 55; cmd c0; data 23; cmd 36; data 20");
    play("cmd 01; wait 5ms; cmd 11");
    assert_fields("PWM_DIV=33 CMB=44 DBV=0 VRH=21 MV=1 XE=13f YE=ef");
    assert_no_warning();
}
END_TEST

/* The first three are a real chip's answers; the fourth has the reset values of 8.3 and 8.4. */
static const bus_case reads[] = {
    {"8080-8", "cmd 04; read data 4 = -- 00 00 00; cmd 09; read data 5 = -- 00 61 00 00;"
               "cmd 0c; read data 2 = -- 06; cmd d3; read data 5 = -- 00 93 41 41;"
               "cmd b4; read data 3 = -- 02 02; cmd b6; read data 5 = -- 0a 82 27 04;"
               "cmd b7; read data 2 = -- 06; cmd c0; read data 3 = -- 21 00;"
               "cmd c1; read data 2 = -- 10; cmd ef; read data 4 = -- 03 80 02;"
               "cmd f2; read data 2 = -- 02; cmd f6; read data 4 = -- 01 00 00;"
               "cmd d2; read data 5 = -- 00 00 03 03;"
               "cmd 67; read data 2 = -- 00; cmd d4; read data 4 = -- 00 00 00"},
    {"8080-16", "cmd e0; read data 16 = -- 0f 16 14 0a 0d 06 43 75 33 06 0e 00 0c 09 08;"
                "cmd e1; read data 16 = -- 08 2b 2d 04 10 04 3e 24 4e 04 0f 0e 35 38 0f"},
    {"spi4", "cmd 36; data 48; cmd 37; data 00; cmd 3a; data 55; cmd 11; wait 5ms; cmd 29 21;"
             "cmd 0a; read data 1 = 94; cmd d9; data 10; cmd 0b; read data 1 = 48;"
             "cmd 0c; read data 1 = 05; cmd 0d; read data 1 = 80; cmd 0f; read data 1 = c0"},
    {"8080-8", "cmd b0; read data 2 = -- 40; cmd b5; read data 5 = -- 02 02 0a 14;"
               "cmd c5; read data 3 = -- 31 3c; cmd c7; read data 2 = -- c0;"
               "cmd cb; read data 6 = -- 39 2c 00 34 02; cmd cf; read data 4 = -- 00 81 30;"
               "cmd e8; read data 4 = -- 84 11 7a; cmd e9; read data 4 = -- 84 11 7a;"
               "cmd ea; read data 3 = -- 66 00; cmd ed; read data 5 = -- 55 01 23 01;"
               "cmd f7; read data 2 = -- 10"},
    {"spi4", "cmd d9; data 12; cmd d3; read data 1 = 93; cmd d9; data 13; cmd d3; read data 1 = 41;"
             "cmd d9; data 12; cmd b6; read data 1 = 82;"
             "cmd b6; data 08 a2; cmd d9; data 12; cmd b6; read data 1 = a2"},
    {"spi3", "cmd 09; read data 4 = 00 61 00 00"},
    {"spi3", "cmd 3a; data 55; cmd 2c; data 88 a3; cmd 2e; read data 4 = -- 8c 14 18"},
    {"spi4", "cmd 3a; data 55; cmd 2c; data 88 a3 0f ff; cmd 2e; read data 4 = -- 8c 14 18;"
             "cmd 3e; read data 4 = -- 08 fc fc"},
    {"8080-16", "cmd 3a; data 55; cmd 2c; data 88a3 0fff; cmd 2e; read data 4 = -- 8c14 1808 fcfc"},
    {"8080-8", "cmd 51; data 7f; cmd 53; data 2c; cmd 55; data 02; cmd 5e; data 11;"
               "cmd 52; read data 2 = -- 7f; cmd 54; read data 2 = -- 2c;"
               "cmd 56; read data 2 = -- 02; cmd 5f; read data 2 = -- 11"},
};

START_TEST(reads_answer_like_the_real_chip)
{
    assert_reads("ili9341", &reads[_i]);
}
END_TEST

/* clang-format off */
#define LEVELS_16 {35, 5, 6, 2, 63, 63}
#define LEVELS_18 {33, 2, 63, 4, 21, 6}
/* clang-format on */
#define IFCTL(bytes) "cmd f6; data 01 " bytes "; cmd 2c; data "
#define DEEP "cmd 3a; data 66;"

/* 7.6 and 8.3.28. */
static const pair_case pixels[] = {
    {"spi3", "data 88 a3 0f ff", LEVELS_16},
    {"spi4", DEEP "cmd 2c; data 87 09 fc 10 56 1b", LEVELS_18},
    {"8080-9", "data 188 0a3 10f 1ff", LEVELS_16},
    {"8080-9", DEEP "cmd 2c; data 108 0bf 022 146", LEVELS_18},
    {"8080-9", DEEP IFCTL("01 00") "184 008 0fc 010 154 018", LEVELS_18},
    {"8080-16", DEEP IFCTL("00 00") "8408 fc10 5418", LEVELS_18},
    {"8080-16", DEEP IFCTL("01 00") "8408 fcff 1054 1800", LEVELS_18},
    {"8080-16", DEEP IFCTL("02 00") "842f c000 1151 bfff", LEVELS_18},
    {"8080-16", DEEP IFCTL("03 00") "0002 10bf fffc 4546", LEVELS_18},
    {"8080-18", "data 388a3 00fff", LEVELS_16},
    {"8080-18", DEEP "cmd 2c; data 210bf 04546", LEVELS_18},
    {"8080-8", IFCTL("00 20") "a3 88 ff 0f", LEVELS_16},
    {"8080-9", IFCTL("00 20") "a3 88 ff 0f", LEVELS_16},
    {"8080-16", IFCTL("00 20") "88a3 0fff", LEVELS_16},
    {"spi4", IFCTL("00 20") "88 a3 0f ff", LEVELS_16},
    {"8080-16", IFCTL("10 00") "88a3 f81f", {34, 5, 6, 63, 0, 63}},
    {"8080-16", IFCTL("20 00") "88a3 0000", {35, 5, 7, 0, 0, 0}},
    {"8080-16", IFCTL("30 00") "18e3 a511", {7, 7, 7, 40, 40, 35}},
    {"8080-16",
     "cmd 2d; data 00 0a 00*30 00 00 14 00*61 00 1e 00*30; cmd 2c; data 0841 0000",
     {10, 20, 30, 0, 0, 0}},
    {"8080-16", "data f800; cmd 00 3c; data 001f", {63, 0, 0, 0, 0, 63}},
    {"8080-16", "data f800 07e0; cmd b6; data 0a 02", {0, 63, 63, 63, 0, 63}},
    {"8080-16", "data f800 07e0; cmd b6; data 0a 02; cmd 21", {63, 0, 0, 0, 63, 0}},
    {"8080-16", "data f800 07e0; cmd f6; data 09 00 00", {0, 0, 63, 0, 63, 0}},
};

START_TEST(pixels_arrive_in_each_format)
{
    assert_pair("ili9341", &pixels[_i]);
}
END_TEST

/* F6h's first byte, MADCTL, and where the first and the second pixel land. */
static const unsigned exclusive_ors[][6] = {
    {0x81, 0x00, 0, 319, 1, 319},
    {0x41, 0x00, 239, 0, 238, 0},
    {0x21, 0x00, 0, 0, 0, 1},
    {0xe1, 0xe0, 0, 0, 1, 0},
};

START_TEST(ifctl_flips_the_bits_of_madctl)
{
    const unsigned *c = exclusive_ors[_i];
    open_switched_on("ili9341", "8080-16", "bare", "");
    play("cmd f6; data %x 0 0; cmd 36; data %x; cmd 2c; data f800 07e0", c[0], c[1]);
    ck_assert_uint_eq(pixel(c[2], c[3]), RED);
    ck_assert_uint_eq(pixel(c[4], c[5]), GREEN);
    play("cmd 0b; read data 2 = -- %x", c[1]);
}
END_TEST

START_TEST(wemode_decides_what_follows_the_last_pixel)
{
    open_switched_on("ili9341", "8080-16", "bare", "");
    play("cmd 2a; data 0 0 0 1; cmd 2b; data 0*4; cmd 2c; data f800 07e0 001f");
    ck_assert_uint_eq(pixel(0, 0), BLUE);
    play("cmd f6; data 0 0 0; cmd 2c; data f800 07e0 001f; cmd 3c; data ffff");
    ck_assert_uint_eq(pixel(0, 0), RED);
    ck_assert_uint_eq(pixel(1, 0), GREEN);
    assert_raised("window-overrun", "WEMODE=0");
}
END_TEST

START_TEST(a_window_that_ends_before_it_starts_takes_its_first_pixel)
{
    open_switched_on("ili9341", "8080-16", "bare", "");
    play("cmd 2a; data 0 5 0 4; cmd 2b; data 0 7 0 6; cmd 2c 00 3c; data f800");
    play("cmd 2e; read data 2 = -- fc00");
    ck_assert_uint_eq(pixel(5, 7), RED);
    ck_assert_str_eq(complaints(LCDEMU_ERROR), "");
}
END_TEST

/* 7.1.11: the parameters that came are stored, and the others keep their values. */
START_TEST(a_window_may_get_its_start_alone)
{
    open_switched_on("ili9341", "8080-16", "bare", "");
    play("cmd 2a; data 0 ef; cmd 2b; data 0 7; cmd 2c; data f800 07e0");
    ck_assert_uint_eq(pixel(239, 7), RED);
    ck_assert_uint_eq(pixel(239, 8), GREEN);
    assert_no_warning();
    assert_raised("incomplete", "keeps its end");
    assert_fault(
        &(fault_case){"cmd 2a; data 0 0 0; cmd 2c", LCDEMU_WARNING, "incomplete", "3 of 4"});
}
END_TEST

START_TEST(partial_mode_ignores_the_scroll_start)
{
    open_switched_on("ili9341", "8080-16", "bare", "");
    play("data f800; cmd 12 37; data 0 5");
    ck_assert_uint_eq(pixel(0, 0), RED);
    play("cmd 13 37; data 0 5");
    ck_assert_uint_eq(pixel(0, 315), RED);
}
END_TEST

/* 8.1, note 3: 39h waits for V-SYNC, and 21h does not. Line 160 is scanned after 7.2 ms. */
START_TEST(inversion_does_not_wait_for_the_next_frame)
{
    open_switched_on("ili9341", "8080-16", "bare", "");
    play("data 8410*76800; wait frame; wait frame; wait 7ms; cmd 21 39; wait 6ms");
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 100), rgb666(33, 32, 33));
    ck_assert_uint_eq(pixel_in(LCDEMU_SCANNED, 0, 200), rgb666(30, 31, 30));
}
END_TEST

/* 8.3.2's table, which rounds to whole hertz. */
static const rate_case rates[] = {
    {"", 70},
    {"cmd b1; data 00 18", 79},
    {"cmd b1; data 00 13", 100},
    {"cmd b1; data 00 1f", 61},
    {"cmd b1; data 00 00", 119},
    {"cmd b1; data 02 13", 25},
    {"cmd b2; data 00 10; cmd b3; data 00 14; cmd 39 12", 119},
    {"cmd b2; data 00 10; cmd b3; data 00 14; cmd 12", 95},
    {"cmd b5; data 40 40 0a 14", 615e3 / 27 / 448},
    {"cmd b6; data 0a 82 13", 615e3 / 27 / 164},
};

START_TEST(the_frame_rate_follows_the_registers)
{
    assert_rate("ili9341", &rates[_i], 0.5);
}
END_TEST

/* 14.3.2 and 14.3.3. */
START_TEST(the_ladders_follow_the_formulas)
{
    static const rung rungs[] = {
        {0, 6.1000, 3.9669},  {1, 5.7815, 3.8608},  {2, 5.6046, 3.6838},  {3, 5.4503, 3.5449},
        {4, 5.2959, 3.4060},  {5, 5.1725, 3.2980},  {6, 5.0490, 3.1900},  {7, 4.9485, 3.1053},
        {9, 4.7641, 2.9501},  {12, 4.5295, 2.7525}, {13, 4.4625, 2.6961}, {14, 4.4111, 2.6189},
        {17, 4.2714, 2.4095}, {19, 4.1906, 2.2882}, {20, 4.1538, 2.2331}, {23, 3.9485, 2.0931},
        {27, 3.6748, 1.9064}, {30, 3.6603, 1.8702}, {36, 3.6312, 1.7976}, {40, 3.4446, 1.5612},
        {43, 3.3046, 1.3838}, {44, 3.2656, 1.3579}, {47, 3.1331, 1.2695}, {49, 3.0317, 1.2019},
        {50, 2.9771, 1.1655}, {51, 2.9397, 1.1206}, {54, 2.8087, 0.9634}, {56, 2.7058, 0.8399},
        {57, 2.6496, 0.7725}, {58, 2.5623, 0.6743}, {59, 2.4750, 0.5760}, {60, 2.3767, 0.4669},
        {61, 2.2785, 0.3577}, {62, 2.0662, 0.1454}, {63, 1.7831, -0.3500}};
    open_after_reset("ili9341", NULL, "");
    play("cmd c0; data 23; cmd c5; data 3e 28");
    play("cmd e0; data 0f 31 2b 0c 0e 08 4e f1 37 07 10 03 0e 09 00");
    play("cmd e1; data 00 0e 14 03 11 07 31 c1 48 08 0f 0c 31 36 0f");
    assert_ladders(rungs, COUNT_OF(rungs));
    ck_assert_double_eq(figure_of("gvdd_v", 0), 4.6);
    play("cmd c7; data c4");
    ck_assert_double_eq(figure_of("vcomh_v", 0), 4.35);
    ck_assert_double_eq(figure_of("vcoml_v", 0), -1.4);
    play("cmd c7; data 44");
    ck_assert_double_eq(figure_of("vcomh_v", 0), 4.25);
}
END_TEST

START_TEST(a_smaller_vcom_swing_makes_the_real_look_pale)
{
    open_switched_on("ili9341", "8080-16", "tn240x320", "");
    play("data 8410");
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    unsigned usual = grey(0, 0);
    play("cmd c5; data 20 50");
    ck_assert_uint_gt(grey(0, 0), usual + 50);
}
END_TEST

static const fault_case faults[] = {
    {"reset 2ms; cmd d3; read data 3", LCDEMU_WARNING, "too-soon", "after reset"},
    {"reset 2ms; wait 4ms; cmd 01", LCDEMU_WARNING, "too-soon", "needs 5 ms"},
    {"cmd 11; wait 120ms; cmd 10; wait 5ms; cmd 11", LCDEMU_WARNING, "too-soon", "after SLPIN"},
    {"cmd 11; wait 120ms; cmd 01; wait 5ms; cmd 11", LCDEMU_WARNING, "too-soon", "after a reset"},
    {"cmd 33; data 00 00 01 40 00 10", LCDEMU_WARNING, "forbidden-setting", "sum to 336"},
    {"cmd 11 29 36; data 28; cmd 37; data 00 10", LCDEMU_NOTE, "hint", "sideways"},
    {"clock 80MHz; cmd 00 00", LCDEMU_WARNING, "bus-timing", "twc"},
    {"clock 100MHz; cmd 00 00", LCDEMU_ERROR, "bus-timing", "twc"},
    {"clock 20MHz; cmd 2e; read data 4", LCDEMU_WARNING, "bus-timing", "trc"},
    {"clock 27MHz; cmd 2e; read data 4", LCDEMU_ERROR, "bus-timing", "trc"},
    {"reset 9us", LCDEMU_WARNING, "bus-timing", "tRW"},
    {"cmd 3a; data 53", LCDEMU_WARNING, "forbidden-setting", "IFPF=03h"},
    {"cmd 26; data 04", LCDEMU_WARNING, "forbidden-setting", "no single curve"},
    {"cmd b1; data 00 0f", LCDEMU_NOTE, "forbidden-setting", "RTNA=0Fh"},
    {"cmd 11 29 c0; data 34", LCDEMU_WARNING, "over-voltage", "GVDD = 5.45 V"},
    {"cmd 11 29 c5; data 6d 3c", LCDEMU_WARNING, "over-voltage", "VCOMH"},
    {"cmd 11 29 f6; data 1 0 8; cmd 12", LCDEMU_WARNING, "forbidden-setting", "VSYNC interface"},
    {"cmd 11 29 f6; data 1 0 8; cmd 37; data 0 9", LCDEMU_WARNING, "forbidden-setting", "VSYNC"},
    {"cmd 2a; data 0 1 0 2; cmd 3c", LCDEMU_NOTE, "hint", "undefined"},
    {"cmd 2a; data 0*4; cmd 2b; data 0*4; cmd 2e; read data 3", LCDEMU_NOTE, "pixel-format",
     "RAMRD gives 3"},
};

START_TEST(a_fault_is_named)
{
    open_after_reset("ili9341", "spi4", "");
    assert_fault(&faults[_i]);
}
END_TEST

START_TEST(the_usual_init_gets_no_diagnostic)
{
    open_after_reset("ili9341", NULL, "");
    play("cmd ef; data 03 80 02; cmd cf; data 00 c1 30; cmd ed; data 64 03 12 81");
    play("cmd e8; data 85 00 78; cmd cb; data 39 2c 00 34 02; cmd f7; data 20; cmd ea; data 0 0");
    play("cmd c0; data 33; cmd c1; data 10; cmd c5; data 3e 28; cmd c7; data 86; cmd 3a; data 55");
    play("cmd b6; data 08 82 27; cmd f2; data 00; cmd 26; data 01; cmd 2c; data ff*153600");
    play("cmd 11; wait 120ms; cmd 29");
    lcdemu_finish(lcd);
    ck_assert_str_eq(complaints(LCDEMU_NOTE), "");
    ck_assert_uint_eq(pixel(239, 319), WHITE);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(a_command_sets_its_fields, commands);
    tcase_add_test(tests, swreset_keeps_the_backlight_but_not_the_supplies);
    ADD_CASES(reads_answer_like_the_real_chip, reads);
    ADD_CASES(pixels_arrive_in_each_format, pixels);
    ADD_CASES(ifctl_flips_the_bits_of_madctl, exclusive_ors);
    tcase_add_test(tests, wemode_decides_what_follows_the_last_pixel);
    tcase_add_test(tests, a_window_that_ends_before_it_starts_takes_its_first_pixel);
    tcase_add_test(tests, a_window_may_get_its_start_alone);
    tcase_add_test(tests, partial_mode_ignores_the_scroll_start);
    tcase_add_test(tests, inversion_does_not_wait_for_the_next_frame);
    ADD_CASES(the_frame_rate_follows_the_registers, rates);
    tcase_add_test(tests, the_ladders_follow_the_formulas);
    tcase_add_test(tests, a_smaller_vcom_swing_makes_the_real_look_pale);
    ADD_CASES(a_fault_is_named, faults);
    tcase_add_test(tests, the_usual_init_gets_no_diagnostic);
}
