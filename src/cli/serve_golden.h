/* A live display's pictures and diagnostics, judged as `compare` judges a file's. With neither a
 * golden nor a report on the command line, or zeroed, it does nothing. */
#ifndef LCDEMU_CLI_SERVE_GOLDEN_H
#define LCDEMU_CLI_SERVE_GOLDEN_H

#include "cli/judging.h"

/* How a live run has ended. */
typedef struct serve_ending {
    bool interrupted;    /* more clients might have come, so a golden with no frame may be needed */
    bool unfinished;     /* the last picture may be half drawn, too */
    bool fell_idle;      /* that picture counts for --frame-when-idle */
    const char *fault;   /* why the status is 2, or NULL */
    const char *failure; /* why it is 1 whatever the pictures show, or NULL */
    const char *silence; /* what to say if no traffic came */
} serve_ending;

typedef struct serve_golden {
    bool on;
    bool faulted;
    judging judging;
    judge judge;
} serve_golden;

place_text name_client_place(const void *unused, uint64_t place);

/* `picture_on_stdout` sends the verdicts to standard error. Call serve_golden_close() in any case.
 */
bool serve_golden_open(serve_golden *g, const arguments *args, bool picture_on_stdout,
                       lcdemu_error *error);
void serve_golden_close(serve_golden *g);

bool serve_golden_uses_stdout(const serve_golden *g);

/* A statement was refused, or the traffic is damaged. */
void serve_golden_refusal(serve_golden *g, uint64_t place, const char *what);
void serve_golden_damage(serve_golden *g, uint64_t place, const char *what);

/* Writes the reports. `display` is NULL if no traffic came. */
exit_status serve_golden_finish(serve_golden *g, lcdemu_display *display,
                                const serve_ending *ending, lcdemu_error *error);

#endif
