#include "serve/listener.h"

#include "base/place.h"
#include "base/text.h"
#include "serve/socket_io.h"

#include <errno.h>
#include <netdb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

enum { BACKLOG = 128, LARGEST_PORT = 65535 };

/* Returns -1 on failure, with its cause in errno. */
static int listen_at(const struct sockaddr *where, socklen_t size)
{
    int s = socket(where->sa_family, SOCK_STREAM, 0);
    if (s < 0) {
        return -1;
    }
    setsockopt(s, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));
    if (bind(s, where, size) != 0 || listen(s, BACKLOG) != 0) {
        int cause = errno;
        close(s);
        errno = cause;
        return -1;
    }
    socket_prepare(s);
    return s;
}

/* A socket of the other type is turned down by a live server too, but for another cause, and that
 * server does not take it for a client. */
static bool is_stale(const struct sockaddr_un *where)
{
    int probe = socket(AF_UNIX, SOCK_DGRAM, 0);
    if (probe < 0) {
        return false;
    }
    bool stale =
        connect(probe, (const struct sockaddr *)where, sizeof *where) != 0 && errno == ECONNREFUSED;
    close(probe);
    return stale;
}

static bool make_way(const struct sockaddr_un *where, lcdemu_error *error)
{
    struct stat old;
    if (lstat(where->sun_path, &old) != 0) {
        return true;
    }
    if (!S_ISSOCK(old.st_mode)) {
        return fail(error, "a file that is no socket is in the way");
    }
    if (!is_stale(where)) {
        return fail(error, "the socket is in use by another program");
    }
    return unlink(where->sun_path) == 0 || fail(error, "%s", strerror(errno));
}

static bool open_unix(listener *l, const char *path, lcdemu_error *error)
{
    struct sockaddr_un where = {.sun_family = AF_UNIX};
    if (!path[0] || strlen(path) >= sizeof where.sun_path) {
        return fail(error, "a socket's path has 1 to %zu characters", sizeof where.sun_path - 1);
    }
    memcpy(where.sun_path, path, strlen(path));
    if (!make_way(&where, error)) {
        return false;
    }
    l->socket = listen_at((const struct sockaddr *)&where, sizeof where);
    if (l->socket < 0) {
        return fail(error, "%s", strerror(errno));
    }
    l->path = lstat(path, &l->file) == 0 ? path : NULL;
    snprintf(l->address, sizeof l->address, "unix:%s", path);
    return true;
}

static void name_tcp_address(listener *l)
{
    struct sockaddr_storage where = {0};
    socklen_t size = sizeof where;
    char host[64] = "";
    char port[8] = "";
    getsockname(l->socket, (struct sockaddr *)&where, &size);
    getnameinfo((struct sockaddr *)&where, size, host, sizeof host, port, sizeof port,
                NI_NUMERICHOST | NI_NUMERICSERV);
    snprintf(l->address, sizeof l->address, strchr(host, ':') ? "tcp:[%s]:%s" : "tcp:%s:%s", host,
             port);
}

static bool is_port(const char *text)
{
    return text[0] && !text[strspn(text, "0123456789")] && strtoul(text, NULL, 10) <= LARGEST_PORT;
}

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

static bool open_tcp(listener *l, const char *text, lcdemu_error *error)
{
    char host[256] = "127.0.0.1";
    const char *colon = strrchr(text, ':');
    const char *port = colon ? colon + 1 : text;
    if (colon && colon > text) {
        int bracket = text[0] == '[' && colon[-1] == ']';
        snprintf(host, sizeof host, "%.*s", (int)(colon - text) - 2 * bracket, text + bracket);
    }
    if (!is_port(port)) {
        return fail(error, "the port must be a number from 0 to %d", LARGEST_PORT);
    }
    struct addrinfo *list = NULL;
    int status = getaddrinfo(host, port, &(struct addrinfo){.ai_socktype = SOCK_STREAM}, &list);
    if (status != 0) {
        return fail(error, "%s", gai_strerror(status));
    }
    l->socket = listen_at(preferred(list)->ai_addr, preferred(list)->ai_addrlen);
    bool good = l->socket >= 0 || fail(error, "%s", strerror(errno));
    freeaddrinfo(list);
    if (good) {
        name_tcp_address(l);
    }
    return good;
}

static bool open_any(listener *l, const char *address, lcdemu_error *error)
{
    if (strncmp(address, "unix:", strlen("unix:")) == 0) {
        return open_unix(l, address + strlen("unix:"), error);
    }
    if (strncmp(address, "tcp:", strlen("tcp:")) == 0) {
        return open_tcp(l, address + strlen("tcp:"), error);
    }
    return fail(error, "an address is unix:PATH or tcp:[HOST:]PORT");
}

bool listener_open(listener *l, const char *address, lcdemu_error *error)
{
    *l = (listener){.socket = -1};
    if (open_any(l, address, error)) {
        return true;
    }
    fail_at(error, "cannot listen");
    return fail_at(error, format_place(address, 0).text);
}

void listener_close(listener *l)
{
    struct stat now;
    if (l->path && lstat(l->path, &now) == 0 && now.st_dev == l->file.st_dev &&
        now.st_ino == l->file.st_ino) {
        unlink(l->path);
    }
    close(l->socket);
    *l = (listener){.socket = -1};
}

int listener_accept(const listener *l)
{
    int client = accept(l->socket, NULL, NULL);
    if (client >= 0) {
        socket_prepare(client);
    }
    return client;
}
