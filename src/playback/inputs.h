/* Several files, each in whatever format its content shows, as one run of events. */
#ifndef LCDEMU_PLAYBACK_INPUTS_H
#define LCDEMU_PLAYBACK_INPUTS_H

#include "base/place.h"
#include "os/input_file.h"
#include "os/output_file.h"
#include "playback/backlog.h"

/* Fill in the first four; the rest starts as zero. */
typedef struct input_chain {
    path_list files;
    const char *pins;          /* PIN=CHANNEL,... for captures; may be NULL */
    uint64_t sample_rate;      /* of captures; 0 leaves it to them */
    const lcdemu_setup *setup; /* as far as it is known when a file is opened */

    input_waiter waiter; /* optional */
    bool each_edge;      /* of a capture is an event of its own; may be set before the first */

    size_t index;   /* of the file that the last item came from */
    size_t reading; /* of the file that is open, or opens next */
    size_t noted;   /* files whose notes have been printed */
    input_file *file;
    event_source *source;
    lcdemu_error error;
    backlog backlog;
    bool cut_short;       /* a file was, or was empty */
    bool may_be_cut;      /* a file: see event_source */
    lcdemu_error warning; /* the last that went to standard error; empty if none has */
} input_chain;

/* Fails now for a file that could not be opened later. */
bool inputs_check(const input_chain *in, lcdemu_error *error);

/* An event's place tells its file too. What the item points to lasts until the next call. */
void inputs_next(input_chain *in, input_item *item);

/* Reads a further item, and keeps it for inputs_next(). Returns false if memory ran out. */
bool inputs_look_ahead(input_chain *in, input_item *item);

/* Closes what is open. The next event is the first again, if inputs_can_repeat(). */
void inputs_close(input_chain *in);

/* The same, but the notes on the files that were opened are not printed again. */
void inputs_rewind(input_chain *in);

/* Fails for a pipe. */
bool inputs_can_repeat(const input_chain *in, lcdemu_error *error);

/* "file:line" for the place of an event, a diagnostic or an activity. */
place_text inputs_place(const input_chain *in, uint64_t place);

#endif
