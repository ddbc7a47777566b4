#include "cli/files.h"

#include "base/place.h"
#include "base/text.h"
#include "compare/goldens.h"
#include "os/file.h"
#include "playback/panel_file.h"

#include <stdlib.h>
#include <string.h>

/* ---- Names that promise another format ---- */

#define OTHER_PICTURES                                                                             \
    ".avi .avif .bmp .eps .gif .heic .ico .jpeg .jpg .jxl .mkv .mov .mp4 .pam .pbm .pdf .pgm "     \
    ".pnm .ppm .qoi .svg .tga .tif .tiff .webm .webp .xbm .xpm "
#define CAPTURES ".csv .dsl .fst .sal .sr .vcd "

typedef struct output_kind {
    const char *option;
    const char *content;
    const char *foreign; /* suffixes, each with a space after it */
} output_kind;

#define NOT_PNG OTHER_PICTURES CAPTURES ".bin .html .json .raw .rgb .trace .txt .xml "

static const output_kind kinds[] = {
    {"--output", "a PNG", NOT_PNG},
    {"--animation", "an animated PNG", NOT_PNG},
    {"--record", "a trace", OTHER_PICTURES CAPTURES ".png "},
    {"--junit", "XML", OTHER_PICTURES ".png "},
    {"--html", "HTML", OTHER_PICTURES ".png "},
};

static bool check_suffix(const output_kind *kind, const char *path, lcdemu_error *error)
{
    for (const char *at = kind->foreign; *at; at = strchr(at, ' ') + 1) {
        char suffix[8];
        snprintf(suffix, sizeof suffix, "%.*s", (int)strcspn(at, " "), at);
        if (path_has_suffix(path, suffix)) {
            return fail(error, "%s: %s writes %s, not %s; choose another name",
                        format_place(path, 0).text, kind->option, kind->content, suffix);
        }
    }
    return true;
}

/* ---- Whether an output can be written: that must show now, not after a long run ---- */

static bool is_made_for_frames(const arguments *args, const char *path)
{
    char *folder = argument(args, "--frames") ? path_folder(path) : NULL;
    char *needed = folder && !file_look(folder, &(file_facts){0}) ? path_resolve(folder) : NULL;
    char *made = needed ? path_resolve(argument(args, "--frames")) : NULL;
    bool is_made = made && text_starts(made, needed) && strchr("/", made[strlen(needed)]);
    free(made);
    free(needed);
    free(folder);
    return is_made;
}

static bool probe(const arguments *args, const char *name, const char *path, lcdemu_error *error)
{
    file_facts facts;
    bool in_place = strcmp(name, "--record") == 0 && file_look(path, &facts) &&
                    facts.kind == ENTRY_FILE && file_may_write(path);
    return in_place || is_made_for_frames(args, path) || output_probe(path, error);
}

/* ---- The ledger ---- */

static bool enter_inputs(arguments *args, lcdemu_error *error)
{
    const char *panel = argument(args, "--panel");
    size_t count = args->command->runs_program && args->words.count ? 1 : args->words.count;
    bool good = !panel_is_file(panel) || ledger_add_input(args->files, panel, error);
    for (size_t i = 0; good && i < count; i++) {
        good = ledger_add_input(args->files, args->words.paths[i], error);
    }
    return good;
}

static bool enter_folders(arguments *args, lcdemu_error *error)
{
    const char *golden = argument(args, "--golden");
    const char *frames = argument(args, "--frames");
    return (!golden || goldens_enter(args->files, golden, argument(args, "--diff"), error)) &&
           (!frames ||
            ledger_add_output_folder(args->files, "--frames", frames, PNG_SUFFIX, error));
}

static bool enter_outputs(arguments *args, lcdemu_error *error)
{
    ledger *files = args->files;
    const char *address = argument(args, "--listen");
    bool good = (!argument(args, "--json") || ledger_add_output(files, "--json", "-", error)) &&
                (!address || !text_starts(address, "unix:") ||
                 ledger_add_output(files, "--listen", strchr(address, ':') + 1, error));
    for (const output_kind *kind = kinds; good && kind < kinds + COUNT_OF(kinds); kind++) {
        const char *path = argument(args, kind->option);
        bool any_name = args->command == command_named("convert"); /* it goes by the suffix */
        good = !path || (ledger_add_output(files, kind->option, path, error) &&
                         (any_name || check_suffix(kind, path, error)) &&
                         probe(args, kind->option, path, error));
    }
    return good && ledger_add_standard_output(files, error);
}

exit_status cli_run(arguments *args, lcdemu_error *error)
{
    ledger files = {.updates = argument(args, "--update") != NULL};
    args->files = &files;
    bool good =
        enter_inputs(args, error) && enter_folders(args, error) && enter_outputs(args, error);
    exit_status status = good ? args->command->run(args, error) : STATUS_BAD_INPUT;
    args->files = NULL;
    ledger_free(&files);
    return status;
}
