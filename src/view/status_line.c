#include "view/status_line.h"

#include "base/text.h"
#include "view/theme.h"

#include <inttypes.h>
#include <lcdemu/inspect.h>
#include <stdio.h>
#include <string.h>

enum { PART_SIZE = 80 };

/* Takes the room for so many columns off the right of a bar. */
static area cut_right(const screen *s, area *bar, size_t columns)
{
    int width = LEAST((int)columns * s->cell.width, bar->width);
    bar->width -= width;
    return (area){bar->x + bar->width, bar->y, width, bar->height};
}

static void draw_pixel(screen *s, area *bar, const lcdemu_picture *picture, point pixel)
{
    const uint8_t *rgb = picture->rgb + 3 * ((size_t)pixel.y * picture->width + (size_t)pixel.x);
    uint32_t colour = (uint32_t)(rgb[0] << 16 | rgb[1] << 8 | rgb[2]);
    char text[PART_SIZE];
    snprintf(text, sizeof text, "  x %d  y %d  #%06" PRIx32, pixel.x, pixel.y, colour);
    int side = s->cell.height * 2 / 3;
    area swatch = area_centred(cut_right(s, bar, 3), (extent){side, side});
    area words = cut_right(s, bar, strlen(text));
    screen_text(s, &words, text, THEME_TEXT);
    screen_fill(s, swatch, colour);
    screen_outline(s, swatch, s->scale, THEME_FAINT);
}

/* With a fixed number of digits, so that nothing jumps while it runs. */
static void draw_clock(screen *s, area *bar, lcdemu_display *display)
{
    lcdemu_time now = lcdemu_now(display);
    char text[PART_SIZE];
    snprintf(text, sizeof text, "%" PRIu64 ".%06" PRIu64 " s", now / LCDEMU_S,
             now % LCDEMU_S / LCDEMU_US);
    screen_text(s, bar, text, THEME_TEXT);
    screen_text(s, bar, "   frame ", THEME_QUIET);
    snprintf(text, sizeof text, "%" PRIu64, lcdemu_get_info(display)->frames);
    screen_text(s, bar, text, THEME_TEXT);
}

void status_line_draw(screen *s, area bar, const window_scene *scene, const lcdemu_picture *picture,
                      const point *pixel)
{
    static const char hint[] = "? keys";
    screen_fill(s, bar, THEME_BAR);
    screen_fill(s, area_cut_top(&bar, s->scale), THEME_RULE);
    bar = area_inset(bar, 2 * s->cell.width, 0);
    if (pixel) {
        draw_pixel(s, &bar, picture, *pixel);
    }
    if (scene->status) {
        screen_text(s, &bar, scene->status, scene->error ? THEME_ERROR : THEME_ACCENT);
        screen_text(s, &bar, "   ", THEME_TEXT);
    }
    if (scene->display) {
        draw_clock(s, &bar, scene->display);
    }
    if (!pixel && bar.width > (int)sizeof hint * s->cell.width) {
        area words = cut_right(s, &bar, strlen(hint));
        screen_text(s, &words, hint, THEME_FAINT);
    }
}
