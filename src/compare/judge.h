/* Holds one run of traffic against its goldens and the datasheet, whatever the traffic's source.
 * Whatever goes wrong becomes a verdict in the report, and the run goes on. */
#ifndef LCDEMU_COMPARE_JUDGE_H
#define LCDEMU_COMPARE_JUDGE_H

#include "compare/goldens.h"
#include "compare/update.h"

enum { MOST_FRAME_NAMES = 50000 };

/* The diagnostics that fail a case. Each level includes the one before. */
typedef enum check_level { CHECK_NONE, CHECK_DENIED, CHECK_ERRORS, CHECK_STRICT } check_level;

/* Its strings must outlast the judge. */
typedef struct judge_options {
    const char *name;   /* of the case */
    const char *golden; /* a PNG for the last picture, a folder for the named frames, or NULL */
    leeway allowed;
    diagnostic_rules rules;
    check_level check;
    const char *diff_folder; /* for side-by-side pictures; may be NULL */
    bool update;
    bool prune;        /* an update removes surplus goldens */
    golden_book *book; /* of a suite, which closes it; NULL for a case on its own */
    bool quiet;        /* the caller prints each diagnostic as it comes */
} judge_options;

typedef struct judge {
    judge_options options;
    report *report;
    bool by_frame;
    bool failed;     /* in any verdict */
    bool spoiled;    /* by a fault after which no golden may change */
    name_set frames; /* with a checksum of each */
    findings
        diagnostics; /* the caller adds those that judge_finish() will not find in the display */
    update update;
    golden_book own_book;

    /* Set these before judge_finish(), for a run that did not come to its end by itself. */
    bool interrupted; /* frames may be missing, so nothing is pruned */
    bool unfinished;  /* and the last picture may be half drawn, so it is never stored */
    bool may_be_cut;  /* an input ends as that of a stopped program does: nothing is pruned */
} judge;

/* Call judge_close() even if this fails. */
bool judge_open(judge *j, const judge_options *options, place_namer places, report *r,
                lcdemu_error *error);
void judge_close(judge *j);

/* Before the first traffic. */
bool judge_watch(lcdemu_display *display, lcdemu_error *error);

/* For each named frame. Fails only for a bad name, or one too many. */
bool judge_frame(judge *j, lcdemu_display *display, const char *name, lcdemu_error *error);

/* Reports an input that cannot be read, or an output that cannot be written: exit status 2. */
void judge_fault(judge *j, const char *message);

/* Reports that the traffic's source failed: exit status 1. The run counts as unfinished. */
void judge_fail(judge *j, const char *message);

/* At the end: judges the last picture or the surplus goldens, and the diagnostics, and carries out
 * an update. `display` is NULL if the input broke off, which judge_fault() has been told. */
void judge_finish(judge *j, lcdemu_display *display);

#endif
