/* What sets the ILI9225 apart from the ST7775R, whose tests cover what the two share. */
#include "indexed_rig.h"

#define SUPPLIES "12=6121 13=006f 14=495f 10=0800 11=103b"
#define GAMMA "51=0808 52=080a 53=000a 54=0a08 55=0808 57=0a00 58=0710 59=0710"

static void open_with(const char *bus, const char *panel, const char *settings)
{
    rig_open("ili9225", bus, panel, settings);
    play("reset 1ms; wait 10ms");
}

static void open_chip(void)
{
    open_with("8080-16", "bare", "ram=0");
}

static void switch_on(void)
{
    set(SUPPLIES);
    play("wait 40ms");
    set("07=0013");
}

static void open_lit(void)
{
    open_chip();
    play("cmd 22; data ffff*38720");
    switch_on();
}

static unsigned get(unsigned index)
{
    select_index(index);
    return lcdemu_read(lcd, LCDEMU_DATA);
}

/* clang-format off */
/* What each reads after reset, and after `ones`. */
static const struct {
    unsigned index, reset, ones, read;
} registers[] = {
    {0x00, 0x9225, 0xffff, 0x9225}, {0x01, 0x001c, 0xffff, 0xf71f}, {0x02, 0x0100, 0xffff, 0x0301},
    {0x03, 0x0030, 0xffff, 0x1338}, {0x07, 0, 0xffff, 0x101f}, {0x08, 0x0808, 0xffff, 0x0f0f},
    {0x0b, 0x1100, 0xffff, 0xff0f}, {0x0c, 0, 0xffff, 0x0113}, {0x0f, 0x0701, 0xffff, 0x0f01},
    {0x10, 0x0200, 0xfffd, 0x0f01}, {0x11, 0, 0xffff, 0x1f3f}, {0x12, 0, 0xffff, 0x7777},
    {0x13, 0, 0xffff, 0x007f}, {0x14, 0x8000, 0xffff, 0xff7f}, {0x15, 0, 0xffff, 0x0070},
    {0x20, 0, 0xffff, 0xff}, {0x21, 0, 0xffff, 0xff}, {0x28, 0, 0xffff, 0}, {0x30, 0, 0xffff, 0x1f},
    {0x31, 0xdb, 0xffff, 0xff}, {0x32, 0, 0xffff, 0xff}, {0x33, 0, 0xffff, 0xff},
    {0x34, 0xdb, 0xffff, 0xff}, {0x35, 0, 0xffff, 0xff}, {0x36, 0xaf, 0xffff, 0xff},
    {0x37, 0, 0xffff, 0xff}, {0x38, 0xdb, 0xffff, 0xff}, {0x39, 0, 0xffff, 0xff},
    {0x50, 0, 0xffff, 0x0f0f}, {0x51, 0, 0xffff, 0x0f0f}, {0x52, 0, 0xffff, 0x0f0f},
    {0x53, 0, 0xffff, 0x0f0f}, {0x54, 0, 0xffff, 0x0f0f}, {0x55, 0, 0xffff, 0x0f0f},
    {0x56, 0, 0xffff, 0x0f0f}, {0x57, 0, 0xffff, 0x0f0f}, {0x58, 0, 0xffff, 0x1f1f},
    {0x59, 0, 0xffff, 0x1f1f}, {0x60, 0, 0xffff, 0xff}, {0x61, 0, 0xffff, 0x0103},
    {0x62, 0, 0xffff, 0}, {0x63, 0, 0xffff, 0xffff}, {0x65, 0, 0xffff, 0}, {0x66, 0, 0xffff, 1},
    {0x80, 0x8c, 0xffff, 0xff}, {0x81, 0x1110, 0xffff, 0xd111}, {0x82, 0, 0xffff, 0x1f},
    {0xb0, 0, 0xffff, 0}, /* no register */
};

