/* The window: shows a display, with a side pane and a status line. It plays nothing, and keeps no
 * pointer to a display: its owner calls window_wait() and window_draw() from a loop of its own.
 * A process may have one window, in its main thread. Signals are left alone. */
#ifndef LCDEMU_VIEW_WINDOW_H
#define LCDEMU_VIEW_WINDOW_H

#include <lcdemu/lcdemu.h>

struct input_chain;
typedef struct window window;

enum { WINDOW_LARGEST_ZOOM = 32, WINDOW_FOREVER = -1 };

/* The strings must outlast the window. */
typedef struct window_options {
    const char *title;
    const char *instead; /* ends the message if there can be no window: "use --headless" */
    lcdemu_look look;    /* at first; a key switches it */
    unsigned zoom;       /* at first; 0 to suit the screen */
    bool replay;         /* offer the keys that steer a replay */
} window_options;

/* What to draw. Any pointer may be NULL. */
typedef struct window_scene {
    lcdemu_display *display; /* drawing gives it the window's look, and changes nothing else */
    bool settled;            /* the settled picture, not the glass as scanned */
    bool held;               /* changed fields stay marked, rather than for a moment */
    const char *status;      /* a word or two: "paused" */
    const char *detail;      /* a line above the glass */
    const char *error;       /* a banner */
    const struct input_chain *inputs; /* to name the places of diagnostics */
} window_scene;

/* Anything but the first two wants a window_draw(), which also carries out the window's own keys.
 */
typedef enum window_request {
    WINDOW_NOTHING,
    WINDOW_CLOSE,
    WINDOW_REDRAW,
    /* Only with `replay`. */
    WINDOW_PAUSE,
    WINDOW_STEP_COMMAND,
    WINDOW_STEP_FRAME,
    WINDOW_FASTER,
    WINDOW_SLOWER,
    WINDOW_REAL_TIME,
    WINDOW_SKIP_TO_END,
    WINDOW_RESTART
} window_request;

/* Fails where there is no screen, or in a build without the window. Nothing shows before the first
 * window_draw(), and the first display that is drawn decides the size. */
window *window_open(const window_options *options, lcdemu_error *error);

/* Takes NULL too. */
void window_close(window *w);

void window_draw(window *w, const window_scene *scene);

/* Handles pending events, up to the first key that asks for something. With none, it sleeps for up
 * to `timeout_ms`, which may be 0 or WINDOW_FOREVER. Once closed, it gives WINDOW_CLOSE at once. */
window_request window_wait(window *w, int timeout_ms);

/* Shows a message until the next key. */
void window_notify(window *w, const char *message);

/* From now on, marks only the fields that differ from those last drawn. */
void window_forget_changes(window *w);

#endif
