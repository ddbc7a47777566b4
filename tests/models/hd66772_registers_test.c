/* The HD66772's instructions, its link to the gate driver, sleep and standby. */
#include "indexed_rig.h"

#include <string.h>

static void send_to_gate(unsigned index)
{
    set_one(0x0a, 0x0100 | index);
    play("wait 60us");
}

static void switch_on(void)
{
    play("cmd 21; data 0; cmd 22; data ffff*42240");
    set("10=1810 07=0033");
    send_to_gate(0);
}

static void open_lit(const char *settings)
{
    rig_open("hd66772", "8080-16", "bare", settings);
    play("reset 1ms; wait 10ms");
    switch_on();
}

/* clang-format off */
static const struct {
    unsigned index;
    const char *name;
    unsigned mask, reset;
} fields[] = {
    {0x01, "EPL", 0x0800, 0}, {0x01, "GS", 0x0200, 0}, {0x01, "SS", 0x0100, 0},
    {0x01, "NL", 0x001f, 0x1d},
    {0x02, "FLD", 0x0c00, 1}, {0x02, "BC", 0x0200, 0}, {0x02, "EOR", 0x0100, 0},
    {0x02, "NW", 0x003f, 0},
    {0x03, "BGR", 0x1000, 0}, {0x03, "HWM", 0x0200, 0}, {0x03, "ID", 0x0030, 3},
    {0x03, "AM", 0x0008, 0}, {0x03, "LG", 0x0007, 0},
    {0x04, "CP11_6", 0x3f00, 0}, {0x04, "CP5_0", 0x003f, 0}, {0x05, "CP17_12", 0x003f, 0},
    {0x07, "PT", 0x1800, 0}, {0x07, "VLE2", 0x0400, 0}, {0x07, "VLE1", 0x0200, 0},
    {0x07, "SPT", 0x0100, 0}, {0x07, "GON", 0x0020, 0}, {0x07, "DTE", 0x0010, 0},
    {0x07, "CL", 0x0008, 0}, {0x07, "REV", 0x0004, 0}, {0x07, "D", 0x0003, 0},
    {0x08, "FP", 0x0f00, 8}, {0x08, "BP", 0x000f, 8},
    {0x0a, "TE", 0x0100, 0}, {0x0a, "IDX", 0x0007, 0},
    {0x0b, "NO", 0xc000, 0}, {0x0b, "SDT", 0x3000, 0}, {0x0b, "EQ", 0x0c00, 0},
    {0x0b, "DIV", 0x0300, 0}, {0x0b, "RTN", 0x000f, 0},
    {0x0c, "RM", 0x0100, 0}, {0x0c, "DM", 0x0030, 0}, {0x0c, "RIM", 0x0003, 0},
    {0x0d, "CLW", 0x0700, 0}, {0x0d, "SHW", 0x0030, 0}, {0x0d, "STG", 0x0007, 0},
    {0x10, "SAP", 0x3800, 0}, {0x10, "BT", 0x0700, 0}, {0x10, "DC", 0x00e0, 0},
    {0x10, "AP", 0x001c, 0}, {0x10, "SLP", 0x0002, 0}, {0x10, "STB", 0x0001, 0},
    {0x11, "CAD", 0x8000, 0}, {0x11, "VRN", 0x1f00, 0}, {0x11, "VRP", 0x001f, 0},
    {0x12, "VC", 0x0007, 0},
    {0x13, "VRL", 0x0f00, 0}, {0x13, "PON", 0x0010, 0}, {0x13, "VRH", 0x000f, 0},
    {0x14, "VCOMG", 0x2000, 0}, {0x14, "VDV", 0x1f00, 0}, {0x14, "VCM", 0x001f, 0},
    {0x21, "AD15_8", 0xff00, 0}, {0x21, "AD7_0", 0x00ff, 0},
    {0x23, "WM11_6", 0x3f00, 0}, {0x23, "WM5_0", 0x003f, 0}, {0x24, "WM17_12", 0x003f, 0},
    {0x30, "PKP1", 0x0700, 0}, {0x30, "PKP0", 7, 0}, {0x31, "PKP3", 0x0700, 0},
    {0x31, "PKP2", 7, 0}, {0x32, "PKP5", 0x0700, 0}, {0x32, "PKP4", 7, 0},
    {0x33, "PRP1", 0x0700, 0}, {0x33, "PRP0", 7, 0}, {0x34, "PKN1", 0x0700, 0},
    {0x34, "PKN0", 7, 0}, {0x35, "PKN3", 0x0700, 0}, {0x35, "PKN2", 7, 0},
    {0x36, "PKN5", 0x0700, 0}, {0x36, "PKN4", 7, 0}, {0x37, "PRN1", 0x0700, 0},
    {0x37, "PRN0", 7, 0}, {0x3f, "VDR", 0x0003, 0},
    {0x40, "SCN", 0x001f, 0}, {0x41, "VL", 0x00ff, 0},
    {0x42, "SE1", 0xff00, 0xff}, {0x42, "SS1", 0x00ff, 0},
    {0x43, "SE2", 0xff00, 0xff}, {0x43, "SS2", 0x00ff, 0},
    {0x44, "HEA", 0xff00, 0xaf}, {0x44, "HSA", 0x00ff, 0},
    {0x45, "VEA", 0xff00, 0xef}, {0x45, "VSA", 0x00ff, 0},
};

