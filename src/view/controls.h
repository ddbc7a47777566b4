/* From gestures to actions: keys, typing, clicks, drags and the wheel. */
#ifndef LCDEMU_VIEW_CONTROLS_H
#define LCDEMU_VIEW_CONTROLS_H

#include "view/desk.h"

void controls_take(window *w, const gesture *g);

/* Many moves of the pointer make one jump along the timeline, just before a repaint. */
void controls_apply_drag(window *w);

#endif
