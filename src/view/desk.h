/* The state of the window, which its parts draw and controls.c changes. */
#ifndef LCDEMU_VIEW_DESK_H
#define LCDEMU_VIEW_DESK_H

#include "base/place.h"
#include "debugger/command_list.h"
#include "debugger/debugger.h"
#include "view/client_input.h"
#include "view/layout.h"
#include "view/register_pane.h"
#include "view/window.h"

/* What the user wants of the window's owner. */
typedef enum request { REQUEST_NONE, REQUEST_RESTART, REQUEST_SAMPLES, REQUEST_OPEN } request;

typedef struct drag {
    intent began_on; /* ACTION_NONE while no button is held */
    point from, last;
    bool moved, unapplied;
} drag;

struct window {
    window_options options;
    window_scene scene;
    screen screen;
    debugger *debugger;

    /* What the user has chosen. */
    bool ram, always_settled, grid, pane_hidden, shows_registers, help, typing;
    bool settled_for_now; /* a command was picked, to see what it does */
    bool has_pixel;
    point pixel;
    camera camera;
    command_list list;
    register_pane registers;
    scroller diagnostics, key_list;
    lcdemu_error notice; /* shown until the next key or click */

    drag drag;
    client_input input;
    request request;
    char *dropped; /* the path for REQUEST_OPEN */

    /* From the last repaint. */
    layout layout;
    area list_box, track;
    uint64_t followed; /* the debugger's moves, when the list last followed it */
    bool waiting;      /* for more traffic */
    bool scan_keeps_up;

    struct {
        uint64_t next_paint, next_events, painted_at, news_at;
        lcdemu_time time;
        uint64_t step;
        unsigned scene;
        uint64_t beat; /* when the next repaint is due, if repaints cost nothing */
        double mean;   /* of emulated time to real time */
    } pace;
    bool sized, stale, closed;
};

/* The twin that is shown; NULL while there is none. */
static inline lcdemu_display *desk_display(const window *w)
{
    return w->debugger->cursor.display;
}

/* The original, which has had all the traffic so far; likewise. */
static inline lcdemu_display *desk_original(const window *w)
{
    return w->debugger->history.decoder.display;
}

lcdemu_view desk_view(const window *w);

/* NULL while there is no display. */
const lcdemu_picture *desk_picture(window *w);

/* "demo.trace:12", with no folder. */
place_text desk_place(const window *w, uint64_t place);

/* NULL if there is no such row. */
const decoded_line *desk_line(const window *w, uint64_t row, line_words *words);

/* Whether keys and clicks go to a live display's client just now. */
bool desk_serves_client(const window *w);

void desk_notify(window *w, const char *message);

#endif
