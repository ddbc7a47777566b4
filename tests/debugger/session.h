/* A debugger on an input, with no screen. */
#ifndef LCDEMU_TESTS_DEBUGGER_SESSION_H
#define LCDEMU_TESTS_DEBUGGER_SESSION_H

#include "support/test.h"

#include "debugger/debugger.h"
#include "debugger/reader.h"

typedef struct session {
    const char *path;
    playback playback;
    reader reader;
    debugger *d;
} session;

/* The text of a trace that is being made; ';' ends a line. */
__attribute__((format(printf, 1, 2))) void trace(const char *format, ...);

/* Ends that trace, and gives its file. */
const char *trace_file(void);

/* Paused at the start, with nothing read. */
void session_open(session *s, const char *input, const history_limits *limits);
void session_close(session *s);

/* Reads a few events, or all that the history has room for. Each returns whether more are left. */
bool session_read_some(session *s);
bool session_read(session *s);

/* A hash of all that a user can see of a display, its diagnostics aside. */
uint64_t state_of(lcdemu_display *display);

#endif
