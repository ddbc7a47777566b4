#include "compare/report_format.h"

#include "os/output_file.h"
#include "os/spool.h"

#include <string.h>

#define INDENT "        " /* as wide as a label */

enum { MOST_SHOWN = 10 }; /* of a case's diagnostics, on the terminal */

static const report_format *const formats[REPORT_KINDS] = {
    [REPORT_HTML] = &html_format, [REPORT_JUNIT] = &junit_format, [REPORT_JSON] = &json_format};

bool report_open(report *r, const char *title, const char *const paths[REPORT_KINDS],
                 lcdemu_error *error)
{
    *r = (report){.title = title, .terminal = stdout};
    for (size_t i = 0; i < REPORT_KINDS; i++) {
        report_file *file = &r->files[i];
        file->path = paths[i];
        for (size_t part = 0; paths[i] && part < MOST_PARTS && formats[i]->after[part]; part++) {
            file->parts[part] = spool_open(error);
            if (!file->parts[part]) {
                return false;
            }
        }
        r->terminal = paths[i] && path_is_standard_output(paths[i]) ? stderr : r->terminal;
    }
    return true;
}

void report_close(report *r)
{
    for (size_t i = 0; i < REPORT_KINDS; i++) {
        for (size_t part = 0; part < MOST_PARTS; part++) {
            spool_close(r->files[i].parts[part]);
        }
        name_set_free(&r->files[i].names);
    }
    *r = (report){0};
}

/* ---- As the run goes ---- */

static void print_label(FILE *stream, grade g)
{
    static const char *const labels[GRADES] = {"ok", "updated", "FAILED", "ERROR"};
    diagnostic_style style = diagnostic_style_for(stream);
    style.colour &= g >= GRADE_FAILED;
    put_in_colour(stream, labels[g], LCDEMU_ERROR, &style);
    fputs(&INDENT[strlen(labels[g])], stream);
}

static void print(FILE *stream, const verdict *v)
{
    print_label(stream, outcome_grade(v->outcome));
    size_t size = strlen(v->case_name);
    if (v->frame || strncmp(v->summary, v->case_name, size) != 0 || v->summary[size] != ':') {
        put_subject(stream, v, put_plain); /* unless the summary begins with it */
        fputs(v->summary[0] ? ": " : "", stream);
    }
    put_plain(stream, v->summary);
    for (size_t i = 0; i < v->note_count; i++) {
        fputs("\n" INDENT, stream);
        put_plain(stream, v->notes[i]);
    }
    fputc('\n', stream);
    fflush(stream);
}

void report_add(report *r, const verdict *v)
{
    print(v->outcome == OUTCOME_ERROR ? stderr : r->terminal, v);
    r->totals.of[outcome_grade(v->outcome)]++;
    r->totals.all++;
    for (size_t i = 0; i < REPORT_KINDS; i++) {
        r->out_of_memory |= r->files[i].path && !formats[i]->entry(&r->files[i], v, r->totals.all);
    }
}

void report_fault(report *r, const char *message)
{
    verdict v = {.case_name = "lcdemu"};
    verdict_rule(&v, OUTCOME_ERROR, "%s", message);
    report_add(r, &v);
}

void report_add_diagnostics(report *r, const char *case_name, const findings *f,
                            finding_filter *shown)
{
    findings_view view = {diagnostic_style_for(r->terminal), shown, MOST_SHOWN, false};
    view.style.indent = INDENT;
    if (shown) {
        findings_print(r->terminal, f, &view);
    }
    for (size_t i = 0; i < COUNT_OF(f->count); i++) {
        r->totals.diagnostics[i] += f->count[i];
    }
    for (size_t i = 0; i < REPORT_KINDS && has_problems(f); i++) {
        r->out_of_memory |=
            r->files[i].path && !formats[i]->diagnostics(&r->files[i], case_name, f);
    }
}

/* ---- The end ---- */

static bool write_parts(const report *r, size_t kind, FILE *stream, lcdemu_error *error)
{
    formats[kind]->head(stream, r->title, &r->totals);
    for (size_t i = 0; i < MOST_PARTS && formats[kind]->after[i]; i++) {
        FILE *part = r->files[kind].parts[i];
        if (!spool_copy(part, 0, file_tell(part), stream, error)) {
            return false;
        }
        fputs(formats[kind]->after[i], stream);
        file_seek(part, file_tell(part)); /* C asks for this between a read and a write */
    }
    return true;
}

/* Returns false if the report has become another verdict. */
static bool write_file(report *r, size_t kind, bool streams)
{
    output_file output;
    lcdemu_error error;
    const char *path = r->files[kind].path;
    if (!path || output_is_direct(path) != streams) {
        return true;
    }
    bool good = output_create(&output, path, &error) &&
                write_parts(r, kind, output.stream, &error) && output_commit(&output, &error);
    output_discard(&output);
    r->files[kind].path = good && !streams ? path : NULL;
    if (!good) {
        report_fault(r, error.message);
    }
    return good;
}

/* Files come before streams, as only they can be written again. */
static bool write_files(report *r)
{
    bool good = true;
    for (size_t i = 0; good && i < 2 * REPORT_KINDS; i++) {
        good = write_file(r, i % REPORT_KINDS, i >= REPORT_KINDS);
    }
    return good;
}

/* No report may be green while the exit status is not, so one that fails is added to the others. */
void report_finish(report *r)
{
    lcdemu_error error;
    if (r->out_of_memory) {
        report_fault(r, "out of memory");
    }
    if (r->terminal == stdout &&
        !output_is_good(&(output_file){stdout, "-", NULL, false}, &error)) {
        report_fault(r, error.message);
    }
    while (!write_files(r)) {
    }
    put_totals(r->terminal, &r->totals);
    fputc('\n', r->terminal);
}
