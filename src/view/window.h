/* The window: a debugger on all that one player has done. It draws a twin of the player's display,
 * and never changes the original. Its owner feeds the player, and calls window_turn() in between.
 * A process may have one window, in its main thread. Signals are left alone. */
#ifndef LCDEMU_VIEW_WINDOW_H
#define LCDEMU_VIEW_WINDOW_H

#include "base/keys.h"

#include <lcdemu/trace.h>

struct backend;
struct input_chain;
struct ledger;
typedef struct window window;

enum { WINDOW_LARGEST_ZOOM = 32, WINDOW_FOREVER = -1 };

typedef struct window_options {
    const char *title;
    const char *instead;  /* ends the message if there can be no window: "use --headless" */
    lcdemu_look look;     /* at first; a key switches it */
    unsigned zoom;        /* at first; 0 to suit the screen */
    struct ledger *files; /* that screenshots must keep clear of; may be NULL */
    bool replay;          /* the traffic is paced by its own time; else it is shown as it comes */
    const struct backend *backend; /* NULL for SDL */
} window_options;

/* What only the owner knows. Any pointer may be NULL. */
typedef struct window_scene {
    const char *status;               /* of a live display, in a word or two: "no client" */
    const char *detail;               /* likewise, a line above the glass */
    const char *error;                /* a banner */
    const struct input_chain *inputs; /* to name places */
    bool ended;                       /* no more traffic will come */
    bool takes_input; /* the pointer and most keys are a client's: see window_get_input() */
} window_scene;

/* Fails where there is no screen, or in a build without the window. Nothing shows before the first
 * turn, and the first display decides the size. */
window *window_open(const window_options *options, lcdemu_error *error);

/* Takes NULL too. A watched player must still exist, and can go on. */
void window_close(window *w);

/* For the player's `created` hook, once the display has its other handlers. */
bool window_watch(window *w, lcdemu_player *player, lcdemu_error *error);

/* Obeys the user, and repaints if that is due. With nothing to do it sleeps for up to `timeout_ms`,
 * which may be 0 or WINDOW_FOREVER. Returns false once the window is closed or its screen is lost.
 */
bool window_turn(window *w, const window_scene *scene, int timeout_ms);

/* The keys and buttons that are held, or were pressed since the last call. */
user_input window_get_input(window *w);

#endif
