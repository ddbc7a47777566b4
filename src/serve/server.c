#include "serve/server.h"

#include "base/text.h"
#include "serve/farewell.h"
#include "serve/listener.h"
#include "serve/session.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define TURN_TIME (4 * WALL_MS)
#define DRAIN_TIME (200 * WALL_MS)

/* How long a newcomer waits before it is told that the display is busy. The client before may have
 * left just now, with its last bytes still to be played; if that is certain, the wait is longer. */
#define SHORT_PATIENCE (400 * WALL_MS)
#define LONG_PATIENCE (10000 * WALL_MS)

/* In real time, how much of a pause the traffic after it may make up for. */
#define MOST_CATCHING_UP (20 * WALL_MS)

enum {
    INPUT_SIZE = 256 * 1024,
    MOST_UNHEARD = 4 * 1024 * 1024, /* bytes of replies to a client that has gone */
    NO_CLIENT = -1
};

struct server {
    server_options options;
    live *live;
    listener listener;
    farewells farewells;
    bool done;
    wall_time knocked; /* when a newcomer began to wait; 0 if none does */
    wall_time due;     /* when the wall clock catches up with emulated time */

    int client;
    size_t unheard;
    session session;
    uint8_t input[INPUT_SIZE];
};

server *server_open(const server_options *options, live *l, lcdemu_error *error)
{
    server *s = calloc(1, sizeof *s);
    if (!s) {
        fail(error, "out of memory");
        return NULL;
    }
    s->options = *options;
    s->live = l;
    s->client = NO_CLIENT;
    if (!listener_open(&s->listener, options->address, error)) {
        free(s);
        return NULL;
    }
    return s;
}

const char *server_address(const server *s)
{
    return s->listener.address;
}

bool server_has_client(const server *s)
{
    return s->client != NO_CLIENT;
}

/* ---- Coming and going ---- */

static void turn_away(server *s, int client, const char *why)
{
    char line[sizeof(lcdemu_error) + sizeof "error: \n"] = "";
    text_append(line, sizeof line, "error: %s\n", why);
    socket_send(client, line, strlen(line));
    farewells_add(&s->farewells, client);
}

static void admit(server *s)
{
    lcdemu_error error;
    int client = listener_accept(&s->listener);
    s->knocked = s->due = 0;
    s->unheard = 0;
    if (client < 0) {
        return;
    }
    if (session_begin(&s->session, s->live, &error)) {
        s->client = client;
    } else {
        turn_away(s, client, error.message);
    }
}

static void dismiss(server *s)
{
    session_end(&s->session);
    recorder_flush(s->live->recorder, NULL);
    farewells_add(&s->farewells, s->client);
    s->client = NO_CLIENT;
    s->done = s->options.once;
}

static void refuse_newcomers(server *s)
{
    wall_time waited = wall_now() - s->knocked;
    if (waited < SHORT_PATIENCE || (waited < LONG_PATIENCE && socket_peer_is_done(s->client))) {
        return;
    }
    int client = 0;
    for (int i = 0; i < MOST_FAREWELLS && (client = listener_accept(&s->listener)) >= 0; i++) {
        turn_away(s, client, "the display is busy with another client");
    }
    s->knocked = client < 0 ? 0 : s->knocked;
}

void server_close(server *s)
{
    if (!s) {
        return;
    }
    listener_close(&s->listener);
    if (server_has_client(s)) {
        dismiss(s);
    }
    farewells_tend(&s->farewells);
    farewells_close(&s->farewells);
    free(s);
}

/* ---- Serving ---- */

static void receive(server *s)
{
    long size = socket_receive(s->client, s->input, sizeof s->input);
    if (size) {
        session_feed(&s->session, s->input, size == SOCKET_CLOSED ? 0 : (size_t)size);
    }
}

static lcdemu_time emulated_now(const server *s)
{
    return live_display(s->live) ? lcdemu_now(live_display(s->live)) : 0;
}

