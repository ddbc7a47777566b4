/* ST7773 and the DCS part: the command table, reads, waits and what is reported. */
#include "models/cases.h"

static void open_reset(const char *bus)
{
    rig_open("st7773", bus, "bare", "id=12b456");
    play("reset 10us; wait 120ms");
}

#define SOFT_RESET_VALUES                                                                          \
    "SLPOUT=0 NORON=1 INVON=0 GC=1 DISPON=0 XS=0 YS=0 PSL=0 PEL=db TFA=0 VSA=dc "                  \
    "BFA=0 TEON=0 TEM=0 SSA=0 IDMON=0 PWCTR1=0"

static const field_case commands[] = {
    {"cmd 00 11", "SLPOUT=1"},
    {"cmd 11; wait 120ms; cmd 10", "SLPOUT=0"},
    {"cmd 12", "NORON=0"},
    {"cmd 12 13", "NORON=1"},
    {"cmd 21", "INVON=1"},
    {"cmd 21 20", "INVON=0"},
    {"cmd 26; data 08", "GC=8"},
    {"cmd 29", "DISPON=1"},
    {"cmd 29 28", "DISPON=0"},
    {"cmd 2a; data 00 12 00 34", "XS=12 XE=34"},
    {"cmd 2b; data 00 56 00 78", "YS=56 YE=78"},
    {"cmd 30; data 00 21 00 43", "PSL=21 PEL=43"},
    {"cmd 33; data 00 0a 00 be 00 14", "TFA=a VSA=be BFA=14"},
    {"cmd 35; data 01", "TEON=1 TEM=1"},
    {"cmd 35; data 00; cmd 34", "TEON=0"},
    {"cmd 36; data a8", "MY=1 MX=0 MV=1 ML=0 BGR=1 MH=0"},
    {"cmd 36; data 54", "MY=0 MX=1 MV=0 ML=1 BGR=0 MH=1"},
    {"cmd 37; data 00 db", "SSA=db"},
    {"cmd 39", "IDMON=1"},
    {"cmd 39 38", "IDMON=0"},
    {"cmd 3a; data 55", "IFPF=5"},
    {"cmd c0; data 06; cmd c1; data b1; cmd c2; data 02; cmd c3; data 03; cmd c4; data 04",
     "PWCTR1=6 PWCTR2=b1 PWCTR3=2 PWCTR4=3 PWCTR5=4"},
    {"cmd c5; data 30 3a; cmd c7; data 3c; cmd c9; data a5 06 07",
     "VMCTR1_1=30 VMCTR1_2=3a VMOFCTR=3c STEP_1=a5 STEP_2=6 STEP_3=7"},
    {"cmd f8; data 01; cmd fc; data 3c 7c 04", "DETECT=1 PWCTR6_1=3c PWCTR6_2=7c PWCTR6_3=4"},
};

START_TEST(a_command_sets_its_fields_until_reset)
{
    open_reset(NULL);
    play("%s", commands[_i].traffic);
    assert_fields(commands[_i].fields);
    assert_no_warning();
    play("reset 10us");
    assert_fields(SOFT_RESET_VALUES " XE=af YE=db MY=0 MX=0 MV=0 ML=0 BGR=0 MH=0 IFPF=6");
}
END_TEST

START_TEST(swreset_keeps_madctl_colmod_and_the_ram)
{
    open_reset("8080-8");
    play("cmd 36; data fc; cmd 3a; data 05; cmd 2c; data f8 00");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (!strstr(commands[i].traffic, "cmd 36")) {
            play("%s", commands[i].traffic);
        }
    }
    play("cmd 01; wait 5ms");
    assert_fields(SOFT_RESET_VALUES " XE=db YE=af MY=1 MX=1 MV=1 ML=1 BGR=1 MH=1 IFPF=5");
    play("cmd 2e; read data 4 = -- fc 00 00");
}
END_TEST

START_TEST(parameters_use_the_low_byte_of_a_wide_bus)
{
    open_reset("8080-18");
    play("cmd 3ff2a; data 3ff00 20012 10000 0ff34");
    assert_fields("XS=12 XE=34");
    assert_no_warning();
}
END_TEST

/* 9.5. */
START_TEST(a_break_keeps_the_parameters_that_came)
{
    open_reset("spi3");
    play("xfer 02a 100; xfer 110; xfer 100; xfer 120");
    assert_fields("XS=10 XE=20");
    assert_no_warning();
    play("xfer 02b 100 105 021");
    assert_fields("YS=5 YE=db INVON=1");
    play("xfer 02b 100; reset 10us; wait 10ms; xfer 107 039");
    assert_fields("YS=0 IDMON=1");
}
END_TEST

