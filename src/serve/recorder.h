/* Writes what a live display plays to a trace. The file is written in place, and only up to the end
 * of an event, so that it is of use after a kill. */
#ifndef LCDEMU_SERVE_RECORDER_H
#define LCDEMU_SERVE_RECORDER_H

#include <lcdemu/trace.h>

typedef struct recorder recorder;

/* The path must outlast the recorder. */
recorder *recorder_open(const char *path, lcdemu_format format, lcdemu_error *error);

/* The others take NULL for a recorder, and then do nothing. */
bool recorder_close(recorder *r, lcdemu_error *error);

void recorder_put_setup(recorder *r, const lcdemu_setup *setup);
void recorder_put(recorder *r, const lcdemu_event *event);

/* Ends a statement whose promised `more` will not come. */
void recorder_abandon(recorder *r);

/* Hands all so far to the system. Fails if any write has, now or earlier. */
bool recorder_flush(recorder *r, lcdemu_error *error);

#endif
