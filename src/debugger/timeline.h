/* The whole history at a glance: traffic, named frames and diagnostics in slices of equal time. The
 * slices grow as the history does, so their number is fixed. */
#ifndef LCDEMU_DEBUGGER_TIMELINE_H
#define LCDEMU_DEBUGGER_TIMELINE_H

#include "debugger/line.h"

enum { TIMELINE_SLICES = 4096 };

typedef struct time_slice {
    uint64_t transfers;
    bool has_frame, has_diagnostic;
    lcdemu_severity severity;
    uint64_t frame_row, diagnostic_row; /* the first frame; the first of the worst diagnostics */
} time_slice;

/* Zeroed, it is empty. */
typedef struct timeline {
    lcdemu_time origin;
    unsigned shift;        /* a slice lasts 2 to this power */
    lcdemu_time kept_from; /* what is earlier may be dropped */
    time_slice slices[TIMELINE_SLICES];
} timeline;

/* Transfers that are spread evenly between two times. */
void timeline_note_traffic(timeline *t, lcdemu_time from, lcdemu_time to, uint64_t transfers);
void timeline_note_line(timeline *t, uint64_t row, const decoded_line *line);

/* The slices that begin from `from` on and before `to`, as one. If none does, the traffic is that
 * of the slice which holds `from`. */
time_slice timeline_between(const timeline *t, lcdemu_time from, lcdemu_time to);

#endif
