/* Tells when a capture has lost clock edges between its samples.
 *
 * Pulses of one sample are not enough to say so, as they also come from a clock that is only just
 * slow enough. The words must be broken too, in a way that no driver breaks them. */
#ifndef LCDEMU_CAPTURE_UNDERSAMPLING_H
#define LCDEMU_CAPTURE_UNDERSAMPLING_H

#include "capture/formats/recording.h"

typedef struct stretches {
    uint64_t all, broken;
} stretches;

/* Zeroed at first. */
typedef struct undersampling {
    bool reported;
    stretches framed, by_dc; /* between CS edges, or START and STOP; between D/C changes */
    uint64_t slips, missed;  /* cycles of three samples among those of two; bits with no clock */
    uint64_t fast_words, lost_words; /* parallel: two samples after the last; with no strobe */
    uint64_t empty_frames;           /* parallel: CS rises on a word that had no strobe */

    struct {
        bool aligned, has_last;
        lcdemu_pins last, lines;
        unsigned clocks, dc_at, since_slip, data_moves;
        lcdemu_time last_rise, last_cycle, lines_moved_at;
    } now;
} undersampling;

/* Takes the samples of the pins in turn, and reports once. */
void undersampling_examine(undersampling *u, const recording *r, const sample *samples,
                           size_t count, fault_queue *faults);

#endif
