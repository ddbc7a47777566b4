#include "trace/player.h"

#include "base/text.h"

#include <inttypes.h>
#include <lcdemu/inspect.h>
#include <stdlib.h>
#include <string.h>

lcdemu_player *lcdemu_player_create(const lcdemu_setup *setup, const lcdemu_player_hooks *hooks,
                                    lcdemu_error *error)
{
    lcdemu_player *player = calloc(1, sizeof *player);
    if (!player) {
        fail(error, "out of memory");
        return NULL;
    }
    if (!header_init(&player->header, setup, error)) {
        free(player);
        return NULL;
    }
    player->hooks = hooks ? *hooks : player->hooks;
    return player;
}

void lcdemu_player_destroy(lcdemu_player *player)
{
    if (player && player->display) {
        lcdemu_destroy(player->display);
    }
    free(player);
}

lcdemu_display *lcdemu_player_display(const lcdemu_player *player)
{
    return player->display;
}

const lcdemu_setup *lcdemu_player_setup(const lcdemu_player *player)
{
    return &player->header.merged;
}

static unsigned xfer_bits(const char *bus)
{
    if (strcmp(bus, "spi3") == 0) {
        return 9;
    }
    return strcmp(bus, "i2c") == 0 || strcmp(bus, "spi-start") == 0 ? 8 : 0;
}

static void take_display(lcdemu_player *player, lcdemu_display *display)
{
    const lcdemu_info *info = lcdemu_get_info(display);
    player->display = display;
    player->bus_bits = info->bus_bits;
    player->xfer_bits = xfer_bits(info->bus);
}

lcdemu_player *player_create_on(lcdemu_display *display)
{
    lcdemu_player *player = lcdemu_player_create(&(lcdemu_setup){0}, NULL, NULL);
    if (player) {
        take_display(player, display);
    }
    return player;
}

void player_set_tap(lcdemu_player *player, player_tap tap)
{
    player->tap = tap;
}

bool player_in_transaction(const lcdemu_player *player)
{
    return player->begun;
}

void player_rewind(lcdemu_player *player, bool in_transaction)
{
    player->event = (lcdemu_event){.kind = LCDEMU_EVENT_XFER};
    player->loaded = player->dropping = false;
    player->begun = in_transaction;
}

/* Does something to the display that is no event, with the tap told before and after. */
static void do_deed(lcdemu_player *player, player_deed deed, void (*work)(lcdemu_player *))
{
    const player_tap *tap = &player->tap;
    if (tap->before) {
        tap->before(tap->context, deed, NULL);
    }
    work(player);
    if (tap->after) {
        tap->after(tap->context, deed, NULL);
    }
}

static void finish_display(lcdemu_player *player)
{
    lcdemu_finish(player->display);
}

lcdemu_display *lcdemu_player_start(lcdemu_player *player, lcdemu_error *error)
{
    if (player->display) {
        return player->display;
    }
    lcdemu_display *display = header_create_display(&player->header, error);
    if (!display) {
        return NULL;
    }
    take_display(player, display);
    const lcdemu_player_hooks *hooks = &player->hooks;
    return !hooks->created || hooks->created(hooks->context, display, error) ? display : NULL;
}

bool lcdemu_player_finish(lcdemu_player *player, lcdemu_error *error)
{
    if (!lcdemu_player_start(player, error)) {
        return false;
    }
    lcdemu_player_abandon(player);
    do_deed(player, PLAYER_FINISHES, finish_display);
    return true;
}

bool fail_past_time_limit(lcdemu_error *error)
{
    return fail(error, "the trace runs past the limit of %" PRIu64 " days of emulated time",
                LCDEMU_TIME_MAX / LCDEMU_S / 86400);
}

static bool fail_too_wide(const lcdemu_player *p, uint64_t value, unsigned bits,
                          lcdemu_error *error)
{
    return fail(error, "the value %" PRIx64 " does not fit the %u bits of bus %s", value, bits,
                p->header.merged.bus);
}

static bool check_values(const lcdemu_player *p, const lcdemu_event *event, unsigned bits,
                         lcdemu_error *error)
{
    uint32_t value = 0;
    uint32_t exempt = event->kind == LCDEMU_EVENT_READ ? LCDEMU_ANY_VALUE : 0;
    return 8 * event->values.width <= bits ||
           !values_find_wider(&event->values, bits, exempt, &value) ||
           fail_too_wide(p, value, bits, error);
}

static bool check_time(const lcdemu_player *p, lcdemu_time time, lcdemu_error *error)
{
    return time <= LCDEMU_TIME_MAX - lcdemu_now(p->display) || fail_past_time_limit(error);
}

static bool check_pins(const lcdemu_player *p, const lcdemu_event *event, lcdemu_error *error)
{
    uint64_t data = (event->levels & event->mask & LCDEMU_PINS_DATA) >> LCDEMU_DATA_SHIFT;
    return data >> p->bus_bits ? fail_too_wide(p, data, p->bus_bits, error)
                               : check_time(p, event->time, error);
}

static bool check_traffic(const lcdemu_player *p, const lcdemu_event *event, lcdemu_error *error)
{
    switch (event->kind) {
    case LCDEMU_EVENT_WRITE:
    case LCDEMU_EVENT_READ:
        return check_values(p, event, p->bus_bits, error);
    case LCDEMU_EVENT_XFER:
        if (!p->xfer_bits) {
            return fail(error, "'xfer' is for i2c, spi-start and spi3; on %s use 'cmd' and 'data'",
                        p->header.merged.bus);
        }
        return check_values(p, event, p->xfer_bits, error);
    case LCDEMU_EVENT_PINS:
        return check_pins(p, event, error);
    case LCDEMU_EVENT_RESET:
    case LCDEMU_EVENT_WAIT:
        return check_time(p, event->time, error);
    case LCDEMU_EVENT_FRAME:
        return event_check_text(event, error);
    default:
        return true;
    }
}

void player_end_statement(lcdemu_player *player)
{
    if (player->begun && player->event.kind == LCDEMU_EVENT_RESET) {
        lcdemu_set_pins(player->display, 0, LCDEMU_PIN_RST, LCDEMU_PIN_RST);
    } else if (player->begun) {
        lcdemu_deselect(player->display);
    }
    player->loaded = player->begun = player->dropping = false;
}

void lcdemu_player_abandon(lcdemu_player *player)
{
    if (player->begun) {
        do_deed(player, PLAYER_ABANDONS, player_end_statement);
    }
    player->loaded = player->dropping = false;
}

bool lcdemu_player_load(lcdemu_player *player, const lcdemu_event *event, lcdemu_error *error)
{
    player->loaded = false;
    if (player->dropping) {
        player->dropping = event->more;
        return true;
    }
    if (event_is_header(event)) {
        return header_apply(&player->header, event, error);
    }
    bool started = player->display || lcdemu_player_start(player, error);
    if (!started || !check_traffic(player, event, error)) {
        lcdemu_player_abandon(player);
        player->dropping = event->more;
        return false;
    }
    player->event = *event;
    player->cursor = (value_cursor){event->values, 0};
    player->change_count = 0;
    if (player->tap.each_change && event->kind == LCDEMU_EVENT_PINS) {
        player->changes = event->changes;
        player->change_count = event->change_count;
        player->event.change_count = 0;
    }
    player->loaded = true;
    player->untold = player->tap.before != NULL;
    lcdemu_set_place(player->display, event->place);
    return true;
}
