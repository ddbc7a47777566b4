/* One client's conversation: its bytes in, its replies out, a bounded step at a time. No I/O. */
#ifndef LCDEMU_SERVE_SESSION_H
#define LCDEMU_SERVE_SESSION_H

#include "serve/live.h"
#include "trace/pin_runs.h"
#include "trace/slicer.h"

typedef enum session_state {
    SESSION_HUNGRY,  /* for session_feed() */
    SESSION_WORKING, /* for session_step() */
    SESSION_OVER
} session_state;

typedef struct session {
    live *live;
    session_state state;
    lcdemu_parser *parser;
    slicer slicer;
    bool dropping; /* the rest of a statement that was refused */
    bool has_traffic;
    bool greeted; /* a binary `sync` came before any traffic, as from the client library */
    bool synced;  /* the last statement was `sync` */
    bool input_ended;
    uint64_t place;
    unsigned complaints;
    replies replies;
    pin_run pin_run;
} session;

/* After success, call session_end(). */
bool session_begin(session *s, live *l, lcdemu_error *error);
void session_end(session *s);

/* Lends bytes until the session is hungry again. A size of 0 ends the input. */
void session_feed(session *s, const void *bytes, size_t size);

/* Whether it is working, and its replies have room. */
bool session_can_step(const session *s);
void session_step(session *s);

/* Ends a hungry session whose client is still there, or is lost for the cause `damage`. Half a
 * statement is not played. */
void session_break_off(session *s, const char *damage);

/* Drops whatever is left to play, which fails the run, and says why. */
void session_give_up(session *s, const char *why);

#endif
