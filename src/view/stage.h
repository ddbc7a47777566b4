/* The main part of the window: the picture with what is marked on it, its caption, and messages. */
#ifndef LCDEMU_VIEW_STAGE_H
#define LCDEMU_VIEW_STAGE_H

#include "view/desk.h"

/* It comes first, since a magnified picture may spill over the stage. */
void stage_draw_picture(screen *s, const camera *c, const lcdemu_picture *picture);

/* The grid, the current command's window and the chosen pixel. */
void stage_draw_marks(window *w);
void stage_draw_caption(window *w);

/* A message wrapped in a strip of this width. */
int stage_message_height(screen *s, const char *text, int width);
void stage_draw_message(screen *s, area strip, const char *text, uint32_t colour, uint32_t ground);

#endif
