#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for POLLRDHUP */
#include "os/socket_side.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#ifndef POLLRDHUP
#define POLLRDHUP 0
#endif

void side_prepare(socket_id s)
{
    fcntl((int)s, F_SETFL, O_NONBLOCK);
    fcntl((int)s, F_SETFD, FD_CLOEXEC);
}

socket_id side_listen(const struct sockaddr *where, size_t size, lcdemu_error *error)
{
    int s = socket(where->sa_family, SOCK_STREAM, 0);
    if (s >= 0 && setsockopt(s, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) == 0 &&
        bind(s, where, (socklen_t)size) == 0 && listen(s, SOMAXCONN) == 0) {
        side_prepare(s);
        return s;
    }
    fail(error, "%s", strerror(errno));
    socket_close(s);
    return NO_SOCKET;
}

struct addrinfo *side_resolve(const char *host, const char *port, lcdemu_error *error)
{
    struct addrinfo *list = NULL;
    int status = getaddrinfo(host, port, &(struct addrinfo){.ai_socktype = SOCK_STREAM}, &list);
    return status == 0 || fail(error, "%s", gai_strerror(status)) ? list : NULL;
}

static bool is_unix(socket_id s)
{
    struct sockaddr_storage where = {0};
    getsockname((int)s, (struct sockaddr *)&where, &(socklen_t){sizeof where});
    return where.ss_family == AF_UNIX;
}

/* A Unix socket is reset too if its peer leaves replies unread, but it loses nothing by that. */
ptrdiff_t side_failure(socket_id s)
{
    if (errno == EAGAIN || errno == EINTR) {
        return 0;
    }
    return errno == EPIPE || is_unix(s) ? SOCKET_DROPPED : SOCKET_RESET;
}

void side_poll(struct pollfd *sockets, size_t count, int timeout_ms)
{
    poll(sockets, (nfds_t)count, timeout_ms);
}

bool socket_peer_is_done(socket_id s)
{
    return poll(&(struct pollfd){(int)s, POLLRDHUP, 0}, 1, 0) > 0;
}

void socket_stop_sending(socket_id s)
{
    shutdown((int)s, SHUT_WR);
}

void socket_close(socket_id s)
{
    if (s != NO_SOCKET) {
        close((int)s);
    }
}
