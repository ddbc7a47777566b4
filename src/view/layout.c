#include "view/layout.h"

/* In characters. */
enum {
    ONE_LIST = 48,
    COMMANDS = 58,
    WIDEST_COMMANDS = 84,
    REGISTERS = 33,
    LEAST_STAGE = 30,
    USUAL_STAGE = 56,
    MARGINS = 6, /* more than the stage insists on, but too little for another step of zoom */
    USUAL_ROWS = 36,
    LEAST_ROWS_FOR_TIMELINE = 14
};

enum { LARGEST_USUAL_ZOOM = 4 }; /* in a window that opens by itself, for cells 8 pixels wide */

static int bar_height(const layout_needs *needs)
{
    return needs->cell.height * 7 / 4;
}

static int timeline_height(const layout_needs *needs)
{
    return needs->cell.height * 13 / 4;
}

static int stage_width(const layout_needs *needs, int zoom, int margins, int least)
{
    return MOST(needs->picture.width * zoom + margins * needs->cell.width,
                least * needs->cell.width);
}

/* The commands get what a picture as high as the stage leaves over. */
static void place_pane(const layout_needs *needs, layout *l)
{
    int cell = needs->cell.width;
    int both = (COMMANDS + REGISTERS) * cell;
    int highest = (l->stage.height - bar_height(needs)) / MOST(needs->picture.height, 1);
    int least_zoom = l->stage.height >= needs->picture.height; /* else it shrinks anyway */
    int spare = l->stage.width - both - stage_width(needs, MOST(highest, 1), MARGINS, USUAL_STAGE);
    if (l->stage.width - both >= stage_width(needs, MOST(needs->zoom, 1), 2, LEAST_STAGE)) {
        int more = clamped(spare, 0, (WIDEST_COMMANDS - COMMANDS) * cell);
        l->pane = area_cut_right(&l->stage, both + more);
        l->register_width = REGISTERS * cell;
    } else if (l->stage.width - ONE_LIST * cell >= stage_width(needs, least_zoom, 2, LEAST_STAGE)) {
        l->pane = area_cut_right(&l->stage, ONE_LIST * cell);
    }
}

layout layout_arrange(const layout_needs *needs, extent window)
{
    layout l = {.stage = {0, 0, window.width, window.height}};
    l.status = area_cut_bottom(&l.stage, bar_height(needs));
    if (window.height >= LEAST_ROWS_FOR_TIMELINE * needs->cell.height) {
        l.timeline = area_cut_bottom(&l.stage, timeline_height(needs));
        if (needs->pane) {
            place_pane(needs, &l);
        }
    }
    int left = l.stage.height - needs->picture.height;
    if (l.timeline.height && (left < 0 || left >= bar_height(needs))) {
        l.caption = area_cut_top(&l.stage, bar_height(needs));
    }
    l.banner = area_cut_bottom(&l.stage, LEAST(needs->banner_height, l.stage.height / 2));
    return l;
}

static extent size_for(const layout_needs *needs, int zoom, int least_stage)
{
    int height = needs->picture.height * zoom + MARGINS * needs->cell.width +
                 2 * bar_height(needs) + timeline_height(needs) + needs->banner_height;
    int pane = needs->pane ? (COMMANDS + REGISTERS) * needs->cell.width : 0;
    return (extent){stage_width(needs, zoom, MARGINS, least_stage) + pane,
                    MOST(height, USUAL_ROWS * needs->cell.height)};
}

static extent usual_size(const layout_needs *needs, extent desktop)
{
    extent room = {desktop.width * 19 / 20, desktop.height * 19 / 20};
    int zoom = MOST(LARGEST_USUAL_ZOOM * needs->cell.width / 8, 1);
    extent size = size_for(needs, zoom, USUAL_STAGE);
    while (zoom > 1 && (size.width > room.width || size.height > room.height)) {
        size = size_for(needs, --zoom, USUAL_STAGE);
    }
    return size;
}

extent layout_first_size(const layout_needs *needs, extent desktop)
{
    extent size =
        needs->zoom ? size_for(needs, needs->zoom, LEAST_STAGE) : usual_size(needs, desktop);
    return (extent){LEAST(size.width, desktop.width), LEAST(size.height, desktop.height)};
}
