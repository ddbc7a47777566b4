/* A capture as one channel would clock it: what the others did up to each of its edges.
 *
 * While the pins are open, each bit of a sample is a lane: a channel whose use is not known. */
#ifndef LCDEMU_CAPTURE_SEARCH_TICKS_H
#define LCDEMU_CAPTURE_SEARCH_TICKS_H

#include "capture/formats/recording.h"

typedef uint64_t lanes;

#define ALL_LANES ((UINT64_C(1) << SAMPLE_BITS) - 1)

typedef enum latching {
    ON_SERIAL_RISE, /* what changes together with the edge counts as before it */
    ON_RISE,        /* here as after it, as on a parallel bus */
    ON_FALL
} latching;

typedef struct tick {
    lanes levels;
    lanes moved, twice, thrice, often; /* since the tick before */
    lanes while_high, while_low;       /* moved then; the falling edge counts as low */
    lanes just_moved;                  /* within a millisecond or so */
    bool paused;                       /* it came far later than the ticks around it */
} tick;

/* Returns their number. One more entry holds what came after the last, so `ticks` needs room for
 * count / 2 + 2. */
size_t ticks_find(const sample *samples, size_t count, lanes clock, latching edge, tick *ticks);

/* Adds each lane's edges to its count. */
void count_edges(const sample *samples, size_t count, uint64_t edges[SAMPLE_BITS]);

static inline void count_lanes(uint64_t counts[SAMPLE_BITS], lanes which)
{
    for (; which; which &= which - 1) {
        counts[lowest_bit(which)]++;
    }
}

/* The lane with the highest count; 0 if all of theirs are 0. */
lanes busiest_lane(const uint64_t counts[SAMPLE_BITS], lanes among);

#endif
