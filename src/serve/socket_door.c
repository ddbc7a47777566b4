#include "serve/door.h"

#include "base/text.h"
#include "serve/farewell.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* How long a newcomer waits before it is told that the display is busy. The client before may have
 * left just now, with its last bytes still to be played; if that is certain, the wait is longer. */
#define SHORT_PATIENCE (400 * WALL_MS)
#define LONG_PATIENCE (10000 * WALL_MS)

enum { MOST_WAITING = 128, LARGEST_PORT = 65535 };

typedef struct socket_door {
    door door;
    listener listener;
    bool once, locked, has_served;
    socket_id client;
    bool was_reset;    /* a socket tells that only once */
    wall_time knocked; /* since when newcomers wait for this client */
    size_t waiting_count;
    socket_id waiting[MOST_WAITING]; /* the oldest first */
    farewells farewells;
} socket_door;

/* ---- Newcomers ---- */

static bool takes_newcomers(const socket_door *d)
{
    return !d->locked && d->waiting_count < MOST_WAITING;
}

static void take_newcomers(socket_door *d)
{
    for (socket_id s; takes_newcomers(d) && (s = listener_accept(&d->listener)) != NO_SOCKET;) {
        d->knocked = d->waiting_count ? d->knocked : wall_now();
        d->waiting[d->waiting_count++] = s;
    }
}

static socket_id next_in_line(socket_door *d)
{
    socket_id first = d->waiting[0];
    memmove(d->waiting, d->waiting + 1, --d->waiting_count * sizeof *d->waiting);
    return first;
}

static void refuse_newcomers(socket_door *d)
{
    static const char busy[] = "error: the display is busy with another client\n";
    wall_time waited = wall_now() - d->knocked;
    if (waited < SHORT_PATIENCE || (waited < LONG_PATIENCE && socket_peer_is_done(d->client))) {
        return;
    }
    for (int i = 0; i < MOST_FAREWELLS && d->waiting_count; i++) {
        socket_id newcomer = next_in_line(d);
        socket_send(newcomer, busy, sizeof busy - 1);
        farewells_add(&d->farewells, newcomer);
    }
}

/* ---- The door ---- */

static void wait_for_sockets(door *self, bool to_receive, bool to_send, int timeout_ms)
{
    enum { CLIENT, LISTENER, FAREWELLS };
    socket_door *d = (socket_door *)self;
    socket_watch watches[FAREWELLS + MOST_FAREWELLS] = {
        [CLIENT] = {d->client, .to_receive = to_receive, .to_send = to_send},
        [LISTENER] = {d->listener.socket, .to_receive = takes_newcomers(d)}};
    size_t count = FAREWELLS + farewells_watch(&d->farewells, watches + FAREWELLS);
    socket_wait(watches, count, timeout_ms);
    farewells_tend(&d->farewells);
    if (watches[LISTENER].ready) {
        take_newcomers(d);
    }
    if (d->waiting_count && d->client != NO_SOCKET && !d->locked) {
        refuse_newcomers(d);
    }
}

static door_news admit(door *self)
{
    socket_door *d = (socket_door *)self;
    if (d->once && d->has_served) {
        return d->farewells.count && !d->locked ? DOOR_NOBODY : DOOR_SHUT;
    }
    if (!d->waiting_count) {
        return d->locked ? DOOR_SHUT : DOOR_NOBODY;
    }
    d->client = next_in_line(d);
    d->knocked = wall_now();
    d->has_served = true;
    d->was_reset = false;
    return DOOR_CLIENT;
}

static ptrdiff_t outcome(socket_door *d, ptrdiff_t moved)
{
    d->was_reset |= moved == SOCKET_RESET;
    if (moved >= 0) {
        return moved;
    }
    return d->was_reset ? DOOR_LOST : moved == SOCKET_DROPPED ? DOOR_DROPPED : DOOR_CLOSED;
}

static ptrdiff_t receive_bytes(door *self, void *bytes, size_t size)
{
    socket_door *d = (socket_door *)self;
    return outcome(d, socket_receive(d->client, bytes, size));
}

static ptrdiff_t send_bytes(door *self, const void *bytes, size_t size)
{
    socket_door *d = (socket_door *)self;
    return outcome(d, socket_send(d->client, bytes, size));
}

static void dismiss(door *self)
{
    socket_door *d = (socket_door *)self;
    farewells_add(&d->farewells, d->client);
    d->client = NO_SOCKET;
}

static void lock(door *self)
{
    socket_door *d = (socket_door *)self;
    take_newcomers(d);
    d->locked = true;
}

static void close_door(door *self)
{
    socket_door *d = (socket_door *)self;
    listener_close(&d->listener);
    while (d->waiting_count) {
        socket_close(next_in_line(d));
    }
    farewells_tend(&d->farewells);
    farewells_close(&d->farewells);
    free(d);
}

/* ---- Addresses ---- */

static bool is_port(const char *text)
{
    return text[0] && !text[strspn(text, "0123456789")] && strtoul(text, NULL, 10) <= LARGEST_PORT;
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
    return is_port(port) ? listener_open_tcp(l, host, port, error)
                         : fail(error, "the port must be a number from 0 to %d", LARGEST_PORT);
}

static bool open_listener(listener *l, const char *address, lcdemu_error *error)
{
    if (!address) {
        return listener_open_private(l, error);
    }
    if (text_starts(address, "unix:")) {
        return listener_open_unix(l, address + strlen("unix:"), error);
    }
    if (text_starts(address, "tcp:")) {
        return open_tcp(l, address + strlen("tcp:"), error);
    }
    return fail(error, "an address is unix:PATH or tcp:[HOST:]PORT, or serial:DEVICE[:BAUD]");
}

door *socket_door_open(const door_options *options, lcdemu_error *error)
{
    socket_door *d = calloc(1, sizeof *d);
    if (!d) {
        fail(error, "out of memory");
        return NULL;
    }
    if (!open_listener(&d->listener, options->address, error)) {
        free(d);
        return NULL;
    }
    d->door = (door){.address = d->listener.address,
                     .loss = "the connection was reset, so the client's last bytes may be missing",
                     .wait = wait_for_sockets,
                     .admit = admit,
                     .receive = receive_bytes,
                     .send = send_bytes,
                     .dismiss = dismiss,
                     .lock = lock,
                     .close = close_door};
    d->once = options->once;
    d->client = NO_SOCKET;
    return &d->door;
}