static const misuse misuses[] = {
    {"00=0000 00=0001 07=0013", "too-soon", "oscillator start (R00h)"},
    {"02=0101", "forbidden-setting", "only with frame inversion"},
    {"02=0001", "forbidden-setting", "BP=3, FP=5"},
    {"02=0300", "hint", "never reverses the polarity"},
    {"0b=0100", "forbidden-setting", "NO=0h"},
    {"0b=1b00", "forbidden-setting", "SDT=Bh"},
    {"11=0000 11=103b 07=0013", "too-soon", "they need 40 ms"},
    {"11=0f1b 07=0013", "start-up-order", "before the boosters"},
    {"11=103c", "over-voltage", "DDVDH = 5.64 V"},
    {"11=103c", "over-voltage", "VGH = 16.92 V"},
    {"13=0009 14=7f7f", "over-voltage", "VCOM amplitude = 6.60 V"},
    {"11=1033", "forbidden-setting", "DDVDH = 4.32 V"},
    {"13=0000", "hint", "GVDD = 5.05 V"},
    {"14=490f", "forbidden-setting", "VML"},
    {"14=4910", "hint", "VCOML = 1.26 V"},
    {"14=005f", "hint", "VCOML = -2.76 V"},
    {"10=0801 33=0001", "ignored-asleep", "in standby"},
    {"10=0002 0f=0701", "ignored-asleep", "in deep standby"},
    {"61=0001", "nvm", "not AA55h"},
    {"63=aa55 61=0003", "nvm", "both set"},
    {"63=aa55 61=0001 61=0000", "too-soon", "the chip needs 6.5 ms"},
    {"62=0001", "bad-access", "read-only"},

    /* From users' bug reports */
    {"21 20", "incomplete", "this chip inverts with REV"},
    {"03=1000 20=00af 21=00db 22=0000", "hint", "mirror the address"},
    {"2c=ffff", "unknown-command", "MIPI DCS"},
};

/* Each blanks the glass until the second undoes it. */
static const struct {
    const char *off, *on, *words;
} blankings[] = {
    {"00=0000", "00=0001", "OSC_EN=0"}, {"0f=0700", "00=0001", "OSC_EN=0"},
    {"10=0000", "10=0100", "SAP=0"},    {"10=0801", "10=0800", "STB=1"},
    {"11=0e3b", "11=0f3b", "APON=0"},   {"11=0f2b", "11=100b", "APON=0"},
    {"12=6721", "12=6621", "halted"},   {"12=6171", "12=6161", "halted"},
    {"12=6127", "12=6126", "halted"},   {"07=0012", "07=0013", "D1,D0"},
};

/* After the usual supplies. */
static const struct {
    const char *registers, *figure;
    double value;
} figures[] = {
    {"11=1030", "vci1_v", 1.35}, {"11=1037", "vci1_v", 2.52}, {"11=103f", "ddvdh_v", 6},
    {"", "vgh_v", 16.56}, {"", "vgl_v", -11.04}, {"12=1000", "vgh_v", 11.04},
    {"12=4000", "vgh_v", 13.8}, {"12=4000", "vgl_v", -13.8}, {"12=5000", "vgl_v", -8.28},
    {"13=0000", "gvdd_v", 5.05}, {"13=0009", "gvdd_v", 5.5}, {"13=000a", "gvdd_v", 2.66},
    {"13=0040", "gvdd_v", 3.74}, {"13=007f", "gvdd_v", 5}, {"11=1032", "gvdd_v", 4.14},
    {"13=007f 14=7a7a", "vcomh_v", 5 * 1.0725}, {"13=007f 14=7a7a", "vcoml_v", 5 * (1.0725 - 1.17)},
    {"14=c95f", "vcoml_v", 0},
    {"", "frame_rate_hz", 266600.0 / 16 / 236}, {"0f=0001", "frame_rate_hz", 125000.0 / 16 / 236},
    {"0f=0d01", "frame_rate_hz", 444400.0 / 16 / 236},
    {"0f=0f01 0b=1104 08=0302 01=0010", "frame_rate_hz", 571400.0 / 20 / 133},
};

/* Worked out from the tables of section 12, for GAMMA and GVDD = 4.68 V. */
static const struct {
    unsigned level;
    double positive, negative;
} gamma_levels[] = {
    {0, 4.1808, 4.1808},  {1, 4.0953, 3.7075},  {2, 3.7156, 3.5362},  {4, 3.2817, 3.3405},
    {8, 2.7934, 3.1204},  {14, 2.5546, 2.9811}, {20, 2.3158, 2.8418}, {43, 1.8382, 2.3642},
    {55, 1.5596, 1.8866}, {58, 1.3945, 1.5204}, {61, 1.2294, 1.1542}, {62, 0.9725, 0.5847},
    {63, 0.4992, 0.4992},
};

/* On normally white glass: whether a mid grey gets lighter (1) or darker (-1). */
static const struct {
    const char *registers;
    int change;
} looks[] = {
    {"13=0040", 1}, {"11=1031", 1}, {"14=4950", 1}, {"14=496f", -1}, {"14=7f5f", -1},
    {"14=205f", -1}, {"14=c95f", 1}, {"53=0f0a", -1}, {"57=0f00", 1},
};
/* clang-format on */

START_TEST(registers_have_their_masks_and_reset_values)
{
    open_chip();
    for (size_t i = 0; i < COUNT_OF(registers); i++) {
        play("cmd %x; read data 1 = %x; data %x; read data 1 = %x; reset 1ms", registers[i].index,
             registers[i].reset, registers[i].ones, registers[i].read);
    }
}
END_TEST

