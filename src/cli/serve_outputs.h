/* What `serve` and `run` make of a live display: diagnostics, pictures, a recording, verdicts. */
#ifndef LCDEMU_CLI_SERVE_OUTPUTS_H
#define LCDEMU_CLI_SERVE_OUTPUTS_H

#include "cli/common.h"
#include "cli/film.h"
#include "cli/serve_golden.h"
#include "serve/live.h"

extern const option serve_output_options[];

typedef struct serve_outputs {
    const arguments *args;
    const char *picture, *folder, *record;
    unsigned scale;
    diagnostic_rules rules;
    bool begun, check_failed, film_is_full;
    lcdemu_error failure; /* the first, of an output that the display could go on without */
    film film;
    serve_golden golden;
    char *panel_text;
    live live;
} serve_outputs;

/* Reads the options and makes the live display; writes nothing yet. `o` must stay where it is. Call
 * serve_outputs_close() in any case. */
bool serve_outputs_open(serve_outputs *o, const arguments *args, lcdemu_error *error);
void serve_outputs_close(serve_outputs *o);

/* Before the first traffic: starts the recording, over any old one. Later calls do nothing. */
bool serve_outputs_begin(serve_outputs *o, lcdemu_error *error);

/* Whether that has yet to happen, and would cost an old recording. */
bool serve_outputs_would_replace(const serve_outputs *o);

/* Whether standard output carries data, so that nothing else may go there. */
bool serve_outputs_take_stdout(const serve_outputs *o);

/* Once the server is closed: writes all that is left, even if some of it fails. */
exit_status serve_outputs_finish(serve_outputs *o, serve_ending ending, lcdemu_error *error);

#endif
