#include "view/diagnostic_pane.h"

#include "base/text.h"
#include "base/units.h"
#include "debugger/agenda.h"
#include "playback/diagnostics.h"
#include "view/theme.h"

#include <inttypes.h>

enum { LINE_SIZE = 96 };

static void write_diagnostic(flow *f, const window *w, const lcdemu_diagnostic *d)
{
    char text[LINE_SIZE] = "";
    if (d->count > 1) {
        text_append(text, sizeof text, "%" PRIu64 "x from ", d->count);
    }
    lcdemu_time grain = d->time < LCDEMU_S ? LCDEMU_US : LCDEMU_MS;
    text_append(text, sizeof text, "%s", format_time(d->time / grain * grain).text);
    flow_text(f, severity_name(d->severity), severity_colour(d->severity));
    f->column++;
    flow_text(f, d->code, severity_colour(d->severity));
    flow_right(f, text, THEME_FAINT);
    flow_text(f, desk_place(w, d->place).text, THEME_QUIET);
    flow_text(f, ": ", THEME_QUIET);
    flow_text(f, d->message, THEME_TEXT);
    flow_break(f, 0);
    flow_text(f, d->advice ? d->advice : "", THEME_FAINT);
    flow_break(f, 0);
    size_t effects = d->is_cause ? agenda_count_effects(desk_original(w), d) : 0;
    if (effects) {
        snprintf(text, sizeof text, "This explains %zu more, which the commands show.", effects);
        flow_text(f, text, THEME_FAINT);
        flow_break(f, 0);
    }
}

static void write_diagnostics(flow *f, void *context)
{
    const window *w = context;
    screen *s = f->screen;
    agenda all = {.display = desk_original(w)};
    for (const lcdemu_diagnostic *d; (d = agenda_next(&all));) {
        flow measured = {.screen = s, .box.width = f->box.width};
        write_diagnostic(&measured, w, d);
        area box = {w->diagnostics.box.x, f->box.y + f->top - f->scroll, w->diagnostics.box.width,
                    measured.top + s->cell.height / 4 * 2};
        if (f->box.height &&
            screen_offer(s, box, (intent){ACTION_GO_TO_DIAGNOSTIC, all.next - 1})) {
            screen_fill(s, box, THEME_HOVER);
        }
        flow_break(f, 1);
        write_diagnostic(f, w, d);
        flow_break(f, 1);
    }
}

static void draw_counts(window *w, area bar)
{
    size_t counts[LCDEMU_ERROR + 1] = {0};
    agenda all = {.display = desk_original(w)};
    for (const lcdemu_diagnostic *d; (d = agenda_next(&all));) {
        counts[d->severity]++;
    }
    screen_text(&w->screen, &bar, "Diagnostics", THEME_TEXT);
    for (int severity = LCDEMU_ERROR; severity >= LCDEMU_NOTE; severity--) {
        char text[LINE_SIZE];
        snprintf(text, sizeof text, "  %zu %s%s", counts[severity],
                 severity_name((lcdemu_severity)severity), counts[severity] == 1 ? "" : "s");
        screen_text(&w->screen, &bar, counts[severity] ? text : "",
                    severity_colour((lcdemu_severity)severity));
    }
    if (!lcdemu_get_diagnostic(desk_original(w), 0)) {
        screen_text(&w->screen, &bar, "  none", THEME_QUIET);
    }
}

void diagnostic_pane_draw(window *w, area *a)
{
    screen *s = &w->screen;
    int height = text_height(s, a->width, write_diagnostics, w);
    area part = area_cut_bottom(a, LEAST(heading_height(s) + height, a->height * 2 / 5));
    draw_counts(w, draw_heading(s, &part));
    w->diagnostics.box = part;
    draw_scrolled(s, &w->diagnostics, height, write_diagnostics, w);
}
