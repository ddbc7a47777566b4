#include "capture/pins/question.h"

#include <inttypes.h>
#include <string.h>

/* Repeats the items of the option that are not in question. */
static void keep_given(const char *given, lcdemu_pins wanted, char *option, size_t size)
{
    for (size_t length = 0; given && *given; given += length + (given[length] == ',')) {
        char pin[16] = "";
        sscanf(given, " %15[a-zA-Z]", pin);
        const pin_name *known = pin_name_find(pin, NULL);
        length = strcspn(given, ",");
        if (length && !(known && known->mask & wanted)) {
            text_append(option, size, "%s%.*s", *option ? "," : "", (int)length, given);
        }
    }
}

static size_t count_moving(const channel_list *list)
{
    size_t count = 0;
    for (size_t i = 0; i < list->count; i++) {
        count += list->items[i].edges > 0;
    }
    return count;
}

/* Lists as many as fit, and returns whether that is all of them. */
static bool list_channels(const channel_list *list, char *text, size_t size)
{
    enum { ROOM_FOR_THE_REST = 64 };
    bool scoped = channels_have_scopes(list);
    size_t moving = count_moving(list);
    size_t left = moving ? moving : list->count;
    snprintf(text, size, "the channels%s are: %s", moving ? " that move" : "", left ? "" : "none");
    for (const channel *c = list->items; left; c++) {
        const char *name = scoped ? c->path : channel_name(c);
        if (moving && !c->edges) {
            continue;
        }
        if (strlen(text) + strlen(name) + ROOM_FOR_THE_REST > size) {
            text_append(text, size, "and %zu more", left);
            return false;
        }
        text_append(text, size, "%s", name);
        if (c->width > 1) {
            text_append(text, size, " of %u bits", c->width);
        }
        if (moving) {
            text_append(text, size, " (%" PRIu64 " edge%s)", c->edges, c->edges == 1 ? "" : "s");
        }
        text_append(text, size, "%s", --left ? ", " : "");
    }
    return true;
}

bool wiring_ask(recording *r, const char *cause, lcdemu_pins wanted)
{
    r->place = r->failed ? r->place : 0;
    if (r->analog) {
        return recording_fail(r, ANALOG_ADVICE);
    }
    char option[200] = "";
    keep_given(r->options.pins, wanted, option, sizeof option);
    for (size_t i = 0; pin_name_at(i); i++) {
        const pin_name *pin = pin_name_at(i);
        if (pin->mask & wanted) {
            text_append(option, sizeof option, "%s%s=%s", *option ? "," : "", pin->name,
                        count_bits(pin->mask) > 1 ? "FIRST..LAST" : "CHANNEL");
        }
    }
    char advice[sizeof option + 32] = "";
    if (wanted) {
        snprintf(advice, sizeof advice, "; complete this: --pins '%s'", option);
    }
    /* A message has room for an analyser's channels, but not for a design's. */
    enum { ROOM = 440, LEAST_ROOM = 90 };
    char list[8192];
    size_t used = strlen(cause) + strlen(advice);
    size_t room = used + LEAST_ROOM < ROOM ? ROOM - used : LEAST_ROOM;
    if (!list_channels(&r->channels, list, room) && !r->failed) {
        list_channels(&r->channels, list, sizeof list);
        recording_note(r, "%s", list);
        return recording_fail(r, "%s%s", cause, advice);
    }
    return recording_fail(r, "%s; %s%s", cause, list, advice);
}
