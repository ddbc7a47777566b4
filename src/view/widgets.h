/* What the window's parts have in common. */
#ifndef LCDEMU_VIEW_WIDGETS_H
#define LCDEMU_VIEW_WIDGETS_H

#include "view/flow.h"

typedef struct scroller {
    area box;
    int offset;
} scroller;

typedef void text_writer(flow *f, void *context);

uint32_t severity_colour(lcdemu_severity severity);

int heading_height(const screen *s);

/* Takes a bar off the top of `a`, and returns the room for its text. */
area draw_heading(screen *s, area *a);

/* Of what `write` writes in a pane of this width. */
int text_height(screen *s, int width, text_writer *write, void *context);

/* Text of that height, in the scroller's box. */
void draw_scrolled(screen *s, scroller *list, int height, text_writer *write, void *context);

/* At the right of a box that shows this part of a whole, from 0 to 1. */
void draw_scroll_bar(screen *s, area box, double from, double to);

/* A word that can be clicked, taken off the left of a bar. */
void draw_word(screen *s, area *bar, const char *text, uint32_t colour, action what);

/* It points to the right, or to the left if `way` is negative. */
void draw_triangle(screen *s, area box, int way, uint32_t colour);

#endif
