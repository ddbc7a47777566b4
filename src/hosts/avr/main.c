/* lcdemu-avr: runs AVR firmware on simavr, wired to a live display. See docs/avr.md. */
#include "hosts/avr/board.h"

#include "base/text.h"
#include "base/units.h"
#include "os/console.h"
#include "os/signal.h"

#include <getopt.h>
#include <stdio.h>

enum { STATUS_DONE, STATUS_CRASHED, STATUS_BAD_INPUT };
enum { SLOWEST_HERTZ = 1000, FASTEST_HERTZ = 1000000000 };

enum {
    MCU,
    CONNECT,
    CHIP,
    FREQ,
    BOARD,
    BUS,
    PINS,
    KEYS,
    FOR,
    HELP,
    VERSION,
    OPTIONS,
    FIRST_OPTIONAL = FREQ
};

static const struct option options[] = {
    [MCU] = {"mcu", required_argument, NULL, 0},
    [CONNECT] = {"connect", required_argument, NULL, 0},
    [CHIP] = {"chip", required_argument, NULL, 0},
    [FREQ] = {"freq", required_argument, NULL, 0},
    [BOARD] = {"board", required_argument, NULL, 0},
    [BUS] = {"bus", required_argument, NULL, 0},
    [PINS] = {"pins", required_argument, NULL, 0},
    [KEYS] = {"keys", required_argument, NULL, 0},
    [FOR] = {"for", required_argument, NULL, 0},
    [HELP] = {"help", no_argument, NULL, 0},
    [VERSION] = {"version", no_argument, NULL, 0},
    [OPTIONS] = {0},
};

static const char help[] =
    "usage: lcdemu-avr --mcu NAME --connect ADDRESS --chip NAME [OPTION]... FIRMWARE\n"
    "\n"
    "Runs AVR firmware, an .elf or .hex file, against a live display until it stops\n"
    "with interrupts off. Standard input and output are its serial port.\n"
    "'lcdemu run' starts both the display and this program.\n"
    "\n"
    "  --board NAME       uno, nano, mega or leonardo: gives --mcu, --freq and pin numbers\n"
    "  --mcu NAME         the processor, like atmega328p\n"
    "  --freq FREQUENCY   its clock (default 16MHz)\n"
    "  --connect ADDRESS  unix:PATH or tcp:[HOST:]PORT of 'lcdemu serve', or file:PATH\n"
    "  --chip NAME        the display's controller\n"
    "  --bus NAME         its interface, like 8080-8, spi4 or i2c\n"
    "  --pins MAP         the wiring; the SPI and TWI units need no sck and sda\n"
    "                     'shield' stands for the usual 8-bit Uno shield\n"
    "  --keys MAP         buttons: keys of the window that pull pins low, like up=2,a=A0\n"
    "  --for TIME         stop after that much emulated time, like 2s\n"
    "\n"
    "examples:\n"
    "  lcdemu-avr --mcu atmega328p --connect unix:lcd.sock --chip st7775r --bus 8080-8 \\\n"
    "      --pins data=PD,dc=PC0,wr=PC1,rd=PC2,cs=PC3,rst=PC4 demo.elf\n"
    "  lcdemu-avr --board uno --connect tcp:7775 --chip st75256 --bus spi4 \\\n"
    "      --pins dc=9,cs=10,rst=8 --for 2s sketch.hex\n";

static bool read_words(const char **values, int argc, char **argv, lcdemu_error *error)
{
    int index = 0;
    for (int found; (found = getopt_long(argc, argv, ":h", options, &index)) != -1;) {
        if (found == ':') {
            return fail(error, "%.40s needs a value", argv[optind - 1]);
        }
        if (found == '?') {
            return fail(error, "unknown option '%.40s'; see --help", argv[optind - 1]);
        }
        values[found == 'h' ? HELP : index] = optarg ? optarg : "";
    }
    return true;
}

/* --mcu and --freq overrule the board's. */
static bool read_board(const char **values, const arduino **found, lcdemu_error *error)
{
    *found = values[BOARD] ? arduino_find(values[BOARD], error) : NULL;
    if (*found && !values[MCU]) {
        values[MCU] = (*found)->mcu;
    }
    if (!values[FREQ]) {
        values[FREQ] = *found ? (*found)->frequency : "16MHz";
    }
    return *found || !values[BOARD];
}

static bool read_options(const char **values, board_options *o, lcdemu_time *duration,
                         lcdemu_error *error)
{
    uint64_t hertz = 0;
    const arduino *found = NULL;
    if (!read_board(values, &found, error)) {
        return false;
    }
    for (int i = 0; i < FIRST_OPTIONAL; i++) {
        if (!values[i]) {
            return fail(error, "--%s is missing%s; see --help", options[i].name,
                        i == MCU ? ", and no --board is named" : "");
        }
    }
    if (!parse_frequency(values[FREQ], &hertz) || hertz < SLOWEST_HERTZ || hertz > FASTEST_HERTZ) {
        return fail(error, "--freq takes 1kHz to 1000MHz, not '%.40s'", values[FREQ]);
    }
    *o = (board_options){.mcu = values[MCU],
                         .address = values[CONNECT],
                         .arduino = found,
                         .wiring = {values[CHIP], values[BUS], values[PINS], values[KEYS]},
                         .hertz = (uint32_t)hertz};
    return !values[FOR] || parse_time(values[FOR], duration) ||
           fail(error, "--for takes a time with its unit, like 500ms, not '%.40s'", values[FOR]);
}

static int run(int argc, char **argv, lcdemu_error *error)
{
    const char *values[OPTIONS] = {[PINS] = ""};
    board_options o;
    lcdemu_time duration = LCDEMU_TIME_MAX;
    if (!read_words(values, argc, argv, error)) {
        return STATUS_BAD_INPUT;
    }
    if (values[HELP] || values[VERSION]) {
        values[HELP] ? fputs(help, stdout) : printf("lcdemu-avr %s\n", lcdemu_version());
        return STATUS_DONE;
    }
    if (!read_options(values, &o, &duration, error)) {
        return STATUS_BAD_INPUT;
    }
    if (optind != argc - 1) {
        fail(error, "name one firmware file; see --help");
        return STATUS_BAD_INPUT;
    }
    o.firmware = argv[optind];

    board b;
    int status = STATUS_BAD_INPUT;
    if (board_open(&b, &o, error)) {
        signal_listen();
        status = board_run(&b, duration, error) ? STATUS_DONE : STATUS_CRASHED;
    }
    return board_close(&b, error) ? status : STATUS_BAD_INPUT;
}

int main(int argc, char **argv)
{
    lcdemu_error error = {""};
    console_start(&argc, &argv);
    signal_start();
    int status = run(argc, argv, &error);
    if (status != STATUS_DONE) {
        fprintf(stderr, "lcdemu-avr: %s\n", error.message);
    }
    return status;
}
