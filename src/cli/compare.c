#include "cli/common.h"

#include "cli/judging.h"
#include "compare/cases.h"

static bool read_case(judging *j, const arguments *args, test_case *c, lcdemu_error *error)
{
    *c = (test_case){.judging = {.golden = argument(args, "--golden")}};
    if (!cli_playback_options(args, &c->playback, error)) {
        return false;
    }
    if (!c->judging.golden) {
        return fail(error, "--golden is missing; usage: lcdemu compare %s", args->command->usage);
    }
    c->judging.name = input_name(args->words.paths[args->words.count - 1]);
    return judging_apply(j, args, &c->judging, error);
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    judging j = {.least_check = CHECK_DENIED};
    test_case c;
    bool begun = read_case(&j, args, &c, error) && judging_begin(&j, args, c.judging.name, error);
    if (begun) {
        case_run(&c, &j.report);
    }
    return judging_end(&j, begun, error);
}

static const option options[] = {
    {"--golden", "PATH", "a PNG for the last picture, or a folder for each 'frame NAME'", NULL},
    {0},
};

const command compare_command = {
    .name = "compare",
    .usage = "INPUT... --golden PATH",
    .summary = "Compare pictures with golden PNGs, and say why they differ",
    .examples = "lcdemu compare boot.trace --golden boot.png\n"
                "lcdemu compare menu.trace --golden golden/menu --diff failures --junit lcd.xml\n"
                "lcdemu compare menu.trace --golden golden/menu --update\n",
    .options = {options, judging_options, check_options, diagnostic_options, display_options,
                input_options},
    .run = run,
};
