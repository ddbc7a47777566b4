/* TR7707: the command table, the buses, the OTP and what is reported. */
#include "models/cases.h"

static void open_reset(const char *bus)
{
    rig_open("tr7707", bus, "bare", NULL);
    play("reset 2us; wait 10ms");
}

/* The Command Table and Command Initialization. */
static const struct {
    unsigned index, reset, value;
    const char *fields;
} registers[] = {
    {0x01, 0x0003, 0x0021, "SHL=1 SGS=0 NL=1"},
    {0x01, 0x0003, 0x0012, "SHL=0 SGS=1 NL=2"},
    {0x02, 0x0000, 0x014c, "EOR=0 BC=1 NW=4c"},
    {0x02, 0x0000, 0x02b3, "EOR=1 BC=0 NW=b3"},
    {0x03, 0x0000, 0x0042, "VC=1 VR=0 VF=0 SLP=1 STB=0"},
    {0x03, 0x0000, 0x0031, "VC=0 VR=1 VF=1 SLP=0 STB=1"},
    {0x03, 0x0000, 0x0010, "VC=0 VR=0 VF=1"},
    {0x04, 0x0000, 0x2461, "TC=2 BS=4 BT=6 VRG=1"},
    {0x05, 0x0000, 0x00ea, "CT=ea"},
    {0x06, 0x0003, 0x0006, "AM=1 ID=2"},
    {0x07, 0x0000, 0x0004, "BW=1 REV=0 D=0"},
    {0x07, 0x0000, 0x0002, "BW=0 REV=1 D=0"},
    {0x07, 0x0000, 0x0001, "BW=0 REV=0 D=1"},
    {0x08, 0x0000, 0xef4f, "AY=ef AX=4f"},
    {0x0a, 0x0000, 0x00ef, "VL=ef"},
    {0x0d, 0x4f00, 0x4321, "HEA=43 HSA=21"},
    {0x0e, 0xef00, 0xa987, "VEA=a9 VSA=87"},
    {0x23, 0x0003, 0x0004, "DSPM=4"},
    {0x24, 0x0000, 0x0000, "TEST1=0"},
    {0x28, 0x0008, 0x0198, "CSEL2=1 CTN=2 CSEL=1"},
    {0x2a, 0x0000, 0x0000, "TEST2=0"},
    {0x36, 0x0000, 0x0041, "CTO=41"},
    {0x37, 0x0000, 0x1112, "VFR4=11 VFR1=12"},
};

START_TEST(a_register_reads_back_until_reset)
{
    unsigned index = registers[_i].index;
    open_reset("8080-16");
    play("cmd %x; data %x; read data 1 = %x", index, registers[_i].value, registers[_i].value);
    assert_fields(registers[_i].fields);
    play("reset 2us; wait 10ms; cmd %x; read data 1 = %x", index, registers[_i].reset);
    ck_assert_str_eq(complaints(LCDEMU_NOTE), "");
}
END_TEST

#define NARROW "cmd 00 0d; data 43 21; cmd 00 08; data 05 21; cmd 00 09; data f1 23 45 67;"
#define WIDE "cmd 000d; data 4321; cmd 0008; data 0521; cmd 0009; data f123 4567;"
#define NARROW_READS                                                                               \
    "cmd 00 08; read data 2 = 05 23; data 05 21; cmd 00 09; read data 6 = -- -- f1 23 45 67;"      \
    "read status 2 = 00 00; cmd 00 08; read data 2 = 05 23"
#define WIDE_READS                                                                                 \
    "cmd 8; read data 1 = 0523; data 0521; cmd 9; read data 3 = -- f123 4567; read status 1 = 0"

static const struct {
    const char *bus, *traffic;
} buses[] = {
    {"8080-8", NARROW NARROW_READS},
    {"6800-8", NARROW NARROW_READS},
    {"8080-16", WIDE WIDE_READS},
    {"6800-16", WIDE WIDE_READS},
    {"spi4", NARROW},
};

START_TEST(every_bus_carries_words_high_byte_first)
{
    rig_open("IST3088", buses[_i].bus, "bare", "start=on");
    play("%s", buses[_i].traffic);
    assert_fields("HEA=43 HSA=21 AY=5 AX=23");
    ck_assert_uint_eq(grey(0x21 * 4, 5), 17 * 15);
    ck_assert_uint_eq(grey(0x21 * 4 + 7, 5), 17 * 7);
    assert_no_warning();
}
END_TEST

