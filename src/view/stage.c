#include "view/stage.h"

#include "base/text.h"
#include "view/flow.h"
#include "view/theme.h"

#include <stdio.h>
#include <string.h>

/* Below this zoom, lines between all pixels would hide the picture: only the coarse ones show. */
enum { LEAST_GRID_ZOOM = 3, COARSE_GRID_PIXELS = 8, GRID_GREY = 0x606060 };

enum { LEAST_DETAIL_COLUMNS = 24 };

static void draw_grid(screen *s, area glass, int pitch, uint32_t colour)
{
    for (int x = pitch; x < glass.width; x += pitch) {
        screen_fill(s, (area){glass.x + x - 1, glass.y, 1, glass.height}, colour);
    }
    for (int y = pitch; y < glass.height; y += pitch) {
        screen_fill(s, (area){glass.x, glass.y + y - 1, glass.width, 1}, colour);
    }
}

void stage_draw_picture(screen *s, const layout *l, const lcdemu_picture *picture, bool grid)
{
    int bezel = 4 * s->scale;
    screen_clip(s, &l->stage);
    screen_outline(s, l->glass, bezel, THEME_BEZEL);
    screen_outline(s, area_inset(l->glass, -bezel, -bezel), s->scale, THEME_RULE);
    screen_clip(s, NULL);
    screen_picture(s, l->glass, picture,
                   (area){0, 0, l->glass.width / l->zoom, l->glass.height / l->zoom});
    if (grid && l->zoom >= LEAST_GRID_ZOOM) {
        draw_grid(s, l->glass, l->zoom, SEE_THROUGH(GRID_GREY, 60));
    }
    if (grid) {
        draw_grid(s, l->glass, COARSE_GRID_PIXELS * l->zoom, SEE_THROUGH(GRID_GREY, 30));
    }
}

/* At the right. Too long a text loses its middle, since half a number would mislead. */
static void draw_detail(screen *s, area bar, const char *text)
{
    int cell = s->cell.width;
    int columns = bar.width / cell;
    int size = (int)strlen(text);
    if (text_columns(text, (size_t)size) <= columns) {
        bar.x += bar.width - text_columns(text, (size_t)size) * cell;
        screen_text(s, &bar, text, THEME_QUIET);
    } else if (columns >= LEAST_DETAIL_COLUMNS) {
        int head = columns * 3 / 5;
        char cut[1024];
        snprintf(cut, sizeof cut, "%.*s...%s", head, text, text + size - (columns - head - 3));
        screen_text(s, &bar, cut, THEME_QUIET);
    }
}

void stage_draw_caption(screen *s, const layout *l, const picture_choice *choice,
                        const char *detail)
{
    static const char *const views[] = {
        [LCDEMU_SETTLED] = "Settled", [LCDEMU_SCANNED] = "Scanned", [LCDEMU_RAM] = "RAM"};
    area bar = area_inset(l->caption, 2 * s->cell.width, 0);
    if (choice) {
        const char *look = choice->look == LCDEMU_REAL ? "  real" : "  ideal";
        char rest[32];
        snprintf(rest, sizeof rest, "%s  %dx   ", choice->view == LCDEMU_RAM ? "" : look, l->zoom);
        screen_text(s, &bar, views[choice->view], THEME_TEXT);
        screen_text(s, &bar, rest, THEME_QUIET);
    }
    if (detail) {
        draw_detail(s, bar, detail);
    }
}

static area text_box(const screen *s, area strip)
{
    return area_inset(strip, 2 * s->cell.width, s->cell.height / 3);
}

int stage_message_height(screen *s, const char *text, int width)
{
    area box = text_box(s, (area){.width = width});
    return flow_height(s, text, box.width) + 2 * box.y;
}

void stage_draw_message(screen *s, area strip, const char *text, uint32_t colour, uint32_t ground)
{
    flow f = {.screen = s, .box = text_box(s, strip)};
    screen_fill(s, strip, ground);
    screen_fill(s, (area){strip.x, strip.y, 3 * s->scale, strip.height}, colour);
    flow_text(&f, text, colour);
}

bool stage_pixel_at(const layout *l, point at, point *pixel)
{
    *pixel = (point){(at.x - l->glass.x) / l->zoom, (at.y - l->glass.y) / l->zoom};
    return area_holds(l->glass, at);
}
