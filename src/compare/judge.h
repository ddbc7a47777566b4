/* Holds the pictures of one run of traffic against their goldens, whatever the traffic's source.
 * Whatever goes wrong with a picture becomes a verdict in the report, and the run goes on. */
#ifndef LCDEMU_COMPARE_JUDGE_H
#define LCDEMU_COMPARE_JUDGE_H

#include "base/name_set.h"
#include "compare/explain.h"
#include "compare/update.h"

enum { MOST_FRAME_NAMES = 50000 };

/* Its strings must outlast the judge. */
typedef struct judge_options {
    const char *name;   /* of the case */
    const char *golden; /* a PNG for the last picture, or a folder for the named frames */
    leeway allowed;
    const char *diff_folder; /* for side-by-side pictures; may be NULL */
    bool update;
    bool prune;       /* an update removes surplus goldens */
    path_list inputs; /* never to be overwritten */
} judge_options;

typedef struct judge {
    judge_options options;
    place_namer places;
    report *report;
    bool by_frame;
    bool spoiled;    /* by a fault after which no golden may change */
    name_set frames; /* with a checksum of each */
    update update;
} judge;

/* Call judge_close() even if this fails. */
bool judge_open(judge *j, const judge_options *options, place_namer places, report *r,
                lcdemu_error *error);
void judge_close(judge *j);

/* Fails if another output would take the goldens' place. `path` may be NULL. */
bool judge_check_apart(const judge *j, const char *option, const char *path, lcdemu_error *error);

/* Before the first traffic. */
bool judge_watch(lcdemu_display *display, lcdemu_error *error);

/* For each named frame. Fails only for a bad name, or one too many. */
bool judge_frame(judge *j, lcdemu_display *display, const char *name, lcdemu_error *error);

/* Reports a fault in the input. */
void judge_fault(judge *j, const char *message);

/* At the end: judges the last picture or the surplus goldens, and carries out an update. `display`
 * is NULL if the input broke off, which judge_fault() has been told. */
void judge_finish(judge *j, lcdemu_display *display);

#endif
