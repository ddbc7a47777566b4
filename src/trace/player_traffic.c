/* Plays the loaded event up to an instant. Each play_ function returns whether it got to the end.
 */
#include "trace/player.h"

#include <lcdemu/inspect.h>

static bool time_is_left(const lcdemu_player *p, lcdemu_time until)
{
    return until == LCDEMU_FOREVER || lcdemu_now(p->display) < until;
}

/* If the event's time reaches past `until`, lets the part before that pass and returns true. */
static bool pause_in_delay(lcdemu_player *p, lcdemu_time until)
{
    if (until == LCDEMU_FOREVER) {
        return false;
    }
    lcdemu_time now = lcdemu_now(p->display);
    if (now + p->event.time <= until) {
        return false;
    }
    lcdemu_advance(p->display, until - now);
    p->event.time -= until - now;
    return true;
}

static bool play_wait(lcdemu_player *p, lcdemu_time until)
{
    if (pause_in_delay(p, until)) {
        return false;
    }
    lcdemu_advance(p->display, p->event.time);
    return true;
}

static bool play_pins(lcdemu_player *p, lcdemu_time until)
{
    lcdemu_event *event = &p->event;
    for (; !pause_in_delay(p, until); event->changes++, event->change_count--) {
        lcdemu_set_pins(p->display, event->time, event->mask, event->levels);
        if (!event->change_count || until == LCDEMU_FOREVER) {
            lcdemu_play_changes(p->display, event->mask, event->changes, event->change_count);
            return true;
        }
        event->time = event->changes->time;
        event->levels = event->changes->levels;
        lcdemu_set_place(p->display, event->changes->place);
    }
    return false;
}

/* Only a pulse that must be interrupted is played on the pin. */
static bool play_reset(lcdemu_player *p, lcdemu_time until)
{
    if (!p->begun && lcdemu_now(p->display) + p->event.time <= until) {
        lcdemu_reset(p->display, p->event.time);
        return true;
    }
    if (!p->begun) {
        lcdemu_deselect(p->display);
        lcdemu_set_pins(p->display, 0, LCDEMU_PIN_RST, 0);
        p->begun = true;
    }
    p->event.mask = p->event.levels = LCDEMU_PIN_RST;
    p->begun = !play_pins(p, until);
    return !p->begun;
}

static bool play_wait_frame(lcdemu_player *p, lcdemu_time until)
{
    lcdemu_time next = lcdemu_next_frame(p->display);
    if (next > until && next != UINT64_MAX) {
        lcdemu_advance(p->display, until - lcdemu_now(p->display));
        return false;
    }
    lcdemu_wait_frame(p->display);
    return true;
}

static size_t write_block(lcdemu_player *p, uint64_t limit)
{
    lcdemu_run block = cursor_next_block(&p->cursor, (p->bus_bits + 7) / 8, limit, &p->scratch);
    lcdemu_write_block(p->display, p->event.dc, block.bytes, block.count);
    return block.count;
}

/* Only the display knows how long a transfer takes. So to meet `until`, each block is sized by the
 * pace of the one before, to fill half of the time that is left. */
static bool play_write(lcdemu_player *p, lcdemu_time until)
{
    while (until == LCDEMU_FOREVER && !cursor_at_end(&p->cursor)) {
        write_block(p, UINT64_MAX);
    }
    for (uint64_t limit = 1; !cursor_at_end(&p->cursor) && time_is_left(p, until);) {
        lcdemu_time before = lcdemu_now(p->display);
        size_t count = write_block(p, limit);
        lcdemu_time now = lcdemu_now(p->display);
        lcdemu_time each = (now - before) / count + 1;
        limit = now < until ? (until - now) / each / 2 + 1 : 1;
    }
    return cursor_at_end(&p->cursor);
}

static void read_one(lcdemu_player *p)
{
    uint32_t expected = cursor_next(&p->cursor);
    uint32_t value = expected == LCDEMU_ANY_VALUE
                         ? lcdemu_read(p->display, p->event.dc)
                         : lcdemu_read_expecting(p->display, p->event.dc, expected);
    if (p->hooks.read) {
        p->hooks.read(p->hooks.context, value, cursor_at_end(&p->cursor) && !p->event.more);
    }
}

