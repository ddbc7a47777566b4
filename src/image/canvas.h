/* A picture to draw on. Colours are 0xRRGGBB, and whatever falls outside is clipped. */
#ifndef LCDEMU_IMAGE_CANVAS_H
#define LCDEMU_IMAGE_CANVAS_H

#include <lcdemu/lcdemu.h>

typedef struct canvas {
    int width, height;
    uint8_t *rgb;
} canvas;

/* Returns false if memory ran out. */
bool canvas_init(canvas *c, int width, int height, uint32_t colour);
void canvas_free(canvas *c);
lcdemu_picture canvas_picture(const canvas *c);

void canvas_fill(canvas *c, int x, int y, int width, int height, uint32_t colour);
void canvas_line(canvas *c, int x0, int y0, int x1, int y1, uint32_t colour);

/* These two have their top left corner at x, y, and each dot as a square of `scale`. */
void canvas_paste(canvas *c, int x, int y, const lcdemu_picture *picture, int scale);
void canvas_text(canvas *c, int x, int y, const char *text, int scale, uint32_t colour);

int canvas_text_width(const char *text, int scale);

#endif
