/* Text that runs down an area and wraps at its right edge. */
#ifndef LCDEMU_VIEW_FLOW_H
#define LCDEMU_VIEW_FLOW_H

#include "view/screen.h"

typedef struct flow {
    screen *screen;
    area box;   /* with no height, the text is only measured */
    int scroll; /* pixels hidden above the box */
    int indent; /* columns, from the next line on */
    int column;
    int top; /* of the line in hand, from the start of the text */
} flow;

/* Wraps between words, or within one that is longer than a line. */
void flow_text(flow *f, const char *text, uint32_t colour);

/* Goes to the next line if this one has no room for so many columns. */
void flow_keep_together(flow *f, int columns);

/* Colours the ground of the next columns. */
void flow_mark(flow *f, int columns, uint32_t colour);

/* Ends the line with text at its right edge. */
void flow_right(flow *f, const char *text, uint32_t colour);

/* Ends the line, and starts a paragraph with no indent so many quarter lines further down. */
void flow_break(flow *f, int quarters);

/* The height of a paragraph in a box of this width. */
int flow_height(screen *s, const char *text, int width);

#endif
