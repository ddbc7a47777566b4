/* Guesses at why traffic is wrong. They listen, and never change a picture.
 *
 * The method: where traffic makes little sense as it is, and clear sense under one simple change,
 * that change is the cause. Healthy traffic costs only the sketch of its beginning. */
#ifndef LCDEMU_CAUSES_CAUSES_H
#define LCDEMU_CAUSES_CAUSES_H

#include "causes/miscounts.h"

typedef struct causes {
    sketch sketch;
    miscounts miscounts;
    uint64_t evidence_at_last_search;
} causes;

/* `k` starts as zero. Its sketch is for the bus to fill. */
void causes_listen(causes *k, chip *c);

/* Raises the causes that the traffic so far shows, and ties their effects to them. */
void causes_review(causes *k, chip *c);

#endif
