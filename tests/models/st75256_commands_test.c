/* ST75256: the instruction tables, the status byte, the OTP and what is reported. */
#include "models/cases.h"

static void open_reset(const char *bus, const char *panel)
{
    rig_open("st75256", bus, panel, "ram=0");
    play("reset 1ms; wait 1ms");
}

/* Table 5. */
static const char reset_values[] =
    "EXT=0 DSP=0 INV=0 AP=0 CLD=0 DT=0 LF=0 FI=0 SLP=1 YS=0 YE=0 XS=0 XE=0 MV=0 MX=0 MY=0 PTL=0 "
    "PTS=0 PTE=0 RMW=0 TL=0 BL=a1 NSL=a1 SCM=3 SL=0 OSC=0 VB=0 VR=0 VF=0 Vop=0 VOL=0 REG=0 DO=0 "
    "DM=0 ICON=0 MS=0 GL=c GD=12 BE=1 BS=2 BST=1 DS=0 XARD=0 WR_RD=0 Ctrl=0 FRA=0 FRB=3 FRC=d "
    "FRD=1b TA=f TB=28 TC=5a MT0=f MT1=7 MT2=2 MT3=2 MT4=1 MT5=1 MT6=2 MT7=0 MT8=0 MT9=0 MTA=2 "
    "MTB=3 MTC=2 MTD=8 MTE=6 MTF=b EOTP=0";

static const field_case commands[] = {
    {"cmd 31", "EXT=1"},
    {"cmd 31 38", "EXT=2"},
    {"cmd 38 39", "EXT=3"},
    {"cmd 39 30", "EXT=0"},
    {"cmd af", "DSP=1"},
    {"cmd af ae", "DSP=0"},
    {"cmd a7", "INV=1"},
    {"cmd 23", "AP=1"},
    {"cmd 23 a9", "AP=0"},
    {"cmd ca; data 04 9f 2a", "CLD=1 DT=9f LF=1a FI=0"},
    {"cmd ca; data 00 1f 10", "CLD=0 DT=1f LF=0 FI=1"},
    {"cmd 94", "SLP=0 OSC=1"},
    {"cmd 94 95", "SLP=1 OSC=0"},
    {"cmd 75; data 03 28", "YS=3 YE=28"},
    {"cmd 15; data 81 fe", "XS=81 XE=fe"},
    {"cmd bc; data 04", "MV=1 MX=0 MY=0"},
    {"cmd bc; data 02", "MV=0 MX=1 MY=0"},
    {"cmd bc; data 01", "MV=0 MX=0 MY=1"},
    {"cmd a8; data 10 a1", "PTL=1 PTS=10 PTE=a1"},
    {"cmd a8; data 10 a1; cmd a9", "PTL=0"},
    {"cmd e0", "RMW=1"},
    {"cmd e0 ee", "RMW=0"},
    {"cmd aa; data 08 90 80 01", "TL=8 BL=90 NSL=80 SCM=1"},
    {"cmd ab; data a1", "SL=a1"},
    {"cmd d1", "OSC=1"},
    {"cmd d1 d2", "OSC=0"},
    {"cmd 20; data 08", "VB=1 VF=0 VR=0"},
    {"cmd 20; data 02", "VB=0 VF=1 VR=0"},
    {"cmd 20; data 01", "VB=0 VF=0 VR=1"},
    {"cmd 81; data 36 04", "Vop=136"},
    {"cmd d7", "VOL=1"},
    {"cmd 7d", "REG=1"},
    {"cmd 0c", "DO=1"},
    {"cmd f0; data 11", "DM=1"},
    {"cmd 77", "ICON=1"},
    {"cmd 31 20; data 00*3 17*3 00 00 1d 00 00 1d*3 00 00", "GL=17 GD=1d VB=0"},
    {"cmd 31 20; data 01 03 05 07 09 0b 0d 10 11 13 15 17 19 1b 1d 1f", "GL=7 GD=11"},
    {"cmd 31 32; data 00 03 05", "BE=3 BS=5"},
    {"cmd 31 51; data fa", "BST=0"},
    {"cmd 31 41", "DS=1"},
    {"cmd 31 d7; data 9f", "XARD=1 VOL=0"},
    {"cmd 31 e0; data 20", "WR_RD=1 RMW=0"},
    {"cmd 31 e4; data d9; cmd e5; data 0f", "Ctrl=1"},
    {"cmd 31 f0; data 01 0c 14 1f", "FRA=1 FRB=c FRC=14 FRD=1f DM=0"},
    {"cmd 31 f2; data 1e 32 7f", "TA=1e TB=32 TC=7f"},
    {"cmd 31 f4; data 10 32 54 76 98 ba dc fe",
     "MT0=0 MT1=1 MT2=2 MT3=3 MT4=4 MT5=5 MT6=6 MT7=7 MT8=8 MT9=9 MTA=a MTB=b MTC=c MTD=d MTE=e "
     "MTF=f"},
    {"cmd 39 d6; data 10", "EOTP=1"},
};

