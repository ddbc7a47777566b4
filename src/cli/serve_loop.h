/* The loop of `serve` and `run`: gives a server and a window their turns, and hears signals. */
#ifndef LCDEMU_CLI_SERVE_LOOP_H
#define LCDEMU_CLI_SERVE_LOOP_H

#include "cli/serve_outputs.h"
#include "cli/serve_window.h"
#include "os/clock.h"
#include "os/signal.h"

extern const option serve_loop_options[];

typedef struct serve_loop {
    serve_outputs outputs;
    server *server;
    serve_window shown;
    server_status status; /* of the last turn */
    lcdemu_error fault;   /* with SERVER_FAILED */
    bool interrupted;     /* by a signal, or by closing the window */
    wall_time active_at;
    wall_time counted_at; /* when the display had had so many transfers */
    uint64_t transfers;
} serve_loop;

/* `address` is as for door_options. Call serve_loop_close() in any case. */
bool serve_loop_open(serve_loop *s, const arguments *args, const char *address,
                     lcdemu_error *error);
void serve_loop_close(serve_loop *s);

/* Returns true if a request to stop has come; closing the window counts as SIGTERM. */
bool serve_loop_turn(serve_loop *s, stop_request *request);

/* Plays what has been sent, closes the server, and adds what it knows to `ending`. */
void serve_loop_play_out(serve_loop *s, serve_ending *ending);

/* Keeps a window open until the user closes it, unless a request to stop has come before. */
void serve_loop_stay(serve_loop *s, const char *status, const char *detail);

#endif
