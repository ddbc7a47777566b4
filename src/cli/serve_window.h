/* A server with a window: one loop gives each its turn. */
#ifndef LCDEMU_CLI_SERVE_WINDOW_H
#define LCDEMU_CLI_SERVE_WINDOW_H

#include "serve/server.h"
#include "serve/socket_io.h"
#include "view/window.h"

/* Fill in the first three; the rest starts as zero. */
typedef struct serve_window {
    window *window;
    server *server;
    const live *live;

    bool is_current; /* it shows the settled picture, and nothing has happened since */
    bool had_client;
    wall_time active_at, drawn_at, next_drawing, next_events;
    lcdemu_time drawn_time;
} serve_window;

/* Like server_turn(). Gives SERVER_DONE too when the window is closed. */
server_status serve_window_turn(serve_window *w, lcdemu_error *error);

#endif
