/* Draws the whole window from its state. */
#ifndef LCDEMU_VIEW_REPAINT_H
#define LCDEMU_VIEW_REPAINT_H

#include "view/desk.h"

void repaint(window *w);

#endif
