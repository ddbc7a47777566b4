#include "cli/judging.h"

#include "base/units.h"
#include "compare/escape.h"
#include "compare/suite.h"
#include "playback/panel_file.h"
#include "playback/text_file.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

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
    return strstr(c->judging.name, filter) || fnmatch(filter, c->judging.name, 0) == 0;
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

static bool apply_options(judging *j, suite *s, const arguments *args, lcdemu_error *error)
{
    for (size_t i = 0; i < s->count; i++) {
        test_case *c = &s->cases[i];
        judge_options with_panel = c->judging;
        with_panel.inputs = (path_list){&c->playback.setup.panel, 1};
        if (!judging_apply(j, args, &c->judging, error) ||
            !judging_spares(args, &c->judging, error) ||
            (panel_is_file(c->playback.setup.panel) && !judging_spares(args, &with_panel, error))) {
            return false;
        }
    }
    return true;
}

/* Of cases that share a golden only the first updates it, so that the others still test something.
 */
static bool claim_golden(name_set *claimed, judge_options *options)
{
    if (options->update && name_set_find(claimed, options->golden)) {
        options->update = options->prune = false;
    }
    return !options->update || name_set_add(claimed, options->golden);
}

static bool run_case(test_case c, name_set *claimed, report *r)
{
    char *folder = NULL;
    if (c.judging.diff_folder) {
        folder = path_join(c.judging.diff_folder, escape_file_name(c.judging.name).text, "");
        if (!folder) {
            return false;
        }
    }
    c.judging.diff_folder = folder;
    bool good = claim_golden(claimed, &c.judging);
    if (good) {
        case_run(&c, r);
    }
    free(folder);
    return good;
}

/* Else each case's display goes back to the system, and is faulted in again page by page. */
static void keep_freed_memory(void)
{
#ifdef __GLIBC__
    enum { ENOUGH_FOR_A_CASE = 16 * 1024 * 1024 };
    mallopt(M_TRIM_THRESHOLD, ENOUGH_FOR_A_CASE);
    mallopt(M_MMAP_THRESHOLD, ENOUGH_FOR_A_CASE);
#endif
}

static bool run_cases(const suite *s, report *r, lcdemu_error *error)
{
    keep_freed_memory();
    name_set claimed = {0};
    bool good = true;
    for (size_t i = 0; good && i < s->count; i++) {
        good = run_case(s->cases[i], &claimed, r);
    }
    if (!s->count) {
        fputs("this shard has no cases\n", r->terminal);
    }
    name_set_free(&claimed);
    return good || fail(error, "out of memory");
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
    judging j = {0};
    bool good =
        load(&s, args, error) && apply_options(&j, &s, args, error) && choose(&s, args, error);
    exit_status status = STATUS_BAD_INPUT;
    if (good && argument(args, "--list")) {
        status = list(&s);
    } else if (good) {
        good = judging_begin(&j, args, input_name(args->words.paths[0]), error) &&
               run_cases(&s, &j.report, error);
        status = judging_end(&j, good, error);
    }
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
    .options = {options, judging_options},
    .run = run,
};
