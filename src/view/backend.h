/* The seam between the window and SDL: strokes go out, and gestures come in.
 *
 * SDL and the dozens of libraries behind it take longer to load than most commands take to run, and
 * a CI image has no use for them. So all that links them is in sdl/, a module that is loaded when a
 * window opens. Tests put a backend of their own in its place. A process has one window at most.
 * Positions are in the screen's own pixels. */
#ifndef LCDEMU_VIEW_BACKEND_H
#define LCDEMU_VIEW_BACKEND_H

#include "view/geometry.h"

#include <lcdemu/lcdemu.h>

typedef struct metrics {
    extent size, desktop;
    extent cell; /* of one character */
    int scale;   /* of text and lines: 2 on most dense screens */
} metrics;

typedef enum stroke_kind {
    STROKE_FILL,
    STROKE_CHARACTER, /* in the cell at the box's corner */
    STROKE_CLIP,      /* the strokes that follow show only within the box */
    STROKE_PICTURE    /* the painting's `part`, stretched over the box */
} stroke_kind;

typedef struct stroke {
    stroke_kind kind;
    uint32_t colour; /* 0xRRGGBB; a top byte makes it that much transparent */
    uint32_t character;
    area box;
} stroke;

typedef struct painting {
    const stroke *strokes;
    size_t count;
    const lcdemu_picture *picture;
    area part;
} painting;

/* A key is one of these, or the character that it types without Shift. */
enum {
    KEY_BACKSPACE = '\b',
    KEY_TAB = '\t',
    KEY_ENTER = '\r',
    KEY_ESCAPE = 0x1b,
    KEY_LEFT = 0x110000,
    KEY_RIGHT,
    KEY_UP,
    KEY_DOWN,
    KEY_HOME,
    KEY_END,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_F1
};

enum { BUTTON_LEFT = 1, BUTTON_RIGHT = 2, BUTTON_MIDDLE = 4 };

typedef enum gesture_kind {
    GESTURE_NONE,
    GESTURE_QUIT,
    GESTURE_LOST,    /* the screen has gone, for good */
    GESTURE_EXPOSED, /* or resized */
    GESTURE_UNFOCUSED,
    GESTURE_KEY_DOWN, /* key, with_control */
    GESTURE_KEY_UP,   /* key */
    GESTURE_TYPED,    /* text, on whatever keyboard layout; follows the key's own gesture */
    GESTURE_MOVE,     /* at */
    GESTURE_LEAVE,
    GESTURE_PRESS,   /* at, button, with_control */
    GESTURE_RELEASE, /* likewise */
    GESTURE_WHEEL,   /* notches, away from the user */
    GESTURE_DROP     /* text: a file's path */
} gesture_kind;

typedef struct gesture {
    gesture_kind kind;
    uint32_t key;
    unsigned button;
    bool with_control;
    point at;
    int notches;
    const char *text; /* UTF-8; lasts until the next wait */
} gesture;

typedef struct backend {
    const char *version; /* a module serves only the lcdemu that it was built with */

    /* The window stays hidden until it is painted. Call close() even if this fails. */
    bool (*open)(lcdemu_error *error);
    void (*close)(void);
    void (*set_title)(const char *title);
    void (*resize)(extent size); /* and centres it */
    metrics (*measure)(void);
    void (*paint)(const painting *p);

    /* A negative timeout never ends. May give GESTURE_NONE sooner. */
    gesture (*wait)(int timeout_ms);
} backend;

/* SDL's. Fails in a build without the window, or if SDL is not installed. */
const backend *backend_find(lcdemu_error *error);

/* The module's one symbol. */
LCDEMU_API extern const backend lcdemu_window_backend;

#endif
