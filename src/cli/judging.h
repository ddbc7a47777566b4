/* What the commands that compare pictures share. */
#ifndef LCDEMU_CLI_JUDGING_H
#define LCDEMU_CLI_JUDGING_H

#include "cli/arguments.h"
#include "compare/judge.h"

/* All but --golden, which `test` does not have. */
extern const option judging_options[];

/* --check and --strict. */
extern const option check_options[];

typedef struct judging {
    check_level least_check; /* without those two */
    rectangle ignored[MOST_IGNORED];
    report report;
} judging;

/* Lays the options that were given over `options`, which may then point into `j`. */
bool judging_apply(judging *j, const arguments *args, judge_options *options, lcdemu_error *error);

/* Opens the reports. */
bool judging_begin(judging *j, const arguments *args, const char *title, lcdemu_error *error);

/* Writes the reports if `begun`, and cleans up in any case; `j` may be zeroed. */
exit_status judging_end(judging *j, bool begun, lcdemu_error *error);

#endif
