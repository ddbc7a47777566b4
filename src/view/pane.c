#include "view/pane.h"

#include "base/text.h"
#include "base/units.h"
#include "os/clock.h"
#include "playback/diagnostics.h"
#include "playback/inputs.h"
#include "view/flow.h"
#include "view/names.h"
#include "view/theme.h"

#include <ctype.h>
#include <inttypes.h>
#include <lcdemu/inspect.h>
#include <string.h>

enum { MARK_MS = 1000, FIELD_INDENT = 2, FIGURE_COLUMNS = 21, LINE_SIZE = 96 };

typedef struct pane_job {
    pane *pane;
    lcdemu_display *display;
    const input_chain *inputs;
    uint64_t ticks;
    bool held;
    int new_mark; /* where the last field that has just changed is; 0 if none has */
} pane_job;

/* ---- The chip ---- */

/* "frame_rate_hz" becomes "frame rate" and "60.1 Hz". */
static void write_figure(flow *f, const lcdemu_figure *figure)
{
    static const char *const units[] = {"Hz", "us", "V"};
    char name[LINE_SIZE];
    char value[LINE_SIZE];
    snprintf(name, sizeof name, "%s", figure->name);
    snprintf(value, sizeof value, "%.4g", figure->values[0]);
    char *last = strrchr(name, '_');
    for (size_t i = 0; last && i < COUNT_OF(units); i++) {
        if (text_same(last + 1, units[i])) {
            text_append(value, sizeof value, " %s", units[i]);
            *last = '\0';
        }
    }
    for (char *c = name; (c = strchr(c, '_'));) {
        *c = ' ';
    }
    int gap = MOST(FIGURE_COLUMNS - (int)(strlen(name) + strlen(value)), 1);
    flow_keep_together(f, (int)(strlen(name) + strlen(value)) + gap);
    flow_text(f, name, THEME_FAINT);
    f->column += gap;
    flow_text(f, value, THEME_TEXT);
    f->column += 2;
}

static void write_figures(flow *f, lcdemu_display *display)
{
    const lcdemu_figure *figure = NULL;
    for (size_t i = 0; (figure = lcdemu_get_figure(display, i)); i++) {
        if (figure->count == 1) {
            write_figure(f, figure);
        }
    }
}

/* Returns whether the field, which is at `line`, is to be marked. */
static bool watch(pane_job *job, size_t index, uint32_t value, int line)
{
    pane *p = job->pane;
    if (index >= MOST_WATCHED_FIELDS) {
        return false;
    }
    watched_field *w = &p->fields[index];
    if (index < p->known && w->value != value) {
        w->changed_at = job->ticks;
        job->new_mark = line;
    } else if (index >= p->known || (!job->held && job->ticks - w->changed_at >= MARK_MS)) {
        w->changed_at = 0;
    }
    if (w->changed_at && !job->held) {
        p->stale_at = MOST(p->stale_at, w->changed_at + MARK_MS);
    }
    w->value = value;
    p->known = MOST(p->known, index + 1);
    return w->changed_at != 0;
}

static void write_field(flow *f, const lcdemu_field *field, bool marked)
{
    char value[16];
    snprintf(value, sizeof value, field->value > 9 ? "%" PRIX32 "h" : "%" PRIX32, field->value);
    int columns = (int)(strlen(field->name) + 1 + strlen(value));
    flow_keep_together(f, columns);
    if (marked) {
        flow_mark(f, columns, THEME_BEHIND_CHANGED);
    }
    uint32_t name_colour = marked ? THEME_CHANGED : THEME_FAINT;
    flow_text(f, field->name, name_colour);
    flow_text(f, "=", name_colour);
    flow_text(f, value, marked ? THEME_CHANGED : field->value ? THEME_TEXT : THEME_QUIET);
    f->column += 2;
}

static void write_register_title(flow *f, const lcdemu_field *field)
{
    flow_break(f, 1);
    flow_text(f, field->id, THEME_ACCENT);
    f->indent = ++f->column;
    flow_text(f, field->title, THEME_QUIET);
    flow_break(f, 0);
    f->column = f->indent = FIELD_INDENT;
}

static void write_chip(flow *f, pane_job *job)
{
    write_figures(f, job->display);
    flow_break(f, 2);
    char id[LINE_SIZE] = "";
    const lcdemu_field *field = NULL;
    for (size_t i = 0; (field = lcdemu_get_field(job->display, i)); i++) {
        if (strcmp(id, field->id) != 0) {
            snprintf(id, sizeof id, "%s", field->id);
            write_register_title(f, field);
        }
        write_field(f, field, watch(job, i, field->value, f->top));
    }
    flow_break(f, 2);
}

/* ---- Diagnostics ---- */

static size_t count_diagnostics(lcdemu_display *display)
{
    size_t count = 0;
    while (lcdemu_get_diagnostic(display, count)) {
        count++;
    }
    return count;
}

