/* The main part of the window: the picture, its caption, and messages. */
#ifndef LCDEMU_VIEW_STAGE_H
#define LCDEMU_VIEW_STAGE_H

#include "view/layout.h"
#include "view/screen.h"

typedef struct picture_choice {
    lcdemu_view view;
    lcdemu_look look;
} picture_choice;

void stage_draw_picture(screen *s, const layout *l, const lcdemu_picture *picture, bool grid);

/* `choice` is NULL if there is no picture. */
void stage_draw_caption(screen *s, const layout *l, const picture_choice *choice,
                        const char *detail);

/* A message wrapped in a strip of this width. */
int stage_message_height(screen *s, const char *text, int width);
void stage_draw_message(screen *s, area strip, const char *text, uint32_t colour, uint32_t ground);

/* Finds the picture's pixel at a point of the window. Returns false if there is none. */
bool stage_pixel_at(const layout *l, point at, point *pixel);

#endif
