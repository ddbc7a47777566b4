/* ILI9488: what sets it apart from its relatives. */
#include "models/large_dcs.h"

static const field_case commands[] = {
    {"cmd b0; data 85", "SDA_EN=1 VSPL=0 HSPL=1 DPL=0 EPL=1"},
    {"cmd b1; data a1; cmd b2; data 02 19; cmd b3; data 03 1a",
     "FRS=a DIVA=1 RTNA=11 DIVB=2 RTNB=19 DIVC=3 RTNC=1a"},
    {"cmd b4; data 11; cmd b5; data ff fe 1f fd", "ZINV=1 DINV=1 VFP=ff VBP=fe HFP=1f HBP=fd"},
    {"cmd b6; data c9 35", "BYPASS=1 RCM=1 RM=0 DM=0 PTG=2 PT=1 GS=0 SS=1 SM=1 ISC=5 NL=3b"},
    {"cmd b7; data c3", "EPF=3 DSTB=0 GON=0 DTE=1 GAS=1"},
    {"cmd c0; data 17 15; cmd c1; data 41; cmd c2; data 12; cmd c5; data 00 12 80",
     "VRH1=17 VRH2=15 BT=1 DCA1=1 DCA0=2 DCB1=3 VCM_REG=12 VCM_REG_EN=1"},
    {"cmd c6; data 23 01; cmd cd; data 12; cmd cf; data 44",
     "SCD_VLINE=123 DIM_MOV=1 DIM_STILL=2 PWM_DIV=44"},
    {"cmd b9; data 0*12; cmd ba; data 0*12; cmd d7; data 03; cmd f8; data 0 0;"
     "cmd f9; data 0; cmd fc; data 0 0; cmd ff; data 0; cmd d8 68 23",
     "ALLP=1 ALLPON=1"},
    {"cmd e9; data 00; cmd f7; data a9 51 2c 82; cmd be; data 00 04; cmd 3a; data 61", "IFPF=1"},
};

START_TEST(a_command_sets_its_fields)
{
    open_after_reset("ili9488", NULL, "");
    play("%s", commands[_i].traffic);
    assert_fields(commands[_i].fields);
    lcdemu_write(lcd, LCDEMU_COMMAND, 0);
    ck_assert_str_eq(complaints(LCDEMU_NOTE), "");
}
END_TEST

/* The first two are a real chip's answers. */
static const bus_case reads[] = {
    {"8080-8", "cmd 04; read data 4 = -- 54 80 66; cmd 09; read data 5 = -- 00 61 00 00;"
               "cmd 0c; read data 2 = -- 06; cmd d3; read data 4 = -- 00 94 88;"
               "cmd db; read data 3 = -- 80 80; cmd b1; read data 3 = -- b0 11;"
               "cmd b4; read data 2 = -- 02; cmd b6; read data 5 = -- 02 02 3b 3b;"
               "cmd b7; read data 2 = -- 06; cmd c0; read data 3 = -- 0e 0e;"
               "cmd c1; read data 2 = -- 43; cmd c5; read data 5 = -- 00 40 00 40;"
               "cmd c8; read data 2 = -- b0; cmd cc; read data 2 = -- 03;"
               "cmd bf; read data 3 = -- 00 00; cmd d2; read data 5 = -- 00 00 00 05"},
    {"8080-8", "cmd e0; read data 16 = -- 00 07 0c 05 13 09 36 aa 46 09 10 0d 1a 1e 0f;"
               "cmd e1; read data 16 = -- 00 20 23 04 10 06 37 56 49 04 0c 0a 33 37 0f;"
               "cmd f2; read data 12 = -- 58 04 12 02 22 22 ff 0a 90 14 88"},
    {"spi4", "cmd 04; read data 3 = 54 80 66; cmd 05; read data 1 = 00;"
             "cmd 21 0d; read data 1 = 20; cmd 3a; data 66; cmd 0c; read data 1 = 66"},
    {"spi4",
     "cmd fb; data 82; cmd d3; read data 1 = 94; cmd fb; data 83; cmd d3; read data 1 = 88"},
    {"spi3", "cmd 2c; data 84 08 fc; cmd 2e; read data 4 = -- 84 08 fc"},
    {"spi4", "cmd 2c; data 84 08 fc; cmd 2e; read data 4 = -- 84 08 fc"},
    {"8080-8", "cmd b7; data c6; cmd 3a; data 55; cmd 2c; data ff e0; cmd 2e;"
               "read data 4 = -- fc fc 00"},
    {"8080-8", "cmd 51; data 7f; cmd 52; read data 2 = -- 00;"
               "cmd 53; data 20; cmd 52; read data 2 = -- 7f"},
};

