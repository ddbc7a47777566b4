#include "cli/run_hosts.h"

#include "base/place.h"
#include "base/text.h"
#include "os/console.h"
#include "os/file.h"
#include "os/module.h"

#include <lcdemu/trace.h>
#include <stdlib.h>
#include <string.h>

#define AVR_PROGRAM "lcdemu-avr"
#define PRELOAD_LIBRARY "lcdemu-preload.so"

const option run_host_options[] = {
    {"--pins", "PIN=LINE,...", "the wiring: the board's pins, or GPIO line numbers", NULL},
    {"--keys", "KEY=LINE,...", "buttons: keys of the window that move pins", NULL},
    {"--board", "NAME", "for firmware: uno, nano, mega or leonardo", NULL},
    {"--mcu", "NAME", "for firmware: the processor, like atmega328p", NULL},
    {"--freq", "FREQUENCY", "for firmware: its clock, like 8MHz", NULL},
    {"--for", "TIME", "for firmware: stop after that much emulated time", NULL},
    {0},
};

/* lcdemu-avr takes each option as it is. A program finds it in a variable, if it has one. */
static const struct passed_option {
    const char *name, *variable;
} passed[] = {
    {"--chip", "LCDEMU_CHIP"}, {"--bus", "LCDEMU_BUS"}, {"--pins", "LCDEMU_PINS"},
    {"--keys", "LCDEMU_KEYS"}, {"--board", NULL},       {"--mcu", NULL},
    {"--freq", NULL},          {"--for", NULL},
};

/* ---- The command line ---- */

static bool check_firmware(run_host *h, lcdemu_error *error)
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
    return argument_time(args, "--for", &h->time_limit, error);
}

static bool check_program(const run_host *h, lcdemu_error *error)
{
    for (const struct passed_option *o = passed; o < passed + COUNT_OF(passed); o++) {
        if (!o->variable && argument(h->args, o->name)) {
            return fail(error, "%s is for AVR firmware, which is named without '--'", o->name);
        }
    }
    return true;
}

bool run_host_choose(run_host *h, const arguments *args, lcdemu_error *error)
{
    if (!args->words.count) {
        return fail(error, "nothing to run is named; usage: lcdemu run %s", args->command->usage);
    }
    *h = (run_host){.args = args,
                    .subject = args->words.paths[0],
                    .is_firmware = args->words_before_dashes > 0,
                    .time_limit = LCDEMU_FOREVER};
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
    for (const struct passed_option *o = passed; o < passed + COUNT_OF(passed); o++) {
        if (argument(h->args, o->name)) {
            words[count++] = o->name;
            words[count++] = argument(h->args, o->name);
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

static bool preload(run_host *h)
{
    module_path path;
    h->is_preloaded = find_beside("hosts/" PRELOAD_LIBRARY, &path) ||
                      find_beside(INSTALLED_HOSTS "/" PRELOAD_LIBRARY, &path);
    if (!h->is_preloaded) {
        return true;
    }
    *strrchr(path.text, '/') = '\0';
    return preload_from(path.text);
}

static bool set_variables(run_host *h, const char *address)
{
    bool good = process_set_variable("LCDEMU_ADDRESS", address) && preload(h);
    for (const struct passed_option *o = passed; good && o < passed + COUNT_OF(passed); o++) {
        good = !o->variable || process_set_variable(o->variable, argument(h->args, o->name));
    }
    return good;
}

static process *start_program(run_host *h, const char *address, bool keep_off_output,
                              lcdemu_error *error)
{
    const path_list *given = &h->args->words;
    const char **words = calloc(given->count + 1, sizeof *words);
    process *p = NULL;
    if (words && set_variables(h, address)) {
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
    return h->is_firmware ? start_firmware(h, address, keep_off_output, error)
                          : start_program(h, address, keep_off_output, error);
}

/* ---- The end ---- */

bool run_host_has_refused(const run_host *h, process_end end)
{
    return h->is_firmware && !end.by_signal && end.code == STATUS_BAD_INPUT;
}

const char *run_host_explain_silence(const run_host *h)
{
    if (h->is_firmware) {
        return "no traffic came: the firmware moved none of the pins in --pins";
    }
    if (!h->is_preloaded) {
        return "no traffic came: the program sent nothing to the address in LCDEMU_ADDRESS";
    }
    return "no traffic came: the program used neither LCDEMU_ADDRESS nor an SPI or I2C device; one "
           "that is statically linked or set-user-ID cannot be given those devices";
}