static const misuse misuses[] = {
    {"03=0230 22=0000", "start-up-order", "no new address in R21h"},
    {"03=0230 21=0000 03=0030 22=0000", "start-up-order", "no new address in R21h"},
    {"01=0013 42=ef00", "forbidden-setting", "more lines than NL"},
    {"00=0001 07=0033", "too-soon", "oscillator start"},
    {"01=0000", "forbidden-setting", "NL=00h"},
    {"01=001e", "forbidden-setting", "NL=1Eh"},
    {"02=0800", "forbidden-setting", "FLD=02h"},
    {"02=0c00", "forbidden-setting", "BP=3 and FP=5"},
    {"03=0035", "forbidden-setting", "LG=05h"},
    {"03=0238", "forbidden-setting", "only with AM=0"},
    {"03=0236", "forbidden-setting", "only with AM=0 and LG=000"},
    {"07=0633", "forbidden-setting", "VLE1 and VLE2"},
    {"07=0133 42=2000 43=3020", "forbidden-setting", "second screen"},
    {"07=003b 22=0020", "forbidden-setting", "CL=1 stops V1 to V62"},
    {"08=0801", "forbidden-setting", "BP=01h"},
    {"08=0908", "forbidden-setting", "FP + BP"},
    {"09=0000", "unknown-command", "HD66789R"},
    {"0a=0103", "forbidden-setting", "IDX=03h"},
    {"0c=0030", "forbidden-setting", "DM=03h"},
    {"0c=0100", "forbidden-setting", "needs DM=01"},
    {"0c=0010 0c=0020", "forbidden-setting", "switched straight"},
    {"0c=0020 0c=0010", "forbidden-setting", "switched straight"},
    {"0c=0010 0c=0011", "forbidden-setting", "RIM in R0Ch changed"},
    {"0c=0010", "hint", "HWM=0"},
    {"0c=0010 42=2000", "forbidden-setting", "do not work under"},
    {"0c=0020 07=0233", "forbidden-setting", "do not work under"},
    {"0c=0110 24=0001", "forbidden-setting", "write mask"},
    {"0c=0020 08=0503", "forbidden-setting", "FP + BP = 16"},
    {"0c=0020 03=0038", "forbidden-setting", "needs AM=0"},
    {"0d=0035", "forbidden-setting", "exceed 8 clocks"},
    {"10=3010", "forbidden-setting", "SAP=06h"},
    {"10=0010 07=0033", "start-up-order", "SAP=0"},
    {"12=0008", "reserved-bits", "bit 3 set in R12h"},
    {"16=8300", "unknown-command", "HD66773"},
    {"21=00b0", "bad-window", "AD7-0=B0h"},
    {"21=f000", "bad-window", "AD15-8=F0h"},
    {"40=0001", "forbidden-setting", "past the last gate"},
    {"41=00f0", "forbidden-setting", "VL=F0h"},
    {"42=0506", "forbidden-setting", "ends before it starts"},
    {"44=b000", "bad-window", "HEA=B0h"},
    {"45=f000", "bad-window", "VEA=F0h"},
    {"45=0506", "bad-window", "ends before it starts"},

    {"07=0030", "display-off", "D1,D0"},
    {"07=0031", "display-off", "D1,D0"},
    {"07=0032", "display-off", "D1,D0"},
    {"07=0013", "display-off", "GON=0"},
    {"07=0023", "display-off", "DTE=0"},
    {"10=1812", "display-off", "SLP=1"},
    {"10=1811", "display-off", "STB=1"},
    {"10=1811 10=1810", "display-off", "no R00h=0001h"},

    {"0a=0100 0a=0101", "too-soon", "R0Ah was written again during the transfer of IDX 0"},
    {"0a=0102 14=0001", "too-soon", "a setting changed during the transfer of IDX 2"},
    {"0a=0101 10=1811", "too-soon", "standby began"},
    {"14=0001 0a=0102 0a=0002", "never-sent", "VCM"},
};

