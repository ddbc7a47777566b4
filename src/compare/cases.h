/* A case: input files, and the goldens that their pictures must match. */
#ifndef LCDEMU_COMPARE_CASES_H
#define LCDEMU_COMPARE_CASES_H

#include "compare/judge.h"
#include "playback/playback.h"

typedef struct test_case {
    playback_options playback;
    judge_options judging;
} test_case;

/* Plays the case. All that goes wrong ends up in the report. */
void case_run(const test_case *c, report *r);

#endif
