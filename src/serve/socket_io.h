/* Sockets that never block. */
#ifndef LCDEMU_SERVE_SOCKET_IO_H
#define LCDEMU_SERVE_SOCKET_IO_H

#include "os/clock.h"

#include <lcdemu/lcdemu.h>

/* Makes a socket non-blocking, private to this process and, on TCP, quick to send. */
void socket_prepare(int socket);

/* Each returns the bytes moved, which may be 0, or SOCKET_CLOSED. */
enum { SOCKET_CLOSED = -1 };
long socket_receive(int socket, void *bytes, size_t size);
long socket_send(int socket, const void *bytes, size_t size);

/* Whether the peer has sent its last byte, though not all may have been received. False where the
 * system does not tell. */
bool socket_peer_is_done(int socket);

#endif
