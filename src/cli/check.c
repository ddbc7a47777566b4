#include "cli/common.h"

#include "base/text.h"

typedef struct tally {
    size_t count[LCDEMU_ERROR + 1]; /* by severity */
    bool failed;
} tally;

/* Prints each diagnostic, or adds it to `list` if that is not NULL. */
static tally report(const playback *p, const diagnostic_rules *rules, cJSON *list)
{
    tally t = {0};
    const lcdemu_diagnostic *raised = NULL;
    for (size_t i = 0; (raised = lcdemu_get_diagnostic(playback_display(p), i)); i++) {
        lcdemu_diagnostic d;
        if (!diagnostic_judge(rules, raised, &d)) {
            continue;
        }
        t.count[d.severity]++;
        t.failed |= diagnostic_fails(rules, &d);
        place_text place = inputs_place(&p->inputs, d.place);
        if (list) {
            cJSON_AddItemToArray(list, diagnostic_json(&d, place.text));
        } else {
            diagnostic_print(stdout, &d, place.text);
        }
    }
    return t;
}

static exit_status report_text(const playback *p, const diagnostic_rules *rules)
{
    tally t = report(p, rules, NULL);
    char totals[128] = "";
    for (int severity = LCDEMU_ERROR; severity >= LCDEMU_NOTE; severity--) {
        size_t count = t.count[severity];
        if (count) {
            text_append(totals, sizeof totals, "%s%zu %s%s", totals[0] ? ", " : "", count,
                        severity_name((lcdemu_severity)severity), count == 1 ? "" : "s");
        }
    }
    puts(totals[0] ? totals : "nothing to report");
    return t.failed ? STATUS_CHECK_FAILED : STATUS_DONE;
}

static exit_status report_json(const playback *p, const diagnostic_rules *rules,
                               lcdemu_error *error)
{
    cJSON *root = cJSON_CreateObject();
    json_add_count(root, "version", 1);
    cJSON *list = cJSON_AddArrayToObject(root, "diagnostics");
    bool failed = list && report(p, rules, list).failed;
    if (!json_print(stdout, root, true) || !list) {
        return done_if(fail(error, "out of memory"));
    }
    return failed ? STATUS_CHECK_FAILED : STATUS_DONE;
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    diagnostic_rules rules;
    playback p = {0};
    exit_status status = STATUS_BAD_INPUT;
    if (cli_diagnostic_rules(args, &rules, error) && cli_play(args, NULL, &p, error)) {
        status =
            argument(args, "--json") ? report_json(&p, &rules, error) : report_text(&p, &rules);
    } else if (playback_display(&p) && !argument(args, "--json")) {
        report(&p, &rules, NULL); /* what came before the damage */
    }
    playback_close(&p);
    return status;
}

static const option options[] = {
    {"--strict", NULL, "exit 1 on a warning too", NULL},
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
