/* Pictures of the glass. */
#include "panel/response.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool glass_create(glass *g, chip *c)
{
    g->chip = c;
    size_t copies = g->panel.optics.glow > 0 ? 2 : 1;
    g->rgb = malloc(copies * c->ram.width * c->ram.height * 3);
    return g->rgb != NULL;
}

void glass_destroy(glass *g)
{
    free(g->rgb);
    free(g->response.from);
}

/* It is never negative, so adding a half rounds it. */
static uint8_t tinted(const optics *o, unsigned channel, float brightness)
{
    float span = (float)(o->light[channel] - o->dark[channel]);
    return (uint8_t)((float)o->dark[channel] + span * brightness + 0.5F);
}

/* The 8-bit value of each drive level in each channel. */
typedef struct tones {
    uint8_t of[3][UNDRIVEN + 1];
} tones;

static tones ideal_tones(unsigned levels, bool normally_white)
{
    tones t;
    for (unsigned level = 0; level <= UNDRIVEN; level++) {
        unsigned v = level < levels ? level : 0;
        v = levels == 64 ? v << 2 | v >> 4 : v * 255 / (levels - 1);
        t.of[0][level] = t.of[1][level] = t.of[2][level] = (uint8_t)(normally_white ? 255 - v : v);
    }
    return t;
}

static tones real_tones(const glass *g)
{
    tones t;
    float brightness[UNDRIVEN + 1];
    glass_brightness(g, brightness);
    for (unsigned level = 0; level <= UNDRIVEN; level++) {
        for (unsigned channel = 0; channel < 3; channel++) {
            t.of[channel][level] = tinted(&g->panel.optics, channel, brightness[level]);
        }
    }
    return t;
}

/* RAM is drawn as the bare panel would show it. */
static void draw_ram(glass *g)
{
    const chip *c = g->chip;
    tones t = ideal_tones(c->model->levels, c->model->ram_is_ink);
    for (unsigned y = 0; y < c->ram.height; y++) {
        uint8_t *out = g->rgb + 3 * (size_t)y * c->ram.width;
        for (unsigned bank = 0; bank < c->banks; bank++) {
            drive_levels(c, bank, LINE_DRIVEN, ram_row(&c->ram, y), out);
        }
        for (unsigned i = 0; i < 3 * c->ram.width; i++) {
            out[i] = t.of[0][out[i]];
        }
    }
    g->picture = (lcdemu_picture){c->ram.width, c->ram.height, g->rgb};
}

static uint8_t *pixel_at(const glass *g, unsigned x, unsigned y)
{
    const panel *p = &g->panel;
    return g->rgb + 3 * (p->transpose ? x * panel_rows(p) + y : y * p->width + x);
}

/* These two give an output's colours in the order of its source lines. */
static void colour_still(const glass *g, lcdemu_view view, const tones *t, unsigned output,
                         uint8_t *colours)
{
    const chip *c = g->chip;
    unsigned red = g->panel.bgr ? 2 : 0;
    for (unsigned bank = 0; bank < c->banks; bank++) {
        const scan_line *line = view == LCDEMU_SETTLED ? &c->scan.settled[bank][output]
                                                       : &c->scan.latches[bank][output].line;
        const cell *row = view == LCDEMU_SETTLED ? ram_row(&c->ram, line->row)
                                                 : c->scan.cells + (size_t)output * c->ram.width;
        drive_levels(c, bank, line->style, row, colours);
    }
    for (uint8_t *at = colours, *end = at + 3 * (size_t)c->ram.width; at < end; at += 3) {
        at[0] = t->of[red][at[0]];
        at[1] = t->of[1][at[1]];
        at[2] = t->of[2 - red][at[2]];
    }
}

static void colour_moving(const glass *g, unsigned output, uint8_t *restrict colours)
{
    const chip *c = g->chip;
    const optics *o = &g->panel.optics;
    const float *from = g->response.from + 3 * (size_t)output * c->ram.width;
    const float *to = g->response.to + 3 * (size_t)output * c->ram.width;
    unsigned red = g->panel.bgr ? 2 : 0;
    for (unsigned bank = 0, size = 3 * c->model->columns; bank < c->banks; bank++) {
        float left = response_left(g, bank, output, c->now);
        for (size_t i = (size_t)bank * size; i < (size_t)(bank + 1) * size; i += 3) {
            colours[i] = tinted(o, red, to[i] + (from[i] - to[i]) * left);
            colours[i + 1] = tinted(o, 1, to[i + 1] + (from[i + 1] - to[i + 1]) * left);
            colours[i + 2] = tinted(o, 2 - red, to[i + 2] + (from[i + 2] - to[i + 2]) * left);
        }
    }
}

