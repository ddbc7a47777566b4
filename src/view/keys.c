#include "view/keys.h"

#include "base/text.h"
#include "view/flow.h"
#include "view/theme.h"

#include <string.h>

enum { LABEL_COLUMNS = 11, LIST_COLUMNS = 52 };

static const key keys[] = {
    {"Space", "pause or play", " ", 0, WINDOW_PAUSE, KEY_NONE},
    {"C  Right", "step one command", "cC", KEY_RIGHT, WINDOW_STEP_COMMAND, KEY_NONE},
    {"F", "step one frame", "fF", 0, WINDOW_STEP_FRAME, KEY_NONE},
    {"+  Up", "twice as fast", "+=", KEY_UP, WINDOW_FASTER, KEY_NONE},
    {"-  Down", "half as fast", "-", KEY_DOWN, WINDOW_SLOWER, KEY_NONE},
    {"1", "real time", "1", 0, WINDOW_REAL_TIME, KEY_NONE},
    {"E  End", "skip to the end", "eE", KEY_END, WINDOW_SKIP_TO_END, KEY_NONE},
    {"R  Home", "restart", "rR", KEY_HOME, WINDOW_RESTART, KEY_NONE},
    {"M", "the glass or the raw RAM", "mM", 0, WINDOW_REDRAW, KEY_RAM},
    {"L", "the ideal or the real look", "lL", 0, WINDOW_REDRAW, KEY_LOOK},
    {"T", "as scanned, tearing and all, or settled", "tT", 0, WINDOW_REDRAW, KEY_TEARING},
    {"G", "pixel grid", "gG", 0, WINDOW_REDRAW, KEY_GRID},
    {"P", "side pane", "pP", 0, WINDOW_REDRAW, KEY_PANE},
    {"Page Up", "scroll the pane up; or use the wheel", "", KEY_PAGE_UP, WINDOW_REDRAW,
     KEY_SCROLL_UP},
    {"Page Down", "scroll the pane down", "", KEY_PAGE_DOWN, WINDOW_REDRAW, KEY_SCROLL_DOWN},
    {"S", "save a screenshot", "sS", 0, WINDOW_REDRAW, KEY_SCREENSHOT},
    {"?  F1", "this list", "?hH", KEY_F1, WINDOW_REDRAW, KEY_HELP},
    {"Esc", "close this list, or else quit", "", KEY_ESCAPE, WINDOW_REDRAW, KEY_BACK},
    {"Q", "quit", "qQ", 0, WINDOW_CLOSE, KEY_NONE},
};

static bool on_offer(const key *k, bool replay)
{
    return replay || k->request <= WINDOW_REDRAW;
}

static bool matches(const key *k, const gesture *event)
{
    if (event->kind == GESTURE_TYPED) {
        return event->text[0] && strchr(k->typed, event->text[0]);
    }
    return event->kind == GESTURE_KEY_DOWN && k->code && event->key == k->code;
}

const key *key_pressed(const gesture *event, bool replay)
{
    for (const key *k = keys; k < keys + COUNT_OF(keys); k++) {
        if (on_offer(k, replay) && matches(k, event)) {
            return k;
        }
    }
    return NULL;
}

static int write_list(screen *s, area box, bool replay)
{
    flow f = {.screen = s, .box = box};
    flow_text(&f, "KEYS", THEME_FAINT);
    flow_break(&f, 2);
    for (const key *k = keys; k < keys + COUNT_OF(keys); k++) {
        if (on_offer(k, replay)) {
            flow_text(&f, k->label, THEME_ACCENT);
            f.column = f.indent = LABEL_COLUMNS;
            flow_text(&f, k->help, THEME_TEXT);
            flow_break(&f, k->request == WINDOW_RESTART ? 2 : 0);
        }
    }
    return f.top;
}

void keys_draw_list(screen *s, bool replay)
{
    extent cell = s->cell;
    area all = {0, 0, s->size.width, s->size.height};
    area room = area_inset(all, cell.width, cell.width);
    int width = LEAST(LIST_COLUMNS * cell.width, room.width);
    area list = area_centred(room, (extent){width, write_list(s, (area){.width = width}, replay)});
    area card = area_inset(list, -3 * cell.width, -cell.height);
    screen_fill(s, all, SEE_THROUGH(THEME_BEZEL, 35));
    screen_fill(s, card, THEME_BAR);
    screen_outline(s, card, s->scale, THEME_RULE);
    write_list(s, list, replay);
}
