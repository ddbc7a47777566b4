#include "cli/run_hosts.h"

#include "base/place.h"
#include "base/text.h"
#include "base/units.h"
#include "os/console.h"
#include "os/file.h"
#include "os/module.h"

#include <stdlib.h>
#include <string.h>

#define AVR_PROGRAM "lcdemu-avr"
#define PRELOAD_LIBRARY "lcdemu-preload.so"

enum { SLOWEST_I2C = 1000, USUAL_I2C = 100000, FASTEST_I2C = 5000000 };

const option run_host_options[] = {
    {"--pins", "PIN=LINE,...", "the wiring: the board's pins, or GPIO line numbers", NULL},
    {"--keys", "KEY=LINE,...", "buttons: keys of the window that move pins", NULL},
    {"--board", "NAME", "for firmware: uno, nano, mega or leonardo", NULL},
    {"--mcu", "NAME", "for firmware: the processor, like atmega328p", NULL},
    {"--freq", "FREQUENCY", "for firmware: its clock, like 8MHz", NULL},
    {"--for", "TIME", "for firmware: stop after that much emulated time", NULL},
    {"--i2c-clock", "FREQUENCY", "for a Linux program: the clock of /dev/i2c-N (100kHz)", NULL},
    {0},
};

/* lcdemu-avr takes each of these as it is. The last few are for it alone. */
static const char *const passed[] = {"--chip",  "--bus", "--pins", "--keys",
                                     "--board", "--mcu", "--freq", "--for"};
enum { FIRST_FOR_FIRMWARE = 4 };

/* ---- The command line ---- */

static bool check_firmware(const run_host *h, lcdemu_error *error)
{
    const arguments *args = h->args;
    bool has_processor = argument(args, "--board") || argument(args, "--mcu");
    bool looks_so = path_has_suffix(h->subject, ".elf") || path_has_suffix(h->subject, ".hex");
    if (args->words.count > 1 || !(has_processor || looks_so)) {
        return fail(error,
                    "firmware is one .elf or .hex file; a program stands after '--', as in "
                    "'lcdemu run -- %.100s'",
                    h->subject);
    }
    if (!argument(args, "--chip")) {
        return fail(error, "--chip is missing; firmware does not name its display");
    }
    return !argument(args, "--i2c-clock") ||
           fail(error, "--i2c-clock is for a Linux program; firmware sets its own clock");
}

static bool check_program(run_host *h, lcdemu_error *error)
{
    for (size_t i = FIRST_FOR_FIRMWARE; i < COUNT_OF(passed); i++) {
        if (argument(h->args, passed[i])) {
            return fail(error, "%s is for AVR firmware, which is named without '--'", passed[i]);
        }
    }
    const char *clock = argument(h->args, "--i2c-clock");
    uint64_t hertz = USUAL_I2C;
    if (clock && (!parse_frequency(clock, &hertz) || hertz < SLOWEST_I2C || hertz > FASTEST_I2C)) {
        return fail(error, "--i2c-clock takes 1kHz to 5MHz, not '%.40s'", clock);
    }
    h->i2c_hertz = (uint32_t)hertz;
    return true;
}

bool run_host_choose(run_host *h, const arguments *args, lcdemu_error *error)
{
    if (!args->words.count) {
        return fail(error, "nothing to run is named; usage: lcdemu run %s", args->command->usage);
    }
    *h = (run_host){.args = args,
                    .subject = args->words.paths[0],
                    .is_firmware = args->words_before_dashes > 0};
    return h->is_firmware ? check_firmware(h, error) : check_program(h, error);
}

/* ---- Firmware ---- */

static bool find_beside(const char *relative, module_path *path)
{
    return module_beside_program(relative, path) && file_may_read(path->text);
}

static process *start_firmware(const run_host *h, const char *address, bool keep_off_output,
                               lcdemu_error *error)
{
    module_path path;
    const char *words[2 * COUNT_OF(passed) + 6] = {
        find_beside(AVR_PROGRAM, &path) ? path.text : AVR_PROGRAM, "--connect", address};
    size_t count = 3;
    for (size_t i = 0; i < COUNT_OF(passed); i++) {
        if (argument(h->args, passed[i])) {
            words[count++] = passed[i];
            words[count++] = argument(h->args, passed[i]);
        }
    }
    words[count++] = "--";
    words[count] = h->subject;
    process *p = process_start(words, keep_off_output, error);
    if (!p) {
        fail_at(error,
                "firmware needs " AVR_PROGRAM ", which is built on POSIX systems with libsimavr");
    }
    return p;
}

