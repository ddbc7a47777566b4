#include "capture/pins/spelling.h"

#include "capture/pins/name_guess.h"

#include <string.h>

/* Of the channels of one net, the outermost. */
static const channel *channel_of(const channel_list *list, probe p)
{
    const channel *found = NULL;
    for (size_t i = 0; i < list->count; i++) {
        const channel *c = &list->items[i];
        found = channel_has(c, p) && (!found || c->name_at < found->name_at) ? c : found;
    }
    return found;
}

typedef struct line {
    const channel *channel;
    unsigned bit;
} line;

static long number_in_vector(line l)
{
    return l.channel->lowest_number + (l.channel->ascending ? -(long)l.bit : (long)l.bit);
}

/* Whether `next` is the line after `l` in a vector, or in names like D0, D1. */
static bool follows(line l, line next)
{
    if (l.channel->width > 1) {
        return next.channel == l.channel && next.bit == l.bit + 1;
    }
    int numbers[2] = {0};
    const char *digits = name_number(l.channel->path, &numbers[0]);
    const char *others = name_number(next.channel->path, &numbers[1]);
    return digits && others && next.channel->width == 1 && numbers[1] == numbers[0] + 1 &&
           digits - l.channel->path == others - next.channel->path &&
           memcmp(l.channel->path, next.channel->path, (size_t)(digits - l.channel->path)) == 0;
}

static void spell_range(line first, line last, bool scoped, char *text, size_t size)
{
    const channel *c = first.channel;
    text_append(text, size, "%s", scoped ? c->path : channel_name(c));
    if (last.channel != c) {
        text_append(text, size, "..%s", channel_name(last.channel));
    } else if (last.bit - first.bit + 1 < c->width && last.bit > first.bit) {
        text_append(text, size, "[%ld:%ld]", number_in_vector(last), number_in_vector(first));
    } else if (last.bit - first.bit + 1 < c->width) {
        text_append(text, size, "[%ld]", number_in_vector(first));
    }
}

static void spell_pin(const channel_list *channels, const wiring *w, const pin_name *pin,
                      char *text, size_t size)
{
    line lines[SAMPLE_BITS];
    size_t count = 0;
    bool is_range = true;
    for (lcdemu_pins left = w->pins & pin->mask; left; left &= left - 1, count++) {
        probe p = w->probes[lowest_bit(left)];
        const channel *c = channel_of(channels, p);
        if (!c) {
            return;
        }
        lines[count] = (line){c, p.bit - c->lowest.bit};
        is_range &= !count || follows(lines[count - 1], lines[count]);
    }
    for (size_t i = 0; i < (is_range && count ? 1 : count); i++) {
        text_append(text, size, "%s%s", *text ? "," : "", pin->name);
        if (!is_range) {
            text_append(text, size, "%zu", i);
        }
        text_append(text, size, "=%s", w->inverted & pin->mask ? "!" : "");
        spell_range(lines[i], lines[is_range ? count - 1 : i], channels_have_scopes(channels), text,
                    size);
    }
}

void wiring_spell(const channel_list *channels, const wiring *w, lcdemu_pins pins, char *text,
                  size_t size)
{
    for (size_t i = 0; pin_name_at(i); i++) {
        if (pin_name_at(i)->mask & pins) {
            spell_pin(channels, w, pin_name_at(i), text, size);
        }
    }
}
