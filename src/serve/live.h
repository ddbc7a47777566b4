/* The display that outlasts its clients: plays their events, records them and answers them. */
#ifndef LCDEMU_SERVE_LIVE_H
#define LCDEMU_SERVE_LIVE_H

#include "serve/idle.h"
#include "serve/recorder.h"
#include "serve/replies.h"

/* Each may be NULL. A hook that returns false fills `error`, which the client is told. */
typedef struct live_hooks {
    void *context;
    bool (*created)(void *context, lcdemu_display *display, lcdemu_error *error);
    bool (*frame)(void *context, lcdemu_display *display, const char *name, lcdemu_error *error);
    lcdemu_diagnostic_handler *diagnostic;
    /* The display's diagnostics are about to be cleared, so that a new client's show anew. */
    void (*clearing)(void *context, lcdemu_display *display);
    /* The client sent something wrong, and was told. `place` is in what this client sent. */
    void (*complaint)(void *context, uint64_t place, lcdemu_severity severity, const char *message);
    /* After each piece of traffic, and at the emulated time that it last returned. */
    lcdemu_time (*progress)(void *context, lcdemu_display *display, bool is_waiting);
} live_hooks;

/* A window, if there is one. */
typedef struct live_watcher {
    void *context;
    bool (*created)(void *context, lcdemu_player *player, lcdemu_error *error); /* its display */
    user_input (*input)(void *context);
} live_watcher;

typedef struct live {
    lcdemu_setup setup;
    live_hooks hooks;
    live_watcher watcher; /* the caller may set it */
    recorder *recorder;   /* may be NULL; the caller's */
    lcdemu_player *player;
    replies *replies; /* of the client that is here */
    unsigned bus_bits;
    uint64_t hertz;
    bool panel_named;
    bool input_is_wanted;      /* by the latest client */
    bool finished;             /* the display has had its last review, and no client since */
    lcdemu_error last_refusal; /* of the latest client; "" if there was none */
    lcdemu_time next_progress;
    idle_watch idle; /* the caller may set its span */

    /* How the clients ended. */
    bool unfinished;      /* one was cut off, or lost */
    const char *doubt;    /* how one left, if that looks like a crash; else NULL */
    bool may_lack_frames; /* one's last line had no end */
    lcdemu_error loss;    /* why traffic that came was not played; "" if all was */
} live;

/* Checks the setup, as far as it goes. `l` must stay where it is; call live_close() in any case. */
bool live_open(live *l, const lcdemu_setup *setup, const live_hooks *hooks, lcdemu_error *error);
void live_close(live *l);

/* NULL until the first traffic. */
lcdemu_display *live_display(const live *l);

/* The display, ready for its last picture. It is made now if there was no traffic; that fails if no
 * chip is named. */
lcdemu_display *live_finish(live *l, lcdemu_error *error);

/* Until there is a display, each client starts from the setup alone. */
bool live_begin_client(live *l, replies *answers, lcdemu_error *error);
void live_end_client(live *l);

/* How many values of this event make one piece of work. */
uint64_t live_piece_size(const live *l, const lcdemu_event *event);

/* Plays one piece. After a failure, call live_abandon(). */
bool live_play(live *l, const lcdemu_event *piece, lcdemu_error *error);

/* Drops what is left of the statement in hand. */
void live_abandon(live *l);

/* The bus stays quiet from now on: names the frame that idle time would, if there is one. */
bool live_fall_idle(live *l, lcdemu_error *error);

void live_complain(const live *l, uint64_t place, lcdemu_severity severity, const char *message);

/* Raises `damaged-input`, also while there is no display. */
void live_report_damage(const live *l, uint64_t place, const char *message);

#endif
