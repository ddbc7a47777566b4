#include "compare/report_format.h"

#include "compare/escape.h"
#include "os/spool.h"

#include <string.h>

static const report_format *const formats[REPORT_KINDS] = {&junit_format, &json_format,
                                                           &html_format};

static bool check_apart(const char *const paths[REPORT_KINDS], size_t kind, lcdemu_error *error)
{
    for (size_t i = 0; i < kind; i++) {
        if (paths[i] && strcmp(paths[i], paths[kind]) == 0) {
            return fail(error, "two reports cannot both go to '%s'",
                        format_place(paths[i], 0).text);
        }
    }
    return true;
}

bool report_open(report *r, const char *title, const char *const paths[REPORT_KINDS],
                 const path_list *inputs, lcdemu_error *error)
{
    *r = (report){.title = title, .terminal = stdout};
    for (size_t i = 0; i < REPORT_KINDS; i++) {
        report_file *file = &r->files[i];
        if (paths[i] && !(check_apart(paths, i, error) && (file->body = spool_open(error)) &&
                          output_open(&file->output, paths[i], inputs, error))) {
            return false;
        }
        r->terminal = file->output.stream == stdout ? stderr : r->terminal;
    }
    return true;
}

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
}

static void print(FILE *stream, const verdict *v)
{
    static const char *const labels[GRADES] = {"ok", "updated", "FAILED", "ERROR"};
    fprintf(stream, "%-8s", labels[outcome_grade(v->outcome)]);
    size_t size = strlen(v->case_name);
    if (v->frame || strncmp(v->summary, v->case_name, size) != 0 || v->summary[size] != ':') {
        put_subject(stream, v, put_plain); /* unless the summary begins with it */
        fputs(v->summary[0] ? ": " : "", stream);
    }
    put_plain(stream, v->summary);
    for (size_t i = 0; i < v->note_count; i++) {
        fprintf(stream, "\n%8s", "");
        put_plain(stream, v->notes[i]);
    }
    fputc('\n', stream);
    fflush(stream);
}

void report_add(report *r, const verdict *v)
{
    print(v->outcome == OUTCOME_ERROR ? stderr : r->terminal, v);
    for (size_t i = 0; i < REPORT_KINDS; i++) {
        FILE *body = r->files[i].body;
        if (body) {
            fputs(r->totals.all ? formats[i]->between : "", body);
            r->out_of_memory |= !formats[i]->entry(body, v);
        }
    }
    r->totals.of[outcome_grade(v->outcome)]++;
    r->totals.all++;
}

static bool write_file(report *r, size_t kind, lcdemu_error *error)
{
    report_file *file = &r->files[kind];
    FILE *stream = file->output.stream;
    if (r->out_of_memory || !formats[kind]->head(stream, r->title, &r->totals)) {
        return fail(error, "out of memory");
    }
    if (!spool_copy(file->body, 0, file_tell(file->body), stream, error)) {
        return false;
    }
    fputs(formats[kind]->tail, stream);
    return output_commit(&file->output, error);
}

bool report_finish(report *r, lcdemu_error *error)
{
    put_totals(r->terminal, &r->totals);
    fputc('\n', r->terminal);
    bool good = true;
    for (size_t i = 0; i < REPORT_KINDS; i++) {
        good &= !r->files[i].body || write_file(r, i, error);
    }
    return good;
}

void report_close(report *r)
{
    for (size_t i = 0; i < REPORT_KINDS; i++) {
        output_discard(&r->files[i].output);
        spool_close(r->files[i].body);
    }
    *r = (report){0};
}