START_TEST(a_command_sets_its_fields_until_reset)
{
    open_reset(NULL, NULL);
    play("%s", commands[_i].traffic);
    assert_fields(commands[_i].fields);
    ck_assert_str_eq(complaints(LCDEMU_NOTE), "");
    play("reset 1ms");
    assert_fields(reset_values);
}
END_TEST

START_TEST(broken_parameter_lists_keep_what_came)
{
    open_reset(NULL, NULL);
    play("cmd 15; data 20; cmd af; cmd bc; data 02 a6; cmd 32; data 00 01 05");
    assert_fields("XS=20 XE=0 DSP=1 MV=0 MX=1 BS=2");
}
END_TEST

/* 9.2.25: SCM1 SCM0 RMW MV DSP OTP /INV PTL. */
static const struct {
    const char *traffic;
    unsigned status;
} statuses[] = {
    {"cmd 25", 0xc2},
    {"cmd aa; data 00 a1 a1 01", 0x42},
    {"cmd e0", 0xe2},
    {"cmd bc; data 04", 0xd2},
    {"cmd af", 0xca},
    {"cmd 31 e0; data 00; wait 10ms; cmd 30", 0xc6},
    {"cmd 31 e0; data 00; wait 10ms; cmd e1 30", 0xc2},
    {"cmd a7", 0xc0},
    {"cmd a8; data 00 10", 0xc3},
    {"cmd 81; data 36 04; cmd d6 7c", 0x36},
    {"cmd 81; data 36 04; cmd 7d", 0x04},
    {"cmd 81; data 36 04; cmd 7d 25", 0xc2},
};

START_TEST(the_status_reads_on_every_bus)
{
    const lcdemu_entry *bus = NULL;
    for (size_t i = 0; (bus = lcdemu_list(LCDEMU_BUSES, "st75256", i / 2)); i++) {
        open_reset(bus->name, NULL);
        if (i % 2) {
            lcdemu_use_pins(lcd);
        }
        play("%s; %s; read status 1 = %02x", statuses[_i].traffic,
             strstr(bus->name, "spi") ? "cmd fe" : "", statuses[_i].status);
        assert_no_warning();
    }
}
END_TEST

START_TEST(spi_cannot_read_the_ram)
{
    open_reset("spi4", NULL);
    assert_fault(&(fault_case){"cmd 5d; read data 1", LCDEMU_ERROR, "bad-access", "on SPI only"});
}
END_TEST

/* 10.3.2. */
#define OTP_ENABLE "cmd 30 ae; wait 50ms; cmd 39 d6; data 10; cmd 31 e4; data 99; cmd e5; data 0f;"
#define OTP_WRITE "cmd e0; data 20; wait 100ms; cmd e2; wait 100ms; cmd e1 30;"
#define OTP_READ "cmd 31 d7; data 9f; cmd e0; data 00; wait 10ms; cmd e3; wait 20ms; cmd e1 30;"

