/* The list of commands, its filter, and the whole text of one line below it. */
#ifndef LCDEMU_VIEW_COMMAND_PANE_H
#define LCDEMU_VIEW_COMMAND_PANE_H

#include "view/desk.h"

void command_pane_draw_filter(window *w, area bar);
void command_pane_draw(window *w, area a);

#endif
