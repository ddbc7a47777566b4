/* Line charts of values against their index, with labelled axes. */
#ifndef LCDEMU_IMAGE_CHART_H
#define LCDEMU_IMAGE_CHART_H

#include "image/canvas.h"

enum { CHART_MOST_CURVES = 2, CHART_MOST_POINTS = 256 };

typedef struct curve {
    const char *name; /* for the legend; may be NULL */
    size_t count;
    double values[CHART_MOST_POINTS];
} curve;

/* Unused curves are zeroed. */
typedef struct chart {
    const char *title, *x_label;
    size_t curve_count;
    curve curves[CHART_MOST_CURVES];
} chart;

/* Copies the values. */
void chart_add_curve(chart *c, const char *name, const double *values, size_t count);

/* Makes a canvas with the charts one above the other. Returns false if memory ran out. */
bool chart_sheet(canvas *sheet, const char *heading, const chart *charts, size_t count);

#endif
