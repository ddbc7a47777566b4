/* Where Winsock differs from POSIX sockets, for socket.c. */
#ifndef LCDEMU_OS_SOCKET_SIDE_H
#define LCDEMU_OS_SOCKET_SIDE_H

#include "os/socket.h"

#ifdef _WIN32
#include <winsock2.h>
#include <ws2tcpip.h>
typedef SOCKET native_socket;
typedef int native_size;
#else
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>
typedef int native_socket;
typedef size_t native_size;
#endif

/* A socket that listens, or NO_SOCKET. */
socket_id side_listen(const struct sockaddr *where, size_t size, lcdemu_error *error);

/* The addresses of a host, for freeaddrinfo(), or NULL. */
struct addrinfo *side_resolve(const char *host, const char *port, lcdemu_error *error);

/* Makes a socket non-blocking and private to this process. */
void side_prepare(socket_id s);

/* What socket_receive() or socket_send() returns after a failure. */
ptrdiff_t side_failure(socket_id s);

void side_poll(struct pollfd *sockets, size_t count, int timeout_ms);

#endif
