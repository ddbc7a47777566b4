#include "view/status_line.h"

#include "base/text.h"
#include "view/theme.h"

#include <inttypes.h>

enum { PART_SIZE = 80 };

static const char *state_name(const window *w)
{
    const debugger *d = w->debugger;
    bool at_head = !desk_display(w) || cursor_is_at_head(&d->cursor);
    if (w->scene.status && !d->paused && (at_head || !d->over)) {
        return w->scene.status;
    }
    if (debugger_has_ended(d)) {
        return w->scene.error ? "failed" : "ended";
    }
    if (!debugger_is_moving(d)) {
        return "paused";
    }
    if (at_head && w->waiting) {
        return "waiting for input";
    }
    return d->wishing ? "skipping" : "playing";
}

static void draw_state(window *w, area *bar)
{
    int speed = w->debugger->speed;
    char text[PART_SIZE];
    snprintf(text, sizeof text, "%s", state_name(w));
    if (speed) {
        text_append(text, sizeof text, speed < 0 ? " 1/%dx" : " %dx", 1 << abs(speed));
    }
    screen_text(&w->screen, bar, text, w->scene.error ? THEME_ERROR : THEME_ACCENT);
    screen_text(&w->screen, bar, "   ", THEME_TEXT);
}

static void draw_pixel(screen *s, area *bar, const lcdemu_picture *picture, point pixel)
{
    const uint8_t *rgb = picture->rgb + 3 * ((size_t)pixel.y * picture->width + (size_t)pixel.x);
    uint32_t colour = (uint32_t)(rgb[0] << 16 | rgb[1] << 8 | rgb[2]);
    char text[PART_SIZE];
    snprintf(text, sizeof text, "  x %d  y %d  #%06" PRIx32, pixel.x, pixel.y, colour);
    int side = s->cell.height * 2 / 3;
    area swatch = area_centred(area_cut_right(bar, 3 * s->cell.width), (extent){side, side});
    screen_text_right(s, bar, text, THEME_TEXT);
    screen_fill(s, swatch, colour);
    screen_outline(s, swatch, s->scale, THEME_FAINT);
}

/* Left out rather than cut, since half a number would mislead. */
static void draw_figure(screen *s, area *bar, const char *name, const char *figure)
{
    if ((int)(strlen(name) + strlen(figure)) * s->cell.width <= bar->width) {
        screen_text(s, bar, name, THEME_QUIET);
        screen_text(s, bar, figure, THEME_TEXT);
    }
}

/* With a fixed number of digits, so that nothing jumps while it runs. */
static void draw_clock(window *w, area *bar)
{
    lcdemu_time now = lcdemu_now(desk_display(w));
    char text[PART_SIZE];
    snprintf(text, sizeof text, "%" PRIu64 ".%06" PRIu64 " s", now / LCDEMU_S,
             now % LCDEMU_S / LCDEMU_US);
    draw_figure(&w->screen, bar, "", text);
    snprintf(text, sizeof text, "%" PRIu64, lcdemu_get_info(desk_display(w))->frames);
    draw_figure(&w->screen, bar, "   frame ", text);
    snprintf(text, sizeof text, "%s", format_count(w->debugger->commands).text);
    text_append(text, sizeof text, " of %s",
                format_count(w->debugger->history.decoder.command.commands).text);
    draw_figure(&w->screen, bar, "   command ", text);
}

static void draw_hint(window *w, area bar)
{
    const char *hint =
        desk_serves_client(w) ? "keys go to the program; hold Ctrl for the window's" : "? keys";
    int width = (int)strlen(hint) * w->screen.cell.width;
    if (bar.width > width + w->screen.cell.width) {
        area words = area_cut_right(&bar, width);
        draw_word(&w->screen, &words, hint, THEME_FAINT, ACTION_HELP);
    }
}

void status_line_draw(window *w, const lcdemu_picture *picture)
{
    screen *s = &w->screen;
    area bar = w->layout.status;
    point pixel;
    bool pointing = picture && camera_pixel_at(&w->camera, s->pointer, &pixel);
    screen_fill(s, bar, THEME_BAR);
    screen_fill(s, area_cut_top(&bar, s->scale), THEME_RULE);
    bar = area_inset(bar, 2 * s->cell.width, 0);
    if (pointing) {
        draw_pixel(s, &bar, picture, pixel);
    }
    draw_state(w, &bar);
    if (picture) {
        draw_clock(w, &bar);
    }
    if (!pointing || desk_serves_client(w)) {
        draw_hint(w, bar);
    }
}
