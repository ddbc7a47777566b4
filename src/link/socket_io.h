/* Sockets that never block, and the wall clock. */
#ifndef LCDEMU_LINK_SOCKET_IO_H
#define LCDEMU_LINK_SOCKET_IO_H

#include <lcdemu/lcdemu.h>

/* Nanoseconds on a clock that never steps. */
typedef int64_t wall_time;
#define WALL_MS INT64_C(1000000)
wall_time wall_now(void);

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
