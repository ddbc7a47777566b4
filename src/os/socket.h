/* Sockets that never block, and that child processes do not inherit. Messages give only the cause.
 */
#ifndef LCDEMU_OS_SOCKET_H
#define LCDEMU_OS_SOCKET_H

#include <lcdemu/lcdemu.h>

typedef intptr_t socket_id;
enum { NO_SOCKET = -1, SOCKET_MOST_WATCHES = 32, SOCKET_PATH_SIZE = 108 };

typedef struct listener {
    socket_id socket;
    char address[SOCKET_PATH_SIZE + sizeof "unix:"]; /* to connect to, with the chosen port */

    char path[SOCKET_PATH_SIZE]; /* of the file that was made, if any */
    uint64_t device, inode;
    bool in_own_folder;
} listener;

/* A failure leaves nothing to close. A Unix socket that is stale is replaced. */
bool listener_open_tcp(listener *l, const char *host, const char *port, lcdemu_error *error);
bool listener_open_unix(listener *l, const char *path, lcdemu_error *error);

/* At a new address, for a child process: a Unix socket in a folder of its own, or else TCP. */
bool listener_open_private(listener *l, lcdemu_error *error);

/* Removes the socket's file, unless another has taken its place. */
void listener_close(listener *l);

/* NO_SOCKET if no client waits. */
socket_id listener_accept(const listener *l);

/* Each returns the bytes moved, which may be 0, or one of these. */
enum {
    SOCKET_CLOSED = -1,
    SOCKET_DROPPED = -2, /* the peer closed it without reading all that we sent */
    SOCKET_RESET = -3    /* and what the peer sent last may not have arrived */
};
ptrdiff_t socket_receive(socket_id s, void *bytes, size_t size);
ptrdiff_t socket_send(socket_id s, const void *bytes, size_t size);

/* Whether the peer has sent its last byte, though not all may have been received. False where the
 * system does not tell. */
bool socket_peer_is_done(socket_id s);

void socket_stop_sending(socket_id s);
void socket_close(socket_id s);

typedef struct socket_watch {
    socket_id socket;
    bool to_receive, to_send; /* with neither, the socket is passed over */
    bool ready;               /* the result */
} socket_watch;

/* Sleeps until a socket is ready, a signal comes, or the time is up. */
void socket_wait(socket_watch *watches, size_t count, int timeout_ms);

#endif
