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

lcdemu_display *lcdemu_player_start(lcdemu_player *player, lcdemu_error *error)
{
    if (player->display) {
        return player->display;
    }
    lcdemu_display *display = header_create_display(&player->header, error);
    if (!display) {
        return NULL;
    }
    player->display = display;
    player->bus_bits = lcdemu_get_info(display)->bus_bits;
    player->xfer_bits = xfer_bits(player->header.merged.bus);
    const lcdemu_player_hooks *hooks = &player->hooks;
    return !hooks->created || hooks->created(hooks->context, display, error) ? display : NULL;
}

bool lcdemu_player_finish(lcdemu_player *player, lcdemu_error *error)
{
    if (!lcdemu_player_start(player, error)) {
        return false;
    }
    lcdemu_player_abandon(player);
    lcdemu_finish(player->display);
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

void lcdemu_player_abandon(lcdemu_player *player)
{
    if (player->begun && player->event.kind == LCDEMU_EVENT_RESET) {
        lcdemu_set_pins(player->display, 0, LCDEMU_PIN_RST, LCDEMU_PIN_RST);
    } else if (player->begun) {
        lcdemu_deselect(player->display);
    }
    player->loaded = player->begun = player->dropping = false;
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
    player->loaded = true;
    lcdemu_set_place(player->display, event->place);
    return true;
}