/* Figure 12 */
static const struct {
    const char *registers, *names;
    unsigned index;
} transfers[] = {
    {"14=2000 10=1934", "VCOMG, BT, DC, AP", 0},
    {"11=8000 12=0001 13=0111", "CAD, VRL, PON, VRH, VC", 1},
    {"14=0101", "VDV, VCM", 2},
    {"01=0a10 40=0001", "EPL, GS, NL, SCN", 6},
    {"02=0c00 08=0503", "FLD", 7},
};
/* clang-format on */

START_TEST(fields_have_their_bits_and_reset_values)
{
    rig_open("hd66772", "8080-16", NULL, NULL);
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        const char *name = fields[i].name;
        unsigned mask = fields[i].mask;
        set_one(fields[i].index, ~mask & 0xffff);
        ck_assert_msg(field_of(name) == 0, "%s takes other bits", name);
        set_one(fields[i].index, 0xffff);
        ck_assert_msg(field_of(name) == mask / (mask & -mask), "%s lacks bits", name);
        play("reset 1ms");
        ck_assert_msg(field_of(name) == fields[i].reset, "%s after reset", name);
    }
}
END_TEST

START_TEST(misuse_is_named)
{
    open_lit(NULL);
    assert_reported(&misuses[_i]);
    ck_assert(strcmp(misuses[_i].code, "display-off") != 0 || pixel(9, 9) == BLACK);
}
END_TEST

START_TEST(a_setting_needs_the_transfer_that_carries_it)
{
    open_lit(NULL);
    set(transfers[_i].registers);
    lcdemu_review(lcd);
    assert_raised("never-sent", transfers[_i].names);
    lcdemu_clear_diagnostics(lcd);
    send_to_gate(transfers[_i].index);
    lcdemu_review(lcd);
    assert_no_warning();
}
END_TEST

/* 18 clocks are 72 us, and a read takes 500 ns. */
START_TEST(te_reads_1_for_18_clocks)
{
    open_lit("osc=250kHz");
    play("wait 1ms; cmd 0a; data 0106; wait 71499999ps; read data 1 = 0106");
    play("wait 1ms; cmd 0a; data 0107; wait 71500000ps; read data 1 = 0007");
    assert_no_warning();
}
END_TEST

START_TEST(a_strict_gate_driver_knows_only_what_was_sent)
{
    open_lit("gate=strict");
    set("21=0000 22=f800 01=021d");
    ck_assert_uint_eq(pixel(0, 0), RED);
    set("0a=0106 01=021c"); /* cut off */
    ck_assert_uint_eq(pixel(0, 0), RED);
    send_to_gate(6);
    ck_assert_uint_eq(pixel(0, 239), RED);
    set("07=0000");
    send_to_gate(0);
    set("07=0033");
    ck_assert_uint_eq(pixel(0, 239), BLACK);
    set("10=0010");
    lcdemu_review(lcd);
    assert_raised("display-off", "(amplifiers off); no R0Ah=0100h");
}
END_TEST

START_TEST(sleep_takes_only_the_power_registers)
{
    open_lit(NULL);
    set("10=1812 11=0001 12=0001 13=0001 14=0001");
    send_to_gate(0);
    assert_no_warning();
    set("41=0005 22=0000 10=1810");
    ck_assert_uint_eq(field_of("VRP") + field_of("VC") + field_of("VRH") + field_of("VCM"), 4);
    ck_assert_uint_eq(field_of("VL"), 0);
    ck_assert_uint_eq(pixel(0, 0), WHITE);
    assert_raised("ignored-asleep", "R41h");
    assert_raised("ignored-asleep", "RAM data in sleep");
}
END_TEST

