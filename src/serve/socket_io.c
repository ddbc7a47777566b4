#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for POLLRDHUP */
#include "serve/socket_io.h"

#include <errno.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>

#ifndef POLLRDHUP
#define POLLRDHUP 0
#endif

void socket_prepare(int socket)
{
    fcntl(socket, F_SETFL, O_NONBLOCK);
    fcntl(socket, F_SETFD, FD_CLOEXEC);
    setsockopt(socket, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
}

static long after_failure(void)
{
    return errno == EAGAIN || errno == EINTR ? 0 : SOCKET_CLOSED;
}

long socket_receive(int socket, void *bytes, size_t size)
{
    ssize_t moved = recv(socket, bytes, size, 0);
    if (moved < 0) {
        return after_failure();
    }
    return moved ? moved : SOCKET_CLOSED;
}

long socket_send(int socket, const void *bytes, size_t size)
{
    ssize_t moved = send(socket, bytes, size, MSG_NOSIGNAL);
    return moved < 0 ? after_failure() : moved;
}

bool socket_peer_is_done(int socket)
{
    struct pollfd watch = {socket, POLLRDHUP, 0};
    return poll(&watch, 1, 0) > 0;
}
