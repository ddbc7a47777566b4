#include "panel/glass.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* ln 9: a first-order response takes this many time constants from 10 % to 90 %. */
#define TIME_CONSTANTS 2.1972245773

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

/* The column of RAM that an output column shows. */
static unsigned source_column(const chip *c, unsigned style, unsigned column)
{
    return style & LINE_MIRROR ? c->ram.width - 1 - column : column;
}

/* The drive levels of an output's three subpixels; all alike on a grey chip. */
static void drive_levels(const chip *c, unsigned style, const cell *row, unsigned column,
                         unsigned *levels)
{
    unsigned top = c->model->levels - 1;
    cell v = style & LINE_FLAT ? 0 : row[source_column(c, style, column)];
    v = style & LINE_SWAP ? cell_swap(v) : v;
    for (unsigned i = 0; i < 3; i++) {
        unsigned level = (c->model->color ? v >> (12 - 6 * i) : v) & top;
        if (style & LINE_TOP_BIT) {
            level = level > top / 2 ? top : 0;
        }
        level = style & LINE_INVERT ? top - level : level;
        levels[i] = style & LINE_DRIVEN ? level : UNDRIVEN;
    }
}

void glass_brightness(const glass *g, float *brightness)
{
    double volts[UNDRIVEN + 1] = {0};
    g->chip->model->voltages(g->chip, volts);
    for (unsigned level = 0; level <= UNDRIVEN; level++) {
        double switched = optics_switched(&g->panel.optics, fabs(volts[level]));
        brightness[level] = (float)(g->panel.normally_white ? 1 - switched : switched);
    }
}

/* ---- Response time ---- */

/* How much of the way a line still has to go. */
static float response_left(const glass *g, unsigned bank, unsigned output, lcdemu_time time)
{
    double elapsed_ms = (double)(time - g->response.since[bank][output]) / (double)LCDEMU_MS;
    double response_ms = g->panel.optics.response_ms;
    return response_ms > 0 ? (float)exp(-TIME_CONSTANTS * elapsed_ms / response_ms) : 0;
}

static void follow_voltages(glass *g)
{
    glass_brightness(g, g->response.brightness);
    g->response.setup = g->chip->scan.setup;
}

static void retarget(glass *g, unsigned bank, unsigned output, float left)
{
    const chip *c = g->chip;
    response *r = &g->response;
    size_t row = (size_t)output * c->ram.width;
    for (unsigned x = bank * c->model->columns; x < (bank + 1) * c->model->columns; x++) {
        unsigned levels[3];
        drive_levels(c, c->scan.latches[bank][output].line.style, c->scan.cells + row, x, levels);
        for (size_t i = 0, at = (row + x) * 3; i < 3; i++, at++) {
            r->from[at] = r->to[at] + (r->from[at] - r->to[at]) * left;
            r->to[at] = r->brightness[levels[i]];
        }
    }
}

static void follow_latch(void *context, unsigned bank, unsigned output, lcdemu_time time)
{
    glass *g = context;
    if (g->response.setup != g->chip->scan.setup) {
        follow_voltages(g);
    }
    retarget(g, bank, output, response_left(g, bank, output, time));
    g->response.since[bank][output] = time;
}

static bool start_response(glass *g)
{
    chip *c = g->chip;
    response *r = &g->response;
    size_t count = (size_t)c->ram.width * c->ram.height * 3;
    r->from = calloc(2 * count, sizeof(float));
    if (!r->from) {
        return false;
    }
    r->to = r->from + count;
    scan_swap_held(&c->scan);
    follow_voltages(g);
    scan_swap_held(&c->scan);
    for (unsigned bank = 0; bank < c->banks; bank++) {
        for (unsigned output = 0; output < c->ram.height; output++) {
            retarget(g, bank, output, 0);
            retarget(g, bank, output, 0); /* so that it starts where it aims */
        }
    }
    c->scan.watcher = (scan_watcher){follow_latch, g};
    return true;
}

bool glass_set_look(glass *g, lcdemu_look look)
{
    if (look == LCDEMU_REAL && !g->response.from && !start_response(g)) {
        return false;
    }
    if (look != LCDEMU_REAL) {
        g->chip->scan.watcher = (scan_watcher){0};
        free(g->response.from);
        g->response.from = NULL;
    }
    g->look = look;
    return true;
}

/* ---- Pictures ---- */

static uint8_t tinted(const optics *o, unsigned channel, float brightness)
{
    return (uint8_t)lroundf((float)o->dark[channel] +
                            (float)(o->light[channel] - o->dark[channel]) * brightness);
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
    uint8_t *out = g->rgb;
    for (unsigned y = 0; y < c->ram.height; y++) {
        for (unsigned x = 0; x < c->ram.width; x++) {
            unsigned levels[3];
            drive_levels(c, LINE_DRIVEN, ram_row(&c->ram, y), x, levels);
            for (unsigned i = 0; i < 3; i++) {
                *out++ = t.of[i][levels[i]];
            }
        }
    }
    g->picture = (lcdemu_picture){c->ram.width, c->ram.height, g->rgb};
}

static uint8_t *pixel_at(const glass *g, unsigned x, unsigned y)
{
    const panel *p = &g->panel;
    return g->rgb + 3 * (p->transpose ? x * panel_rows(p) + y : y * p->width + x);
}

static void draw_row(glass *g, lcdemu_view view, const tones *t, unsigned y)
{
    const chip *c = g->chip;
    const panel *p = &g->panel;
    const response *r = &g->response;
    unsigned output = panel_output(p, c->model, y);
    bool moving = view == LCDEMU_SCANNED && g->look == LCDEMU_REAL;
    float left[SCAN_MAX_BANKS] = {0};
    for (unsigned bank = 0; moving && bank < c->banks; bank++) {
        left[bank] = response_left(g, bank, output, c->now);
    }
    for (unsigned x = 0; x < p->width; x++) {
        unsigned column = panel_column(p, x);
        unsigned bank = column >= c->model->columns;
        size_t row = (size_t)output * c->ram.width;
        const scan_line *line = view == LCDEMU_SETTLED ? &c->scan.settled[bank][output]
                                                       : &c->scan.latches[bank][output].line;
        unsigned levels[3];
        drive_levels(c, line->style,
                     view == LCDEMU_SETTLED ? ram_row(&c->ram, line->row) : c->scan.cells + row,
                     column, levels);
        uint8_t *out = pixel_at(g, x, y);
        for (unsigned i = 0; i < 3; i++) {
            unsigned source = p->bgr ? 2 - i : i;
            size_t at = (row + column) * 3 + source;
            out[i] = moving
                         ? tinted(&p->optics, i, r->to[at] + (r->from[at] - r->to[at]) * left[bank])
                         : t->of[i][levels[source]];
        }
    }
}

/* Light spills from each pixel to the four beside it. */
static void add_glow(glass *g)
{
    const optics *o = &g->panel.optics;
    size_t stride = (size_t)g->picture.width * 3;
    size_t size = stride * g->picture.height;
    const uint8_t *sharp = memcpy(g->rgb + size, g->rgb, size);
    for (size_t at = 0; at < size; at++) {
        int dark = o->dark[at % 3];
        int spilled = (at >= stride ? sharp[at - stride] - dark : 0) +
                      (at + stride < size ? sharp[at + stride] - dark : 0) +
                      (at % stride >= 3 ? sharp[at - 3] - dark : 0) +
                      (at % stride + 3 < stride ? sharp[at + 3] - dark : 0);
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
