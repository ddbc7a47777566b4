#include "stand_in.h"

#include <stdio.h>
#include <string.h>

enum { CELL_WIDTH = 8, CELL_HEIGHT = 18 };

char stand_in_title[320];
extent stand_in_size = {1400, 900};
static char text[1 << 16];
static area glass;
static const cue *next, *end;

void stand_in_play(const cue *cues, size_t count)
{
    next = cues;
    end = cues + count;
}

bool stand_in_is_done(void)
{
    return next == end;
}

area stand_in_glass(void)
{
    return glass;
}

static bool open_window(lcdemu_error *error)
{
    (void)error;
    text[0] = '\0';
    return true;
}

static void close_window(void)
{
}

static void set_title(const char *title)
{
    snprintf(stand_in_title, sizeof stand_in_title, "%s", title);
}

static void resize(extent size)
{
    (void)size;
}

static metrics measure(void)
{
    return (metrics){stand_in_size, stand_in_size, {CELL_WIDTH, CELL_HEIGHT}, 1};
}

/* Any gap between two characters reads as one space. */
static void paint(const painting *p)
{
    size_t size = 0;
    area last = {0};
    for (const stroke *s = p->strokes; s < p->strokes + p->count && size + 3 < sizeof text; s++) {
        glass = s->kind == STROKE_PICTURE ? s->box : glass;
        if (s->kind == STROKE_CHARACTER) {
            if (s->box.y != last.y || s->box.x != last.x + CELL_WIDTH) {
                text[size++] = ' ';
            }
            text[size++] = (char)s->character;
            last = s->box;
        }
    }
    text[size] = '\0';
}

static gesture wait_for_gesture(int timeout_ms)
{
    (void)timeout_ms;
    bool ready = next < end && (!next->text || strstr(text, next->text));
    return ready ? next++->gesture : (gesture){.kind = GESTURE_NONE};
}

const backend stand_in = {"",     open_window, close_window, set_title,
                          resize, measure,     paint,        wait_for_gesture};
