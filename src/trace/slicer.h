/* Cuts a statement's values into pieces of a bounded size, with repeats kept as repeats. */
#ifndef LCDEMU_TRACE_SLICER_H
#define LCDEMU_TRACE_SLICER_H

#include <lcdemu/trace.h>

typedef struct slicer {
    lcdemu_event whole; /* its runs are those that are left */
    uint64_t taken;     /* values of the first of them */
    lcdemu_run part;
    bool begun, active;
} slicer;

/* What the event points to must last while the slicer is active. */
void slicer_load(slicer *s, const lcdemu_event *event);

/* The next piece, of at most `limit` values. An event without values is one piece. */
lcdemu_event slicer_next(slicer *s, uint64_t limit);

#endif
