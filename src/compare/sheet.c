#include "compare/sheet.h"

#include "image/font.h"

#include <stdio.h>

enum {
    PAPER = 0xd8dce2,
    INK = 0x14181e,
    FRAME = 0x6a7380,
    DIFFERS = 0xff0040,
    TOLERATED = 0xe0b020,
    IGNORED = 0x284878,
    HALO = 0x782038
};

enum {
    SCALE = 2, /* of the pictures and the text */
    MARGIN = 16,
    LINE = (FONT_HEIGHT + 5) * SCALE,
    HALO_WIDTH = 3,
    LONGEST_SIDE = 640 /* above any panel's: a larger golden is cut off */
};

static uint32_t faded(const uint8_t *rgb)
{
    return 0x010101U * (0x10U + (rgb[0] + 2U * rgb[1] + rgb[2]) / 16);
}

/* A ring around the box of differing pixels, which draws the eye to even a single one. */
static bool in_halo(const difference *d, unsigned x, unsigned y)
{
    unsigned off_x = x < d->left ? d->left - x : x > d->right ? x - d->right : 0;
    unsigned off_y = y < d->top ? d->top - y : y > d->bottom ? y - d->bottom : 0;
    return d->count && (off_x > off_y ? off_x : off_y) == HALO_WIDTH;
}

static uint32_t mark(const verdict *v, const leeway *allowed, unsigned x, unsigned y)
{
    unsigned distance = distance_at(v->expected, v->actual, x, y);
    if (leeway_ignores(allowed, x, y)) {
        return IGNORED;
    }
    if (distance) {
        return distance > allowed->tolerance ? DIFFERS : TOLERATED;
    }
    return in_halo(&v->difference, x, y) ? HALO : faded(pixel_at(v->actual, x, y));
}

bool sheet_mark(canvas *marked, const verdict *v, const leeway *allowed)
{
    if (!canvas_init(marked, (int)v->actual->width, (int)v->actual->height, 0)) {
        return false;
    }
    for (unsigned y = 0; y < v->actual->height; y++) {
        for (unsigned x = 0; x < v->actual->width; x++) {
            canvas_fill(marked, (int)x, (int)y, 1, 1, mark(v, allowed, x, y));
        }
    }
    return true;
}

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static int drawn_size(unsigned pixels)
{
    return SCALE * (pixels < LONGEST_SIDE ? (int)pixels : LONGEST_SIDE);
}

typedef struct column {
    const char *title;
    const lcdemu_picture *picture; /* may be NULL */
} column;

static int column_width(const column *c)
{
    return larger(canvas_text_width(c->title, SCALE),
                  c->picture ? drawn_size(c->picture->width) : 0);
}

static void draw_column(canvas *sheet, int x, const column *c)
{
    const lcdemu_picture *p = c->picture;
    int top = MARGIN + LINE;
    canvas_text(sheet, x, MARGIN, c->title, SCALE, INK);
    if (!p) {
        return;
    }
    canvas_fill(sheet, x - 1, top - 1, drawn_size(p->width) + 2, drawn_size(p->height) + 2, FRAME);
    for (int y = 0; y < drawn_size(p->height); y += SCALE) {
        lcdemu_picture row = {(unsigned)drawn_size(p->width) / SCALE, 1,
                              pixel_at(p, 0, (unsigned)y / SCALE)};
        canvas_paste(sheet, x, top + y, &row, SCALE);
    }
}

bool sheet_draw(canvas *sheet, const verdict *v)
{
    const column columns[] = {{v->expected ? "expected" : "no golden", v->expected},
                              {"actual", v->actual},
                              {v->marked ? "difference" : "", v->marked}};
    const char *lines[] = {v->expected ? v->summary : "", v->suspect.symptom};
    int width = MARGIN;
    int height = 0;
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        width += column_width(&columns[i]) + MARGIN;
        height = larger(height, columns[i].picture ? drawn_size(columns[i].picture->height) : 0);
    }
    int text_top = MARGIN + LINE + height + MARGIN;
    height = text_top;
    for (size_t i = 0; i < COUNT_OF(lines) && lines[i][0]; i++) {
        width = larger(width, canvas_text_width(lines[i], SCALE) + 2 * MARGIN);
        height += LINE;
    }
    if (!canvas_init(sheet, width, height, PAPER)) {
        return false;
    }
    int x = MARGIN;
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        draw_column(sheet, x, &columns[i]);
        x += column_width(&columns[i]) + MARGIN;
    }
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        canvas_text(sheet, MARGIN, text_top + (int)i * LINE, lines[i], SCALE, INK);
    }
    return true;
}
