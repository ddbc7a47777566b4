/* What a kind of report file is. Functions return false if memory ran out. */
#ifndef LCDEMU_COMPARE_REPORT_FORMAT_H
#define LCDEMU_COMPARE_REPORT_FORMAT_H

#include "compare/report.h"

typedef struct report_format {
    bool (*head)(FILE *stream, const char *title, const totals *t);
    bool (*entry)(FILE *stream, const verdict *v);
    const char *between, *tail;
} report_format;

extern const report_format junit_format, json_format, html_format;

/* "3 passed, 1 failed" */
void put_totals(FILE *stream, const totals *t);

/* "case: frame", through put_plain() or put_markup(). */
void put_subject(FILE *stream, const verdict *v, void (*put)(FILE *, const char *));

#endif
