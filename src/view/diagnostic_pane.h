/* The diagnostics of all the traffic so far, wherever the cursor is: causes and errors first. */
#ifndef LCDEMU_VIEW_DIAGNOSTIC_PANE_H
#define LCDEMU_VIEW_DIAGNOSTIC_PANE_H

#include "view/desk.h"

/* Takes what it needs off the bottom of `a`, up to two fifths. */
void diagnostic_pane_draw(window *w, area *a);

#endif
