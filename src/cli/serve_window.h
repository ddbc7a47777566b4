/* The window on a live display. With --headless, or once it is closed, it does nothing. */
#ifndef LCDEMU_CLI_SERVE_WINDOW_H
#define LCDEMU_CLI_SERVE_WINDOW_H

#include "cli/arguments.h"
#include "os/clock.h"
#include "serve/server.h"
#include "view/window.h"

typedef struct serve_window {
    window *window;
    live *live;
    char title[32];

    bool is_current; /* it shows the settled picture, and nothing has happened since */
    bool had_client;
    wall_time active_at, drawn_at, next_drawing, next_events;
    lcdemu_time drawn_time;
} serve_window;

bool serve_window_open(serve_window *w, const arguments *args, live *l, lcdemu_error *error);
void serve_window_close(serve_window *w);

/* Between two turns of the server. Returns false, once, when the user closes the window. */
bool serve_window_turn(serve_window *w, const server *s, bool was_active);

/* Likewise after the server has gone; this one sleeps a little. */
bool serve_window_rest(serve_window *w, const char *status, const char *detail);

#endif
