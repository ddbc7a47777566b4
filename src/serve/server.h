/* A live display behind a door, for one client at a time. It has no thread of its own: the caller
 * gives it turns, each of which is short whatever a client does. */
#ifndef LCDEMU_SERVE_SERVER_H
#define LCDEMU_SERVE_SERVER_H

#include "serve/door.h"
#include "serve/live.h"

typedef struct server server;

typedef enum server_status {
    SERVER_IDLE,   /* nothing came in this turn */
    SERVER_ACTIVE, /* something did, or was played */
    SERVER_DONE,   /* the last client has left, and all is played */
    SERVER_FAILED  /* the recording cannot be written */
} server_status;

/* `l` must outlast the server. */
server *server_open(const door_options *options, live *l, lcdemu_error *error);

/* Sends the client away, and removes the socket. Traffic that is not played by now counts as lost.
 * Takes NULL. */
void server_close(server *s);

/* To connect to, with the port that was chosen. */
const char *server_address(const server *s);

bool server_has_client(const server *s);

/* In real time, emulated time does not run ahead of the wall clock. It is off at first. */
void server_set_real_time(server *s, bool on);

/* Waits up to `timeout_ms` for something to do, then works for some milliseconds at most. */
server_status server_turn(server *s, int timeout_ms, lcdemu_error *error);

/* Takes no more than the clients have sent by now. Further turns play that, up to SERVER_DONE. */
void server_stop(server *s);

#endif
