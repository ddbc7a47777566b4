/* Trying one suspect on one write. Its pixels are a stream, which the golden holds in the driver's
 * lines and the picture in the window's. The glass may show the window in any orientation. */
#ifndef LCDEMU_COMPARE_WINDOW_TRIAL_H
#define LCDEMU_COMPARE_WINDOW_TRIAL_H

#include "compare/suspect.h"

/* Edges included. */
typedef struct area {
    int left, top, right, bottom;
} area;

typedef struct scene {
    const lcdemu_picture *expected, *actual;
    const leeway *allowed;
    const lcdemu_display *display;

    last_write write;
    area shown; /* around the pixels that still show a write to this window */
    area wrong; /* and around those of them that differ */

    /* The trial. */
    bool upright, from_right, from_bottom;
    int length, lines; /* of the window */
    int thickness;     /* of a line: 1, or the rows in a page */
    bool blue_first;
    bool wraps;        /* what is too much for the window goes to its start, and is not dropped */
    lcdemu_time since; /* earlier writes to the window are left out */
    window_suspect suspect;
} scene;

static inline bool same_window(const last_write *a, const last_write *b)
{
    return a->left == b->left && a->top == b->top && a->right == b->right && a->bottom == b->bottom;
}

static inline bool write_at(const scene *s, point p, last_write *write)
{
    return display_last_write(s->display, (unsigned)p.x, (unsigned)p.y, write);
}

static inline bool is_wrong(const scene *s, point p)
{
    return distance_at(s->expected, s->actual, (unsigned)p.x, (unsigned)p.y) >
           s->allowed->tolerance;
}

/* For a place in the stream: x along a line, y across. */
point scene_to_picture(const scene *s, point p);

/* The number of wrong pixels that the trial explains; 0 if it is refuted. */
unsigned scene_evidence(const scene *s);

#endif