#define BUSY_STATE                                                                                 \
    "cmd 11; wait 120ms; cmd 36; data a4; cmd 3a; data 03; cmd 39 12 21 29 26; data 04;"           \
    "cmd 35; data 01;"

static const struct {
    const char *traffic;
    unsigned bytes;
    const char *answer;
} reads[] = {
    {"cmd 04", 3, "12 b4 56"},
    {"cmd da", 1, "12"},
    {"cmd db", 1, "b4"},
    {"cmd dc", 1, "56"},
    {"cmd 09", 4, "00 61 00 00"},
    {"cmd 0a", 1, "08"},
    {"cmd 0b", 1, "00"},
    {"cmd 0c", 1, "06"},
    {"cmd 0d", 1, "00"},
    {"cmd 0e", 1, "00"},
    {"cmd 0f", 1, "00"},
    {BUSY_STATE "cmd 09", 4, "d2 3e 26 a0"},
    {BUSY_STATE "cmd 0a", 1, "f4"},
    {BUSY_STATE "cmd 0b", 1, "a4"},
    {BUSY_STATE "cmd 0c", 1, "03"},
    {BUSY_STATE "cmd 0d", 1, "22"},
    {BUSY_STATE "cmd 0e", 1, "c0"},
    {"cmd 11; wait 120ms; cmd 0f", 1, "c0"},
    {"cmd 11; wait 120ms; cmd 11; cmd 0f", 1, "00"},
    {"cmd 37; data 00 01; cmd 09", 4, "00 61 80 00"},
    {"cmd 37; data 00 01; cmd 0a", 1, "08"},
    {"cmd 37; data 00 01; cmd 0d", 1, "80"},
    {"cmd 37; data 00 01; cmd 13 0d", 1, "00"},
};

/* Figures 9.2.4 and 9.4.4. On pins, the dummy clock of a long serial read must be in its place. */
START_TEST(reads_answer_on_every_bus)
{
    const lcdemu_entry *bus = NULL;
    for (size_t i = 0; (bus = lcdemu_list(LCDEMU_BUSES, "st7773", i / 2)); i++) {
        bool parallel = !strstr(bus->name, "spi");
        open_reset(bus->name);
        if (i % 2) {
            lcdemu_use_pins(lcd);
        }
        play("%s; read data %u = %s %s", reads[_i].traffic, reads[_i].bytes + parallel,
             parallel ? "--" : "", reads[_i].answer);
        assert_no_warning();
    }
}
END_TEST