/* A read or an xfer: one transaction for the whole statement. */
static bool play_transaction(lcdemu_player *p, lcdemu_time until)
{
    bool is_xfer = p->event.kind == LCDEMU_EVENT_XFER;
    for (; !cursor_at_end(&p->cursor); p->begun = true) {
        if (!time_is_left(p, until)) {
            return false;
        }
        if (is_xfer && !p->begun) {
            lcdemu_deselect(p->display); /* `cmd` and `data` leave theirs open */
        }
        if (is_xfer) {
            lcdemu_exchange(p->display, cursor_next(&p->cursor));
        } else {
            read_one(p);
        }
    }
    if (!p->event.more) {
        player_end_statement(p);
    }
    return true;
}

static bool play_timed(lcdemu_player *p, lcdemu_time until)
{
    switch (p->event.kind) {
    case LCDEMU_EVENT_WRITE:
        return play_write(p, until);
    case LCDEMU_EVENT_PINS:
        return play_pins(p, until);
    case LCDEMU_EVENT_WAIT:
        return play_wait(p, until);
    case LCDEMU_EVENT_WAIT_FRAME:
        return play_wait_frame(p, until);
    case LCDEMU_EVENT_RESET:
        return play_reset(p, until);
    case LCDEMU_EVENT_XFER:
    case LCDEMU_EVENT_READ:
        return play_transaction(p, until);
    default:
        return true;
    }
}

/* Does what takes no time, and checks on what did. Returns false on failure. */
static bool conclude(lcdemu_player *p, lcdemu_error *error)
{
    const lcdemu_event *event = &p->event;
    switch (event->kind) {
    case LCDEMU_EVENT_PINS:
    case LCDEMU_EVENT_WAIT:
    case LCDEMU_EVENT_RESET:
        return true;
    case LCDEMU_EVENT_CLOCK:
        lcdemu_set_clock(p->display, event->number);
        return true;
    case LCDEMU_EVENT_CAPTURE:
        lcdemu_set_capture(p->display, event->mask, event->levels, event->time);
        return true;
    case LCDEMU_EVENT_SENSE: /* on a serial bus, this is when the chip fetches its answer */
        lcdemu_get_pins(p->display, NULL);
        return true;
    case LCDEMU_EVENT_CUT:
        lcdemu_cut_off(p->display);
        return true;
    case LCDEMU_EVENT_SYNC:
        if (p->hooks.sync) {
            p->hooks.sync(p->hooks.context);
        }
        return true;
    case LCDEMU_EVENT_FRAME:
        lcdemu_review(p->display);
        return !p->hooks.frame || p->hooks.frame(p->hooks.context, p->display, event->text, error);
    default:
        return lcdemu_now(p->display) < LCDEMU_TIME_MAX || fail_past_time_limit(error);
    }
}

static lcdemu_play_status run_event(lcdemu_player *player, lcdemu_time until, lcdemu_error *error)
{
    const player_tap *tap = &player->tap;
    if (player->untold && tap->before) {
        player->untold = false;
        tap->before(tap->context, PLAYER_PLAYS, &player->event);
    }
    until = until > LCDEMU_TIME_MAX ? LCDEMU_FOREVER : until;
    if ((until != LCDEMU_FOREVER && lcdemu_now(player->display) > until) ||
        !play_timed(player, until)) {
        return LCDEMU_PLAY_PAUSED;
    }
    player->loaded = false;
    bool good = conclude(player, error);
    if (tap->after) {
        tap->after(tap->context, PLAYER_PLAYS, &player->event);
    }
    return good ? LCDEMU_PLAYED : LCDEMU_PLAY_FAILED;
}

static void load_next_change(lcdemu_player *p)
{
    const lcdemu_change *next = p->changes++;
    p->change_count--;
    p->event.time = next->time;
    p->event.levels = next->levels;
    p->event.place = next->place;
    p->event.change_count = 0;
    p->loaded = p->untold = true;
    lcdemu_set_place(p->display, next->place);
}

lcdemu_play_status lcdemu_player_run(lcdemu_player *player, lcdemu_time until, lcdemu_error *error)
{
    lcdemu_play_status status = LCDEMU_PLAYED;
    while (player->loaded && status == LCDEMU_PLAYED) {
        status = run_event(player, until, error);
        if (player->change_count && status == LCDEMU_PLAYED) {
            load_next_change(player);
        }
    }
    return status;
}
