/* JUnit XML: a case is a class, and each of its pictures a test. */
#include "compare/report_format.h"

#include "compare/escape.h"

static void put_attribute(FILE *stream, const char *name, const char *value)
{
    fprintf(stream, " %s=\"", name);
    put_markup(stream, value);
    fputc('"', stream);
}

static void open_suite(FILE *stream, const char *tag, const char *name, const totals *t)
{
    fprintf(stream, "<%s", tag);
    put_attribute(stream, "name", name);
    fprintf(stream, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\">\n", t->all,
            t->of[GRADE_FAILED], t->of[GRADE_ERROR]);
}

static bool head(FILE *stream, const char *title, const totals *t)
{
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", stream);
    open_suite(stream, "testsuites", "lcdemu", t);
    open_suite(stream, "testsuite", title, t);
    return true;
}

static void put_problem(FILE *stream, const char *tag, const verdict *v)
{
    fprintf(stream, "<%s", tag);
    put_attribute(stream, "type", outcome_name(v->outcome));
    put_attribute(stream, "message", v->summary);
    fputc('>', stream);
    put_markup(stream, v->summary);
    for (size_t i = 0; i < v->note_count; i++) {
        fputc('\n', stream);
        put_markup(stream, v->notes[i]);
    }
    fprintf(stream, "</%s>", tag);
}

static bool entry(FILE *stream, const verdict *v)
{
    grade g = outcome_grade(v->outcome);
    fputs("<testcase", stream);
    put_attribute(stream, "classname", v->case_name);
    put_attribute(stream, "name", v->frame ? v->frame : v->case_name);
    fputc('>', stream);
    if (g >= GRADE_FAILED) {
        put_problem(stream, g == GRADE_FAILED ? "failure" : "error", v);
    }
    if (v->sheet) { /* GitLab and Jenkins show a picture that is named this way */
        fputs("<system-out>[[ATTACHMENT|", stream);
        put_markup(stream, v->sheet);
        fputs("]]</system-out>", stream);
    }
    fputs("</testcase>\n", stream);
    return true;
}

const report_format junit_format = {head, entry, "", "</testsuite>\n</testsuites>\n"};
