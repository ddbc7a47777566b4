#include "view/timeline_bar.h"

#include "base/text.h"
#include "base/units.h"
#include "view/theme.h"

#include <math.h>

enum { BUTTON_COLUMNS = 4, LEAST_COLUMNS_FOR_BUTTONS = 64, LONGEST_LABEL = 20 };

/* ---- Buttons ---- */

/* A sign is made of triangles that point left or right, and upright strokes. */
static void draw_sign(screen *s, area box, const char *sign, uint32_t colour)
{
    int height = s->cell.height * 2 / 3;
    int triangle = strlen(sign) > 1 ? height / 2 + s->scale : height * 5 / 6;
    int upright = sign[0] == sign[1] ? 3 * s->scale : 2 * s->scale;
    int gap = sign[0] == '|' && sign[1] == '|' ? upright : s->scale;
    int width = -gap;
    for (const char *c = sign; *c; c++) {
        width += gap + (*c == '|' ? upright : triangle);
    }
    box = area_centred(box, (extent){width, height});
    for (const char *c = sign; *c; c++, area_cut_left(&box, gap)) {
        if (*c == '|') {
            screen_fill(s, area_cut_left(&box, upright), colour);
        } else {
            draw_triangle(s, area_cut_left(&box, triangle), *c == '<' ? -1 : 1, colour);
        }
    }
}

/* Returns the name of the button under the pointer, or NULL. */
static const char *draw_buttons(window *w, area *bar)
{
    const struct {
        const char *sign, *name;
        action action;
    } buttons[] = {
        {"|<<", "restart (R)", ACTION_RESTART},
        {"<<", "one frame back (B)", ACTION_FRAME_BACK},
        {"<|", "one command back (Left)", ACTION_STEP_BACK},
        {debugger_is_moving(w->debugger) ? "||" : ">", "pause or play (Space)", ACTION_PAUSE},
        {"|>", "one command on (Right)", ACTION_STEP},
        {">>", "one frame on (F)", ACTION_FRAME},
        {">>|", "to the end (E)", ACTION_END}};
    screen *s = &w->screen;
    const char *pointed = NULL;
    for (size_t i = 0; i < COUNT_OF(buttons); i++) {
        area box = area_centred(area_cut_left(bar, BUTTON_COLUMNS * s->cell.width),
                                (extent){bar->width, 2 * s->cell.height});
        if (screen_offer(s, box, (intent){buttons[i].action, 0})) {
            screen_fill(s, box, THEME_RULE);
            pointed = buttons[i].name;
        }
        draw_sign(s, box, buttons[i].sign,
                  buttons[i].action == ACTION_PAUSE ? THEME_ACCENT : THEME_QUIET);
    }
    area_cut_left(bar, s->cell.width);
    return pointed;
}

/* ---- The track ---- */

static lcdemu_time span_of(const window *w)
{
    return w->debugger->history.head.time - history_start(&w->debugger->history);
}

lcdemu_time timeline_bar_time_at(const window *w, int x)
{
    const history *h = &w->debugger->history;
    double part = (double)(x - w->track.x) / MOST(w->track.width - 1, 1);
    if (part >= 1) {
        return h->head.time;
    }
    return history_start(h) + (lcdemu_time)(fmax(part, 0) * (double)span_of(w));
}

static int column_of(const window *w, lcdemu_time time)
{
    lcdemu_time start = history_start(&w->debugger->history);
    double part = time > start ? (double)(time - start) / (double)span_of(w) : 0;
    return w->track.x + (int)lround(part * (w->track.width - 1));
}

static time_slice slice_of(const window *w, int x)
{
    const timeline *t = &w->debugger->history.timeline;
    lcdemu_time from = timeline_bar_time_at(w, x);
    bool last = x == w->track.x + w->track.width - 1;
    lcdemu_time to = last ? from + 1 : timeline_bar_time_at(w, x + 1);
    return timeline_between(t, x == w->track.x ? from >> t->shift << t->shift : from, to);
}

/* On a scale of logarithms, so that a few commands show beside whole pictures. */
static void draw_traffic(window *w, int now)
{
    screen *s = &w->screen;
    area t = w->track;
    uint64_t most = 1;
    for (int x = t.x; x < t.x + t.width; x++) {
        uint64_t transfers = slice_of(w, x).transfers;
        most = MOST(most, transfers);
    }
    screen_fill(s, t, THEME_STAGE);
    screen_fill(s, (area){t.x, t.y, now - t.x, t.height}, THEME_HOVER);
    for (int x = t.x; x < t.x + t.width; x++) {
        double part = log1p((double)slice_of(w, x).transfers) / log1p((double)most);
        int height = part > 0 ? MOST((int)(part * (t.height - 2 * s->scale)), 3 * s->scale) : 0;
        screen_fill(s, (area){x, t.y + t.height - height, 2 * s->scale, height},
                    x <= now ? THEME_ACCENT : THEME_TO_COME);
    }
}