static void step_in_real_time(server *s, wall_time now)
{
    lcdemu_time before = emulated_now(s);
    session_step(&s->session);
    s->due = s->due < now - MOST_CATCHING_UP ? now - MOST_CATCHING_UP : s->due;
    s->due += (wall_time)(emulated_now(s) / LCDEMU_NS - before / LCDEMU_NS);
}

/* Returns whether there was any. */
static bool work(server *s)
{
    bool worked = false;
    wall_time now = wall_now();
    for (wall_time end = now + TURN_TIME;
         now < end && now >= s->due && session_can_step(&s->session); now = wall_now()) {
        if (s->options.real_time) {
            step_in_real_time(s, now);
        } else {
            session_step(&s->session);
        }
        worked = true;
    }
    return worked;
}

/* A client may send a whole trace and leave without its replies, so the rest is still played. But
 * one that asked for a flood of them must not hold the display after it has gone. */
static void send_replies(server *s)
{
    replies *r = &s->session.replies;
    long size = r->size ? socket_send(s->client, r->bytes, r->size) : 0;
    s->unheard += size == SOCKET_CLOSED ? r->size : 0;
    replies_drop(r, size == SOCKET_CLOSED ? r->size : (size_t)size);
    if (s->unheard > MOST_UNHEARD && s->session.state != SESSION_OVER) {
        session_give_up(&s->session, "the client left with its reads unread; the rest is dropped");
    }
}

/* The recording goes out before the replies, so what a client was told is done is in the file. */
static server_status serve_client(server *s, bool ready, lcdemu_error *error)
{
    if (ready && s->session.state == SESSION_HUNGRY) {
        receive(s);
    }
    bool worked = work(s);
    if (!recorder_flush(s->live->recorder, error)) {
        return SERVER_FAILED;
    }
    send_replies(s);
    if (s->session.state == SESSION_OVER && !s->session.replies.size) {
        dismiss(s);
    }
    return worked ? SERVER_ACTIVE : SERVER_IDLE;
}

/* ---- The turn ---- */

/* Input is watched only when all before it is played: that is the back-pressure. */
static struct pollfd watch_client(const server *s)
{
    int events =
        (s->session.state == SESSION_HUNGRY ? POLLIN : 0) | (s->session.replies.size ? POLLOUT : 0);
    return (struct pollfd){events ? s->client : NO_CLIENT, (short)events, 0};
}

static int time_to_wait(const server *s, int timeout_ms)
{
    if (!server_has_client(s) || !session_can_step(&s->session)) {
        return timeout_ms;
    }
    wall_time ms = (s->due - wall_now() + WALL_MS - 1) / WALL_MS;
    return ms < 0 ? 0 : (int)(ms < timeout_ms ? ms : timeout_ms);
}

server_status server_turn(server *s, int timeout_ms, lcdemu_error *error)
{
    enum { CLIENT, LISTENER, FAREWELLS };
    bool listening = !s->done && !(s->knocked && server_has_client(s));
    struct pollfd watches[FAREWELLS + MOST_FAREWELLS] = {
        [CLIENT] = watch_client(s), [LISTENER] = {listening ? s->listener.socket : -1, POLLIN, 0}};
    size_t count = FAREWELLS + farewells_watch(&s->farewells, watches + FAREWELLS);
    if (s->done && !s->farewells.count) {
        return SERVER_DONE;
    }
    poll(watches, count, time_to_wait(s, timeout_ms));
    farewells_tend(&s->farewells);
    if (watches[LISTENER].revents && !server_has_client(s)) {
        admit(s);
        return SERVER_ACTIVE;
    }
    if (watches[LISTENER].revents) {
        s->knocked = wall_now();
    } else if (s->knocked && server_has_client(s)) {
        refuse_newcomers(s);
    }
    return server_has_client(s) ? serve_client(s, watches[CLIENT].revents, error) : SERVER_IDLE;
}

server_status server_drain(server *s, lcdemu_error *error)
{
    server_status status = SERVER_ACTIVE;
    s->options.real_time = false;
    s->due = 0;
    for (wall_time end = wall_now() + DRAIN_TIME; status == SERVER_ACTIVE && wall_now() < end;) {
        status = server_turn(s, 0, error);
    }
    return status;
}
