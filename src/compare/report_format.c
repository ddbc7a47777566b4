#include "compare/report_format.h"

enum { GRAVEST = 5 };

void put_subject(FILE *stream, const verdict *v, void (*put)(FILE *, const char *))
{
    put(stream, v->case_name);
    if (v->frame) {
        fputs(": ", stream);
        put(stream, v->frame);
    }
}

void put_totals(FILE *stream, const totals *t)
{
    fprintf(stream, "%zu passed", t->of[GRADE_PASSED]);
    if (t->of[GRADE_UPDATED]) {
        fprintf(stream, ", %zu updated", t->of[GRADE_UPDATED]);
    }
    if (t->of[GRADE_FAILED]) {
        fprintf(stream, ", %zu failed", t->of[GRADE_FAILED]);
    }
    if (t->of[GRADE_ERROR]) {
        fprintf(stream, ", %zu error%s", t->of[GRADE_ERROR], t->of[GRADE_ERROR] == 1 ? "" : "s");
    }
    place_text counts = format_counts(t->diagnostics, LCDEMU_WARNING);
    fprintf(stream, "%s%s", counts.text[0] ? "; diagnostics: " : "", counts.text);
}

void put_gravest(FILE *stream, const findings *f)
{
    findings_print(stream, f,
                   &(findings_view){{"", false, put_markup}, is_problem, GRAVEST, false});
}

void put_all_diagnostics(FILE *stream, const findings *f)
{
    findings_print(stream, f, &(findings_view){{"", false, put_markup}, is_problem, 0, false});
}