static void stand_by_and_wake(void)
{
    set("07=0000 10=0001 00=0001");
    play("wait 10ms");
    set("10=0000");
}

START_TEST(standby_takes_only_r00h_and_r10h_in_either_order)
{
    open_lit(NULL);
    set("10=1811 14=0001 22=0000");
    ck_assert(!lcdemu_wait_frame(lcd));
    set(_i ? "10=1810 00=0001" : "00=0001 10=1810");
    ck_assert_uint_eq(field_of("VCM"), 0);
    ck_assert_uint_eq(pixel(0, 0), WHITE);
    assert_raised("ignored-asleep", "in standby");
    lcdemu_review(lcd);
    assert_raised("not-restored", "GRAM");
}
END_TEST

START_TEST(what_standby_may_lose_must_be_written_again)
{
    open_lit(NULL);
    set("30=0102 31=0304 32=0506 41=0009");
    stand_by_and_wake();
    set("31=0305 32=0506 10=0002 30=0102 10=0000");
    switch_on();
    set("32=0000"); /* a change of the driver's own, after the old value was back */
    lcdemu_review(lcd);
    assert_raised("not-restored", "R30h (Gamma Control 1) was not rewritten");
    assert_raised("not-restored", "PKP2 in R31h changed across standby: it was 04h and is now 05h");
    ck_assert(!raised("not-restored", "R32h") && !raised("not-restored", "R41h"));

    lcdemu_clear_diagnostics(lcd);
    stand_by_and_wake();
    set("30=0102 31=0305");
    switch_on();
    lcdemu_review(lcd);
    assert_no_warning();
}
END_TEST

/* Red, then green and blue: the second pass writes the first's masked bits, whatever BGR is. */
START_TEST(masked_bits_stay_unwritten)
{
    rig_open("hd66772", "8080-16", "bare", "start=on");
    set("01=011d 03=1030 23=3f3f 22");
    play("data ffff*42240");
    set(_i ? "03=0030 23=003f 22" : "23=0000 24=003f 22");
    play("data ffff*42240");
    lcdemu_review(lcd);
    ck_assert_ptr_null(raised("unwritten-ram", ""));

    rig_open("hd66772", "8080-16", "bare", "start=on");
    set("24=0001 22");
    play("data ffff*84480");
    lcdemu_review(lcd);
    assert_raised("unwritten-ram", "42240 visible pixels");
}
END_TEST

START_TEST(rows_left_out_after_standby_are_noted)
{
    open_lit(NULL);
    set("10=1811 00=0001");
    play("wait 10ms; cmd 10; data 1810; cmd 22; data 0*%d", 200 * WIDTH);
    lcdemu_review(lcd);
    assert_raised("not-restored", "40 rows");
}
END_TEST

START_TEST(slow_clocks_are_named)
{
    rig_open("hd66772", "spi-start", NULL, "start=on,osc=90kHz");
    play("clock 50kHz; cmd 00 03; data 00 30");
    ck_assert_ptr_null(raised("bus-timing", ""));
    play("clock 49kHz; cmd 00 03; data 00 30");
    assert_raised("bus-timing", "tSCYC");
    assert_no_warning();
    lcdemu_review(lcd);
    assert_raised("forbidden-setting", "100 to 600 kHz");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, masked_bits_stay_unwritten, 0, 2);
    tcase_add_test(tests, rows_left_out_after_standby_are_noted);
    tcase_add_test(tests, slow_clocks_are_named);
    tcase_add_test(tests, fields_have_their_bits_and_reset_values);
    ADD_LOOP(tests, misuse_is_named, misuses);
    ADD_LOOP(tests, a_setting_needs_the_transfer_that_carries_it, transfers);
    tcase_add_test(tests, te_reads_1_for_18_clocks);
    tcase_add_test(tests, a_strict_gate_driver_knows_only_what_was_sent);
    tcase_add_test(tests, sleep_takes_only_the_power_registers);
    tcase_add_loop_test(tests, standby_takes_only_r00h_and_r10h_in_either_order, 0, 2);
    tcase_add_test(tests, what_standby_may_lose_must_be_written_again);
}
