/* Points and rectangles. */
#ifndef LCDEMU_VIEW_GEOMETRY_H
#define LCDEMU_VIEW_GEOMETRY_H

#include <stdbool.h>

#define LEAST(a, b) ((a) < (b) ? (a) : (b))
#define MOST(a, b) ((a) > (b) ? (a) : (b))

typedef struct point {
    int x, y;
} point;

typedef struct extent {
    int width, height;
} extent;

typedef struct area {
    int x, y, width, height;
} area;

/* `low` wins if the two cross. */
static inline int clamped(int value, int low, int high)
{
    value = LEAST(value, high);
    return MOST(value, low);
}

bool area_holds(area a, point p);
area area_inset(area a, int x, int y);
area area_centred(area within, extent size);
area area_common(area a, area b);

/* Each takes a strip off `a`, or all that is left, and returns it. */
area area_cut_top(area *a, int height);
area area_cut_bottom(area *a, int height);
area area_cut_left(area *a, int width);
area area_cut_right(area *a, int width);

#endif
