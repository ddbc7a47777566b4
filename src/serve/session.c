#include "serve/session.h"

#include "base/text.h"
#include "trace/names.h"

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
    s->input_ended = size == 0;
}

/* Text goes on with the next line. A program that writes binary would not notice, so it is stopped.
 */
static void refuse(session *s, uint64_t place, const lcdemu_error *error)
{
    live_abandon(s->live);
    s->live->last_refusal = *error;
    reply_error(&s->replies, error->message);
    if (s->complaints < MOST_COMPLAINTS) {
        live_complain(s->live, place, LCDEMU_ERROR, error->message);
    } else if (s->complaints == MOST_COMPLAINTS) {
        live_complain(s->live, place, LCDEMU_NOTE,
                      "more bad statements; only the client is told of them");
    }
    s->complaints += s->complaints <= MOST_COMPLAINTS;
    if (s->replies.format == LCDEMU_BINARY) {
        s->state = SESSION_OVER;
        s->live->unfinished = true;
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

/* No idle frame may fall within a run. */
static void take_pin_run(session *s, lcdemu_event *event)
{
    const live *l = s->live;
    lcdemu_time span = idle_time_left(&l->idle, lcdemu_now(live_display(l)));
    span = l->idle.span && l->idle.span < span ? l->idle.span : span;
    s->pin_run.span = span < LCDEMU_MS ? span : LCDEMU_MS;
    s->pin_run.forbidden = LCDEMU_PINS_DATA & LCDEMU_PINS_DATA << l->bus_bits;
    if (!(event->levels & s->pin_run.forbidden)) {
        parser_take_pin_run(s->parser, event, &s->pin_run);
    }
}

/* Only the end of the input gives a line that has no end of its own. */
static void doubt_last_line(const session *s, const lcdemu_event *event)
{
    bool is_data = event->kind == LCDEMU_EVENT_WRITE && event->dc == LCDEMU_DATA;
    s->live->may_lack_frames = true;
    if (is_data || event->kind == LCDEMU_EVENT_XFER) {
        s->live->doubt = "in the middle of a line";
    }
}

static void take_event(session *s, lcdemu_event *event)
{
    if (event->kind == LCDEMU_EVENT_PINS && live_display(s->live)) {
        take_pin_run(s, event);
    } else if (s->input_ended && event->kind != LCDEMU_EVENT_SYNC) {
        doubt_last_line(s, event);
    }
    s->place = event->place;
    s->synced = event->kind == LCDEMU_EVENT_SYNC;
    s->greeted |= s->synced && !s->has_traffic && s->replies.format == LCDEMU_BINARY;
    s->has_traffic |= event_is_traffic(event);
    slicer_load(&s->slicer, event);
}

/* The client library opens and closes with `sync`. Nothing else tells a crash from an end. */
static void take_end(session *s)
{
    s->state = SESSION_OVER;
    if (s->greeted && !s->synced) {
        s->live->doubt = "without lcdemu_client_close()";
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
        take_end(s);
    } else if (status == LCDEMU_PARSE_CUT_SHORT) {
        s->place = event.place;
        session_break_off(s, error.message);
    } else if (status != LCDEMU_PARSED) {
        s->dropping = false;
        refuse(s, event.place, &error);
    } else if (s->dropping) {
        s->dropping = event.more;
    } else {
        take_event(s, &event);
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

void session_break_off(session *s, const char *damage)
{
    s->state = SESSION_OVER;
    s->live->unfinished |= damage || s->has_traffic;
    if (damage) {
        live_report_damage(s->live, s->place, damage);
    } else if (s->has_traffic) {
        live_abandon(s->live);
        live_play(s->live, &(lcdemu_event){.kind = LCDEMU_EVENT_CUT, .place = s->place},
                  &(lcdemu_error){""});
    }
}

void session_give_up(session *s, const char *why)
{
    session_break_off(s, why);
    fail(&s->live->loss, "traffic was lost: %s", why);
}