/* ---- Programs ---- */

/* Puts an item at the front of a variable's list. */
static bool put_first(const char *variable, const char *item)
{
    const char *old = console_variable(variable);
    size_t size = strlen(item) + (old ? strlen(old) : 0) + sizeof ":";
    char *list = calloc(1, size);
    if (list) {
        text_append(list, size, "%s%s%s", item, old ? ":" : "", old ? old : "");
    }
    bool good = list && process_set_variable(variable, list);
    free(list);
    return good;
}

/* LD_PRELOAD cannot hold a path with a space. ASan would refuse to come after our library. */
static bool preload_from(const char *folder)
{
    char *library = path_join(folder, PRELOAD_LIBRARY, "");
    char *python = path_join(folder, "python", "");
    bool by_search = strchr(folder, ' ') != NULL;
    bool good = library && python && (!by_search || put_first("LD_LIBRARY_PATH", folder)) &&
                put_first("LD_PRELOAD", by_search ? PRELOAD_LIBRARY : library) &&
                put_first("PYTHONPATH", python) &&
                put_first("ASAN_OPTIONS", "verify_asan_link_order=0");
    free(library);
    free(python);
    return good;
}

/* A program gets the board's devices wherever the library for that is built. */
static bool add_board(run_host *h, const char *address, lcdemu_error *error)
{
    const arguments *args = h->args;
    linux_board_options o = {address,
                             {argument(args, "--chip"), argument(args, "--bus"),
                              argument(args, "--pins"), argument(args, "--keys")},
                             h->i2c_hertz};
    module_path path;
    if (!find_beside("hosts/" PRELOAD_LIBRARY, &path) &&
        !find_beside(INSTALLED_HOSTS "/" PRELOAD_LIBRARY, &path)) {
        return !(o.wiring.pins || o.wiring.keys) ||
               fail(error, "a program's --pins and --keys need " PRELOAD_LIBRARY
                           ", which is built on Linux");
    }
    *strrchr(path.text, '/') = '\0';
    h->board = linux_board_open(&o, error);
    return h->board && (preload_from(path.text) || fail(error, "out of memory"));
}

static process *start_program(const run_host *h, const char *address, bool keep_off_output,
                              lcdemu_error *error)
{
    const path_list *given = &h->args->words;
    const char **words = calloc(given->count + 1, sizeof *words);
    process *p = NULL;
    if (words && process_set_variable("LCDEMU_ADDRESS", address)) {
        memcpy(words, given->paths, given->count * sizeof *words);
        p = process_start(words, keep_off_output, error);
    } else {
        fail(error, "out of memory");
    }
    if (!p) {
        fail_at(error, "cannot run");
        fail_at(error, format_place(h->subject, 0).text);
    }
    free(words);
    return p;
}

process *run_host_start(run_host *h, const char *address, bool keep_off_output, lcdemu_error *error)
{
    if (h->is_firmware) {
        return start_firmware(h, address, keep_off_output, error);
    }
    return add_board(h, address, error) ? start_program(h, address, keep_off_output, error) : NULL;
}

/* ---- The end ---- */

bool run_host_dismiss(run_host *h, bool at_once)
{
    return !h->board || linux_board_dismiss(h->board, at_once);
}

bool run_host_has_refused(const run_host *h, process_end end)
{
    return h->is_firmware && !end.by_signal && end.code == STATUS_BAD_INPUT;
}

const char *run_host_explain_silence(run_host *h)
{
    fail(&h->silence, h->is_firmware ? "the firmware moved none of the pins in --pins"
                                     : "the program sent nothing to the address in LCDEMU_ADDRESS");
    if (h->board) {
        linux_board_explain_silence(h->board, h->subject, &h->silence);
    }
    fail_at(&h->silence, "no traffic came");
    return h->silence.message;
}

void run_host_close(run_host *h)
{
    linux_board_close(h->board);
}
