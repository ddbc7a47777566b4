#include "view/register_pane.h"

#include "base/text.h"
#include "os/clock.h"
#include "view/theme.h"

#include <inttypes.h>
#include <lcdemu/inspect.h>
#include <stdio.h>

enum { MARK_MS = 1000, FIELD_INDENT = 2, FIGURE_COLUMNS = 25, LINE_SIZE = 96 };

typedef struct pane_job {
    register_pane *pane;
    lcdemu_display *display;
    uint64_t ticks;
    bool held;
    int new_mark; /* where the last field that has just changed is; 0 if none has */
} pane_job;

/* "frame_rate_hz" becomes "frame rate" and "60.1 Hz". */
static void write_figure(flow *f, const lcdemu_figure *figure)
{
    static const char *const units[] = {"Hz", "us", "uA", "V"};
    char name[LINE_SIZE];
    char value[LINE_SIZE];
    snprintf(name, sizeof name, "%s", figure->name);
    bool in_thousands = figure->values[0] >= 1e4 && strstr(name, "_hz");
    snprintf(value, sizeof value, "%.4g", figure->values[0] / (in_thousands ? 1e3 : 1));
    char *last = strrchr(name, '_');
    for (size_t i = 0; last && i < COUNT_OF(units); i++) {
        if (text_same(last + 1, units[i])) {
            text_append(value, sizeof value, " %s%s", in_thousands ? "k" : "", units[i]);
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
    register_pane *p = job->pane;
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
    snprintf(value, sizeof value, "%" PRIu32, field->value);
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

static void write_chip(flow *f, void *context)
{
    pane_job *job = context;
    flow_break(f, 1);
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

void register_pane_draw(register_pane *p, screen *s, area a, lcdemu_display *display, bool held)
{
    pane_job job = {p, display, wall_ms() + 1, held, 0};
    int height = text_height(s, a.width, write_chip, &job);
    int y = job.new_mark - p->scroller.offset;
    if (held && job.new_mark && (y < s->cell.height || y > a.height - s->cell.height)) {
        p->scroller.offset = job.new_mark - a.height / 2;
    }
    p->scroller.box = a;
    draw_scrolled(s, &p->scroller, height, write_chip, &job);
}

void register_pane_forget_changes(register_pane *p)
{
    for (size_t i = 0; i < p->known; i++) {
        p->fields[i].changed_at = 0;
    }
}
