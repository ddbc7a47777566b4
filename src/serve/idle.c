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

static void stir(idle_watch *w, lcdemu_time time, uint64_t place)
{
    w->stirred = true;
    w->was_cut = false;
    w->quiet_since = time;
    w->place = place;
}

/* While the chip is not selected, the bus's lines may serve another device. */
static void set_pins(idle_watch *w, lcdemu_pins mask, const lcdemu_change *change, lcdemu_time time)
{
    lcdemu_pins changed = (w->levels ^ change->levels) & mask;
    bool selected = !(w->levels & LCDEMU_PIN_CS);
    w->levels ^= changed;
    if (changed & (selected ? ~(lcdemu_pins)0 : LCDEMU_PIN_CS | LCDEMU_PIN_RST | RGB_PINS)) {
        stir(w, time, change->place);
    }
}

static void note_pins(idle_watch *w, const lcdemu_event *event, lcdemu_time end)
{
    lcdemu_time time = end;
    for (size_t i = 0; i < event->change_count; i++) {
        time -= event->changes[i].time;
    }
    set_pins(w, event->mask, &(lcdemu_change){0, event->levels, event->place}, time);
    for (size_t i = 0; i < event->change_count; i++) {
        time += event->changes[i].time;
        set_pins(w, event->mask, &event->changes[i], time);
    }
}

void idle_note(idle_watch *w, const lcdemu_event *event, lcdemu_time now)
{
    bool is_transfer = event->kind >= LCDEMU_EVENT_WRITE && event->kind <= LCDEMU_EVENT_READ;
    if (is_transfer || event->kind == LCDEMU_EVENT_RESET) {
        stir(w, now, event->place);
    } else if (event->kind == LCDEMU_EVENT_PINS) {
        note_pins(w, event, now);
    }
    w->was_cut |= event->kind == LCDEMU_EVENT_CUT;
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