START_TEST(reads_answer_like_the_real_chip)
{
    assert_reads("ili9488", &reads[_i]);
}
END_TEST

#define COLMOD(value) "cmd 3a; data " value "; cmd 2c; data "
#define ETMOD(value) "cmd b7; data " value "; cmd 2c; data "

/* The sibling's 7.5 and 8.2.57. */
static const pair_case pixels[] = {
    {"spi4", "data 87 09 fc 10 56 1b", {33, 2, 63, 4, 21, 6}},
    {"spi4", COLMOD("01") "e3", {63, 0, 0, 0, 63, 63}},
    {"spi3", COLMOD("11") "15", {0, 63, 0, 63, 0, 63}},
    {"8080-8", COLMOD("77") "87 09 fc 10 56 1b", {33, 2, 63, 4, 21, 6}},
    {"8080-9", "data 108 0bf 022 146", {33, 2, 63, 4, 21, 6}},
    {"8080-16", COLMOD("66") "8408 fc10 5418", {33, 2, 63, 4, 21, 6}},
    {"8080-18", COLMOD("66") "210bf 04546", {33, 2, 63, 4, 21, 6}},
    {"8080-8", "data 88 a3 ff ff", {34, 5, 6, 62, 63, 62}},
    {"8080-16", ETMOD("46") "88a3 0000", {35, 5, 7, 1, 0, 1}},
    {"8080-16", ETMOD("86") "88a3 ffff", {35, 5, 6, 63, 63, 63}},
    {"8080-16", ETMOD("c6") "18e3 88a3", {7, 7, 7, 35, 5, 6}},
};

START_TEST(pixels_arrive_in_each_format)
{
    assert_pair("ili9488", &pixels[_i]);
}
END_TEST

START_TEST(the_serial_bus_takes_three_bytes_for_a_16_bit_pixel)
{
    open_switched_on("ili9488", "spi4", "bare", "");
    assert_fault(
        &(fault_case){COLMOD("55") "f8 00*3 f8 00*3", LCDEMU_ERROR, "forbidden-setting", "16-bit"});
    ck_assert_uint_eq(pixel(0, 0), rgb666(62, 0, 0));
    ck_assert_uint_eq(pixel(1, 0), rgb666(0, 62, 0));
}
END_TEST

/* As drivers quote 22h and 23h from the chip's own datasheet. */
START_TEST(all_pixels_go_black_or_white_until_noron_or_ptlon)
{
    open_switched_on("ili9488", "spi4", _i ? "ips320x480" : "tn320x480", "");
    play("data fc 00 00 fc fc fc; cmd 22");
    ck_assert_uint_eq(pixel(0, 0) | pixel(1, 0), 0);
    play("cmd 23");
    ck_assert_uint_eq(pixel(0, 0) & pixel(319, 479), WHITE);
    play("cmd 28 %s", _i ? "23" : "22");
    ck_assert_uint_eq(pixel(0, 0), _i ? WHITE : 0);
    play("cmd 29 %s", _i ? "12" : "13");
    ck_assert_uint_eq(pixel(0, 0), RED);
    assert_no_warning();
}
END_TEST

