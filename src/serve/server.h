/* A live display behind a socket, for one client at a time. It has no thread of its own: the caller
 * gives it turns, each of which is short whatever a client does. */
#ifndef LCDEMU_SERVE_SERVER_H
#define LCDEMU_SERVE_SERVER_H

#include "serve/live.h"

typedef struct server server;

typedef struct server_options {
    const char *address; /* must outlast the server */
    bool once;           /* serve only the first client */
    bool real_time;      /* keep emulated time from running ahead of the wall clock */
} server_options;

typedef enum server_status {
    SERVER_IDLE,   /* nothing came in this turn */
    SERVER_ACTIVE, /* something did, or was played */
    SERVER_DONE,   /* the only client has left */
    SERVER_FAILED  /* the recording cannot be written */
} server_status;

/* `l` must outlast the server. */
server *server_open(const server_options *options, live *l, lcdemu_error *error);

/* Sends the client away, and removes the socket. Takes NULL. */
void server_close(server *s);

/* To connect to, with the port that was chosen. */
const char *server_address(const server *s);

bool server_has_client(const server *s);

/* Waits up to `timeout_ms` for something to do, then works for some milliseconds at most. */
server_status server_turn(server *s, int timeout_ms, lcdemu_error *error);

/* Before closing: plays what has already arrived, if that takes only a moment. */
server_status server_drain(server *s, lcdemu_error *error);

#endif
