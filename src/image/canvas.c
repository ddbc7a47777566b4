#include "image/canvas.h"

#include "image/font.h"

#include <stdlib.h>
#include <string.h>

bool canvas_init(canvas *c, int width, int height, uint32_t colour)
{
    *c = (canvas){width, height, malloc((size_t)width * (size_t)height * 3)};
    if (c->rgb) {
        canvas_fill(c, 0, 0, width, height, colour);
    }
    return c->rgb != NULL;
}

void canvas_free(canvas *c)
{
    free(c->rgb);
    *c = (canvas){0};
}

lcdemu_picture canvas_picture(const canvas *c)
{
    return (lcdemu_picture){(unsigned)c->width, (unsigned)c->height, c->rgb};
}

static size_t clip(int value, int limit)
{
    return (size_t)(value < 0 ? 0 : value > limit ? limit : value);
}

void canvas_fill(canvas *c, int x, int y, int width, int height, uint32_t colour)
{
    const uint8_t rgb[] = {(uint8_t)(colour >> 16), (uint8_t)(colour >> 8), (uint8_t)colour};
    size_t right = clip(x + width, c->width);
    size_t bottom = clip(y + height, c->height);
    for (size_t row = clip(y, c->height); row < bottom; row++) {
        for (size_t column = clip(x, c->width); column < right; column++) {
            memcpy(c->rgb + (row * (size_t)c->width + column) * 3, rgb, sizeof rgb);
        }
    }
}

/* The point `step` of `steps` along, to the nearest pixel. */
static int between(int from, int to, int step, int steps)
{
    return steps ? from + (2 * (to - from) * step + (to < from ? -steps : steps)) / (2 * steps)
                 : from;
}

void canvas_line(canvas *c, int x0, int y0, int x1, int y1, uint32_t colour)
{
    int steps = abs(x1 - x0) > abs(y1 - y0) ? abs(x1 - x0) : abs(y1 - y0);
    for (int i = 0; i <= steps; i++) {
        canvas_fill(c, between(x0, x1, i, steps), between(y0, y1, i, steps), 1, 1, colour);
    }
}

void canvas_paste(canvas *c, int x, int y, const lcdemu_picture *picture, int scale)
{
    const uint8_t *pixel = picture->rgb;
    for (int row = 0; row < (int)picture->height; row++) {
        for (int column = 0; column < (int)picture->width; column++, pixel += 3) {
            uint32_t colour = (uint32_t)(pixel[0] << 16 | pixel[1] << 8 | pixel[2]);
            canvas_fill(c, x + column * scale, y + row * scale, scale, scale, colour);
        }
    }
}

void canvas_text(canvas *c, int x, int y, const char *text, int scale, uint32_t colour)
{
    for (; *text && x < c->width; text++, x += FONT_ADVANCE * scale) {
        for (int row = 0; row < FONT_HEIGHT; row++) {
            for (int column = 0; column < FONT_WIDTH; column++) {
                if (font_dot(*text, (unsigned)column, (unsigned)row)) {
                    canvas_fill(c, x + column * scale, y + row * scale, scale, scale, colour);
                }
            }
        }
    }
}

int canvas_text_width(const char *text, int scale)
{
    return text[0] ? ((int)strlen(text) * FONT_ADVANCE - 1) * scale : 0;
}
