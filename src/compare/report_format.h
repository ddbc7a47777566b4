/* What a kind of report file is: a head, then parts that grow side by side, each with a text after
 * it. Functions return false if memory ran out. */
#ifndef LCDEMU_COMPARE_REPORT_FORMAT_H
#define LCDEMU_COMPARE_REPORT_FORMAT_H

#include "compare/report.h"
#include "os/file.h"
#include "playback/escape.h"

typedef struct report_format {
    void (*head)(FILE *stream, const char *title, const totals *t);
    bool (*entry)(report_file *file, const verdict *v, size_t number);
    bool (*diagnostics)(report_file *file, const char *case_name, const findings *f);
    const char *after[MOST_PARTS]; /* NULL for a part that it does not have */
} report_format;

extern const report_format junit_format, json_format, html_format;

/* "3 passed, 1 failed; diagnostics: 2 warnings" */
void put_totals(FILE *stream, const totals *t);

/* "case: frame", through put_plain() or put_markup(). */
void put_subject(FILE *stream, const verdict *v, void (*put)(FILE *, const char *));

/* As markup: the gravest few that go with a failure, and all of a case's. */
void put_gravest(FILE *stream, const findings *f);
void put_all_diagnostics(FILE *stream, const findings *f);

static inline bool has_problems(const findings *f)
{
    return f && f->count[LCDEMU_ERROR] + f->count[LCDEMU_WARNING] > 0;
}

#endif
