#include "cli/convert.h"

#include "base/text.h"
#include "cli/common.h"

#include <string.h>

typedef enum target { TO_TRACE, TO_BIN, TO_VCD, TO_UNKNOWN } target;

static target target_named(const char *name)
{
    static const char *const names[] = {[TO_TRACE] = "trace", [TO_BIN] = "bin", [TO_VCD] = "vcd"};
    size_t i = 0;
    while (i < COUNT_OF(names) && !text_same(name, names[i])) {
        i++;
    }
    return text_same(name, "txt") ? TO_TRACE : (target)i;
}

/* A stream has no suffix to tell by, and gets text. */
static target choose_target(const arguments *args, const char *path, lcdemu_error *error)
{
    const char *name = argument(args, "--to");
    const char *dot = strrchr(path, '.');
    if (!name && (strcmp(path, "-") == 0 || (!dot && strncmp(path, "/dev/", 5) == 0))) {
        return TO_TRACE;
    }
    target chosen = target_named(name ? name : dot ? dot + 1 : "");
    if (chosen == TO_UNKNOWN && name) {
        fail(error, "--to takes trace, bin or vcd, not '%.40s'", name);
    } else if (chosen == TO_UNKNOWN) {
        fail(error, "%s: end the name with .trace, .bin or .vcd, or give the format with --to",
             format_place(path, 0).text);
    }
    return chosen;
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    playback_options options;
    output_file file;
    const char *path = cli_playback_options(args, &options, error) ? cli_output(args, error) : NULL;
    target to = path ? choose_target(args, path, error) : TO_UNKNOWN;
    if (to == TO_UNKNOWN || !output_create(&file, path, error)) {
        return STATUS_BAD_INPUT;
    }
    lcdemu_format format = to == TO_BIN ? LCDEMU_BINARY : LCDEMU_TEXT;
    bool good = to == TO_VCD ? convert_to_vcd(&options, &file, error)
                             : convert_to_trace(&options, format, &file, error);
    if (!good) {
        output_discard(&file);
    }
    return done_if(good && output_commit(&file, error));
}

static const option options[] = {
    {"--output", "FILE", "a .trace (text), .bin (binary) or .vcd (pins); '-' is standard output",
     "-o"},
    {"--to", "trace|bin|vcd", "the format, where the name does not tell", NULL},
    {0},
};

const command convert_command = {
    .name = "convert",
    .usage = "INPUT... -o OUT",
    .summary = "Rewrite as a text trace, a binary trace or a waveform",
    .examples = "lcdemu convert demo.bin -o demo.trace\n"
                "lcdemu convert init.trace draw.trace -o all.bin\n"
                "lcdemu convert demo.trace -o demo.vcd\n",
    .options = {options, display_options, input_options},
    .run = run,
};
