#include "view/layout.h"

enum {
    PANE_COLUMNS = 48,
    LEAST_STAGE_COLUMNS = 30,
    USUAL_STAGE_COLUMNS = 64,
    USUAL_ROWS = 34,
    LARGEST_USUAL_ZOOM = 4 /* in a window that opens by itself, for cells 8 pixels wide */
};

static int bar_height(const layout_needs *needs)
{
    return needs->cell.height * 7 / 4;
}

static int pane_width(const layout_needs *needs)
{
    return needs->pane ? PANE_COLUMNS * needs->cell.width : 0;
}

layout layout_arrange(const layout_needs *needs, extent window)
{
    layout l = {.stage = {0, 0, window.width, window.height}};
    extent picture = {MOST(needs->picture.width, 1), MOST(needs->picture.height, 1)};
    int margin = needs->cell.width;
    l.status = area_cut_bottom(&l.stage, bar_height(needs));

    int beside = window.width - pane_width(needs);
    if (beside >= MOST(picture.width + 2 * margin, LEAST_STAGE_COLUMNS * needs->cell.width)) {
        l.pane = (area){beside, 0, pane_width(needs), l.stage.height};
        l.stage.width = beside;
    }
    if (l.stage.height >= picture.height + bar_height(needs)) {
        l.caption = area_cut_top(&l.stage, bar_height(needs));
    }
    l.banner = area_cut_bottom(&l.stage, needs->banner_height);

    area room = area_inset(l.stage, margin, margin);
    l.zoom = MOST(LEAST(room.width / picture.width, room.height / picture.height), 1);
    l.glass = area_centred(l.stage, (extent){picture.width * l.zoom, picture.height * l.zoom});
    return l;
}

/* The margin is wider than layout_arrange() insists on, but too narrow for another step of zoom. */
static extent size_for(const layout_needs *needs, int zoom)
{
    int margins = 6 * needs->cell.width;
    int width = needs->picture.width * zoom + margins;
    int height = needs->picture.height * zoom + margins + 2 * bar_height(needs);
    return (extent){MOST(width, LEAST_STAGE_COLUMNS * needs->cell.width) + pane_width(needs),
                    MOST(height, USUAL_ROWS * needs->cell.height)};
}

static extent usual_size(const layout_needs *needs, extent desktop)
{
    extent room = {desktop.width * 9 / 10, desktop.height * 9 / 10};
    int zoom = MOST(LARGEST_USUAL_ZOOM * needs->cell.width / 8, 1);
    extent size = size_for(needs, zoom);
    while (zoom > 1 && (size.width > room.width || size.height > room.height)) {
        size = size_for(needs, --zoom);
    }
    int usual_width = USUAL_STAGE_COLUMNS * needs->cell.width + pane_width(needs);
    return (extent){MOST(size.width, usual_width), size.height};
}

extent layout_first_size(const layout_needs *needs, int zoom, extent desktop)
{
    extent size = zoom ? size_for(needs, zoom) : usual_size(needs, desktop);
    return (extent){LEAST(size.width, desktop.width), LEAST(size.height, desktop.height)};
}
