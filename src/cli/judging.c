#include "cli/judging.h"

#include "base/units.h"
#include "cli/common.h"

#include <string.h>

const option judging_options[] = {
    {"--update", NULL, "store the pictures that fail as the new goldens", NULL},
    {"--prune", NULL, "with --update, remove the goldens that no frame names", NULL},
    {"--tolerance", "N", "let each channel be off by up to N of 255", NULL},
    {"--budget", "N", "let up to N pixels differ", NULL},
    {"--ignore", "X,Y,W,H", "leave a rectangle out; may be repeated", NULL},
    {"--diff", "DIR", "draw each failure: expected, actual and difference", NULL},
    {"--junit", "FILE", "write a JUnit XML report", NULL},
    {"--html", "FILE", "write one page with all the pictures", NULL},
    {"--json", NULL, "print a JSON report; the text goes to standard error", NULL},
    {0},
};

const option check_options[] = {
    {"--check", NULL, "fail on an error diagnostic too", NULL},
    {"--strict", NULL, "fail on a warning too", NULL},
    {0},
};

static bool parse_rectangle(const char *text, rectangle *out, lcdemu_error *error)
{
    unsigned *numbers[] = {&out->x, &out->y, &out->width, &out->height};
    const char *at = text;
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        uint64_t number = 0;
        at = strchr(text, '.') ? NULL : parse_decimal(at, 1, &number);
        if (!at || number > UINT32_MAX || *at++ != (i + 1 < COUNT_OF(numbers) ? ',' : '\0')) {
            return fail(error, "--ignore takes X,Y,WIDTH,HEIGHT, like 0,0,40,8, not '%.40s'", text);
        }
        *numbers[i] = (unsigned)number;
    }
    return rectangle_check(out, error) || fail_at(error, "--ignore");
}

static bool read_ignored(judging *j, const arguments *args, leeway *allowed, lcdemu_error *error)
{
    const char *text = NULL;
    for (size_t i = 0, count = 0; (text = argument_next(args, "--ignore", &i));) {
        if (count == MOST_IGNORED) {
            return fail(error, "at most %d rectangles can be ignored", MOST_IGNORED);
        }
        if (!parse_rectangle(text, &j->ignored[count++], error)) {
            return false;
        }
        allowed->ignored = j->ignored;
        allowed->ignored_count = count;
    }
    return true;
}

bool judging_apply(judging *j, const arguments *args, judge_options *options, lcdemu_error *error)
{
    leeway *allowed = &options->allowed;
    options->update = argument(args, "--update") != NULL;
    options->prune = argument(args, "--prune") != NULL;
    options->diff_folder = argument(args, "--diff");
    check_level asked = argument(args, "--strict")  ? CHECK_STRICT
                        : argument(args, "--check") ? CHECK_ERRORS
                                                    : j->least_check;
    options->check = asked > options->check ? asked : options->check;
    if (options->prune && !options->update) {
        return fail(error, "--prune goes with --update");
    }
    return argument_number(args, "--tolerance", 0, LARGEST_TOLERANCE, &allowed->tolerance, error) &&
           argument_number(args, "--budget", 0, LARGEST_BUDGET, &allowed->budget, error) &&
           read_ignored(j, args, allowed, error) && cli_add_rules(args, &options->rules, error);
}

bool judging_begin(judging *j, const arguments *args, const char *title, lcdemu_error *error)
{
    const char *paths[REPORT_KINDS] = {[REPORT_JUNIT] = argument(args, "--junit"),
                                       [REPORT_JSON] = argument(args, "--json") ? "-" : NULL,
                                       [REPORT_HTML] = argument(args, "--html")};
    return report_open(&j->report, title, paths, error);
}

exit_status judging_end(judging *j, bool begun, lcdemu_error *error)
{
    if (begun) {
        report_finish(&j->report);
        error->message[0] = '\0'; /* the verdicts have told of their own errors */
    }
    bool good = begun && !j->report.totals.of[GRADE_ERROR];
    bool failed = j->report.totals.of[GRADE_FAILED] > 0;
    report_close(&j->report);
    return !good ? STATUS_BAD_INPUT : failed ? STATUS_CHECK_FAILED : STATUS_DONE;
}
