/* The user's side of the firmware's serial port, and our warnings. */
#ifndef LCDEMU_HOSTS_AVR_TERMINAL_H
#define LCDEMU_HOSTS_AVR_TERMINAL_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct terminal {
    FILE *output;
    bool has_looked, input_ended;
    uint8_t input[256];
    size_t next, count;
} terminal;

/* Takes standard output for itself. With `terminal_mute()`, what simavr prints there is lost. */
bool terminal_open(terminal *t);
void terminal_mute(const terminal *t, bool muted);
void terminal_close(terminal *t);

/* Reads what standard input has now, unless bytes of it are still waiting. */
void terminal_fill(terminal *t);

static inline size_t terminal_waiting(const terminal *t)
{
    return t->count - t->next;
}

static inline uint8_t terminal_take(terminal *t)
{
    return terminal_waiting(t) ? t->input[t->next++] : 0;
}

PRINTF_LIKE(2) void warn_once(bool *warned, const char *format, ...);

#endif
