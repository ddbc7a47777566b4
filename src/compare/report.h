/* Verdicts go to the terminal as they come, and into the report files at the end. */
#ifndef LCDEMU_COMPARE_REPORT_H
#define LCDEMU_COMPARE_REPORT_H

#include "compare/verdict.h"
#include "os/output_file.h"

typedef enum report_kind { REPORT_JUNIT, REPORT_JSON, REPORT_HTML, REPORT_KINDS } report_kind;

typedef struct totals {
    size_t of[GRADES];
    size_t all;
} totals;

typedef struct report_file {
    output_file output;
    FILE *body; /* a spool, since the totals stand first; NULL if the report is not wanted */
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
                 const path_list *inputs, lcdemu_error *error);

void report_add(report *r, const verdict *v);

/* Prints the totals and writes the files. */
bool report_finish(report *r, lcdemu_error *error);

void report_close(report *r);

#endif