START_TEST(the_otp_keeps_the_vop_steps_once)
{
    open_reset(NULL, NULL);
    play("cmd d6 d6 d6 d6 d7;" OTP_ENABLE OTP_WRITE);
    assert_raised("nvm", "offset of 3 steps");
    play("reset 1ms; wait 1ms; cmd 81; data 01 04");
    ck_assert_double_eq_tol(figure_of("lcd_voltage_v", 0), 14.00, 1e-6);
    play("cmd d7 d7 d7 d7 d7");
    ck_assert_double_eq(figure_of("vop_steps", 0), -2);
    assert_no_warning();
    play(OTP_ENABLE OTP_WRITE OTP_READ);
    assert_raised("nvm", "programmed before");
    ck_assert_double_eq(figure_of("vop_steps", 0), 3);
}
END_TEST

#define CLEAR "cmd 5c; data 00*5376;"

static const fault_case faults[] = {
    {"cmd 51; data fb", LCDEMU_WARNING, "unknown-command", "Booster Level needs 31h"},
    {"cmd 31 af", LCDEMU_WARNING, "unknown-command", "Display ON needs 30h"},
    {"cmd 38 5c", LCDEMU_WARNING, "unknown-command", "extension table 3"},
    {"cmd 8d", LCDEMU_WARNING, "unknown-command", "SSD1306"},
    {"cmd 2a", LCDEMU_WARNING, "unknown-command", "MIPI DCS"},
    {"cmd 81 36", LCDEMU_WARNING, "unknown-command", "looks like a parameter"},
    {"cmd 81 36", LCDEMU_WARNING, "incomplete", "got 0 of 2 parameters; the next byte, 36h"},
    {"cmd ca; data 00", LCDEMU_WARNING, "incomplete", "1 of 3 parameters; the traffic ended"},
    {"cmd bc; data 00 a6", LCDEMU_NOTE, "surplus-data", "A6h"},
    {"reset 1ms; wait 1ms; data 30", LCDEMU_WARNING, "surplus-data", "before any command"},
    {"reset 1ms; wait 900us; cmd 30", LCDEMU_WARNING, "too-soon", "needs 1 ms"},
    {"pins rst=0; cmd 30", LCDEMU_WARNING, "ignored-asleep", "reset pin"},
    {"cmd f0; data 01", LCDEMU_WARNING, "reserved-bits", "bit 4 clear"},
    {"cmd 81; data 40 04", LCDEMU_WARNING, "reserved-bits", "bit 6 set"},
    {"cmd ca; data 00 a2 00", LCDEMU_WARNING, "forbidden-setting", "DT=A2h"},
    {"cmd 31 32; data 00 01 06", LCDEMU_WARNING, "forbidden-setting", "BS=06h"},
    {"cmd 31 f0; data 0d 0d 10 0d", LCDEMU_WARNING, "forbidden-setting", "FRC=10h"},
    {"cmd a8; data 00 a2", LCDEMU_WARNING, "forbidden-setting", "PTE=A2h"},
    {"cmd aa; data 20 10 10 00", LCDEMU_WARNING, "forbidden-setting", "out of order"},
    {"cmd aa; data 10 20 20 00; cmd ab; data 08", LCDEMU_WARNING, "forbidden-setting",
     "start line"},
    {"cmd f0; data 11; cmd 23", LCDEMU_WARNING, "forbidden-setting", "grey mode"},
    {"cmd f0; data 11; cmd 77 5c; data 55", LCDEMU_WARNING, "forbidden-setting", "icon data"},
    {"cmd 81; data 00 02", LCDEMU_WARNING, "forbidden-setting", "VG = 1.45 V"},
    {"cmd 81; data 29 05", LCDEMU_WARNING, "over-voltage", "V0 = 18.04 V"},
    {"cmd 81; data 28 05; cmd d6", LCDEMU_WARNING, "over-voltage", "V0 = 18.04 V"},
    {"cmd 31 32; data 00 01 05", LCDEMU_WARNING, "over-voltage", "VG = 3.56 V"},
    {"cmd 75; data 00 4f", LCDEMU_WARNING, "bad-window", "YE=4Fh"},
    {"cmd 75; data 29 29", LCDEMU_WARNING, "bad-window", "YS=29h"},
    {"cmd 75; data 15 15; cmd 5c; data ff", LCDEMU_WARNING, "bad-window", "no RAM"},
    {"cmd 15; data ff fe; cmd 5c; data ff", LCDEMU_WARNING, "bad-window", "ends before"},
    {"cmd 5c; data 00*5377", LCDEMU_WARNING, "window-overrun", "5377"},
    {"cmd 25; read data 1", LCDEMU_ERROR, "bad-access", "no 5Dh"},
    {"cmd 6f", LCDEMU_WARNING, "bad-access", "slave"},
    {"cmd 22", LCDEMU_WARNING, "hint", "22h blanks"},
    {"cmd 22", LCDEMU_WARNING, "display-off", "22h"},
    {"cmd 95", LCDEMU_WARNING, "display-off", "94h"},
    {"cmd d2", LCDEMU_WARNING, "display-off", "D1h"},
    {"cmd ae", LCDEMU_WARNING, "display-off", "AFh"},
    {"cmd 20; data 03", LCDEMU_WARNING, "display-off", "20h 0Bh"},
    {"cmd 81; data 00 00", LCDEMU_WARNING, "display-off", "81h"},
    {"cmd ca; data 00 00 00", LCDEMU_WARNING, "display-off", "CAh"},
    {"cmd ca; data 00 7f 00; cmd bc; data 01; cmd 5c; data 00*4096", LCDEMU_WARNING,
     "unwritten-ram", "add 5 to the page address"},
    {"cmd ca; data 00 9f 00; cmd 75; data 01 14; cmd 5c; data 00*5120", LCDEMU_WARNING,
     "unwritten-ram", "page address 1 too high"},
    {"cmd 5c; data 00*4096", LCDEMU_WARNING, "unwritten-ram", "Duty 162 scans more rows"},
    {"cmd 15; data 00 bf; cmd 5c; data 00*4032", LCDEMU_WARNING, "unwritten-ram", "name its panel"},
    {CLEAR "cmd 5c; data ff*240", LCDEMU_NOTE, "hint", "clip at 240"},
    {CLEAR "cmd bc; data 02; cmd 5c; data ff*240", LCDEMU_NOTE, "hint", "clip at 240"},
    {"cmd 31 e0; data 20; wait 100ms; cmd e2", LCDEMU_WARNING, "nvm", "needs EOTP=1"},
    {"cmd 31 e0; data 00; wait 9ms; cmd e3", LCDEMU_WARNING, "too-soon", "enabling OTP Read"},
    {"cmd ae; wait 49ms; cmd 39 d6; data 10", LCDEMU_WARNING, "too-soon", "after Display OFF"},
    {"cmd 95 94; wait 49ms; cmd 20; data 0b", LCDEMU_NOTE, "too-soon", "after Sleep Out"},
    {"cmd 31 e3", LCDEMU_WARNING, "nvm", "OTP Read has no effect"},
    {"cmd 31 e0; data 00; cmd e3 e1", LCDEMU_WARNING, "too-soon", "after OTP Read"},
    {OTP_ENABLE "cmd e0; data 20; cmd e2", LCDEMU_WARNING, "too-soon", "enabling OTP Write"},
    {OTP_ENABLE "cmd e0; data 20; wait 100ms; cmd e2; wait 99ms; cmd e1", LCDEMU_WARNING,
     "too-soon", "after OTP Write"},
    {OTP_ENABLE "cmd 30 af 31;" OTP_WRITE, LCDEMU_WARNING, "forbidden-setting", "display on"},
};

