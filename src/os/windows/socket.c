#include "os/socket_side.h"

#include "base/text.h"
#include "os/windows/failure.h"

void side_prepare(socket_id s)
{
    u_long on = 1;
    ioctlsocket((SOCKET)s, (long)FIONBIO, &on);
    SetHandleInformation((HANDLE)s, HANDLE_FLAG_INHERIT, 0);
}

static bool fail_to_listen(lcdemu_error *error)
{
    int code = WSAGetLastError();
    return code == WSAEADDRINUSE ? fail(error, "Address already in use")
                                 : fail_with_code(error, (unsigned long)code);
}

/* No SO_REUSEADDR: here it would let two servers have one port. */
socket_id side_listen(const struct sockaddr *where, size_t size, lcdemu_error *error)
{
    SOCKET s = socket(where->sa_family, SOCK_STREAM, 0);
    if (s != INVALID_SOCKET && bind(s, where, (int)size) == 0 && listen(s, SOMAXCONN) == 0) {
        side_prepare((socket_id)s);
        return (socket_id)s;
    }
    fail_to_listen(error);
    socket_close((socket_id)s);
    return NO_SOCKET;
}

/* Every use of sockets begins here, so this starts Winsock. */
struct addrinfo *side_resolve(const char *host, const char *port, lcdemu_error *error)
{
    WSADATA winsock;
    struct addrinfo *list = NULL;
    int code = WSAStartup(MAKEWORD(2, 2), &winsock);
    if (code == 0) {
        code = getaddrinfo(host, port, &(struct addrinfo){.ai_socktype = SOCK_STREAM}, &list);
    }
    return code == 0 || fail_with_code(error, (unsigned long)code) ? list : NULL;
}

ptrdiff_t side_failure(socket_id s)
{
    (void)s;
    return WSAGetLastError() == WSAEWOULDBLOCK ? 0 : SOCKET_RESET;
}

void side_poll(struct pollfd *sockets, size_t count, int timeout_ms)
{
    if (count) {
        WSAPoll(sockets, (ULONG)count, timeout_ms);
    } else {
        Sleep((DWORD)timeout_ms);
    }
}

bool socket_peer_is_done(socket_id s)
{
    struct pollfd watch = {(SOCKET)s, POLLIN, 0};
    return WSAPoll(&watch, 1, 0) > 0 && watch.revents & (POLLHUP | POLLERR);
}

void socket_stop_sending(socket_id s)
{
    shutdown((SOCKET)s, SD_SEND);
}

void socket_close(socket_id s)
{
    if (s != NO_SOCKET) {
        closesocket((SOCKET)s);
    }
}

bool listener_open_unix(listener *l, const char *path, lcdemu_error *error)
{
    (void)l;
    (void)path;
    return fail(error, "lcdemu has no Unix sockets on Windows; use tcp:PORT");
}

bool listener_open_private(listener *l, lcdemu_error *error)
{
    return listener_open_tcp(l, "127.0.0.1", "0", error);
}

void listener_close(listener *l)
{
    socket_close(l->socket);
    l->socket = NO_SOCKET;
}