START_TEST(the_device_code_is_a_setting)
{
    open_with("8080-8", NULL, "device-code=6813");
    play("cmd 00 00; read data 4 = 68 13 68 13");
    open_with("spi-start", NULL, NULL);
    play("xfer 70 00 00; read data 3 = -- 92 25");
}
END_TEST

START_TEST(ram_reads_leave_the_counter_alone)
{
    open_chip();
    set("03=1030 22");
    play("data f800 07e0; cmd 20; data 0; cmd 22; read data 3 = -- 001f 001f; data ffff");
    ck_assert_uint_eq(in_ram(0, 0), WHITE);
    ck_assert_uint_eq(in_ram(1, 0), GREEN);
}
END_TEST

START_TEST(misuse_is_named)
{
    open_lit();
    assert_reported(&misuses[_i]);
}
END_TEST

START_TEST(drivers_for_other_chips_are_named)
{
    open_with("spi4", NULL, NULL);
    play("cmd 01; cmd 11; cmd 3a; data 55; cmd 36; data 48; cmd 29");
    lcdemu_finish(lcd);
    assert_raised("incomplete", "R36h ended after one byte");
    assert_raised("unknown-command", "MIPI DCS");
    assert_raised("display-off", "wrong driver");
    open_with("spi-start", NULL, NULL);
    play("xfer 60 80");
    assert_raised("wrong-address", "start byte 60h");
}
END_TEST

START_TEST(spi_works_up_to_50_mhz)
{
    open_with("spi4", NULL, NULL);
    play("clock 50MHz; cmd 03; data 10 30");
    assert_no_warning();
    play("clock 80MHz; cmd 03; data 10 30");
    assert_raised("bus-timing", "tSCYC");
}
END_TEST

START_TEST(what_working_drivers_send_raises_no_warning)
{
    open_chip();
    set("b0=0000 ff=0000 d0=0003 eb=0b00 ec=000f c7=030f 10=0000 11=0000 12=0000 13=0000 14=0000");
    set("11=0018 00=0001 0b=1100 0f=0d01 15=0020 " GAMMA);
    play("cmd 22; data 0*38720");
    switch_on();
    lcdemu_finish(lcd);
    assert_no_warning();
    ck_assert_ptr_null(raised("hint", ""));
}
END_TEST

/* 14.2 allows DDVDH up to 6 V. */
START_TEST(the_highest_vci1_and_spare_gamma_bits_are_notes)
{
    open_chip();
    set("10=0800 11=1f3f 12=0121 13=006f 14=4349 51=200b");
    assert_no_warning();
    assert_raised("over-voltage", "DDVDH = 6.00 V");
    assert_raised("reserved-bits", "R51h");
}
END_TEST

START_TEST(ratings_count_once_a_booster_runs)
{
    open_chip();
    set("11=001f 12=6121");
    ck_assert_ptr_null(raised("over-voltage", ""));
    set(_i ? "11=101f" : "11=031f");
    assert_raised("over-voltage", "VGH = 18.00 V");
    ck_assert_int_eq(raised("over-voltage", "VGH")->severity, LCDEMU_WARNING);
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

START_TEST(deep_standby_loses_registers_and_ram)
{
    open_lit();
    set("33=0005 10=0802");
    lcdemu_review(lcd);
    assert_raised("display-off", "DSTB=1");
    play(_i ? "reset 1ms; wait 10ms" : "cmd 10; data 0800");
    ck_assert_uint_eq(get(0x33), 0);
    lcdemu_review(lcd);
    ck_assert_int_eq(raised("display-off", "lost the registers") == NULL, _i);
    switch_on();
    lcdemu_review(lcd);
    ck_assert_uint_eq(pixel(9, 9), BLACK);
    assert_raised("unwritten-ram", "deep standby");
}
END_TEST

START_TEST(figures_follow_their_tables)
{
    for (size_t i = 0; i < COUNT_OF(figures); i++) {
        open_chip();
        set(SUPPLIES);
        set(figures[i].registers);
        ck_assert_double_eq_tol(figure_of(figures[i].figure, 0), figures[i].value, 1e-4);
    }
}
END_TEST

START_TEST(the_ladders_follow_their_formulas)
{
    open_chip();
    set(SUPPLIES " " GAMMA);
    for (size_t i = 0; i < COUNT_OF(gamma_levels); i++) {
        unsigned level = gamma_levels[i].level;
        ck_assert_double_eq_tol(figure_of("gamma_positive_v", level), gamma_levels[i].positive,
                                1e-4);
        ck_assert_double_eq_tol(figure_of("gamma_negative_v", level), gamma_levels[i].negative,
                                1e-4);
    }
    ck_assert_double_eq_tol(figure_of("pixel_dc_v", 0), 0.9407 - 0.9, 1e-4);
}
END_TEST

START_TEST(supplies_and_gamma_move_only_the_real_look)
{
    rig_open("ili9225", "8080-18", NULL, "start=on");
    play("data 20820");
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    int before = (int)(pixel(0, 0) & 0xff);
    set(looks[_i].registers);
    ck_assert_int_gt(((int)(pixel(0, 0) & 0xff) - before) * looks[_i].change, 4);
    ck_assert(lcdemu_set_look(lcd, LCDEMU_IDEAL));
    ck_assert_uint_eq(pixel(0, 0), rgb666(32, 32, 32));
}
END_TEST

START_TEST(each_panel_is_upright_and_true_when_started_on)
{
    rig_open("ili9225", "8080-18", _i ? "tn176x220" : "bare", "start=on");
    assert_upright_and_true();
}
END_TEST

START_TEST(the_module_is_upright_and_true_under_its_driver)
{
    open_with("8080-18", NULL, NULL);
    set("01=011c 03=1030 " GAMMA);
    switch_on();
    set("07=1017");
    assert_upright_and_true();
}
END_TEST

/* Three back porch lines of 60 us, then G1, G4, G7... */
START_TEST(interlace_scans_every_third_gate_first)
{
    open_chip();
    number_rows(220);
    set("02=0001 08=0503");
    switch_on();
    play("wait %dus", 60 * (3 + 74) - 30);
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 220), 219);
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 2), NO_ROW);
    ck_assert_int_eq(row_on(LCDEMU_SETTLED, 2), 1);
}
END_TEST

