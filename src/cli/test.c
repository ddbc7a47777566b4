#include "cli/common.h"
#include "cli/judging.h"

#include "base/units.h"
#include "compare/pattern.h"
#include "compare/suite.h"
#include "os/memory.h"
#include "playback/escape.h"
#include "playback/panel_file.h"
#include "playback/text_file.h"

#include <stdlib.h>
#include <string.h>

static bool load(suite *s, const arguments *args, lcdemu_error *error)
{
    if (args->words.count != 1) {
        return fail(error, "name one suite; usage: lcdemu test %s", args->command->usage);
    }
    const char *path = args->words.paths[0];
    char *text = text_file_read(path, LARGEST_SUITE_FILE, error);
    bool good = text && (suite_parse(s, text, path, error) ||
                         fail_at(error, format_place(input_name(path), 0).text));
    free(text);
    return good;
}

/* ---- Choosing cases ---- */

static bool matches(const char *filter, const test_case *c)
{
    return strstr(c->judging.name, filter) || pattern_matches(filter, c->judging.name);
}

/* A mistyped filter must not pass as a run with no failures. */
static bool check_filters(const suite *s, const arguments *args, lcdemu_error *error)
{
    const char *filter = NULL;
    for (size_t at = 0; (filter = argument_next(args, "--filter", &at));) {
        size_t i = 0;
        while (i < s->count && !matches(filter, &s->cases[i])) {
            i++;
        }
        if (i == s->count) {
            return fail(error, "no case matches --filter '%.80s'; --list shows the names", filter);
        }
    }
    return true;
}

static bool passes_filters(const arguments *args, const test_case *c)
{
    const char *filter = NULL;
    for (size_t at = 0; (filter = argument_next(args, "--filter", &at));) {
        if (matches(filter, c)) {
            return true;
        }
    }
    return !argument(args, "--filter");
}

typedef struct shard {
    uint64_t number, count;
} shard;

static bool read_shard(const arguments *args, shard *out, lcdemu_error *error)
{
    const char *text = argument(args, "--shard");
    *out = (shard){1, 1};
    if (!text) {
        return true;
    }
    const char *at = strchr(text, '.') ? NULL : parse_decimal(text, 1, &out->number);
    at = at && *at == '/' ? parse_decimal(at + 1, 1, &out->count) : NULL;
    return (at && !*at && out->number >= 1 && out->number <= out->count) ||
           fail(error, "--shard takes I/N with I from 1 to N, like 2/4, not '%.40s'", text);
}

/* The cases that pass the filters are dealt to the shards in turn. The others leave the suite. */
static bool choose(suite *s, const arguments *args, lcdemu_error *error)
{
    shard own;
    if (!read_shard(args, &own, error) || !check_filters(s, args, error)) {
        return false;
    }
    size_t kept = 0;
    for (size_t i = 0, dealt = 0; i < s->count; i++) {
        if (passes_filters(args, &s->cases[i]) && dealt++ % own.count == own.number - 1) {
            s->cases[kept++] = s->cases[i];
        }
    }
    s->count = kept;
    return true;
}

/* ---- Running them ---- */

/* Each case has a folder of its own for differences. `*folder` is NULL without --diff. */
static bool name_diff_folder(const judge_options *options, char **folder, lcdemu_error *error)
{
    const char *all = options->diff_folder;
    *folder = all ? path_join(all, escape_file_name(options->name).text, "") : NULL;
    return *folder || !all || fail(error, "out of memory");
}

static bool enter_files(const test_case *c, ledger *files, lcdemu_error *error)
{
    const char *panel = c->playback.setup.panel;
    char *folder = NULL;
    bool good = (!panel_is_file(panel) || ledger_add_input(files, panel, error)) &&
                name_diff_folder(&c->judging, &folder, error) &&
                goldens_enter(files, c->judging.golden, folder, error);
    for (size_t i = 0; good && i < c->playback.files.count; i++) {
        good = ledger_add_input(files, c->playback.files.paths[i], error);
    }
    free(folder);
    return good;
}

/* For every case, as the files of one that is not chosen must be safe too. */
static bool prepare(judging *j, suite *s, golden_book *book, const arguments *args,
                    lcdemu_error *error)
{
    for (test_case *c = s->cases; c < s->cases + s->count; c++) {
        if (!judging_apply(j, args, &c->judging, error) || !enter_files(c, args->files, error)) {
            return false;
        }
        c->judging.book = book;
        goldens_expect(book, c->judging.golden);
    }
    return true;
}

static void run_case(test_case c, report *r)
{
    char *folder = NULL;
    lcdemu_error error;
    if (name_diff_folder(&c.judging, &folder, &error)) {
        c.judging.diff_folder = folder;
        case_run(&c, r);
    } else {
        report_fault(r, error.message);
    }
    free(folder);
}

static void run_cases(const suite *s, report *r)
{
    memory_keep_freed();
    for (size_t i = 0; i < s->count; i++) {
        run_case(s->cases[i], r);
    }
    if (!s->count) {
        fputs("this shard has no cases\n", r->terminal);
    }
}

static exit_status list(const suite *s)
{
    for (size_t i = 0; i < s->count; i++) {
        put_plain(stdout, s->cases[i].judging.name);
        putchar('\n');
    }
    return STATUS_DONE;
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    suite s = {0};
    judging j = {.least_check = CHECK_DENIED};
    golden_book book = {0};
    bool good =
        load(&s, args, error) && prepare(&j, &s, &book, args, error) && choose(&s, args, error);
    bool only_lists = good && argument(args, "--list");
    bool begun =
        good && !only_lists && judging_begin(&j, args, input_name(args->words.paths[0]), error);
    if (begun) {
        run_cases(&s, &j.report);
    }
    goldens_close(&book, begun ? &j.report : NULL);
    exit_status status = only_lists ? list(&s) : judging_end(&j, begun, error);
    suite_free(&s);
    return status;
}

static const option options[] = {
    {"--filter", "PATTERN", "only cases whose name holds or matches this; may be repeated", NULL},
    {"--shard", "I/N", "only the I-th of N shares of the cases, from 1", NULL},
    {"--list", NULL, "print the cases' names instead of running them", NULL},
    {0},
};

const command test_command = {
    .name = "test",
    .usage = "SUITE.json",
    .summary = "Run a suite of comparisons",
    .examples = "lcdemu test suite.json --junit lcd.xml --html lcd.html\n"
                "lcdemu test suite.json --filter 'menu-*' --update\n"
                "lcdemu test suite.json --shard 2/4\n",
    .options = {options, judging_options, check_options, diagnostic_options},
    .run = run,
};
