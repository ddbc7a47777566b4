#include "cli/common.h"

#include "base/text.h"
#include "playback/findings.h"

static void print_text(const findings *f, bool unfolded)
{
    findings_print(stdout, f,
                   &(findings_view){diagnostic_style_for(stdout), any_diagnostic, 0, unfolded});
}

static void add_to_list(void *list, const finding *each)
{
    cJSON_AddItemToArray(list, finding_json(each));
}

static bool print_json(const findings *f)
{
    cJSON *root = cJSON_CreateObject();
    json_add_count(root, "version", 1);
    cJSON *list = cJSON_AddArrayToObject(root, "diagnostics");
    if (list) {
        findings_visit(f, true, add_to_list, list);
    }
    return json_print(stdout, root, true) && list;
}

static exit_status conclude(const findings *f, bool as_json, lcdemu_error *error)
{
    if (f->out_of_memory || (as_json && !print_json(f))) {
        return done_if(fail(error, "out of memory"));
    }
    if (!as_json) {
        puts(f->first ? format_counts(f->count, LCDEMU_NOTE).text : "nothing to report");
    }
    bool failed = f->count[LCDEMU_ERROR] || (f->rules.strict && f->count[LCDEMU_WARNING]);
    return failed ? STATUS_CHECK_FAILED : STATUS_DONE;
}

static bool play(const arguments *args, playback *p, lcdemu_error *error)
{
    playback_options options;
    bool good = cli_playback_options(args, &options, error);
    options.lists_diagnostics = true;
    return good && playback_open(p, &options, NULL, error) &&
           playback_run(p, LCDEMU_FOREVER, error) == LCDEMU_PLAYED;
}

/* Of an input that breaks off, what came before is still given. */
static exit_status run(const arguments *args, lcdemu_error *error)
{
    playback p = {0};
    findings f = {.places = inputs_namer(&p.inputs)};
    bool as_json = argument(args, "--json") != NULL;
    bool played = cli_diagnostic_rules(args, &f.rules, error) && play(args, &p, error);
    findings_take_playback(&f, &p);
    if (!as_json) {
        print_text(&f, argument(args, "--effects") != NULL);
    } else if (!played && (f.first || playback_display(&p))) {
        print_json(&f);
    }
    exit_status status = played ? conclude(&f, as_json, error) : STATUS_BAD_INPUT;
    findings_free(&f);
    playback_close(&p);
    return status;
}

static const option options[] = {
    {"--strict", NULL, "exit 1 on a warning too", NULL},
    {"--effects", NULL, "list the effects of a cause too, instead of counting them", NULL},
    {"--json", NULL, "print JSON", NULL},
    {0},
};

const command check_command = {
    .name = "check",
    .usage = "INPUT...",
    .summary = "List what the traffic does against the datasheet",
    .examples = "lcdemu check demo.trace\n"
                "lcdemu check --strict --allow too-soon --deny tearing init.trace draw.bin\n",
    .options = {options, diagnostic_options, display_options, input_options},
    .run = run,
};
