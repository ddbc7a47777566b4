/* serve --golden: a live display's pictures, judged as `compare` judges a file's. Without the
 * option, or zeroed, it does nothing. */
#ifndef LCDEMU_CLI_SERVE_GOLDEN_H
#define LCDEMU_CLI_SERVE_GOLDEN_H

#include "cli/judging.h"
#include "serve/live.h"

typedef struct serve_golden {
    bool on;
    bool faulted;
    judging judging;
    judge judge;
} serve_golden;

/* `picture_on_stdout` sends the verdicts to standard error. Call serve_golden_end() in any case. */
bool serve_golden_open(serve_golden *g, const arguments *args, bool picture_on_stdout,
                       lcdemu_error *error);

bool serve_golden_uses_stdout(const serve_golden *g);

/* For the hooks of link/live.h. */
bool serve_golden_watch(serve_golden *g, lcdemu_display *display, lcdemu_error *error);
bool serve_golden_frame(serve_golden *g, lcdemu_display *display, const char *name,
                        lcdemu_error *error);
void serve_golden_complain(serve_golden *g, uint64_t place, lcdemu_severity severity,
                           const char *what);

/* `failure` says why the server failed, or is NULL. */
void serve_golden_finish(serve_golden *g, live *l, const char *failure);

/* Writes the reports, if the server `ran`. */
exit_status serve_golden_end(serve_golden *g, bool ran, lcdemu_error *error);

#endif
