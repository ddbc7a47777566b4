/* All that a key or a click can ask for. */
#ifndef LCDEMU_VIEW_ACTION_H
#define LCDEMU_VIEW_ACTION_H

#include <stdint.h>

typedef enum action {
    ACTION_NONE,
    /* Moving through the traffic. */
    ACTION_PAUSE,
    ACTION_STEP,
    ACTION_STEP_BACK,
    ACTION_FRAME,
    ACTION_FRAME_BACK,
    ACTION_MARK,
    ACTION_MARK_BACK,
    ACTION_END,
    ACTION_RESTART,
    ACTION_GO_TO_ROW,        /* value */
    ACTION_GO_TO_DIAGNOSTIC, /* value: its index */
    /* Changing what is shown. */
    ACTION_FASTER,
    ACTION_SLOWER,
    ACTION_REAL_TIME,
    ACTION_RAM,
    ACTION_LOOK,
    ACTION_TEARING,
    ACTION_GRID,
    ACTION_FIT,
    ACTION_PANE,
    ACTION_TAB,
    ACTION_FILTER,
    ACTION_FOLD, /* value: a row in it */
    ACTION_SCROLL_UP,
    ACTION_SCROLL_DOWN,
    ACTION_HELP,
    ACTION_ESCAPE,
    /* Others. */
    ACTION_SCREENSHOT,
    ACTION_SAMPLES, /* from a click, value: the one to open */
    ACTION_QUIT,
    /* Where the pointer drags. */
    ACTION_GLASS,
    ACTION_TIMELINE,
    ACTION_SCROLL_BAR
} action;

typedef struct intent {
    action action;
    uint64_t value;
} intent;

#endif
