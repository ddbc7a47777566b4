/* Where the parts of the window go. All is in the screen's own pixels. */
#ifndef LCDEMU_VIEW_LAYOUT_H
#define LCDEMU_VIEW_LAYOUT_H

#include "view/geometry.h"

typedef struct layout_needs {
    extent cell; /* of one character */
    extent picture;
    int zoom; /* that the user asked for; 0 if none */
    bool pane;
    int banner_height;
} layout_needs;

typedef struct layout {
    area caption, banner, stage, timeline, status;
    area pane;          /* empty if it is off, or if the picture needs its room */
    int register_width; /* at the pane's right; 0 if the registers take turns with the commands */
} layout;

layout layout_arrange(const layout_needs *needs, extent window);

/* For a new window: room for everything at the zoom, as far as the desktop has it; with none, at
 * the largest that leaves a margin. */
extent layout_first_size(const layout_needs *needs, extent desktop);

#endif
