/* Carries out what a key or a click asks for. */
#ifndef LCDEMU_VIEW_ACTIONS_H
#define LCDEMU_VIEW_ACTIONS_H

#include "view/desk.h"

void act(window *w, intent what);

/* Scrolls the list under the pointer; with none there, the registers if they show. */
void act_scroll(window *w, int lines);

#endif
