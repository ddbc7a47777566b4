/* A panel: which of the chip's outputs its glass is wired to, and how it turns voltage into light.
 */
#ifndef LCDEMU_PANEL_PANEL_H
#define LCDEMU_PANEL_PANEL_H

#include "chip/chip.h"

enum { CURVE_POINTS = 64, USUAL_FIELDS = 256 };

typedef struct curve_point {
    double volts, switched; /* 0 at rest to 1 fully driven, as the eye sees it */
} curve_point;

typedef struct optics {
    curve_point curve[CURVE_POINTS];
    size_t points;
    uint8_t light[3], dark[3];
    double response_ms; /* from 10 % to 90 % */
    double glow;        /* the share of its neighbours' light that a pixel gains */
} optics;

typedef enum icon_place { ICON_NONE, ICON_TOP, ICON_BOTTOM } icon_place;

/* A register's value under the module's usual driver. */
typedef struct usual_field {
    const field *field;
    uint16_t value;
} usual_field;

typedef struct panel {
    char name[64];
    unsigned width, height; /* in sources or SEGs and gates or COMs, without the icon row */
    unsigned first_column, first_row;
    uint16_t rows[RAM_MAX_ROWS]; /* the output of each, before mirroring */
    unsigned chips;
    bool mirror_x, mirror_y, transpose, bgr, normally_white, round;
    icon_place icon_row;
    bool has_own_curve;
    optics optics;
    settings straps;
    size_t usual_count;
    usual_field usual[USUAL_FIELDS];
} panel;

/* Reads JSON over what `p` holds already, which is the chip's bare panel or all zeros. */
bool panel_parse(panel *p, const model *m, const char *json, lcdemu_error *error);

static inline unsigned panel_rows(const panel *p)
{
    return p->height + (p->icon_row != ICON_NONE);
}

/* The outputs under a pixel of the glass before it is transposed. */
static inline unsigned panel_column(const panel *p, unsigned x)
{
    return p->first_column + (p->mirror_x ? p->width - 1 - x : x);
}

static inline unsigned panel_output(const panel *p, const model *m, unsigned y)
{
    y -= p->icon_row == ICON_TOP;
    if (y >= p->height) {
        return m->rows;
    }
    return p->rows[p->mirror_y ? p->height - 1 - y : y];
}

/* A round glass has no pixels in its corners. */
static inline bool panel_has_pixel(const panel *p, unsigned x, unsigned y)
{
    double across = (2.0 * x + 1) / p->width - 1;
    double down = (2.0 * y + 1) / panel_rows(p) - 1;
    return !p->round || across * across + down * down <= 1;
}

/* How far a pixel is switched at this voltage. */
double optics_switched(const optics *o, double volts);

#endif
