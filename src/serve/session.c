#include "serve/session.h"

#include "base/text.h"

#include <string.h>

/* The client hears of every fault; the server's log, of so many. */
enum { MOST_COMPLAINTS = 5 };

bool session_begin(session *s, live *l, lcdemu_error *error)
{
    memset(s, 0, offsetof(session, replies.bytes));
    s->live = l;
    if (!live_begin_client(l, &s->replies, error)) {
        return false;
    }
    s->parser = lcdemu_parser_create();
    return s->parser || fail(error, "out of memory");
}

void session_end(session *s)
{
    live_end_client(s->live);
    lcdemu_parser_destroy(s->parser);
    s->parser = NULL;
}

void session_feed(session *s, const void *bytes, size_t size)
{
    lcdemu_parser_feed(s->parser, bytes, size);
    s->replies.format = lcdemu_parser_format(s->parser);
    s->state = SESSION_WORKING;
}

static void complain(const session *s, uint64_t place, lcdemu_severity severity, const char *what)
{
    const live_hooks *hooks = &s->live->hooks;
    if (hooks->complaint) {
        hooks->complaint(hooks->context, place, severity, what);
    }
}

/* Text goes on with the next line. A program that writes binary would not notice, so it is stopped.
 */
static void refuse(session *s, uint64_t place, const lcdemu_error *error)
{
    live_abandon(s->live);
    s->live->last_refusal = *error;
    reply_error(&s->replies, error->message);
    if (s->complaints < MOST_COMPLAINTS) {
        complain(s, place, LCDEMU_ERROR, error->message);
    } else if (s->complaints == MOST_COMPLAINTS) {
        complain(s, place, LCDEMU_NOTE, "more bad statements; only the client is told of them");
    }
    s->complaints += s->complaints <= MOST_COMPLAINTS;
    if (s->replies.format == LCDEMU_BINARY) {
        s->state = SESSION_OVER;
    }
}

/* So that a statement is refused whole, as from a file, and not after its first pieces. */
static bool check_whole(session *s, const lcdemu_event *event, lcdemu_error *error)
{
    return lcdemu_player_load(s->live->player, event, error);
}

static void play_piece(session *s)
{
    lcdemu_error error;
    const lcdemu_event *whole = &s->slicer.whole;
    bool is_first = !s->slicer.begun;
    lcdemu_event before = *whole;
    lcdemu_event piece = slicer_next(&s->slicer, live_piece_size(s->live, whole));
    if ((is_first && s->slicer.active && !check_whole(s, &before, &error)) ||
        !live_play(s->live, &piece, &error)) {
        s->slicer.active = false;
        s->dropping = whole->more;
        refuse(s, piece.place, &error);
    }
}

static void parse_next(session *s)
{
    lcdemu_event event;
    lcdemu_error error;
    lcdemu_parse_status status = lcdemu_parser_next(s->parser, &event, &error);
    if (status == LCDEMU_PARSE_HUNGRY) {
        s->state = SESSION_HUNGRY;
    } else if (status == LCDEMU_PARSE_END) {
        s->state = SESSION_OVER;
    } else if (status == LCDEMU_PARSE_CUT_SHORT) {
        complain(s, event.place, LCDEMU_WARNING, error.message);
    } else if (status != LCDEMU_PARSED) {
        s->dropping = false;
        refuse(s, event.place, &error);
    } else if (s->dropping) {
        s->dropping = event.more;
    } else {
        slicer_load(&s->slicer, &event);
    }
}

bool session_can_step(const session *s)
{
    return s->state == SESSION_WORKING && replies_have_room(&s->replies);
}

void session_step(session *s)
{
    if (!s->slicer.active) {
        parse_next(s);
    }
    if (s->slicer.active) {
        play_piece(s);
    }
}

void session_give_up(session *s, const char *why)
{
    complain(s, s->slicer.whole.place, LCDEMU_WARNING, why);
    s->state = SESSION_OVER;
}
