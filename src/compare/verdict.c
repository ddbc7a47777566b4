#include "compare/verdict.h"

#include <stdarg.h>
#include <stdio.h>

static const struct {
    const char *name;
    grade grade;
} outcomes[] = {
    [OUTCOME_PASSED] = {"passed", GRADE_PASSED},
    [OUTCOME_UPDATED] = {"updated", GRADE_UPDATED},
    [OUTCOME_REMOVED] = {"removed", GRADE_UPDATED},
    [OUTCOME_DIFFERENT] = {"different", GRADE_FAILED},
    [OUTCOME_MISSING] = {"missing", GRADE_FAILED},
    [OUTCOME_SURPLUS] = {"surplus", GRADE_FAILED},
    [OUTCOME_REPEATED] = {"repeated", GRADE_FAILED},
    [OUTCOME_NO_FRAMES] = {"no-frames", GRADE_FAILED},
    [OUTCOME_DIAGNOSTICS] = {"diagnostics", GRADE_FAILED},
    [OUTCOME_UNFINISHED] = {"unfinished", GRADE_FAILED},
    [OUTCOME_ERROR] = {"error", GRADE_ERROR},
};

const char *outcome_name(outcome o)
{
    return outcomes[o].name;
}

grade outcome_grade(outcome o)
{
    return outcomes[o].grade;
}

void verdict_rule(verdict *v, outcome o, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    v->outcome = o;
    vsnprintf(v->summary, sizeof v->summary, format, arguments);
    va_end(arguments);
}

void verdict_note(verdict *v, const char *format, ...)
{
    if (v->note_count < MOST_NOTES) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(v->notes[v->note_count++], NOTE_SIZE, format, arguments);
        va_end(arguments);
    }
}
