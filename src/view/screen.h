/* Gathers the strokes of one repaint. Colours are 0xRRGGBB; a top byte makes one that much
 * transparent. Text is UTF-8, one cell a character. */
#ifndef LCDEMU_VIEW_SCREEN_H
#define LCDEMU_VIEW_SCREEN_H

#include "debugger/bytes.h"
#include "view/action.h"
#include "view/backend.h"

#define SEE_THROUGH(colour, percent) ((uint32_t)(colour) | (uint32_t)((percent)*255 / 100) << 24)

#define NOWHERE ((point){-1, -1})

typedef struct screen {
    const backend *backend;
    extent size, desktop, cell; /* see `metrics` */
    int scale;
    area clip;
    painting painting;
    byte_buffer strokes, offers;
    point pointer; /* NOWHERE if it is not in the window */
} screen;

/* Call screen_close() even if this fails. NULL stands for SDL's backend. */
bool screen_open(screen *s, const backend *b, lcdemu_error *error);
void screen_close(screen *s);

/* Around each repaint. The first brings the sizes up to date. */
void screen_begin(screen *s, uint32_t background);
void screen_show(screen *s);

/* NULL lifts the clip. */
void screen_clip(screen *s, const area *a);
void screen_fill(screen *s, area a, uint32_t colour);

/* A line of this width just outside the area. */
void screen_outline(screen *s, area a, int width, uint32_t colour);

/* A part of a picture, stretched over the area. It lifts the clip. One picture a repaint. */
void screen_picture(screen *s, area a, const lcdemu_picture *picture, area part);

/* Draws the character at `*text` in the cell at `at`, and moves `*text` past it. */
void screen_character(screen *s, point at, const char **text, uint32_t colour);

/* Draws a line in the middle of a bar's height, and takes its width off the bar's left. */
void screen_text(screen *s, area *bar, const char *text, uint32_t colour);

/* Likewise at the bar's right. */
void screen_text_right(screen *s, area *bar, const char *text, uint32_t colour);

/* Says what a click in the area does, as far as the clip shows it; later offers cover earlier ones.
 * Returns whether the pointer is on it. */
bool screen_offer(screen *s, area a, intent what);

/* By the last repaint. */
intent screen_intent_at(const screen *s, point at);

/* The number of characters in the first `size` bytes. */
int text_columns(const char *text, size_t size);

#endif
