/* The ST7775R's register file, power modes, supplies and NVM (9.1, 9.2, 10). */
#include "indexed_rig.h"

static void open_chip(void)
{
    rig_open("st7775r", "8080-16", "bare", "ram=0");
    play("reset 1ms; wait 1ms");
}

static void open_lit(void)
{
    open_chip();
    play("cmd 22; data ffff*38720");
    set("11=1000 07=0013");
}

static unsigned get(unsigned index)
{
    select_index(index);
    return lcdemu_read(lcd, LCDEMU_DATA);
}

/* clang-format off */
/* What each reads after reset, after FFFFh and after 0000h. */
static const struct {
    unsigned index, reset, ones, zeros;
} registers[] = {
    {0x00, 0x7775, 0x7775, 0x7775}, {0x01, 0x001c, 0xf71f, 0}, {0x02, 0, 0x0100, 0},
    {0x03, 0x0030, 0x1338, 0}, {0x07, 0, 0x101f, 0}, {0x08, 0x0808, 0x0f0f, 0},
    {0x0b, 0, 0x000f, 0}, {0x0c, 0, 0x0113, 0}, {0x0f, 1, 1, 0}, {0x10, 0, 3, 0},
    {0x11, 0, 0x1000, 0}, {0x20, 0, 0xff, 0}, {0x21, 0, 0xff, 0}, {0x28, 0, 0, 0},
    {0x30, 0, 0x1f, 0}, {0x31, 0xdb, 0xff, 0}, {0x32, 0, 0xff, 0}, {0x33, 0, 0xff, 0},
    {0x34, 0xdb, 0xff, 0}, {0x35, 0, 0xff, 0}, {0x36, 0xaf, 0xff, 0}, {0x37, 0, 0xff, 0},
    {0x38, 0xdb, 0xff, 0}, {0x39, 0, 0xff, 0},
    {0x50, 0, 0x0707, 0}, {0x51, 0, 0x0f0f, 0}, {0x52, 0, 0x070f, 0}, {0x53, 0, 0x3fff, 0},
    {0x54, 0, 0x0f0f, 0}, {0x55, 0, 0x0707, 0}, {0x56, 0, 0x0f0f, 0}, {0x57, 0, 0x070f, 0},
    {0x58, 0, 0x3fff, 0}, {0x59, 0, 0x0f0f, 0}, {0x65, 0, 0, 0}, {0x66, 0, 1, 0},
    {0xb0, 0x0811, 0x3f33, 0}, {0xb1, 0x0202, 0x1f1f, 0}, {0xb2, 0x0313, 0x0737, 0},
    {0xd2, 0, 0x000f, 0}, {0xd9, 0, 0x0040, 0}, {0xdf, 0, 0xff, 0}, {0xfa, 0x04, 0x86, 0x04},
    {0xfe, 0x90, 0x9f, 0x80}, {0xff, 0, 3, 0},
    {0x04, 0, 0, 0}, {0x12, 0, 0, 0}, /* no registers */
};