START_TEST(the_rgb_interface_takes_over_after_the_frame)
{
    open_chip();
    number_rows(220);
    switch_on();
    set("0c=0010");
    play("wait 15ms");
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 220), 219);
    set("07=0017");
    play("wait 50ms");
    ck_assert_int_eq(row_on(LCDEMU_SCANNED, 220), 219);
}
END_TEST

static void program(const char *data, const char *start)
{
    set(data);
    set("63=aa55");
    set(start);
    play("wait 6500us");
}

START_TEST(the_nv_memory_takes_vcm_twice_and_the_id_once)
{
    open_chip();
    program("60=0011", "61=0001");
    program("60=0040", "61=0001");
    program("60=0005", "61=0002");
    ck_assert_uint_eq(get(0x62) | get(0x65), 0);
    play(_i ? "reset 1ms; wait 10ms" : "cmd 10; data 1 0");
    ck_assert_uint_eq(get(0x62), 0x2040);
    ck_assert_uint_eq(get(0x65), 5);
    set(SUPPLIES);
    ck_assert_double_eq_tol(figure_of("vcomh_v", 0), 4.68 * (0.4015 + 0.0055 * 0x40), 1e-5);
    set("61=0000");
    ck_assert_double_eq_tol(figure_of("vcomh_v", 0), 4.68 * (0.4015 + 0.0055 * 0x49), 1e-5);
    assert_no_warning();
    program("60=0001", "61=0001 61=0002");
    assert_raised("nvm", "twice before");
    assert_raised("nvm", "the ID was programmed before");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, registers_have_their_masks_and_reset_values);
    tcase_add_test(tests, the_device_code_is_a_setting);
    tcase_add_test(tests, ram_reads_leave_the_counter_alone);
    ADD_LOOP(tests, misuse_is_named, misuses);
    tcase_add_test(tests, drivers_for_other_chips_are_named);
    tcase_add_test(tests, spi_works_up_to_50_mhz);
    tcase_add_test(tests, what_working_drivers_send_raises_no_warning);
    tcase_add_test(tests, the_highest_vci1_and_spare_gamma_bits_are_notes);
    tcase_add_loop_test(tests, ratings_count_once_a_booster_runs, 0, 2);
    ADD_LOOP(tests, a_blank_glass_is_explained_and_keeps_its_ram, blankings);
    tcase_add_loop_test(tests, deep_standby_loses_registers_and_ram, 0, 2);
    tcase_add_test(tests, figures_follow_their_tables);
    tcase_add_test(tests, the_ladders_follow_their_formulas);
    ADD_LOOP(tests, supplies_and_gamma_move_only_the_real_look, looks);
    tcase_add_loop_test(tests, each_panel_is_upright_and_true_when_started_on, 0, 2);
    tcase_add_test(tests, the_module_is_upright_and_true_under_its_driver);
    tcase_add_test(tests, interlace_scans_every_third_gate_first);
    tcase_add_test(tests, the_rgb_interface_takes_over_after_the_frame);
    tcase_add_loop_test(tests, the_nv_memory_takes_vcm_twice_and_the_id_once, 0, 2);
}