enum { LIST_SIZE = 200 };

static void list_commands(void *context, const lcdemu_activity *activity)
{
    if (activity->kind == LCDEMU_SAW_COMMAND) {
        text_append(context, LIST_SIZE, "%s;", activity->name);
    }
}

START_TEST(a_change_of_rs_drops_half_a_word)
{
    static char seen[LIST_SIZE];
    open_reset("8080-8");
    lcdemu_on_activity(lcd, list_commands, seen);
    play("cmd 00 05; data 12; cmd 00 0a; data 00 34; cmd 05; data 00 56; cmd 00 02; data 01 4c");
    assert_fields("CT=0 VL=34 NW=4c");
    ck_assert_str_eq(seen, "Contrast control;Starting address;half an index;Polarity control;");
    assert_raised("incomplete", "R05h ended after one byte (12h)");
    assert_raised("incomplete", "half a word (05h)");
    play("cmd 00 09; data 12 34 56; cmd 00 08; read data 2 = 00 01");
}
END_TEST

START_TEST(the_serial_bus_pairs_bytes_across_cs_and_cannot_read)
{
    open_reset("spi4");
    play("cmd 00 0d");
    lcdemu_write(lcd, LCDEMU_DATA, 0x43);
    lcdemu_deselect(lcd);
    assert_fault(&(fault_case){"data 21; read data 1", LCDEMU_ERROR, "bad-access", "write-only"});
    assert_raised("hint", "CS rose after half a word");
    assert_fields("HEA=43 HSA=21");
}
END_TEST

START_TEST(the_ram_stays_accessible_in_sleep_and_standby)
{
    open_reset("6800-16");
    play("cmd 3; data 2; cmd 9; data 1234; cmd 3; data 1; cmd 9; data 5678");
    play("cmd 8; data 0; cmd 9; read data 3 = -- 1234 5678");
    assert_no_warning();
}
END_TEST

#define PROGRAM(offset) "cmd 36; data " offset "; cmd 30; data 1; cmd 31; data 1;"

START_TEST(the_otp_takes_two_offsets_and_10_ms_for_each)
{
    open_reset("8080-16");
    play(PROGRAM("05") "wait 9990us; read status 1 = ffff; wait 10us; read status 1 = 0");
    assert_fields("CTE=1 PGM=1");
    play("data 0; reset 2us; wait 10ms");
    assert_fields("CTO=5 CTE=0 PGM=0");
    play(PROGRAM("7e") "wait 10ms");
    assert_raised("nvm", "CTO=7Eh; this was programming 2 of 2");
    assert_no_warning();
    play(PROGRAM("11") "read status 1 = 0; reset 2us");
    assert_raised("nvm", "twice before");
    assert_fields("CTO=7e");
}
END_TEST

