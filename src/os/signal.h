/* Requests to stop: Ctrl-C, SIGTERM, SIGHUP, a closed console. They end the process at once, unless
 * it has asked to hear of them instead. */
#ifndef LCDEMU_OS_SIGNAL_H
#define LCDEMU_OS_SIGNAL_H

#include <stdbool.h>

/* First thing in main(). From then on a full quota, and a pipe that nobody reads any more, make a
 * write fail. Only where that pipe is standard output does it end the process, in silence. */
void signal_start(void);

/* Between these two, no request ends the process. They nest, and are for the main thread. */
void signal_hold(void);
void signal_release(void);

typedef struct stop_request {
    int number;       /* of the signal: SIGINT, SIGTERM... */
    bool to_everyone; /* it came from the terminal, so child processes have it too */
} stop_request;

/* From now on a request only waits for signal_take(), and no pipe ends the process. One that comes
 * seconds after another that is still not taken does end it: the process is stuck. */
void signal_listen(void);

/* Returns false if no request has come since the last call. */
bool signal_take(stop_request *request);

#endif
