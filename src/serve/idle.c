#include "serve/idle.h"

#include "trace/names.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static size_t size_of(const lcdemu_picture *picture)
{
    return (size_t)picture->width * picture->height * 3;
}

bool idle_begin(idle_watch *w, lcdemu_display *display)
{
    if (!w->span) {
        return true;
    }
    const lcdemu_picture *picture = lcdemu_take_picture(display, LCDEMU_SETTLED);
    w->levels = lcdemu_get_pins(display, NULL);
    w->seen = malloc(size_of(picture));
    return w->seen && memcpy(w->seen, picture->rgb, size_of(picture));
}

void idle_free(idle_watch *w)
{
    free(w->seen);
    w->seen = NULL;
}

/* While the chip is not selected, the bus's lines may serve another device. */
static bool set_pins(idle_watch *w, const lcdemu_event *event)
{
    lcdemu_pins changed = (w->levels ^ event->levels) & event->mask;
    bool selected = !(w->levels & LCDEMU_PIN_CS);
    w->levels ^= changed;
    return changed & (selected ? ~(lcdemu_pins)0 : LCDEMU_PIN_CS | LCDEMU_PIN_RST | RGB_PINS);
}

void idle_note(idle_watch *w, const lcdemu_event *event, lcdemu_time now)
{
    bool is_transfer = event->kind >= LCDEMU_EVENT_WRITE && event->kind <= LCDEMU_EVENT_READ;
    if (is_transfer || event->kind == LCDEMU_EVENT_RESET ||
        (event->kind == LCDEMU_EVENT_PINS && set_pins(w, event))) {
        w->stirred = true;
        w->quiet_since = now;
        w->place = event->place;
    }
}

lcdemu_time idle_time_left(const idle_watch *w, lcdemu_time now)
{
    lcdemu_time quiet = now - w->quiet_since;
    if (!w->stirred) {
        return LCDEMU_FOREVER;
    }
    return quiet < w->span ? w->span - quiet : 0;
}

const char *idle_name_frame(idle_watch *w, lcdemu_display *display)
{
    const lcdemu_picture *picture = lcdemu_take_picture(display, LCDEMU_SETTLED);
    w->stirred = false;
    if (!w->seen || memcmp(w->seen, picture->rgb, size_of(picture)) == 0) {
        return NULL;
    }
    memcpy(w->seen, picture->rgb, size_of(picture));
    snprintf(w->name, sizeof w->name, "idle-%04u", ++w->frames);
    return w->name;
}
