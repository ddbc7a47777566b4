#include "capture/pins/question.h"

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

bool wiring_ask(recording *r, const char *cause, lcdemu_pins wanted)
{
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
    enum { ROOM = 440, LEAST_ROOM = 60 };
    char list[8192];
    size_t used = strlen(cause) + strlen(advice);
    size_t room = used + LEAST_ROOM < ROOM ? ROOM - used : LEAST_ROOM;
    if (!channels_describe(&r->channels, list, room) && !r->failed) {
        channels_describe(&r->channels, list, sizeof list);
        recording_note(r, "the channels are: %s", list);
        return recording_fail(r, "%s%s", cause, advice);
    }
    return recording_fail(r, "%s; the channels are: %s%s", cause, *list ? list : "none", advice);
}
