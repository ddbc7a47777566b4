#include "view/flow.h"

#include <string.h>

static int columns_of(const flow *f)
{
    return f->box.width / f->screen->cell.width;
}

static point position(const flow *f)
{
    return (point){f->box.x + f->column * f->screen->cell.width, f->box.y + f->top - f->scroll};
}

static bool line_shows(const flow *f)
{
    int y = f->top - f->scroll;
    return f->box.height > 0 && y < f->box.height && y + f->screen->cell.height > 0;
}

void flow_keep_together(flow *f, int columns)
{
    if (f->column > f->indent && f->column + columns > columns_of(f)) {
        f->top += f->screen->cell.height;
        f->column = f->indent;
    }
}

static void put_word(flow *f, const char *word, size_t size, uint32_t colour)
{
    flow_keep_together(f, text_columns(word, size));
    for (const char *end = word + size; word < end; f->column++) {
        flow_keep_together(f, 1);
        point off_screen = {0, f->screen->size.height};
        screen_character(f->screen, line_shows(f) ? position(f) : off_screen, &word, colour);
    }
}

void flow_text(flow *f, const char *text, uint32_t colour)
{
    while (*text) {
        size_t size = strcspn(text, " ");
        size_t spaces = strspn(text + size, " ");
        if (size) {
            put_word(f, text, size, colour);
        }
        f->column += (int)spaces;
        text += size + spaces;
    }
}

void flow_mark(flow *f, int columns, uint32_t colour)
{
    extent cell = f->screen->cell;
    point at = position(f);
    if (line_shows(f)) {
        area ground = {at.x, at.y, columns * cell.width, cell.height};
        screen_fill(f->screen, area_inset(ground, -cell.width / 2, 0), colour);
    }
}

void flow_right(flow *f, const char *text, uint32_t colour)
{
    int columns = text_columns(text, strlen(text));
    flow_keep_together(f, columns + 1);
    f->column = MOST(f->column, columns_of(f) - columns);
    flow_text(f, text, colour);
    flow_break(f, 0);
}

void flow_break(flow *f, int quarters)
{
    f->top += f->screen->cell.height * (quarters + (f->column ? 4 : 0)) / 4;
    f->column = f->indent = 0;
}

int flow_height(screen *s, const char *text, int width)
{
    flow f = {.screen = s, .box = {.width = width}};
    flow_text(&f, text, 0);
    flow_break(&f, 0);
    return f.top;
}
