#include "display/probe.h"

#include "display/display.h"

/* Three response times leave less than 1/255 of a step. */
enum { AFTERGLOW_RESPONSES = 3 };

display_handlers probe_handlers(const lcdemu_display *display)
{
    const chip *c = display->chip;
    return (display_handlers){c->listener, c->diagnostics.handler, c->listener_context,
                              c->diagnostics.context};
}

uint64_t probe_transfers(const lcdemu_display *display)
{
    return display->chip->transfers;
}

uint64_t probe_progress(const lcdemu_display *display)
{
    const chip *c = display->chip;
    return c->transfers + c->ram.pixels_written + c->ram.burst.pixels;
}

command_role probe_role(const lcdemu_display *display, const lcdemu_activity *command)
{
    const reg *r = command->name ? reg_find(display->chip, (unsigned)command->value) : NULL;
    unsigned flags = r ? r->flags : 0;
    return flags & REG_RAM ? ROLE_TAKES_PIXELS : flags & REG_AIMS ? ROLE_AIMS : ROLE_OTHER;
}

footprint probe_footprint(const lcdemu_display *display, const lcdemu_activity *pixels)
{
    const ram *r = &display->chip->ram;
    const burst *b = &r->burst;
    return (footprint){{b->window.left, b->window.top, b->window.right, b->window.bottom},
                       {pixels->left, pixels->top, pixels->right, pixels->bottom},
                       {b->area.left, b->area.top, b->area.right, b->area.bottom},
                       r->placement.transposed,
                       r->placement.mirror_x,
                       r->placement.mirror_y,
                       b->pixels <= b->steps};
}

void probe_tell_pixels(lcdemu_display *display)
{
    ram_tell_pixels(display_flush(display));
}

lcdemu_time probe_afterglow(const lcdemu_display *display)
{
    double ms = AFTERGLOW_RESPONSES * display->glass.panel.optics.response_ms;
    return (lcdemu_time)(ms * (double)LCDEMU_MS);
}

/* Readies the display for source_of(), and gives the picture's size as its last pixel. */
static bounds prepare(lcdemu_display *d, lcdemu_view view)
{
    const lcdemu_info *info = lcdemu_get_info(d);
    const ram *r = &d->chip->ram;
    scan_settle(d->chip);
    return view == LCDEMU_RAM ? (bounds){0, 0, r->width - 1, r->height - 1}
                              : (bounds){0, 0, info->width - 1, info->height - 1};
}

static const cell *source_of(const lcdemu_display *d, lcdemu_view view, unsigned x, unsigned y)
{
    if (view == LCDEMU_RAM) {
        return ram_row(&d->chip->ram, y) + x;
    }
    bool transposed = d->glass.panel.transpose;
    return glass_source(&d->glass, transposed ? y : x, transposed ? x : y);
}

static ram_cell describe(const chip *c, const cell *source)
{
    unsigned index = (unsigned)(source - c->ram.cells);
    stamp last = c->ram.stamps ? c->ram.stamps[index] : (stamp){0};
    ram_cell found = {.column = index % c->ram.width,
                      .row = index / c->ram.width,
                      .channels = c->model->color ? 3 : 1,
                      .written = !(*source & CELL_UNWRITTEN),
                      .time = last.time,
                      .place = last.place};
    for (unsigned i = 0; i < found.channels; i++) {
        found.levels[i] = *source >> 6 * (found.channels - 1 - i) & (c->model->levels - 1);
    }
    return found;
}

bool probe_cell(lcdemu_display *display, lcdemu_view view, unsigned x, unsigned y, ram_cell *found)
{
    bounds all = prepare(display, view);
    const cell *source = x <= all.right && y <= all.bottom ? source_of(display, view, x, y) : NULL;
    if (source) {
        *found = describe(display->chip, source);
    }
    return source != NULL;
}

static bool holds(const ram *r, bounds b, const cell *source)
{
    unsigned index = (unsigned)(source - r->cells);
    unsigned column = index % r->width;
    unsigned row = index / r->width;
    return column >= b.left && column <= b.right && row >= b.top && row <= b.bottom;
}

void probe_showing(lcdemu_display *display, lcdemu_view view, bounds cells, bool *columns,
                   bool *rows)
{
    bounds all = prepare(display, view);
    for (unsigned y = 0; y <= all.bottom; y++) {
        for (unsigned x = 0; x <= all.right; x++) {
            const cell *source = source_of(display, view, x, y);
            if (source && holds(&display->chip->ram, cells, source)) {
                columns[x] = rows[y] = true;
            }
        }
    }
}