/* The first four are quoted from the chip's own datasheet. */
static const rate_case rates[] = {
    {"cmd b1; data 00", 28.78},
    {"cmd b1; data a0", 60.76},
    {"cmd b1; data c0", 78.13},
    {"cmd b1; data d0", 91.15},
    {"cmd b1; data f0", 91.15},
    {"cmd b1; data a1 11", 60.76 / 2},
    {"cmd b1; data a0; cmd b2; data 00 14; cmd 39", 60.76 * 17 / 20},
    {"cmd b1; data a0; cmd b3; data 02 11; cmd 12", 60.76 / 4},
};

START_TEST(the_frame_rate_follows_the_registers)
{
    assert_rate("ili9488", &rates[_i], 0.01);
}
END_TEST

START_TEST(the_ladders_follow_the_formulas)
{
    static const rung rungs[] = {
        {0, 5.0000, 4.5750},  {1, 4.8846, 4.5000},  {2, 4.6538, 4.4250},  {4, 3.9910, 4.1250},
        {6, 3.5933, 3.7875},  {13, 2.8863, 3.0750}, {20, 2.5769, 2.6625}, {27, 2.3698, 2.4202},
        {36, 2.1627, 2.1173}, {43, 2.0385, 1.8750}, {50, 1.9075, 1.6356}, {57, 1.8257, 1.2766},
        {59, 1.7602, 1.1370}, {61, 1.6538, 0.9375}, {62, 1.5000, 0.8250}, {63, 0.3077, 0.0000}};
    open_after_reset("ili9488", NULL, "");
    play("cmd c0; data 17 15; cmd e0; data 00 03 09 08 16 0a 3f 78 4c 09 0a 08 16 1a 0f");
    play("cmd e1; data 00 16 19 03 0f 05 32 45 46 04 0e 0d 35 37 0f");
    assert_ladders(rungs, COUNT_OF(rungs));
    ck_assert_double_eq(figure_of("vreg1out_v", 0), 5);
    ck_assert_double_eq(figure_of("vreg2out_v", 0), -4.875);
}
END_TEST

static const fault_case faults[] = {
    {"clock 40MHz; cmd 00 00", LCDEMU_WARNING, "bus-timing", "twc"},
    {"clock 80MHz; cmd 00 00", LCDEMU_ERROR, "bus-timing", "twc"},
    {"clock 16MHz; cmd 2e; read data 4", LCDEMU_WARNING, "bus-timing", "trc"},
    {"clock 40MHz; cmd 2e; read data 4", LCDEMU_ERROR, "bus-timing", "trc"},
    {"reset 1ms; cmd 01", LCDEMU_WARNING, "too-soon", "needs 5 ms"},
    {"cmd 11 29 c0; data 00 15", LCDEMU_WARNING, "forbidden-setting", "halts"},
    {"cmd 11 29 b6; data 08 82 27", LCDEMU_NOTE, "hint", "drives 320 lines"},
    {"cmd 26; data 01", LCDEMU_NOTE, "unknown-command", "ILI9341"},
    {"cmd 2d", LCDEMU_WARNING, "unknown-command", "2Dh"},
};

START_TEST(a_fault_is_named)
{
    open_after_reset("ili9488", "spi4", "");
    assert_fault(&faults[_i]);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(a_command_sets_its_fields, commands);
    ADD_CASES(reads_answer_like_the_real_chip, reads);
    ADD_CASES(pixels_arrive_in_each_format, pixels);
    tcase_add_test(tests, the_serial_bus_takes_three_bytes_for_a_16_bit_pixel);
    tcase_add_loop_test(tests, all_pixels_go_black_or_white_until_noron_or_ptlon, 0, 2);
    ADD_CASES(the_frame_rate_follows_the_registers, rates);
    tcase_add_test(tests, the_ladders_follow_the_formulas);
    ADD_CASES(a_fault_is_named, faults);
}
