/* Faults of the inputs, on their way to a display that may not be made yet. Zeroed, there are none.
 */
#ifndef LCDEMU_PLAYBACK_INPUT_FAULTS_H
#define LCDEMU_PLAYBACK_INPUT_FAULTS_H

#include "playback/inputs.h"

enum { MOST_WAITING_FAULTS = 8 };

typedef struct input_faults {
    bool listed;   /* by the command itself, so they do not go to standard error */
    uint64_t told; /* a bit for each kind that has gone there from the file in hand */
    size_t file;
    size_t count;
    source_fault waiting[MOST_WAITING_FAULTS];
    uint64_t places[MOST_WAITING_FAULTS];
} input_faults;

void input_faults_add(input_faults *f, input_chain *in, const input_item *item);

/* Fails with the first that waits, for when it is why there is no display. */
bool input_faults_fail(const input_faults *f, const input_chain *in, lcdemu_error *error);

/* One of those that wait, for a report that has no display to ask. */
lcdemu_diagnostic input_faults_diagnostic(const input_faults *f, size_t index);

/* Makes diagnostics of those that wait, if `display` is not NULL. */
void input_faults_raise(input_faults *f, lcdemu_display *display);

#endif
