#include "cli/common.h"

#include "base/text.h"
#include "image/chart.h"
#include "image/picture_file.h"

typedef struct plot {
    const char *title, *x_label;
    const char *figures[CHART_MOST_CURVES];
    const char *curve_names[CHART_MOST_CURVES];
} plot;

#define LEVELS "level, from the least driven to the most"

/* Each is drawn if the chip has its figures. */
static const plot plots[] = {
    {"Brightness (0 to 1)", LEVELS, {"brightness"}, {NULL}},
    {"Pixel voltage (V)", LEVELS, {"pixel_voltage_v"}, {NULL}},
    {"Gamma ladder (V)",
     "n, of the grey-scale voltage Vn",
     {"gamma_positive_v", "gamma_negative_v"},
     {"positive", "negative"}},
};

static size_t gather(lcdemu_display *display, chart *charts)
{
    size_t count = 0;
    for (const plot *p = plots; p < plots + COUNT_OF(plots); p++) {
        chart *c = &charts[count];
        *c = (chart){.title = p->title, .x_label = p->x_label};
        for (size_t i = 0; i < CHART_MOST_CURVES && p->figures[i]; i++) {
            const lcdemu_figure *figure = cli_figure(display, p->figures[i]);
            if (figure) {
                chart_add_curve(c, p->curve_names[i], figure->values, figure->count);
            }
        }
        count += c->curve_count > 0;
    }
    return count;
}

static bool save(lcdemu_display *display, const char *path, lcdemu_error *error)
{
    chart charts[COUNT_OF(plots)];
    size_t count = gather(display, charts);
    const lcdemu_info *info = lcdemu_get_info(display);
    char heading[128];
    snprintf(heading, sizeof heading, "Grey scale of %s on panel %s", info->chip, info->panel);

    canvas sheet;
    if (!chart_sheet(&sheet, heading, charts, count)) {
        return fail(error, "out of memory");
    }
    lcdemu_picture picture = canvas_picture(&sheet);
    bool good = picture_store(path, &picture, 1, error);
    canvas_free(&sheet);
    return good;
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    playback p = {0};
    const char *path = cli_output(args, error);
    bool good = path && cli_play(args, NULL, &p, error) && save(playback_display(&p), path, error);
    playback_close(&p);
    return done_if(good);
}

static const option options[] = {
    {"--output", "FILE.png", "the picture; '-' is standard output", "-o"},
    {0},
};

const command plot_command = {
    .name = "plot",
    .usage = "INPUT... -o OUT.png",
    .summary = "Draw the grey-scale curve that the last settings give",
    .examples = "lcdemu plot init.trace -o gamma.png\n",
    .options = {options, display_options, input_options},
    .run = run,
};
