/* JUnit XML: a case is a class, and each of its pictures a test. */
#include "compare/report_format.h"

#include <stdlib.h>
#include <string.h>

enum { TESTS, DIAGNOSTICS };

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

static void head(FILE *stream, const char *title, const totals *t)
{
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n", stream);
    open_suite(stream, "testsuites", "lcdemu", t);
    open_suite(stream, "testsuite", title, t);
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
    if (has_problems(v->diagnostics)) {
        fputc('\n', stream);
        put_gravest(stream, v->diagnostics);
    }
    fprintf(stream, "</%s>", tag);
}

/* Of tests with one class and name, GitLab keeps only the first. So the second is "NAME (2)". */
static bool put_names(report_file *file, const verdict *v)
{
    const char *name = v->frame                            ? v->frame
                       : v->outcome == OUTCOME_DIAGNOSTICS ? outcome_name(v->outcome)
                                                           : v->case_name;
    size_t size = strlen(v->case_name) + strlen(name) + 32;
    char *key = malloc(size);
    name_entry *entry = NULL;
    int start = key ? snprintf(key, size, "%s\n", v->case_name) : 0;
    for (unsigned n = 1; key && (n == 1 || (entry && entry->value++)); n++) {
        snprintf(key + start, size - (size_t)start, n == 1 ? "%s" : "%s (%u)", name, n);
        entry = name_set_add(&file->names, key);
    }
    put_attribute(file->parts[TESTS], "classname", v->case_name);
    put_attribute(file->parts[TESTS], "name", key ? key + start : name);
    free(key);
    return entry != NULL;
}

static bool entry(report_file *file, const verdict *v, size_t number)
{
    (void)number;
    FILE *stream = file->parts[TESTS];
    grade g = outcome_grade(v->outcome);
    fputs("<testcase", stream);
    bool good = put_names(file, v);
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
    return good;
}

static bool diagnostics(report_file *file, const char *case_name, const findings *f)
{
    put_markup(file->parts[DIAGNOSTICS], case_name);
    fputs(":\n", file->parts[DIAGNOSTICS]);
    put_all_diagnostics(file->parts[DIAGNOSTICS], f);
    return true;
}

const report_format junit_format = {
    head, entry, diagnostics, {"<system-err>", "</system-err>\n</testsuite>\n</testsuites>\n"}};
