/* The card that tells of the chosen pixel, and leads to the command that wrote it. */
#ifndef LCDEMU_VIEW_PIXEL_CARD_H
#define LCDEMU_VIEW_PIXEL_CARD_H

#include "debugger/pixel.h"
#include "view/desk.h"

pixel_story pixel_card_story(const window *w);

/* It lies over the stage, on the side that keeps the pixel in sight. */
void pixel_card_draw(window *w);

#endif
