/* New goldens, which wait in a spool until the whole input has proved good. */
#ifndef LCDEMU_COMPARE_UPDATE_H
#define LCDEMU_COMPARE_UPDATE_H

#include "compare/report.h"

typedef struct staged staged;

/* Zeroed, nothing waits. */
typedef struct update {
    FILE *spool;
    staged *first, *last;
} update;

/* Keeps the verdict's actual picture for its golden, and its names, summary and first note. */
bool update_stage(update *u, const verdict *v, lcdemu_error *error);

/* Writes each golden whole or not at all, and reports it. Returns whether all were written. */
bool update_commit(update *u, const char *case_name, report *r);

/* Reports that each golden stays as it was. */
void update_withhold(update *u, const char *case_name, report *r);

void update_free(update *u);

#endif
