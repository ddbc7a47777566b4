#include "view/stage.h"

#include "debugger/pixel.h"
#include "view/theme.h"

/* Below this zoom, lines between all pixels would hide the picture: only the coarse ones show. */
enum { LEAST_GRID_ZOOM = 3, COARSE_GRID_PIXELS = 8, GRID_GREY = 0x606060 };

enum { LEAST_DETAIL_COLUMNS = 20, LARGEST_PICTURE = 2048 };

void stage_draw_picture(screen *s, const camera *c, const lcdemu_picture *picture)
{
    int bezel = 4 * s->scale;
    area part = camera_visible(c);
    screen_clip(s, &c->stage);
    screen_outline(s, c->glass, bezel, THEME_BEZEL);
    screen_outline(s, area_inset(c->glass, -bezel, -bezel), s->scale, THEME_RULE);
    screen_picture(s, camera_area_of(c, part), picture, part);
    screen_outline(s, c->stage, (int)c->zoom, THEME_STAGE);
}

static void draw_grid(screen *s, const camera *c, int pitch, uint32_t colour)
{
    for (int x = pitch; x < c->picture.width; x += pitch) {
        area line = {c->glass.x + (int)(x * c->zoom) - 1, c->glass.y, 1, c->glass.height};
        screen_fill(s, line, colour);
    }
    for (int y = pitch; y < c->picture.height; y += pitch) {
        area line = {c->glass.x, c->glass.y + (int)(y * c->zoom) - 1, c->glass.width, 1};
        screen_fill(s, line, colour);
    }
}

/* Just outside the pixels, and on a dark line, so that it shows on any colour. */
static void ring(screen *s, area a, uint32_t colour)
{
    screen_outline(s, a, 3 * s->scale, SEE_THROUGH(THEME_BEZEL, 30));
    screen_outline(s, a, 2 * s->scale, colour);
}

/* Finds the next run of set flags from `*at` on, and returns its length. */
static int next_run(const bool *flags, int *at, int count)
{
    int length = 0;
    while (*at < count && !flags[*at]) {
        ++*at;
    }
    while (*at + length < count && flags[*at + length]) {
        length++;
    }
    return length;
}

/* Scrolling can break a window into several pieces on the glass. */
static void outline_window(window *w, const footprint *write)
{
    const camera *c = &w->camera;
    bool columns[LARGEST_PICTURE] = {0};
    bool rows[LARGEST_PICTURE] = {0};
    probe_showing(desk_display(w), desk_view(w), footprint_window_cells(write), columns, rows);
    for (area a = {0}; (a.height = next_run(rows, &a.y, c->picture.height)); a.y += a.height) {
        for (a.x = 0; (a.width = next_run(columns, &a.x, c->picture.width)); a.x += a.width) {
            ring(&w->screen, camera_area_of(c, a), THEME_OUTLINE);
        }
    }
}

void stage_draw_marks(window *w)
{
    screen *s = &w->screen;
    const camera *c = &w->camera;
    debugger *d = w->debugger;
    footprint write;
    screen_clip(s, &c->stage);
    screen_offer(s, c->stage, (intent){ACTION_GLASS, 0});
    if (w->grid && c->zoom >= LEAST_GRID_ZOOM) {
        draw_grid(s, c, 1, SEE_THROUGH(GRID_GREY, 60));
    }
    if (w->grid) {
        draw_grid(s, c, COARSE_GRID_PIXELS, SEE_THROUGH(GRID_GREY, 30));
    }
    if (d->paused && debugger_find_write(d, d->command, &write)) {
        outline_window(w, &write);
    }
    if (w->has_pixel) {
        area pixel = camera_area_of(c, (area){w->pixel.x, w->pixel.y, 1, 1});
        ring(s, c->zoom < 4 ? area_inset(pixel, -2 * s->scale, -2 * s->scale) : pixel, THEME_TEXT);
    }
    screen_clip(s, NULL);
}

/* At the right. Too long a text loses its middle, since half a number would mislead. */
static void draw_detail(screen *s, area bar, const char *text)
{
    int cell = s->cell.width;
    int columns = bar.width / cell;
    int size = (int)strlen(text);
    if (text_columns(text, (size_t)size) <= columns) {
        bar.x += bar.width - text_columns(text, (size_t)size) * cell;
        screen_text(s, &bar, text, THEME_QUIET);
    } else if (columns >= LEAST_DETAIL_COLUMNS) {
        int head = columns * 3 / 5;
        char cut[1024];
        snprintf(cut, sizeof cut, "%.*s...%s", head, text, text + size - (columns - head - 3));
        screen_text(s, &bar, cut, THEME_QUIET);
    }
}

static void draw_choices(window *w, area *bar)
{
    static const char *const views[] = {
        [LCDEMU_SETTLED] = "Settled", [LCDEMU_SCANNED] = "Scanned", [LCDEMU_RAM] = "RAM"};
    screen *s = &w->screen;
    char zoom[16];
    snprintf(zoom, sizeof zoom, w->camera.zoom < 1 ? "%.2fx" : "%.0fx", w->camera.zoom);
    draw_word(s, bar, views[desk_view(w)], THEME_TEXT, w->ram ? ACTION_RAM : ACTION_TEARING);
    if (!w->ram) {
        const char *look = w->options.look == LCDEMU_REAL ? "real" : "ideal";
        draw_word(s, bar, look, THEME_QUIET, ACTION_LOOK);
    }
    draw_word(s, bar, zoom, w->camera.wanted_zoom ? THEME_ACCENT : THEME_QUIET, ACTION_FIT);
}

/* Where room is short, the command's name goes first. */
static void draw_command(window *w, area bar)
{
    line_words words;
    const decoded_line *line = desk_line(w, w->debugger->command, &words);
    if (!line) {
        return;
    }
    place_text place = desk_place(w, line->place);
    char text[sizeof words.name + sizeof place + 32];
    int size = snprintf(text, sizeof text, "%s %s  %s", words.label, words.name, place.text);
    if (size > bar.width / w->screen.cell.width) {
        snprintf(text, sizeof text, "%s  %s", words.label, place.text);
    }
    draw_detail(&w->screen, bar, text);
}

void stage_draw_caption(window *w)
{
    area bar = area_inset(w->layout.caption, 2 * w->screen.cell.width, 0);
    if (desk_display(w)) {
        draw_choices(w, &bar);
    }
    if (w->scene.detail && !w->debugger->paused) {
        draw_detail(&w->screen, bar, w->scene.detail);
    } else {
        draw_command(w, bar);
    }
}

static area text_box(const screen *s, area strip)
{
    return area_inset(strip, 2 * s->cell.width, s->cell.height / 3);
}

int stage_message_height(screen *s, const char *text, int width)
{
    area box = text_box(s, (area){.width = width});
    return flow_height(s, text, box.width) + 2 * box.y;
}

void stage_draw_message(screen *s, area strip, const char *text, uint32_t colour, uint32_t ground)
{
    flow f = {.screen = s, .box = text_box(s, strip)};
    screen_fill(s, strip, ground);
    screen_fill(s, (area){strip.x, strip.y, 3 * s->scale, strip.height}, colour);
    screen_clip(s, &strip);
    flow_text(&f, text, colour);
    screen_clip(s, NULL);
}