static const misuse misuses[] = {
    {"00=0001", "bad-access", "R00h (Device ID Code Read) is read-only"},
    {"01=0000", "forbidden-setting", "NL=00h"},
    {"01=001d", "forbidden-setting", "NL=1Dh"},
    {"01=081c", "reserved-bits", "bit 11 set in R01h"},
    {"08=0108", "forbidden-setting", "FP=01h"},
    {"08=020f", "forbidden-setting", "BP=0Fh"},
    {"08=0809", "forbidden-setting", "FP + BP"},
    {"0c=0003", "forbidden-setting", "RIM=03h"},
    {"0c=0010", "no-frame-pulse", "VSYNC"},
    {"0c=0010 33=0001", "forbidden-setting", "under the RGB interface"},
    {"0f=0000 0f=0001 07=0013", "too-soon", "oscillator start"},
    {"11=0000 07=0013", "start-up-order", "APON=0"},
    {"12=6121", "unknown-command", "ILI9225"},
    {"20=00b0", "bad-window", "R20h=B0h"},
    {"21=00dc", "bad-window", "R21h=DCh"},
    {"28=0001", "forbidden-setting", "00CEh"},
    {"28=00ce 07=0000", "too-soon", "software reset"},
    {"30=0001", "forbidden-setting", "past the last gate"},
    {"30=001c", "forbidden-setting", "SCN=1Ch"},
    {"31=0009 33=000a", "forbidden-setting", "switches scrolling off"},
    {"33=00dc", "forbidden-setting", "SST=DCh"},
    {"34=0005 35=0006", "forbidden-setting", "partial area"},
    {"36=00b0", "bad-window", "HEA=B0h"},
    {"37=00b0", "bad-window", "HSA=B0h"},
    {"38=00dc", "bad-window", "VEA=DCh"},
    {"39=00dc", "bad-window", "VSA=DCh"},
    {"36=0005 37=0006", "bad-window", "ends before it starts"},
    {"b0=0812", "over-voltage", "VGH = 17.15 V"},
    {"b2=0316", "over-voltage", "VGH = 15.30 V"},
    {"b0=0831 b2=0314", "over-voltage", "VGH - VGL = 27.70 V"},
    {"b0=0820", "over-voltage", "VGL = -12.50 V"},
    {"b0=3f11 d9=0040 fe=0091", "over-voltage", "VCOM = -2.025 V"},
    {"d9=0040 fe=008f b0=0011", "over-voltage", "VCOM = -0.400 V"},
    {"11=0000 11=1000 07=0013", "too-soon", "they need 40 ms"},
    {"b2=0713", "forbidden-setting", "AVCLS=07h"},
    {"df=00c5", "nvm", "not all set"},
    {"ff=0001 fa=0086 df=00a5", "nvm", "not the next step"},
    {"fe=0030", "reserved-bits", "bits 7, 5 wrong"},
};

/* Each blanks the glass until the second undoes it. */
static const struct {
    const char *off, *on, *words;
} blankings[] = {
    {"07=0010", "07=0013", "D1,D0"}, {"07=0011", "07=0013", "D1,D0"},
    {"07=0012", "07=0013", "D1,D0"}, {"07=0003", "07=0013", "GON=0"},
    {"0f=0000", "0f=0001", "OSC_EN=0"}, {"11=0000", "11=1000", "APON=0"},
    {"10=0001", "10=0000", "STB=1"}, {"10=0002", "10=0000", "SLP=1"},
};

static const struct {
    const char *registers, *figure;
    double volts;
} supplies[] = {
    {"", "vcom_v", -0.625}, {"b0=0011", "vcom_v", -0.425}, {"b0=3f11", "vcom_v", -2},
    {"fe=0092", "vcom_v", -0.625}, {"d9=0040 fe=0092", "vcom_v", -0.675},
    {"b0=0800", "vgh_v", 12.35}, {"", "vgh_v", 14.4}, {"b0=0803", "vgh_v", 19.2},
    {"b0=0801", "vgl_v", -7.5}, {"", "vgl_v", -10}, {"b0=0821", "vgl_v", -12.5},
    {"b0=0831", "vgl_v", -13}, {"", "gvdd_v", 4.6}, {"b1=001f", "gvdd_v", 3.15},
    {"b1=1400", "gvcl_v", -3.7}, {"b2=0010", "avdd_v", 4.5}, {"b2=0613", "avcl_v", -5.1},
};
/* clang-format on */

START_TEST(registers_have_their_masks_and_reset_values)
{
    open_chip();
    for (size_t i = 0; i < COUNT_OF(registers); i++) {
        play("cmd %x; read data 1 = %x; data 0; read data 1 = %x; data ffff; read data 1 = %x; "
             "reset 1ms; cmd %x; read data 1 = %x",
             registers[i].index, registers[i].reset, registers[i].zeros, registers[i].ones,
             registers[i].index, registers[i].reset);
    }
}
END_TEST

START_TEST(misuse_is_named)
{
    open_lit();
    assert_reported(&misuses[_i]);
}
END_TEST

START_TEST(a_blank_glass_is_explained_and_keeps_its_ram)
{
    open_lit();
    set(blankings[_i].off);
    ck_assert_uint_eq(pixel(9, 9), BLACK);
    lcdemu_review(lcd);
    assert_raised("display-off", blankings[_i].words);
    set(blankings[_i].on);
    ck_assert_uint_eq(pixel(9, 9), WHITE);
}
END_TEST

