/* The keys: one table for what they do and for the list that `?` shows. */
#ifndef LCDEMU_VIEW_KEYS_H
#define LCDEMU_VIEW_KEYS_H

#include "view/screen.h"
#include "view/window.h"

/* What the window does by itself. */
typedef enum key_action {
    KEY_NONE,
    KEY_RAM,
    KEY_LOOK,
    KEY_TEARING,
    KEY_GRID,
    KEY_PANE,
    KEY_SCROLL_UP,
    KEY_SCROLL_DOWN,
    KEY_SCREENSHOT,
    KEY_HELP,
    KEY_BACK
} key_action;

typedef struct key {
    const char *label, *help;
    const char *typed; /* any of these characters, on whatever keyboard layout */
    uint32_t code;     /* or this key, which types none */
    window_request request;
    key_action action;
} key;

/* NULL if the event is no press of a key that is on offer. */
const key *key_pressed(const gesture *event, bool replay);

void keys_draw_list(screen *s, bool replay);

#endif
