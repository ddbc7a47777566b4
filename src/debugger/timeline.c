#include "debugger/timeline.h"

#include <string.h>

static void merge(time_slice *into, const time_slice *later)
{
    into->transfers += later->transfers;
    if (later->has_frame && !into->has_frame) {
        into->has_frame = true;
        into->frame_row = later->frame_row;
    }
    if (later->has_diagnostic && (!into->has_diagnostic || later->severity > into->severity)) {
        into->has_diagnostic = true;
        into->severity = later->severity;
        into->diagnostic_row = later->diagnostic_row;
    }
}

static uint64_t index_of(const timeline *t, lcdemu_time time)
{
    return time > t->origin ? (time - t->origin) >> t->shift : 0;
}

/* Frees the second half: by dropping the first if that may go, else by joining slices in pairs. */
static void make_room(timeline *t)
{
    enum { HALF = TIMELINE_SLICES / 2 };
    if (index_of(t, t->kept_from) >= HALF) {
        memcpy(t->slices, t->slices + HALF, HALF * sizeof *t->slices);
        t->origin += (lcdemu_time)HALF << t->shift;
    } else {
        for (size_t i = 0; i < HALF; i++) {
            t->slices[i] = t->slices[2 * i];
            merge(&t->slices[i], &t->slices[2 * i + 1]);
        }
        t->shift++;
    }
    memset(t->slices + HALF, 0, HALF * sizeof *t->slices);
}

static time_slice *slice_at(timeline *t, lcdemu_time time)
{
    while (index_of(t, time) >= TIMELINE_SLICES) {
        make_room(t);
    }
    return &t->slices[index_of(t, time)];
}

void timeline_note_traffic(timeline *t, lcdemu_time from, lcdemu_time to, uint64_t transfers)
{
    time_slice *last = slice_at(t, to);
    time_slice *first = slice_at(t, from);
    for (; last > first; last--) {
        uint64_t share = transfers / (uint64_t)(last - first + 1);
        last->transfers += share;
        transfers -= share;
    }
    first->transfers += transfers;
}

void timeline_note_line(timeline *t, uint64_t row, const decoded_line *line)
{
    time_slice mark = {.has_frame = line->kind.type == DECODED_FRAME,
                       .has_diagnostic = line->kind.type == DECODED_DIAGNOSTIC,
                       .severity = line->diagnostic.severity,
                       .frame_row = row,
                       .diagnostic_row = row};
    if (mark.has_frame || mark.has_diagnostic) {
        merge(slice_at(t, line_time(line)), &mark);
    }
}

time_slice timeline_between(const timeline *t, lcdemu_time from, lcdemu_time to)
{
    lcdemu_time nearly_one = ((lcdemu_time)1 << t->shift) - 1;
    uint64_t first = index_of(t, from + nearly_one);
    uint64_t end = index_of(t, to + nearly_one);
    time_slice sum = {0};
    if (first == end && index_of(t, from) < TIMELINE_SLICES) {
        sum.transfers = t->slices[index_of(t, from)].transfers;
    }
    for (uint64_t i = first; i < end && i < TIMELINE_SLICES; i++) {
        merge(&sum, &t->slices[i]);
    }
    return sum;
}
