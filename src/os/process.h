/* A child process, with all that it starts in turn. There is one at a time. */
#ifndef LCDEMU_OS_PROCESS_H
#define LCDEMU_OS_PROCESS_H

#include "os/signal.h"

#include <lcdemu/lcdemu.h>

typedef struct process process;

typedef struct process_end {
    bool by_signal;
    unsigned code; /* the exit status, or the signal's number */
} process_end;

/* Sets a variable for the children to come; NULL removes it. Returns false if memory ran out. */
bool process_set_variable(const char *name, const char *value);

/* `words` ends with NULL; the first is looked for as a shell would. The child has our standard
 * streams, but with `keep_off_output` its output goes to standard error. The message gives only the
 * cause. */
process *process_start(const char *const *words, bool keep_off_output, lcdemu_error *error);

/* Never waits. */
bool process_has_ended(process *p, process_end *end);

/* Passes a request on, unless the child has it already. */
void process_pass_on(process *p, stop_request request);

/* Ends the child and its descendants, as far as the system can find them. Takes NULL too. */
void process_close(process *p);

#endif
