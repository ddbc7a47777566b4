/* The address counter that walks a window. Guess: it turns only on reaching a limit, so
 * from outside the window it runs on until its bits wrap. */
#ifndef LCDEMU_CHIP_COUNTER_H
#define LCDEMU_CHIP_COUNTER_H

#include <stdbool.h>

typedef struct axis {
    unsigned at, start, end;
    unsigned mask; /* of the counter's bits */
    bool down;
} axis;

typedef struct counter {
    axis x, y;
    bool vertical; /* y runs first */
} counter;

static inline void axis_set(axis *a, unsigned start, unsigned end, unsigned mask, bool down)
{
    *a = (axis){a->at, start, end, mask, down};
}

static inline unsigned axis_size(const axis *a)
{
    return ((a->end - a->start) & a->mask) + 1;
}

/* Steps up to and including the one that turns. */
static inline unsigned axis_left(const axis *a)
{
    return ((a->down ? a->at - a->start : a->end - a->at) & a->mask) + 1;
}

/* `steps` is at most axis_left(). Returns whether the axis turned. */
static inline bool axis_advance(axis *a, unsigned steps)
{
    if (steps == axis_left(a)) {
        a->at = a->down ? a->end : a->start;
        return true;
    }
    a->at = (a->down ? a->at - steps : a->at + steps) & a->mask;
    return false;
}

/* Goes to the corner where a pass over the window begins. */
static inline void counter_home(counter *k)
{
    k->x.at = k->x.down ? k->x.end : k->x.start;
    k->y.at = k->y.down ? k->y.end : k->y.start;
}

/* `steps` stay within one line. Returns whether the counter wrapped to the window's beginning. */
static inline bool counter_advance(counter *k, unsigned steps)
{
    return axis_advance(k->vertical ? &k->y : &k->x, steps) &&
           axis_advance(k->vertical ? &k->x : &k->y, 1);
}

#endif
