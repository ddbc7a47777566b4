#include "hosts/avr/terminal.h"

#include "os/file.h"

#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <unistd.h>

/* In `echo x | lcdemu-avr --for 1ms`, the run must not be over before echo has begun. */
enum { FIRST_WAIT_MS = 200 };

bool terminal_open(terminal *t)
{
    signal(SIGTTIN, SIG_IGN); /* a background job's read then fails, and does not stop the job */
    *t = (terminal){.output = descriptor_stream(STANDARD_OUTPUT, false)};
    return t->output != NULL;
}

void terminal_mute(const terminal *t, bool muted)
{
    int target = muted ? open("/dev/null", O_WRONLY) : descriptor_copy(t->output);
    fflush(stdout);
    if (target >= 0) {
        dup2(target, STDOUT_FILENO);
        close(target);
    }
}

void terminal_close(terminal *t)
{
    if (t->output) {
        fclose(t->output);
    }
}

void terminal_fill(terminal *t)
{
    int wait = t->has_looked || isatty(STANDARD_INPUT) ? 0 : FIRST_WAIT_MS;
    t->has_looked = true;
    if (!terminal_waiting(t) && !t->input_ended && descriptor_wait(STANDARD_INPUT, wait)) {
        ptrdiff_t size = descriptor_read(STANDARD_INPUT, t->input, sizeof t->input);
        t->input_ended = size <= 0;
        t->count = size > 0 ? (size_t)size : 0;
        t->next = 0;
    }
}

void warn_once(bool *warned, const char *format, ...)
{
    char message[400];
    va_list arguments;
    if (!*warned) {
        va_start(arguments, format);
        vsnprintf(message, sizeof message, format, arguments);
        va_end(arguments);
        fprintf(stderr, "lcdemu-avr: warning: %s\n", message);
    }
    *warned = true;
}
