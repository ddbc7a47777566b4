/* Several files, each in whatever format its content shows, as one run of events. */
#ifndef LCDEMU_PLAYBACK_INPUTS_H
#define LCDEMU_PLAYBACK_INPUTS_H

#include "base/place.h"
#include "os/input_file.h"
#include "os/output_file.h"
#include "trace/source.h"

/* Fill in the first four; the rest starts as zero. */
typedef struct input_chain {
    path_list files;
    const char *pins;          /* PIN=CHANNEL,... for captures; may be NULL */
    uint64_t sample_rate;      /* of captures; 0 leaves it to them */
    const lcdemu_setup *setup; /* as far as it is known when a file is opened */

    input_waiter waiter; /* optional */
    bool each_edge;      /* of a capture is an event of its own; may be set before the first */

    size_t index; /* of the file that is open, or opens next */
    input_file *file;
    event_source *source;
    bool cut_short;       /* a file was */
    lcdemu_error warning; /* the last that went to standard error; empty if none has */
} input_chain;

/* Fails now for a file that could not be opened later. */
bool inputs_check(const input_chain *in, lcdemu_error *error);

/* Gives PARSED, END or FAILED, whose message names the file and the place. An event's place tells
 * its file too. A file that is cut short gets a warning on standard error. */
lcdemu_parse_status inputs_next(input_chain *in, lcdemu_event *event, lcdemu_error *error);

/* Closes what is open. The next event is the first again, if inputs_can_repeat(). */
void inputs_close(input_chain *in);

/* Fails for a pipe. */
bool inputs_can_repeat(const input_chain *in, lcdemu_error *error);

/* "file:line" for the place of an event, a diagnostic or an activity. */
place_text inputs_place(const input_chain *in, uint64_t place);

#endif
