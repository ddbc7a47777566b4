/* Where the parts of the window go. All is in the screen's own pixels. */
#ifndef LCDEMU_VIEW_LAYOUT_H
#define LCDEMU_VIEW_LAYOUT_H

#include <stdbool.h>

typedef struct point {
    int x, y;
} point;

typedef struct extent {
    int width, height;
} extent;

typedef struct area {
    int x, y, width, height;
} area;

bool area_holds(area a, point p);
area area_inset(area a, int x, int y);
area area_centred(area within, extent size);

/* Each takes a strip off `a`, or all that is left, and returns it. */
area area_cut_top(area *a, int height);
area area_cut_bottom(area *a, int height);

typedef struct layout_needs {
    extent cell; /* of one character */
    extent picture;
    bool pane;
    int banner_height;
} layout_needs;

typedef struct layout {
    area caption, banner, stage, status;
    area pane;  /* empty if it is off, or if the picture needs its room */
    area glass; /* within the stage; less than the picture only if that does not fit at zoom 1 */
    int zoom;
} layout;

layout layout_arrange(const layout_needs *needs, extent window);

/* For a new window: room for everything at a zoom, as far as the desktop has it. A zoom of 0 stands
 * for the largest that leaves a margin. */
extent layout_first_size(const layout_needs *needs, int zoom, extent desktop);

#endif
