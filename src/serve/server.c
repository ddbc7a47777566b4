#include "serve/server.h"

#include "base/place.h"
#include "base/text.h"
#include "os/clock.h"
#include "serve/session.h"

#include <stdlib.h>

#define TURN_TIME (4 * WALL_MS)

/* In real time, how much of a pause the traffic after it may make up for. */
#define MOST_CATCHING_UP (20 * WALL_MS)

enum {
    INPUT_SIZE = 256 * 1024,
    MOST_IN_FLIGHT = 16 * 1024 * 1024, /* more than the buffers of a TCP connection hold */
    MOST_UNHEARD = 4 * 1024 * 1024     /* bytes of replies to a client that has gone */
};

/* What a client had sent when the server stopped. */
typedef struct last_words {
    bool taken;
    uint8_t *bytes;
    size_t size;   /* until the session has them */
    ptrdiff_t end; /* 0 if the client was still there */
} last_words;

struct server {
    door *door;
    live *live;
    bool real_time, stopped;
    wall_time due; /* when the wall clock catches up with emulated time */

    bool has_client;
    size_t unheard;
    last_words last;
    session session;
    uint8_t input[INPUT_SIZE];
};

static door *open_door(const door_options *options, lcdemu_error *error)
{
    bool is_serial = options->address && text_starts(options->address, "serial:");
    door *d = (is_serial ? serial_door_open : socket_door_open)(options, error);
    if (!d) {
        fail_at(error, "cannot listen");
    }
    if (!d && options->address) {
        fail_at(error, format_place(options->address, 0).text);
    }
    return d;
}

server *server_open(const door_options *options, live *l, lcdemu_error *error)
{
    server *s = calloc(1, sizeof *s);
    if (!s) {
        fail(error, "out of memory");
        return NULL;
    }
    s->live = l;
    s->door = open_door(options, error);
    if (!s->door) {
        free(s);
        return NULL;
    }
    return s;
}

const char *server_address(const server *s)
{
    return s->door->address;
}

bool server_has_client(const server *s)
{
    return s->has_client;
}

void server_set_real_time(server *s, bool on)
{
    s->real_time = on;
    s->due = wall_now();
}

/* ---- Coming and going ---- */

/* They are taken at once, so that a client that goes on sending cannot put off the end. */
static void take_last_words(server *s)
{
    last_words *last = &s->last;
    *last = (last_words){.taken = true, .bytes = malloc(MOST_IN_FLIGHT)};
    ptrdiff_t got = last->bytes ? 1 : DOOR_LOST;
    while (got > 0 && last->size < MOST_IN_FLIGHT) {
        got = s->door->receive(s->door, last->bytes + last->size, MOST_IN_FLIGHT - last->size);
        last->size += got > 0 ? (size_t)got : 0;
    }
    last->end = got < 0 ? got : 0;
}

static door_news admit(server *s)
{
    door_news news = s->door->admit(s->door);
    if (news != DOOR_CLIENT) {
        return news;
    }
    s->due = wall_now();
    s->unheard = 0;
    s->has_client = session_begin(&s->session, s->live, &s->live->loss);
    if (!s->has_client) {
        s->door->dismiss(s->door);
    } else if (s->stopped) {
        take_last_words(s);
    }
    return news;
}

static void dismiss(server *s)
{
    session_end(&s->session);
    recorder_flush(s->live->recorder, NULL);
    s->door->dismiss(s->door);
    s->has_client = false;
    free(s->last.bytes);
    s->last = (last_words){0};
}

void server_stop(server *s)
{
    if (!s->stopped) {
        s->stopped = true;
        s->door->lock(s->door);
    }
    if (s->has_client && !s->last.taken) {
        take_last_words(s);
    }
}

void server_close(server *s)
{
    if (!s) {
        return;
    }
    if (s->has_client || (s->stopped && admit(s) == DOOR_CLIENT && s->has_client)) {
        session_give_up(&s->session, "the display stopped before it had played all that was sent");
        dismiss(s);
    }
    s->door->close(s->door);
    free(s);
}

/* ---- Serving ---- */

static ptrdiff_t note_drop(const server *s, ptrdiff_t moved)
{
    if (moved == DOOR_DROPPED) {
        s->live->doubt = "with replies unread";
    }
    return moved;
}

static void feed(server *s, const uint8_t *bytes, ptrdiff_t size)
{
    if (note_drop(s, size) == DOOR_LOST) {
        session_break_off(&s->session, s->door->loss);
    } else if (size) {
        session_feed(&s->session, bytes, size < 0 ? 0 : (size_t)size);
    }
}

static void receive(server *s)
{
    last_words *last = &s->last;
    if (!last->taken) {
        feed(s, s->input, s->door->receive(s->door, s->input, sizeof s->input));
    } else if (last->size || last->end) {
        feed(s, last->bytes, last->size ? (ptrdiff_t)last->size : last->end);
        last->size = 0;
    } else {
        session_break_off(&s->session, NULL);
    }
}

static lcdemu_time emulated_now(const server *s)
{
    return live_display(s->live) ? lcdemu_now(live_display(s->live)) : 0;
}

/* A client that has really slept, and then tells of it, is not held up for that time again. */
static void step_in_real_time(server *s, wall_time now)
{
    lcdemu_time before = emulated_now(s);
    session_step(&s->session);
    s->due += (wall_time)(emulated_now(s) / LCDEMU_NS - before / LCDEMU_NS);
    s->due = s->due < now - MOST_CATCHING_UP ? now - MOST_CATCHING_UP : s->due;
}

/* Returns whether there was any. */
static bool work(server *s)
{
    bool worked = false;
    wall_time now = wall_now();
    for (wall_time end = now + TURN_TIME;
         now < end && now >= s->due && session_can_step(&s->session); now = wall_now()) {
        if (s->real_time) {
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
    ptrdiff_t size = r->size ? note_drop(s, s->door->send(s->door, r->bytes, r->size)) : 0;
    bool is_unheard = size < 0 || (size == 0 && s->stopped);
    s->unheard += is_unheard ? r->size : 0;
    replies_drop(r, is_unheard ? r->size : (size_t)size);
    if (s->unheard > MOST_UNHEARD && s->session.state != SESSION_OVER) {
        session_give_up(&s->session, "the client left its reads unread, so the rest is dropped");
    }
}

/* The recording goes out before the replies, so what a client was told is done is in the file. */
static server_status serve_client(server *s, lcdemu_error *error)
{
    if (s->session.state == SESSION_HUNGRY) {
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

static int time_to_wait(const server *s, int timeout_ms)
{
    if (!session_can_step(&s->session)) {
        return s->stopped ? 0 : timeout_ms;
    }
    wall_time ms = (s->due - wall_now() + WALL_MS - 1) / WALL_MS;
    return ms < 0 ? 0 : (int)(ms < timeout_ms ? ms : timeout_ms);
}

/* Input is watched only when all before it is played: that is the back-pressure. */
server_status server_turn(server *s, int timeout_ms, lcdemu_error *error)
{
    if (s->has_client) {
        s->door->wait(s->door, s->session.state == SESSION_HUNGRY, s->session.replies.size > 0,
                      time_to_wait(s, timeout_ms));
        return serve_client(s, error);
    }
    door_news news = admit(s);
    if (news == DOOR_NOBODY) {
        s->door->wait(s->door, false, false, timeout_ms);
        return SERVER_IDLE;
    }
    return news == DOOR_SHUT ? SERVER_DONE : SERVER_ACTIVE;
}