START_TEST(a_fault_is_named)
{
    rig_open("st75256", "8080-8", "bare", "start=on");
    assert_fault(&faults[_i]);
}
END_TEST

#define WAKE "cmd 94; wait 50ms; cmd ca; data 00 a1 00; cmd 75; data 00 14; cmd 15; data 00 ff;"
#define SLAVE "cmd 30 6f;" OTP_READ WAKE "cmd 20; data 01;" CLEAR "cmd af;"
#define MASTER "cmd 30 6e;" OTP_READ WAKE "cmd 20; data 0b; cmd 81; data 36 04;" CLEAR "cmd af;"

/* 16.2.1. */
START_TEST(master_and_slave_drive_one_glass)
{
    open_reset("8080-8", "master-slave");
    play(SLAVE MASTER "cmd 5c; data 80; cmd 6f bc; data 02; cmd 5c; data 40");
    lcdemu_finish(lcd);
    assert_no_warning();
    ck_assert_uint_eq(lcdemu_get_info(lcd)->width, 512);
    ck_assert_uint_eq(grey(0, 0), 0);
    ck_assert_uint_eq(grey(511, 1), 0);
    ck_assert_uint_eq(grey(255, 1), 255);
    play("cmd 5d; read data 2 = -- 40; cmd a7; read status 1 = c8; cmd 6e; read status 1 = ca");
    ck_assert_uint_eq(grey(255, 9), 255);
    ck_assert_uint_eq(grey(256, 9), 0);
}
END_TEST

