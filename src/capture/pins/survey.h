/* Reads ahead until the traffic tells the pins, in memory that does not grow with the capture. */
#ifndef LCDEMU_CAPTURE_PINS_SURVEY_H
#define LCDEMU_CAPTURE_PINS_SURVEY_H

#include "capture/sample_stream.h"
#include "capture/search/search.h"

typedef struct survey {
    search_terms terms;
    const hookup *named; /* as the names have it, if they tell of a whole bus; else NULL */
    bool is_sure;        /* of a display, by the names of its clock and its D/C */
    lanes in_vectors;
    lanes trusted; /* no edge of these is given up to make room */

    bool has_found;
    hookup found;
    int named_sense;
    uint64_t edges[SAMPLE_BITS];
    lanes forgotten;     /* some of their edges were given up... */
    lanes low_meanwhile; /* ...while these were low at some time */
    lcdemu_time forgotten_until;
} survey;

/* Fill in the first five members, and zero the rest. */
void survey_traffic(survey *v, sample_stream *s);

#endif
