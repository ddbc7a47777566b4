/* Trying one suspect. There are some 100,000, so each first meets a few probes: pixels of the
 * actual picture that a wrong suspect is unlikely to get right. */
#ifndef LCDEMU_CHECK_SUSPECT_TRIAL_H
#define LCDEMU_CHECK_SUSPECT_TRIAL_H

#include "check/suspect.h"

enum {
    GRID = 8,                     /* each of GRID x GRID cells gives the probes one edge */
    MOST_PROBES = 3 * GRID * GRID /* two to an edge, and room for pixels that refuted a suspect */
};

typedef struct point {
    int x, y;
} point;

typedef struct search {
    const lcdemu_picture *expected, *actual;
    const leeway *allowed;
    int width, height;  /* of the actual picture */
    unsigned may_miss;  /* pixels that a suspect may leave unexplained */
    bool has_edges;     /* else nothing can be seen to have moved */
    size_t probe_count; /* ever added: the later ones replace each other */
    point probes[MOST_PROBES];
    long work;
    suspect *found;
} search;

search search_begin(const lcdemu_picture *expected, const lcdemu_picture *actual,
                    const leeway *allowed, suspect *found);

/* If it fits, stores it in `found`. Its order must suit the sizes of the pictures. */
bool try_suspect(search *s, suspect t);

#endif
