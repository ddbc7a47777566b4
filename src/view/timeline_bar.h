/* The timeline under the glass, and the buttons that move along it. */
#ifndef LCDEMU_VIEW_TIMELINE_BAR_H
#define LCDEMU_VIEW_TIMELINE_BAR_H

#include "view/desk.h"

void timeline_bar_draw(window *w);

/* Of a column of the window, by the last repaint. */
lcdemu_time timeline_bar_time_at(const window *w, int x);

#endif
