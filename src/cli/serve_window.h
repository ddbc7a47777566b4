/* The window on a live display. With --headless, or once it is closed, it does nothing. */
#ifndef LCDEMU_CLI_SERVE_WINDOW_H
#define LCDEMU_CLI_SERVE_WINDOW_H

#include "cli/arguments.h"
#include "serve/server.h"
#include "view/window.h"

typedef struct serve_window {
    window *window;
    live *live;
    const char *program; /* the caller may set it, to show in place of the address */
} serve_window;

bool serve_window_open(serve_window *w, const arguments *args, live *l, lcdemu_error *error);
void serve_window_close(serve_window *w);

/* Between two turns of the server. Returns false, once, when the user closes the window. */
bool serve_window_turn(serve_window *w, const server *s);

/* Likewise after the server has gone; this one sleeps a little. */
bool serve_window_rest(serve_window *w, const char *status, const char *detail);

#endif
