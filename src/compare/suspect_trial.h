/* Trying one suspect. There are some 100,000, so each first meets a few probes: pixels of the
 * actual picture that a wrong suspect is unlikely to get right. */
#ifndef LCDEMU_COMPARE_SUSPECT_TRIAL_H
#define LCDEMU_COMPARE_SUSPECT_TRIAL_H

#include "compare/suspect.h"

enum { GRID = 8, MOST_WITNESSES = 64 };

/* Two neighbours that differ in the actual picture. */
typedef struct edge {
    point a, b;
} edge;

typedef struct search {
    const lcdemu_picture *expected, *actual;
    const leeway *allowed;
    int width, height; /* of the actual picture */
    unsigned may_miss; /* pixels that a suspect may leave unexplained */
    long work;         /* pixels tried */
    suspect *found;

    /* The probes: an edge from each cell of a grid, and pixels that refuted other suspects. */
    edge edges[GRID * GRID];
    point witnesses[MOST_WITNESSES];
    size_t edge_count, witness_count;
} search;

search search_begin(const lcdemu_picture *expected, const lcdemu_picture *actual,
                    const leeway *allowed, suspect *found);

/* If it fits, stores it in `found`. Its order must suit the sizes of the pictures. */
bool try_suspect(search *s, suspect t);

#endif
