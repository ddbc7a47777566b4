#include "view/widgets.h"

#include "view/theme.h"

uint32_t severity_colour(lcdemu_severity severity)
{
    static const uint32_t colours[] = {THEME_NOTE, THEME_WARNING, THEME_ERROR};
    return colours[severity];
}

static int margin_of(const screen *s)
{
    return 3 * s->cell.width / 2;
}

int heading_height(const screen *s)
{
    return s->cell.height * 7 / 4;
}

area draw_heading(screen *s, area *a)
{
    area bar = area_cut_top(a, heading_height(s));
    screen_fill(s, bar, THEME_BAR);
    return area_inset(bar, margin_of(s), 0);
}

int text_height(screen *s, int width, text_writer *write, void *context)
{
    flow f = {.screen = s, .box = {.width = width - 2 * margin_of(s)}};
    write(&f, context);
    return f.top;
}

void draw_scroll_bar(screen *s, area box, double from, double to)
{
    int height = clamped((int)((to - from) * box.height), 16 * s->scale, box.height);
    int top = LEAST((int)(from * box.height), box.height - height);
    if (from > 0 || to < 1) {
        area thumb = {box.x + box.width - 7 * s->scale, box.y + top, 4 * s->scale, height};
        screen_fill(s, thumb, SEE_THROUGH(THEME_FAINT, 50));
    }
}

void draw_scrolled(screen *s, scroller *list, int height, text_writer *write, void *context)
{
    area a = list->box;
    list->offset = clamped(list->offset, 0, height - a.height);
    flow f = {.screen = s, .box = area_inset(a, margin_of(s), 0), .scroll = list->offset};
    screen_clip(s, &a);
    write(&f, context);
    if (height > a.height) {
        draw_scroll_bar(s, a, (double)list->offset / height,
                        (double)(list->offset + a.height) / height);
    }
    screen_clip(s, NULL);
}

void draw_word(screen *s, area *bar, const char *text, uint32_t colour, action what)
{
    int width = LEAST(text_columns(text, strlen(text)) * s->cell.width, bar->width);
    area box = area_inset((area){bar->x, bar->y, width, bar->height}, -s->cell.width / 2,
                          s->cell.height / 4);
    if (width && screen_offer(s, box, (intent){what, 0})) {
        screen_fill(s, box, THEME_RULE);
    }
    screen_text(s, bar, text, colour);
    area_cut_left(bar, 2 * s->cell.width);
}

void draw_triangle(screen *s, area box, int way, uint32_t colour)
{
    for (int x = 0; x < box.width; x++) {
        int inset = x * box.height / (2 * box.width);
        area column = {box.x + (way < 0 ? box.width - 1 - x : x), box.y, 1, box.height};
        screen_fill(s, area_inset(column, 0, inset), colour);
    }
}
