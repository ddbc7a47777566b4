/* An SDL window to paint on, in the screen's own pixels. Colours are 0xRRGGBB; a top byte makes one
 * that much transparent. Text is UTF-8, one cell a character. */
#ifndef LCDEMU_VIEW_SCREEN_H
#define LCDEMU_VIEW_SCREEN_H

#include "view/typeface.h"

#include <lcdemu/lcdemu.h>

#define SEE_THROUGH(colour, percent) ((uint32_t)(colour) | (uint32_t)((percent)*255 / 100) << 24)

typedef struct screen {
    SDL_Window *window;
    SDL_Renderer *renderer;
    SDL_Texture *picture;
    typeface face;
    extent size;
    int scale; /* of text and lines: 2 on most dense screens */
} screen;

/* The window starts hidden. Call screen_close() even if this fails. */
bool screen_open(screen *s, const char *title, lcdemu_error *error);
void screen_close(screen *s);

extent screen_desktop(const screen *s);
void screen_resize(screen *s, extent size);

/* Where the position of a mouse event is. */
point screen_point(const screen *s, int x, int y);

/* Around each repaint. The first brings `size`, `scale` and `face` up to date. */
void screen_begin(screen *s, uint32_t background);
void screen_show(screen *s);

/* NULL lifts the clip. */
void screen_clip(screen *s, const area *a);
void screen_fill(screen *s, area a, uint32_t colour);

/* A line of this width just outside the area. */
void screen_outline(screen *s, area a, int width, uint32_t colour);

/* As much of the picture as fits the area, from its top left. */
void screen_picture(screen *s, area a, const lcdemu_picture *picture, int zoom);

/* Draws the character at `*text` in the cell at `at`, and moves `*text` past it. */
void screen_character(screen *s, point at, const char **text, uint32_t colour);

/* Draws a line in the middle of a bar's height, and takes its width off the bar's left. */
void screen_text(screen *s, area *bar, const char *text, uint32_t colour);

/* The number of characters in the first `size` bytes. */
int text_columns(const char *text, size_t size);

#endif
