/* Where the parts of the window go. All is in the screen's own pixels. */
#ifndef LCDEMU_VIEW_LAYOUT_H
#define LCDEMU_VIEW_LAYOUT_H

#include "view/geometry.h"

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