static const fault_case cascade_faults[] = {
    {MASTER, LCDEMU_WARNING, "display-off",
     "slave's half of the panel shows nothing: it needs 94h"},
    {SLAVE "cmd ae;" MASTER, LCDEMU_WARNING, "display-off", "it needs AFh"},
    {MASTER SLAVE, LCDEMU_WARNING, "start-up-order", "after the master"},
    {SLAVE MASTER "cmd ca; data 00 9f 00", LCDEMU_WARNING, "forbidden-setting", "different duties"},
};

START_TEST(a_fault_of_the_cascade_is_named)
{
    open_reset("8080-8", "master-slave");
    assert_fault(&cascade_faults[_i]);
}
END_TEST

START_TEST(the_temperature_and_the_data_hold_have_maxima)
{
    open_switched_on("st75256", "i2c", NULL, _i ? "temperature=81" : "temperature=80");
    play(
        "pins sck=1 sda=1; wait 5us; pins sda=0; wait 5us; pins sck=0; wait 500ns; pins sda=0; "
        "wait 5us; pins sck=1; wait 5us; pins sck=0; wait %dns; pins sda=1; wait 200ns; pins sck=1",
        900 + _i);
    lcdemu_review(lcd);
    ck_assert_int_eq(raised("bus-timing", "tHD;Data") != NULL, _i);
    ck_assert_int_eq(raised("forbidden-setting", "80 C") != NULL, _i);
}
END_TEST

START_TEST(a_narrow_picture_is_not_blamed_on_the_page_address)
{
    open_switched_on("st75256", "8080-8", NULL, "");
    play("cmd 15; data 00 bf; cmd 5c; data 00*3072");
    lcdemu_review(lcd);
    assert_raised("unwritten-ram", "If your glass is smaller");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_narrow_picture_is_not_blamed_on_the_page_address);
    tcase_add_loop_test(tests, the_temperature_and_the_data_hold_have_maxima, 0, 2);
    ADD_CASES(a_command_sets_its_fields_until_reset, commands);
    tcase_add_test(tests, broken_parameter_lists_keep_what_came);
    ADD_CASES(the_status_reads_on_every_bus, statuses);
    tcase_add_test(tests, spi_cannot_read_the_ram);
    tcase_add_test(tests, the_otp_keeps_the_vop_steps_once);
    ADD_CASES(a_fault_is_named, faults);
    tcase_add_test(tests, master_and_slave_drive_one_glass);
    ADD_CASES(a_fault_of_the_cascade_is_named, cascade_faults);
}
