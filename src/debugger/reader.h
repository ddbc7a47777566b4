/* Plays inputs for a history: a little at a time, and in events that are short. */
#ifndef LCDEMU_DEBUGGER_READER_H
#define LCDEMU_DEBUGGER_READER_H

#include "os/clock.h"
#include "playback/playback.h"
#include "trace/slicer.h"

/* Zero it for each playback. */
typedef struct reader {
    slicer slicer;
} reader;

/* Plays until the deadline has passed or the playback is over. Returns false at a fault. */
bool reader_read(reader *r, playback *p, wall_time deadline, lcdemu_error *error);

#endif