static void write_diagnostic(flow *f, const lcdemu_diagnostic *d, const input_chain *inputs)
{
    static const uint32_t colours[] = {THEME_NOTE, THEME_WARNING, THEME_ERROR};
    char when[LINE_SIZE] = "";
    if (d->count > 1) {
        text_append(when, sizeof when, "%" PRIu64 "x from ", d->count);
    }
    lcdemu_time grain = d->time < LCDEMU_S ? LCDEMU_US : LCDEMU_MS;
    text_append(when, sizeof when, "%s", format_time(d->time / grain * grain).text);
    flow_text(f, severity_name(d->severity), colours[d->severity]);
    f->column++;
    flow_text(f, d->code, colours[d->severity]);
    flow_right(f, when, THEME_FAINT);
    if (inputs) {
        flow_text(f, without_folder(inputs_place(inputs, d->place).text), THEME_QUIET);
        flow_text(f, ": ", THEME_QUIET);
    }
    flow_text(f, d->message, THEME_TEXT);
    flow_break(f, 0);
    flow_text(f, d->advice ? d->advice : "", THEME_FAINT);
    flow_break(f, 2);
}

static void write_diagnostics(flow *f, pane_job *job)
{
    for (size_t i = count_diagnostics(job->display); i-- > 0;) {
        write_diagnostic(f, lcdemu_get_diagnostic(job->display, i), job->inputs);
    }
}

/* ---- Lists that scroll ---- */

typedef void list_writer(flow *f, pane_job *job);

static int margin_of(const screen *s)
{
    return 2 * s->cell.width;
}

static int list_height(screen *s, int width, list_writer *write, pane_job *job)
{
    flow f = {.screen = s, .box = {.width = width - 2 * margin_of(s)}};
    write(&f, job);
    return f.top;
}

static void draw_list(screen *s, scroller *list, int height, list_writer *write, pane_job *job)
{
    area a = list->box;
    list->offset = clamped(list->offset, 0, MOST(height - a.height, 0));
    flow f = {.screen = s, .box = area_inset(a, margin_of(s), 0), .scroll = list->offset};
    screen_clip(s, &a);
    write(&f, job);
    if (a.height > 0 && height > a.height) {
        area thumb = {a.x + a.width - 7 * s->scale, a.y + list->offset * a.height / height,
                      4 * s->scale, MOST(a.height * a.height / height, 8 * s->scale)};
        screen_fill(s, thumb, SEE_THROUGH(THEME_FAINT, 50));
    }
    screen_clip(s, NULL);
}

static int heading_height(const screen *s)
{
    return s->cell.height * 7 / 4;
}

static void draw_heading(screen *s, area *a, const char *name, const char *rest)
{
    area bar = area_cut_top(a, heading_height(s));
    screen_fill(s, bar, THEME_BAR);
    screen_fill(s, area_cut_top(a, s->cell.height / 3), THEME_PANE);
    bar = area_inset(bar, margin_of(s), 0);
    screen_text(s, &bar, name, THEME_TEXT);
    screen_text(s, &bar, rest, THEME_QUIET);
}

static void draw_chip(screen *s, area a, pane_job *job)
{
    const lcdemu_info *info = lcdemu_get_info(job->display);
    char chip[LINE_SIZE];
    char rest[LINE_SIZE];
    snprintf(chip, sizeof chip, "%s", info->chip);
    snprintf(rest, sizeof rest, "  %s  %s", info->bus, info->panel);
    for (char *c = chip; *c; c++) {
        *c = (char)toupper((unsigned char)*c);
    }
    draw_heading(s, &a, chip, rest);

    scroller *list = &job->pane->registers;
    int height = list_height(s, a.width, write_chip, job);
    int y = job->new_mark - list->offset;
    if (job->held && job->new_mark && (y < s->cell.height || y > a.height - s->cell.height)) {
        list->offset = job->new_mark - a.height / 2;
    }
    list->box = a;
    draw_list(s, list, height, write_chip, job);
}

/* Takes what it needs off the bottom of `a`, up to two fifths. */
static void draw_diagnostics(screen *s, area *a, pane_job *job)
{
    int height = list_height(s, a->width, write_diagnostics, job);
    int needed = heading_height(s) + (height ? height + s->cell.height / 3 : 0);
    area part = area_cut_bottom(a, LEAST(needed, a->height * 2 / 5));
    char count[LINE_SIZE];
    snprintf(count, sizeof count, "  %zu", count_diagnostics(job->display));
    draw_heading(s, &part, "Diagnostics", height ? count : "  none");
    job->pane->diagnostics.box = part;
    draw_list(s, &job->pane->diagnostics, height, write_diagnostics, job);
}

void pane_draw(pane *p, screen *s, area a, const window_scene *scene)
{
    p->stale_at = 0;
    if (a.width == 0) {
        return;
    }
    area edge = {a.x, a.y, s->scale, a.height};
    screen_fill(s, a, THEME_PANE);
    if (scene->display) {
        pane_job job = {p, scene->display, scene->inputs, wall_ms() + 1, scene->held, 0};
        if (lcdemu_get_info(scene->display)->transfers == 0) {
            p->known = 0; /* a new display, which has changed nothing */
        }
        draw_diagnostics(s, &a, &job);
        draw_chip(s, a, &job);
    }
    screen_fill(s, edge, THEME_RULE);
}

void pane_scroll(pane *p, point pointer, int pixels)
{
    (area_holds(p->diagnostics.box, pointer) ? &p->diagnostics : &p->registers)->offset += pixels;
}

void pane_forget_changes(pane *p)
{
    for (size_t i = 0; i < p->known; i++) {
        p->fields[i].changed_at = 0;
    }
}
