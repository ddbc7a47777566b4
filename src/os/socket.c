#include "os/socket_side.h"

#include <stdio.h>
#include <string.h>

/* A name with addresses of both kinds, like localhost, gets IPv4, which every client can reach. */
static const struct addrinfo *preferred(const struct addrinfo *list)
{
    for (const struct addrinfo *a = list; a; a = a->ai_next) {
        if (a->ai_family == AF_INET) {
            return a;
        }
    }
    return list;
}

static void name_tcp_address(listener *l)
{
    struct sockaddr_storage where = {0};
    socklen_t size = sizeof where;
    char host[64] = "";
    char port[8] = "";
    getsockname((native_socket)l->socket, (struct sockaddr *)&where, &size);
    getnameinfo((struct sockaddr *)&where, size, host, sizeof host, port, sizeof port,
                NI_NUMERICHOST | NI_NUMERICSERV);
    snprintf(l->address, sizeof l->address, strchr(host, ':') ? "tcp:[%s]:%s" : "tcp:%s:%s", host,
             port);
}

bool listener_open_tcp(listener *l, const char *host, const char *port, lcdemu_error *error)
{
    struct addrinfo *list = side_resolve(host, port, error);
    if (!list) {
        return false;
    }
    const struct addrinfo *chosen = preferred(list);
    *l = (listener){.socket = side_listen(chosen->ai_addr, chosen->ai_addrlen, error)};
    freeaddrinfo(list);
    if (l->socket != NO_SOCKET) {
        name_tcp_address(l);
    }
    return l->socket != NO_SOCKET;
}

socket_id listener_accept(const listener *l)
{
    const int on = 1;
    socket_id client = (socket_id)accept((native_socket)l->socket, NULL, NULL);
    if (client != NO_SOCKET) {
        side_prepare(client);
        setsockopt((native_socket)client, IPPROTO_TCP, TCP_NODELAY, (const char *)&on, sizeof on);
    }
    return client;
}

ptrdiff_t socket_receive(socket_id s, void *bytes, size_t size)
{
    ptrdiff_t moved = recv((native_socket)s, bytes, (native_size)size, 0);
    if (moved < 0) {
        return side_failure(s);
    }
    return moved ? moved : SOCKET_CLOSED;
}

/* After signal_listen(), SIGPIPE does no harm. */
ptrdiff_t socket_send(socket_id s, const void *bytes, size_t size)
{
    ptrdiff_t moved = send((native_socket)s, bytes, (native_size)size, 0);
    return moved < 0 ? side_failure(s) : moved;
}

void socket_wait(socket_watch *watches, size_t count, int timeout_ms)
{
    struct pollfd sockets[SOCKET_MOST_WATCHES];
    size_t used = 0;
    for (const socket_watch *w = watches; w < watches + count; w++) {
        int events = (w->to_receive ? POLLIN : 0) | (w->to_send ? POLLOUT : 0);
        if (events) {
            sockets[used++] = (struct pollfd){(native_socket)w->socket, (short)events, 0};
        }
    }
    side_poll(sockets, used, timeout_ms);
    used = 0;
    for (socket_watch *w = watches; w < watches + count; w++) {
        w->ready = (w->to_receive || w->to_send) && sockets[used++].revents;
    }
}
