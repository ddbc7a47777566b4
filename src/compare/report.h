/* Verdicts go to the terminal as they come, and into the report files at the end. */
#ifndef LCDEMU_COMPARE_REPORT_H
#define LCDEMU_COMPARE_REPORT_H

#include "base/name_set.h"
#include "compare/verdict.h"

/* A file that cannot be written is told of in those after it. */
typedef enum report_kind { REPORT_HTML, REPORT_JUNIT, REPORT_JSON, REPORT_KINDS } report_kind;

enum { MOST_PARTS = 4 };

typedef struct totals {
    size_t of[GRADES];
    size_t all;
    size_t diagnostics[LCDEMU_ERROR + 1]; /* by severity */
} totals;

typedef struct report_file {
    const char *path;        /* NULL if the report is not wanted */
    FILE *parts[MOST_PARTS]; /* spools, since the totals stand first */
    name_set names;          /* for a format that must keep its entries apart */
} report_file;

typedef struct report {
    const char *title;
    FILE *terminal; /* standard error, if a report takes standard output */
    totals totals;
    bool out_of_memory;
    report_file files[REPORT_KINDS];
} report;

/* A path is NULL for a report that is not wanted. Call report_close() even if this fails. */
bool report_open(report *r, const char *title, const char *const paths[REPORT_KINDS],
                 lcdemu_error *error);

void report_add(report *r, const verdict *v);

/* An error that is no case's. */
void report_fault(report *r, const char *message);

/* At the end of a case. The files get them all, and the terminal those `shown`, or none. */
void report_add_diagnostics(report *r, const char *case_name, const findings *f,
                            finding_filter *shown);

/* Writes the files and prints the totals, in which a file that fails counts as an error. */
void report_finish(report *r);

void report_close(report *r);

#endif
