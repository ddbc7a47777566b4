/* Writes that do not fill their window, and the patterns in that which tell why. */
#ifndef LCDEMU_CAUSES_MISCOUNTS_H
#define LCDEMU_CAUSES_MISCOUNTS_H

#include "bus/sketch.h"

typedef enum pattern {
    PATTERN_12_BIT, /* the transfers fill the window in this format */
    PATTERN_16_BIT,
    PATTERN_18_BIT,
    PATTERN_ENDS_PLUS_ONE,
    PATTERN_RESTARTS,
    PATTERN_16_BIT_LENGTH,
    PATTERNS
} pattern;

typedef struct sighting {
    uint64_t count;
    moment first;
    burst burst; /* the first */
    uint64_t transfers;
    bool varied; /* windows of several sizes showed it */
    bool ragged; /* a write ran over, or ended within a row */
} sighting;

/* Starts as zero. */
typedef struct miscounts {
    uint64_t exact, odd;       /* bursts */
    uint64_t streamed, others; /* the chip's transfers of pixels, and the rest, at the last end */
    uint64_t in_a_row, sum;    /* of short bursts with nothing but the RAM command between */
    sighting seen[PATTERNS];
} miscounts;

/* At the end of each burst. */
void miscounts_add(miscounts *m, const chip *c);

/* Raises pixel-format and window-underrun where the evidence is enough. */
void miscounts_tell(const miscounts *m, chip *c);

#endif
