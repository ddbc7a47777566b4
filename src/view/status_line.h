/* The status line: state, time, frame, and the pixel under the pointer. */
#ifndef LCDEMU_VIEW_STATUS_LINE_H
#define LCDEMU_VIEW_STATUS_LINE_H

#include "view/desk.h"

/* `picture` may be NULL. */
void status_line_draw(window *w, const lcdemu_picture *picture);

#endif
