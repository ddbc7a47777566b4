/* The status line: state, time, frame, and the pixel under the pointer. */
#ifndef LCDEMU_VIEW_STATUS_LINE_H
#define LCDEMU_VIEW_STATUS_LINE_H

#include "view/screen.h"
#include "view/window.h"

/* `pixel` is NULL if the pointer is not on the picture. */
void status_line_draw(screen *s, area bar, const window_scene *scene, const lcdemu_picture *picture,
                      const point *pixel);

#endif
