#include "image/chart.h"

#include "image/font.h"

#include <math.h>
#include <stdio.h>

enum { PAPER = 0xffffff, INK = 0x202428, GRID = 0xe0e3e6 };
static const uint32_t curve_colours[CHART_MOST_CURVES] = {0x1c62c4, 0xd8581c};

enum {
    TEXT_SCALE = 2,
    TEXT_HEIGHT = FONT_HEIGHT * TEXT_SCALE,
    GAP = 10,
    LINE = TEXT_HEIGHT + GAP,
    AREA_LEFT = 84,
    AREA_WIDTH = 640,
    AREA_HEIGHT = 240,
    SHEET_WIDTH = AREA_LEFT + AREA_WIDTH + 36,
    HEADING_HEIGHT = 2 * LINE,
    CHART_HEIGHT = AREA_HEIGHT + 4 * LINE + GAP,
    MOST_Y_STEPS = 6,
    MOST_X_STEPS = 8
};

/* The plotting area of one chart, and the values at its edges. */
typedef struct area {
    canvas *sheet;
    int top;
    size_t last_index;
    double low, high, step;
} area;

void chart_add_curve(chart *c, const char *name, const double *values, size_t count)
{
    curve *added = &c->curves[c->curve_count++];
    added->name = name;
    added->count = count < CHART_MOST_POINTS ? count : CHART_MOST_POINTS;
    for (size_t i = 0; i < added->count; i++) {
        added->values[i] = fabs(values[i]) < HUGE_VAL ? values[i] : 0;
    }
}

/* The smallest of 1, 2 or 5 times a power of ten that is not below `least`. */
static double round_step(double least)
{
    double power = pow(10, floor(log10(least)));
    double rest = least / power;
    return power * (rest <= 1 ? 1 : rest <= 2 ? 2 : rest <= 5 ? 5 : 10);
}

static area fit_area(canvas *sheet, int top, const chart *c)
{
    area a = {.sheet = sheet, .top = top, .last_index = 1, .low = INFINITY, .high = -INFINITY};
    for (const curve *k = c->curves; k < c->curves + c->curve_count; k++) {
        a.last_index = k->count > a.last_index ? k->count - 1 : a.last_index;
        for (size_t i = 0; i < k->count; i++) {
            a.low = fmin(a.low, k->values[i]);
            a.high = fmax(a.high, k->values[i]);
        }
    }
    if (a.high - a.low < 0.01) {
        a.low = fmin(a.low, 0);
        a.high = fmax(a.high, 1);
    }
    a.step = round_step((a.high - a.low) / MOST_Y_STEPS);
    a.low = floor(a.low / a.step) * a.step;
    a.high = ceil(a.high / a.step) * a.step;
    return a;
}

static int x_of(const area *a, size_t index)
{
    return AREA_LEFT + (int)lround((double)index / (double)a->last_index * AREA_WIDTH);
}

static int y_of(const area *a, double value)
{
    return a->top + (int)lround((a->high - value) / (a->high - a->low) * AREA_HEIGHT);
}

static void centre_text(canvas *sheet, int x, int y, const char *text)
{
    canvas_text(sheet, x - canvas_text_width(text, TEXT_SCALE) / 2, y, text, TEXT_SCALE, INK);
}

static void draw_y_axis(const area *a)
{
    int decimals = (int)fmax(0, ceil(-log10(a->step) - 0.01));
    for (int i = 0; i <= lround((a->high - a->low) / a->step); i++) {
        char label[32];
        double value = a->low + i * a->step;
        int y = y_of(a, value);
        snprintf(label, sizeof label, "%.*f", decimals, value);
        canvas_fill(a->sheet, AREA_LEFT, y, AREA_WIDTH, 1, GRID);
        canvas_text(a->sheet, AREA_LEFT - GAP - canvas_text_width(label, TEXT_SCALE),
                    y - TEXT_HEIGHT / 2, label, TEXT_SCALE, INK);
    }
}

static void draw_x_axis(const area *a, const char *x_label)
{
    int bottom = a->top + AREA_HEIGHT;
    size_t step = a->last_index / MOST_X_STEPS + 1;
    for (size_t i = 0; i < a->last_index + step; i += step) {
        char label[32];
        size_t index = i < a->last_index ? i : a->last_index;
        snprintf(label, sizeof label, "%zu", index);
        canvas_fill(a->sheet, x_of(a, index), a->top, 1, AREA_HEIGHT, index ? GRID : INK);
        centre_text(a->sheet, x_of(a, index), bottom + GAP, label);
    }
    canvas_fill(a->sheet, AREA_LEFT, bottom, AREA_WIDTH + 1, 1, INK);
    centre_text(a->sheet, AREA_LEFT + AREA_WIDTH / 2, bottom + GAP + LINE, x_label);
}

static void draw_curve(const area *a, const curve *k, uint32_t colour)
{
    for (size_t i = 0; i < k->count; i++) {
        int x = x_of(a, i);
        int y = y_of(a, k->values[i]);
        canvas_fill(a->sheet, x - 2, y - 2, 5, 5, colour);
        if (i > 0) {
            canvas_line(a->sheet, x_of(a, i - 1), y_of(a, k->values[i - 1]), x, y, colour);
        }
    }
}

static void draw_chart(canvas *sheet, int top, const chart *c)
{
    area a = fit_area(sheet, top + LINE + GAP / 2, c);
    canvas_text(sheet, AREA_LEFT, top, c->title, TEXT_SCALE, INK);
    draw_y_axis(&a);
    draw_x_axis(&a, c->x_label);
    int legend = AREA_LEFT + AREA_WIDTH;
    for (size_t i = CHART_MOST_CURVES; i-- > 0;) {
        const char *name = c->curves[i].name ? c->curves[i].name : "";
        draw_curve(&a, &c->curves[i], curve_colours[i]);
        legend -= canvas_text_width(name, TEXT_SCALE);
        canvas_text(sheet, legend, top, name, TEXT_SCALE, curve_colours[i]);
        legend -= name[0] ? LINE : 0;
    }
}

bool chart_sheet(canvas *sheet, const char *heading, const chart *charts, size_t count)
{
    if (!canvas_init(sheet, SHEET_WIDTH, HEADING_HEIGHT + (int)count * CHART_HEIGHT, PAPER)) {
        return false;
    }
    centre_text(sheet, SHEET_WIDTH / 2, GAP, heading);
    for (size_t i = 0; i < count; i++) {
        draw_chart(sheet, HEADING_HEIGHT + (int)i * CHART_HEIGHT, &charts[i]);
    }
    return true;
}