START_TEST(sleep_and_standby_drop_writes)
{
    open_lit();
    set_one(0x10, (unsigned)_i);
    set("33=0005 22=0000 10=0000");
    ck_assert_uint_eq(get(0x33), 0);
    ck_assert_uint_eq(pixel(0, 0), WHITE);
    assert_raised("ignored-asleep", _i & 1 ? "3) in standby" : "3) in sleep");
    assert_raised("ignored-asleep", "RAM data");
}
END_TEST

START_TEST(the_oscillator_needs_10_ms_only_if_it_stood)
{
    open_lit();
    set("0f=0001 07=0013 10=0001 0f=0001");
    play("wait 10ms");
    set("10=0000");
    assert_no_warning();
    set("10=0001 0f=0001 10=0000");
    ck_assert_str_ne(complaints(LCDEMU_WARNING), "");
}
END_TEST

START_TEST(both_resets_keep_the_ram)
{
    open_lit();
    set("03=1008 20=0005");
    play(_i ? "reset 1ms" : "cmd 28; data 00ce");
    play("wait 1ms; cmd 03; read data 1 = 0030; cmd 07; read data 1 = 0; cmd 28; read data 1 = 0");
    set("22=f800");
    ck_assert_uint_eq(in_ram(0, 0), RED);
    ck_assert_uint_eq(in_ram(1, 0), WHITE);
    assert_no_warning();
}
END_TEST

START_TEST(supplies_follow_their_tables)
{
    for (size_t i = 0; i < COUNT_OF(supplies); i++) {
        open_chip();
        set(supplies[i].registers);
        ck_assert_double_eq_tol(figure_of(supplies[i].figure, 0), supplies[i].volts, 1e-6);
    }
}
END_TEST

static void program_nvm(const char *values, const char *erase)
{
    set(values);
    set("ff=0001 fa=0086");
    set(erase);
    set("df=003a df=00a5");
    play("wait 20ms");
    set("fa=0004 ff=0000");
    play("reset 1ms; wait 1ms");
}

START_TEST(the_nvm_flow_outlasts_reset)
{
    open_chip();
    program_nvm("d2=0005 d9=0040 fe=008c d9=0000", "df=00c5 df=00a5");
    assert_raised("nvm", "ID=5h and VMF=0Ch");
    ck_assert_uint_eq(get(0x65), 5);
    ck_assert_uint_eq(get(0xfe), 0x8c);
    ck_assert_double_eq_tol(figure_of("vcom_v", 0), -0.625 + 4 * 0.025, 1e-6);
    program_nvm("d2=0002", "");
    ck_assert_uint_eq(get(0x65), 7);
    program_nvm("d2=0002", "df=00c5 df=00a5");
    ck_assert_uint_eq(get(0x65), 2);
    assert_no_warning();
    set("ff=0001 fa=0086 df=003a df=00a5 fa=0004");
    assert_raised("too-soon", "programming the NVM; the chip needs 20 ms");
}
END_TEST

START_TEST(a_long_write_pulse_is_noted)
{
    open_chip();
    play("pins cs=0 dc=0 data=0; wait 1us; pins wr=0; wait %dns; pins wr=1", 500 + _i);
    ck_assert_int_eq(raised("bus-timing", "PWLW") != NULL, _i);
    assert_no_warning();
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_long_write_pulse_is_noted, 0, 2);
    tcase_add_test(tests, registers_have_their_masks_and_reset_values);
    ADD_LOOP(tests, misuse_is_named, misuses);
    ADD_LOOP(tests, a_blank_glass_is_explained_and_keeps_its_ram, blankings);
    tcase_add_loop_test(tests, sleep_and_standby_drop_writes, 1, 4);
    tcase_add_test(tests, the_oscillator_needs_10_ms_only_if_it_stood);
    tcase_add_loop_test(tests, both_resets_keep_the_ram, 0, 2);
    tcase_add_test(tests, supplies_follow_their_tables);
    tcase_add_test(tests, the_nvm_flow_outlasts_reset);
}
