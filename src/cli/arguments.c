#include "cli/arguments.h"

#include "base/text.h"
#include "base/units.h"
#include "os/file.h"

#include <stdlib.h>
#include <string.h>

const option general_options[] = {
    {"--help", NULL, "show this help", "-h"},
    {"--version", NULL, "show the version", NULL},
    {0},
};

/* One pass over the command line. */
typedef struct reading {
    const command *command; /* NULL: take any command's options */
    const char **words;
    size_t word_count, words_before_dashes;
    given_option *options;
    size_t option_count;
} reading;

static const option *find_in_list(const option *list, const char *name, suggestion *known)
{
    for (const option *o = list; o && o->name; o++) {
        if (strcmp(name, o->name) == 0 || (o->alias && strcmp(name, o->alias) == 0)) {
            return o;
        }
        if (known) {
            suggestion_offer(known, o->name);
        }
    }
    return NULL;
}

static const option *find_option(const command *only, const char *name, suggestion *known)
{
    const option *found = find_in_list(general_options, name, known);
    for (size_t c = 0; !found && command_at(c); c++) {
        for (size_t i = 0; !found && i < MOST_OPTION_LISTS; i++) {
            if (!only || only == command_at(c)) {
                found = find_in_list(command_at(c)->options[i], name, known);
            }
        }
    }
    return found;
}

static bool fail_unknown_option(const command *only, const char *name, lcdemu_error *error)
{
    suggestion known = {.typed = name};
    char owners[200] = "";
    find_option(only, name, &known);
    for (size_t c = 0; command_at(c); c++) {
        if (find_option(command_at(c), name, NULL)) {
            text_list(owners, sizeof owners, command_at(c)->name);
        }
    }
    if (only && owners[0]) {
        return fail(error, "'%s' does not take %s, which is for: %s", only->name, name, owners);
    }
    if (known.nearest) {
        return fail(error, "unknown option '%s'; did you mean '%s'?", name, known.nearest);
    }
    return fail(error, "unknown option '%s'; see 'lcdemu --help'", name);
}

/* Takes the option at argv[*at], and its value. */
static bool read_option(reading *r, const char *const *argv, int argc, int *at, lcdemu_error *error)
{
    const char *word = argv[*at];
    const char *equals = strchr(word, '=');
    char name[64];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(word, "="), word);
    const option *o = find_option(r->command, name, NULL);
    if (!o) {
        return fail_unknown_option(r->command, name, error);
    }
    if (!o->value && equals) {
        return fail(error, "%s takes no value", name);
    }
    const char *value = !o->value ? "" : equals ? equals + 1 : ++*at < argc ? argv[*at] : "";
    if (o->value && (!value[0] || (!equals && strncmp(value, "--", 2) == 0))) {
        return fail(error, "%s needs a value: %s %s", name, name, o->value);
    }
    r->options[r->option_count++] = (given_option){o, value};
    return true;
}

static bool read_all(reading *r, int argc, const char *const *argv, lcdemu_error *error)
{
    bool options_over = false;
    r->word_count = r->words_before_dashes = r->option_count = 0;
    for (int i = 1; i < argc; i++) {
        if (options_over || argv[i][0] != '-' || !argv[i][1]) {
            r->words[r->word_count++] = argv[i];
            r->words_before_dashes += !options_over;
        } else if (strcmp(argv[i], "--") == 0) {
            options_over = true;
        } else if (!read_option(r, argv, argc, &i, error)) {
            return false;
        }
    }
    return true;
}

/* A first word that is no command is an input to view, unless it can only be a slip. */
static const command *default_command(const char *word, lcdemu_error *error)
{
    if (strchr(word, '.') || path_name(word) != word || !strcmp(word, "-") ||
        file_look(word, &(file_facts){0})) {
        return command_named("view");
    }
    suggestion known = {.typed = word};
    for (size_t i = 0; command_at(i); i++) {
        suggestion_offer(&known, command_at(i)->name);
    }
    suggestion_fail(&known, "command or file", error);
    return NULL;
}

static void join_settings(arguments *args, char *joined)
{
    char *end = joined;
    const char *setting = NULL;
    for (size_t i = 0; (setting = argument_next(args, "--set", &i));) {
        end += sprintf(end, "%s%s", end == joined ? "" : ",", setting);
        args->settings = joined;
    }
}

/* One block holds the options, the words and the joined settings. */
static char *allocate(arguments *args, reading *r, int argc, const char *const *argv)
{
    size_t count = (size_t)argc + 1;
    size_t size = count * (sizeof(given_option) + sizeof(const char *));
    for (int i = 0; i < argc; i++) {
        size += strlen(argv[i]) + 1;
    }
    args->storage = r->options = calloc(1, size);
    if (!r->options) {
        return NULL;
    }
    r->words = (const char **)(r->options + count);
    return (char *)(r->words + count);
}

/* The first reading only finds the command, as far as it gets; the second holds to its options. */
bool arguments_parse(arguments *args, int argc, const char *const *argv, lcdemu_error *error)
{
    *args = (arguments){0};
    reading r = {0};
    char *settings = allocate(args, &r, argc, argv);
    if (!settings) {
        return fail(error, "out of memory");
    }
    read_all(&r, argc, argv, NULL);
    bool asks_help = r.word_count && strcmp(r.words[0], "help") == 0;
    size_t named = asks_help;
    if (r.word_count > named) {
        r.command = command_named(r.words[named]);
        named += r.command != NULL;
        r.command = r.command ? r.command : default_command(r.words[named], error);
        if (!r.command) {
            return false;
        }
    }
    if (!read_all(&r, argc, argv, error)) {
        return false;
    }
    if (asks_help) {
        r.options[r.option_count++] = (given_option){general_options, ""};
    }
    args->command = r.command;
    args->options = r.options;
    args->option_count = r.option_count;
    args->words = (path_list){r.words + named, r.word_count - named};
    args->words_before_dashes = r.words_before_dashes > named ? r.words_before_dashes - named : 0;
    join_settings(args, settings);
    return true;
}

void arguments_free(arguments *args)
{
    free(args->storage);
}

const char *argument_next(const arguments *args, const char *name, size_t *position)
{
    while (*position < args->option_count) {
        const given_option *given = &args->options[(*position)++];
        if (strcmp(given->option->name, name) == 0) {
            return given->value;
        }
    }
    return NULL;
}

const char *argument(const arguments *args, const char *name)
{
    const char *last = NULL;
    const char *value = NULL;
    for (size_t i = 0; (value = argument_next(args, name, &i));) {
        last = value;
    }
    return last;
}

bool argument_number(const arguments *args, const char *name, unsigned least, unsigned most,
                     unsigned *value, lcdemu_error *error)
{
    const char *text = argument(args, name);
    if (!text) {
        return true;
    }
    uint64_t number = 0;
    if (text[strspn(text, "0123456789")] || !parse_decimal(text, 1, &number) || number < least ||
        number > most) {
        return fail(error, "%s takes a whole number from %u to %u, not '%.40s'", name, least, most,
                    text);
    }
    *value = (unsigned)number;
    return true;
}

bool argument_time(const arguments *args, const char *name, lcdemu_time *time, lcdemu_error *error)
{
    const char *text = argument(args, name);
    if (text && strcmp(text, "0") == 0) {
        *time = 0;
        return true;
    }
    return !text || parse_time(text, time) ||
           fail(error, "%s takes a time of up to 100 days with its unit, like 20ms, not '%.40s'",
                name, text);
}