static void draw_row(glass *g, lcdemu_view view, const tones *t, unsigned y)
{
    const panel *p = &g->panel;
    unsigned output = panel_output(p, g->chip->model, y);
    uint8_t colours[3 * RAM_MAX_COLUMNS] = {0};
    if (view == LCDEMU_SCANNED && g->look == LCDEMU_REAL) {
        colour_moving(g, output, colours);
    } else {
        colour_still(g, view, t, output, colours);
    }
    const uint8_t *in = colours + 3 * (size_t)panel_column(p, 0);
    uint8_t *out = pixel_at(g, 0, y);
    ptrdiff_t in_step = p->mirror_x ? -3 : 3;
    ptrdiff_t out_step = p->transpose ? 3 * (ptrdiff_t)panel_rows(p) : 3;
    ptrdiff_t red = p->bgr ? 2 : 0;
    for (ptrdiff_t x = 0, width = p->width; x < width; x++) {
        out[x * out_step] = in[x * in_step + red];
        out[x * out_step + 1] = in[x * in_step + 1];
        out[x * out_step + 2] = in[x * in_step + 2 - red];
    }
}

/* Light spills from each pixel to the four beside it. */
static void add_glow(glass *g)
{
    const optics *o = &g->panel.optics;
    size_t stride = (size_t)g->picture.width * 3;
    size_t size = stride * g->picture.height;
    const uint8_t *sharp = memcpy(g->rgb + size, g->rgb, size);
    for (size_t at = 0, across = 0; at < size;
         at++, across = across + 1 < stride ? across + 1 : 0) {
        int dark = o->dark[at % 3];
        int spilled = (at >= stride ? sharp[at - stride] - dark : 0) +
                      (at + stride < size ? sharp[at + stride] - dark : 0) +
                      (across >= 3 ? sharp[at - 3] - dark : 0) +
                      (across + 3 < stride ? sharp[at + 3] - dark : 0);
        g->rgb[at] = (uint8_t)fmin(255, fmax(0, round(sharp[at] + o->glow * spilled / 4)));
    }
}

static void cut_corners(glass *g)
{
    for (unsigned y = 0; y < panel_rows(&g->panel); y++) {
        for (unsigned x = 0; x < g->panel.width; x++) {
            if (!panel_has_pixel(&g->panel, x, y)) {
                memset(pixel_at(g, x, y), 0, 3);
            }
        }
    }
}

const lcdemu_picture *glass_picture(glass *g, lcdemu_view view)
{
    const panel *p = &g->panel;
    if (view == LCDEMU_RAM) {
        draw_ram(g);
        return &g->picture;
    }
    scan_settle(g->chip);
    tones t = g->look == LCDEMU_REAL ? real_tones(g)
                                     : ideal_tones(g->chip->model->levels, p->normally_white);
    for (unsigned y = 0; y < panel_rows(p); y++) {
        draw_row(g, view, &t, y);
    }
    g->picture = p->transpose ? (lcdemu_picture){panel_rows(p), p->width, g->rgb}
                              : (lcdemu_picture){p->width, panel_rows(p), g->rgb};
    if (g->look == LCDEMU_REAL && p->optics.glow > 0) {
        add_glow(g);
    }
    if (g->look == LCDEMU_REAL && p->round) {
        cut_corners(g);
    }
    return &g->picture;
}

const cell *glass_source(const glass *g, unsigned x, unsigned y)
{
    const chip *c = g->chip;
    unsigned column = panel_column(&g->panel, x);
    const scan_line *line =
        &c->scan.settled[column >= c->model->columns][panel_output(&g->panel, c->model, y)];
    return line_shows_ram(line)
               ? ram_row(&c->ram, line->row) + source_column(c, line->style, column)
               : NULL;
}