static const fault_case faults[] = {
    {"reset 10us; wait 9ms; cmd 00", LCDEMU_WARNING, "too-soon", "needs 10 ms"},
    {"reset 10us; wait 119ms; cmd 11", LCDEMU_WARNING, "too-soon", "SLPOUT came 119"},
    {"cmd 01; wait 4ms; cmd 00", LCDEMU_WARNING, "too-soon", "after SWRESET"},
    {"cmd 01; wait 119ms; cmd 11", LCDEMU_WARNING, "too-soon", "SLPOUT came 119"},
    {"cmd 11; wait 4ms; cmd 00", LCDEMU_WARNING, "too-soon", "after SLPOUT"},
    {"cmd 11; wait 119ms; cmd 10", LCDEMU_WARNING, "too-soon", "SLPIN came 119"},
    {"cmd 11; wait 120ms; cmd 10; wait 119ms; cmd 11", LCDEMU_WARNING, "too-soon", "after SLPIN"},
    {"reset 9us", LCDEMU_WARNING, "bus-timing", "tRESW"},
    {"cmd 11; wait 20ms; cmd 36; data c0", LCDEMU_NOTE, "too-soon", "MADCTL came 20"},
    {"cmd 29", LCDEMU_NOTE, "start-up-order", "still asleep"},
    {"cmd 29", LCDEMU_WARNING, "display-off", "SLPOUT"},
    {"cmd 11", LCDEMU_WARNING, "display-off", "DISPON"},
    {"cmd b1; data 01", LCDEMU_WARNING, "unknown-command", "ST7735"},
    {"cmd 00 22", LCDEMU_WARNING, "unknown-command", "16-bit registers"},
    {"cmd 2a; data 00 00; cmd 2c", LCDEMU_WARNING, "incomplete", "2 of 4"},
    {"cmd 2d; data 00*127", LCDEMU_WARNING, "incomplete", "127 of 128"},
    {"cmd 2c; data fc fc; cmd 00", LCDEMU_WARNING, "incomplete", "pixel"},
    {"cmd c0; data 01 02", LCDEMU_NOTE, "surplus-data", "02h"},
    {"cmd 2a; data 00 00 01 3f", LCDEMU_WARNING, "bad-window",
     "XE=13Fh is beyond the last RAM address, AFh (319 against 175)"},
    {"cmd 2a; data 00 00 00 db; cmd 2c", LCDEMU_WARNING, "bad-window", "XE=DBh"},
    {"cmd 36; data 20; cmd 2c", LCDEMU_WARNING, "bad-window", "YE=DBh"},
    {"cmd 2b; data 00 09 00 08; cmd 2c; data 00*3", LCDEMU_WARNING, "bad-window", "ends before"},
    {"cmd 2c; data 00*116163", LCDEMU_WARNING, "window-overrun", "38721"},
    {"cmd 26; data 03", LCDEMU_WARNING, "forbidden-setting", "no single curve"},
    {"cmd 26; data 00", LCDEMU_WARNING, "forbidden-setting", "no single curve"},
    {"cmd 3a; data 07", LCDEMU_WARNING, "forbidden-setting", "IFPF=07h"},
    {"cmd 33; data 00 00 00 c8 00 00", LCDEMU_WARNING, "forbidden-setting", "sum to 200"},
    {"cmd 37; data 00 dc", LCDEMU_WARNING, "forbidden-setting", "outside the scroll area"},
    {"cmd 11 29 12 30; data 00 00 00 dc", LCDEMU_WARNING, "forbidden-setting", "PTLAR"},
    {"cmd 35; data 02", LCDEMU_WARNING, "reserved-bits", "bit 1"},
    {"cmd 21; read data 1", LCDEMU_WARNING, "bad-access", "after 21h"},
    {"cmd 0a; read status 1", LCDEMU_WARNING, "bad-access", "after 0Ah"},
    {"cmd 37; data 00 00", LCDEMU_NOTE, "hint", "VSCSAD is in one edition"},
    {"cmd 11; wait frame", LCDEMU_WARNING, "no-frame-pulse", ""},
};

START_TEST(a_fault_is_named)
{
    open_reset("8080-8");
    assert_fault(&faults[_i]);
}
END_TEST

/* ST7735S 9.17. */
START_TEST(a_spike_on_the_reset_pin_resets_nothing)
{
    open_reset("8080-8");
    play("cmd 21; reset 4us");
    assert_fields("INVON=1");
    play("reset 5us");
    assert_fields("INVON=0");
}
END_TEST

START_TEST(gamset_ignores_a_value_that_selects_no_curve)
{
    open_reset("8080-8");
    play("cmd 26; data 04; cmd 26; data 00; cmd 26; data 03; cmd 26; data 10");
    play("cmd 0d; read data 2 = -- 02");
    assert_fields("GC=4");
}
END_TEST

START_TEST(buses_have_their_own_doubts)
{
    open_reset("spi4");
    assert_fault(&(fault_case){"cmd 00", LCDEMU_NOTE, "hint", "4-wire"});
    open_reset("8080-9");
    assert_fault(
        &(fault_case){"cmd 3a; data 05; cmd 2c", LCDEMU_WARNING, "forbidden-setting", "9-bit"});
}
END_TEST

START_TEST(a_careful_driver_gets_no_diagnostic)
{
    open_reset("8080-8");
    play("cmd 01; wait 120ms; cmd 11; wait 120ms; cmd 11 2a; data 00 00 00 db");
    play("cmd 2b; data 00 00 00 af; cmd 36; data 60; cmd 2c; data 00*116160; cmd 29");
    lcdemu_finish(lcd);
    ck_assert_str_eq(complaints(LCDEMU_NOTE), "");
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_CASES(a_command_sets_its_fields_until_reset, commands);
    tcase_add_test(tests, swreset_keeps_madctl_colmod_and_the_ram);
    tcase_add_test(tests, parameters_use_the_low_byte_of_a_wide_bus);
    tcase_add_test(tests, a_break_keeps_the_parameters_that_came);
    ADD_CASES(reads_answer_on_every_bus, reads);
    ADD_CASES(a_fault_is_named, faults);
    tcase_add_test(tests, a_spike_on_the_reset_pin_resets_nothing);
    tcase_add_test(tests, gamset_ignores_a_value_that_selects_no_curve);
    tcase_add_test(tests, buses_have_their_own_doubts);
    tcase_add_test(tests, a_careful_driver_gets_no_diagnostic);
}