/* Returns where the label ends. It stands left of its mark if it has no room on the right. */
static int draw_frame_label(window *w, area lane, int x, int free_from, uint64_t row)
{
    screen *s = &w->screen;
    const decoded_line *line = journal_get(&w->debugger->history.journal, row);
    int width = line ? (int)LEAST(strlen(line->frame), LONGEST_LABEL) * s->cell.width : 0;
    int gap = s->cell.width / 2;
    bool fits = x + gap + width <= lane.x + lane.width;
    area box = {fits ? x + gap : x - gap - width, lane.y, width, lane.height};
    if (!line || box.x < free_from) {
        return free_from;
    }
    bool hovered = screen_offer(s, area_inset(box, -gap, 0), (intent){ACTION_GO_TO_ROW, row});
    screen_fill(s, (area){x, lane.y + lane.height / 4, s->scale, lane.height}, THEME_CHANGED);
    screen_text(s, &box, line->frame, hovered ? THEME_TEXT : THEME_CHANGED);
    return box.x + s->cell.width;
}

static void draw_marks(window *w, area above, area below)
{
    screen *s = &w->screen;
    int free_from = above.x;
    for (int x = w->track.x; x < w->track.x + w->track.width; x++) {
        time_slice slice = slice_of(w, x);
        if (slice.has_frame) {
            screen_fill(s, (area){x, w->track.y, s->scale, 4 * s->scale}, THEME_CHANGED);
        }
        if (slice.has_frame && x >= free_from) {
            free_from = draw_frame_label(w, above, x, free_from, slice.frame_row);
        }
        if (slice.has_diagnostic) {
            area tick = {x - 2 * s->scale, below.y + 2 * s->scale, 5 * s->scale, 5 * s->scale};
            intent go = {ACTION_GO_TO_ROW, slice.diagnostic_row};
            bool hovered = screen_offer(s, area_inset(tick, -2 * s->scale, -2 * s->scale), go);
            screen_fill(s, tick, hovered ? THEME_TEXT : severity_colour(slice.severity));
        }
    }
}

static void draw_tip(screen *s, area lane, const char *text)
{
    int width = ((int)strlen(text) + 2) * s->cell.width;
    area tip = {clamped(s->pointer.x - width / 2, 0, s->size.width - width),
                lane.y - s->cell.height / 4, width, lane.height};
    screen_fill(s, tip, THEME_RULE);
    tip = area_inset(tip, s->cell.width, 0);
    screen_text(s, &tip, text, THEME_TEXT);
}

static void draw_track(window *w, area bar)
{
    screen *s = &w->screen;
    area above = area_cut_top(&bar, s->cell.height + 2 * s->scale);
    area below = area_cut_bottom(&bar, 10 * s->scale);
    w->track = bar;
    int now = column_of(w, lcdemu_now(desk_display(w)));
    area reach = {bar.x - s->cell.width, above.y, bar.width + 2 * s->cell.width,
                  below.y + below.height - above.y};
    screen_offer(s, reach, (intent){ACTION_TIMELINE, 0});
    draw_traffic(w, now);
    draw_marks(w, above, below);
    screen_fill(
        s, (area){now - s->scale, bar.y - 3 * s->scale, 2 * s->scale, bar.height + 5 * s->scale},
        THEME_TEXT);
    if (area_holds(bar, s->pointer)) {
        lcdemu_time time = timeline_bar_time_at(w, s->pointer.x);
        lcdemu_time grain = span_of(w) > LCDEMU_S ? LCDEMU_MS : LCDEMU_US;
        draw_tip(s, above, format_time(time / grain * grain).text);
    }
}

void timeline_bar_draw(window *w)
{
    screen *s = &w->screen;
    area bar = w->layout.timeline;
    screen_fill(s, bar, THEME_PANE);
    screen_fill(s, area_cut_top(&bar, s->scale), THEME_RULE);
    if (!desk_display(w) || !bar.height) {
        return;
    }
    bar = area_inset(bar, s->cell.width, 0);
    area lane = {bar.x, bar.y - s->cell.height / 2, bar.width, s->cell.height + 2 * s->scale};
    bool roomy = bar.width >= LEAST_COLUMNS_FOR_BUTTONS * s->cell.width;
    const char *pointed = roomy ? draw_buttons(w, &bar) : NULL;
    draw_track(w, area_inset(bar, s->cell.width, 0));
    if (pointed) {
        draw_tip(s, lane, pointed);
    }
}