static const fault_case faults[] = {
    {"reset 2us; wait 9ms; cmd 1", LCDEMU_WARNING, "too-soon", "needs 10 ms"},
    {PROGRAM("1") "cmd 5; data 6a", LCDEMU_WARNING, "too-soon", "being programmed"},
    {PROGRAM("1") "cmd 9; data 0", LCDEMU_WARNING, "too-soon", "R09h was accessed"},
    {"cmd 31; data 1", LCDEMU_WARNING, "nvm", "CTE in R30h is 0"},
    {"cmd 31; read data 1", LCDEMU_WARNING, "bad-access", "R31h is write-only"},
    {"read status 1", LCDEMU_NOTE, "hint", "guess"},
    {"cmd 81; data 0", LCDEMU_WARNING, "unknown-command", "R05h"},
    {"cmd 22; data 0", LCDEMU_WARNING, "unknown-command", "ILI9225"},
    {"cmd 5", LCDEMU_WARNING, "incomplete", "never written"},
    {"cmd 0700; data 1", LCDEMU_WARNING, "reserved-bits", "index 0700h"},
    {"cmd 4; data 0780", LCDEMU_WARNING, "reserved-bits", "bit 7 set in R04h"},
    {"cmd 28; data 0", LCDEMU_WARNING, "reserved-bits", "bit 3 clear"},
    {"cmd 1; data 3", LCDEMU_WARNING, "forbidden-setting", "NL=03h"},
    {"reset 2us; cmd 3; data 70; cmd 7; data 1", LCDEMU_WARNING, "forbidden-setting", "NL=11"},
    {"cmd 4; data 0471", LCDEMU_WARNING, "forbidden-setting", "BT=07h"},
    {"cmd a; data f0", LCDEMU_WARNING, "forbidden-setting", "VL=F0h"},
    {"cmd 23; data 0", LCDEMU_WARNING, "forbidden-setting", "DSPM=00h"},
    {"cmd 24; data 1", LCDEMU_WARNING, "forbidden-setting", "TEST1"},
    {"cmd 2a; data 2", LCDEMU_WARNING, "forbidden-setting", "TEST2"},
    {"cmd 23; data 4", LCDEMU_WARNING, "start-up-order", "display was on"},
    {"cmd 8; data 0050", LCDEMU_WARNING, "bad-window", "AX=50h"},
    {"cmd 8; data f000; cmd 9; data 0", LCDEMU_WARNING, "bad-window", "0,240 is lost"},
    {"cmd d; data 7f00", LCDEMU_WARNING, "bad-window", "HEA=7Fh"},
    {"cmd e; data f000", LCDEMU_WARNING, "bad-window", "VEA=F0h"},
    {"cmd e; data 1011", LCDEMU_WARNING, "bad-window", "ends before"},
    {"cmd d; data 2010; cmd 9; data 0", LCDEMU_WARNING, "bad-window", "outside the window"},
    {"cmd 23; data 4; cmd 9; data 0*21", LCDEMU_WARNING, "bad-window", "row ends at 13h"},
    {"data 0*19201", LCDEMU_WARNING, "window-overrun", "19201"},
    {"data 0*19120", LCDEMU_WARNING, "unwritten-ram", "rows 239..239"},
    {"cmd 4; data 0421", LCDEMU_WARNING, "contrast", "only VOUT2 = 18.0 V"},
    {"cmd 7; data 0", LCDEMU_WARNING, "display-off", "D=0"},
    {"cmd 3; data 71", LCDEMU_WARNING, "display-off", "STB=1"},
    {"cmd 3; data 72", LCDEMU_WARNING, "display-off", "SLP=1"},
    {"cmd 3; data 30", LCDEMU_WARNING, "display-off", "VC, VR and VF"},
};

START_TEST(a_fault_is_named)
{
    rig_open("tr7707", "8080-16", "bare", "start=on");
    assert_fault(&faults[_i]);
}
END_TEST

START_TEST(a_fault_of_the_supply_is_named)
{
    rig_open("tr7707", "8080-16", "bare", "start=on,vcc=3.3,temperature=-40,supply=external");
    play("cmd 4; data 3461; cmd 5; data ff; cmd 3; data 50");
    lcdemu_finish(lcd);
    assert_raised("over-voltage", "V0 = 28.40 V");
    assert_raised("over-voltage", "VOUT2 = 33.0 V");
    assert_raised("forbidden-setting", "combinations");
}
END_TEST

START_TEST(a_careful_driver_gets_no_diagnostic)
{
    open_reset("8080-16");
    play("cmd 1; data 0; cmd 3; data 70; cmd 4; data 0461; cmd 5; data 6a; cmd 28; data 0c");
    play("cmd 9; data 0*19200; cmd 7; data 1");
    lcdemu_finish(lcd);
    ck_assert_str_eq(complaints(LCDEMU_NOTE), "");
}
END_TEST

START_TEST(the_surroundings_have_ratings)
{
    open_switched_on("tr7707", "8080-16", NULL,
                     _i ? "supply=external,vcc=2.9,temperature=86"
                        : "supply=external,temperature=85");
    play("cmd 3; data 30");
    lcdemu_review(lcd);
    ck_assert_int_eq(raised("forbidden-setting", "3.0 V or more") != NULL, _i);
    ck_assert_int_eq(raised("forbidden-setting", "85 C") != NULL, _i);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_surroundings_have_ratings, 0, 2);
    ADD_CASES(a_register_reads_back_until_reset, registers);
    ADD_CASES(every_bus_carries_words_high_byte_first, buses);
    tcase_add_test(tests, a_change_of_rs_drops_half_a_word);
    tcase_add_test(tests, the_serial_bus_pairs_bytes_across_cs_and_cannot_read);
    tcase_add_test(tests, the_ram_stays_accessible_in_sleep_and_standby);
    tcase_add_test(tests, the_otp_takes_two_offsets_and_10_ms_for_each);
    ADD_CASES(a_fault_is_named, faults);
    tcase_add_test(tests, a_fault_of_the_supply_is_named);
    tcase_add_test(tests, a_careful_driver_gets_no_diagnostic);
}
