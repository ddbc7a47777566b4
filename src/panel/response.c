#include "panel/response.h"

#include <math.h>
#include <stdlib.h>

/* ln 9: a first-order response takes this many time constants from 10 % to 90 %. */
#define TIME_CONSTANTS 2.1972245773

/* The drive level that a style makes of each level in a cell. */
typedef struct level_map {
    uint8_t of[MAX_LEVELS];
} level_map;

static level_map map_levels(const chip *c, unsigned style)
{
    level_map map;
    unsigned top = c->model->levels - 1;
    for (unsigned stored = 0; stored < MAX_LEVELS; stored++) {
        unsigned level = style & LINE_FLAT ? 0 : stored & top;
        if (style & LINE_TOP_BIT) {
            level = level > top / 2 ? top : 0;
        }
        level = style & LINE_INVERT ? top - level : level;
        map.of[stored] = (uint8_t)(style & LINE_DRIVEN ? level : UNDRIVEN);
    }
    return map;
}

void drive_levels(const chip *c, unsigned bank, unsigned style, const cell *row, uint8_t *levels)
{
    level_map map = map_levels(c, style);
    unsigned red = c->model->color && !(style & LINE_SWAP) ? 12 : 0;
    unsigned green = c->model->color ? 6 : 0;
    unsigned blue = c->model->color ? 12 - red : 0;
    for (unsigned x = bank * c->model->columns, end = x + c->model->columns; x < end; x++) {
        cell v = row[source_column(c, style, x)];
        levels[3 * x] = map.of[v >> red & 63];
        levels[3 * x + 1] = map.of[v >> green & 63];
        levels[3 * x + 2] = map.of[v >> blue & 63];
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

float response_left(const glass *g, unsigned bank, unsigned output, lcdemu_time time)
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
    uint8_t levels[3 * RAM_MAX_COLUMNS] = {0};
    float *restrict from = r->from + 3 * row;
    float *restrict to = r->to + 3 * row;
    size_t first = 3 * (size_t)bank * c->model->columns;
    size_t end = first + 3 * (size_t)c->model->columns;
    drive_levels(c, bank, c->scan.latches[bank][output].line.style, c->scan.cells + row, levels);
    for (size_t at = first; at < end; at++) {
        from[at] = to[at] + (from[at] - to[at]) * left;
    }
    for (size_t at = first; at < end; at++) {
        to[at] = r->brightness[levels[at]];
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
