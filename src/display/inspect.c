/* The calls that look at a display. */
#include "display/display.h"
#include "display/last_write.h"

#include <stdio.h>
#include <stdlib.h>

static chip *caught_up(lcdemu_display *d)
{
    scan_catch_up(display_flush(d));
    return d->chip;
}

static const chip *with_fresh_registers(lcdemu_display *d)
{
    chip *c = caught_up(d);
    if (c->model->catch_up) {
        c->model->catch_up(c);
    }
    return c;
}

bool lcdemu_set_look(lcdemu_display *display, lcdemu_look look)
{
    caught_up(display);
    return glass_set_look(&display->glass, look);
}

const lcdemu_picture *lcdemu_take_picture(lcdemu_display *display, lcdemu_view view)
{
    caught_up(display);
    return glass_picture(&display->glass, view);
}

void lcdemu_on_diagnostic(lcdemu_display *display, lcdemu_diagnostic_handler *handler,
                          void *context)
{
    diagnostics *d = &display_flush(display)->diagnostics;
    d->handler = handler;
    d->context = context;
}

const lcdemu_diagnostic *lcdemu_get_diagnostic(lcdemu_display *display, size_t index)
{
    diagnostics *d = &display_flush(display)->diagnostics;
    return index < d->count ? &d->list[index].public : NULL;
}

void lcdemu_clear_diagnostics(lcdemu_display *display)
{
    display_flush(display)->diagnostics.count = 0;
}

void lcdemu_on_activity(lcdemu_display *display, lcdemu_activity_handler *handler, void *context)
{
    chip *c = display_flush(display);
    c->listener = handler;
    c->listener_context = context;
}

const lcdemu_info *lcdemu_get_info(lcdemu_display *display)
{
    const chip *c = caught_up(display);
    const panel *p = &display->glass.panel;
    display->info = (lcdemu_info){.chip = c->model->entry.name,
                                  .bus = c->bus->entry.name,
                                  .panel = p->name,
                                  .bus_bits = c->bus->bits,
                                  .width = p->transpose ? panel_rows(p) : p->width,
                                  .height = p->transpose ? p->width : panel_rows(p),
                                  .pins = bus_pins_in_use(c),
                                  .frames = c->scan.frame,
                                  .transfers = c->transfers,
                                  .pixels = chip_pixels(c),
                                  .busy = display->bus.busy < c->now ? display->bus.busy : c->now};
    return &display->info;
}

lcdemu_time lcdemu_next_frame(lcdemu_display *display)
{
    return scan_next_frame(&caught_up(display)->scan);
}

lcdemu_time lcdemu_pulse_steady_until(lcdemu_display *display)
{
    const chip *c = caught_up(display);
    return scan_pulse_steady_until(&c->scan, c->now);
}

static const lcdemu_field *describe_field(lcdemu_display *d, unsigned bank, const reg *r,
                                          const field *f)
{
    snprintf(d->field_id, sizeof d->field_id, "%s%s", reg_id_of(d->chip, r->code).text,
             bank ? " slave" : "");
    snprintf(d->field_title, sizeof d->field_title, "%s%s%s", r->name, r->name_if_set ? " / " : "",
             r->name_if_set ? r->name_if_set : "");
    d->field = (lcdemu_field){d->field_id, d->field_title, f->name,
                              field_value(d->chip->register_files[bank], f)};
    return &d->field;
}

/* A field that spans words is listed once, where its lowest bit is. */
const lcdemu_field *lcdemu_get_field(lcdemu_display *display, size_t index)
{
    const chip *c = with_fresh_registers(display);
    for (unsigned bank = 0; bank < c->banks; bank++) {
        for (const reg *r = c->model->registers; r->name; r++) {
            EACH_FIELD (f, r) {
                if (f->kind == FIELD_VALUE && f->at == 0 && index-- == 0) {
                    return describe_field(display, bank, r, f);
                }
            }
        }
    }
    return NULL;
}

int32_t lcdemu_field_value(lcdemu_display *display, const char *name)
{
    const chip *c = with_fresh_registers(display);
    unsigned most = 0;
    const field *f = field_named(c->model->registers, name, &most);
    return f ? (int32_t)field_value(c->register_files[0], f) : -1;
}

const lcdemu_figure *lcdemu_get_figure(lcdemu_display *display, size_t index)
{
    const chip *c = caught_up(display);
    figures *f = &display->figures;
    f->count = f->values_used = 0;
    figures_add(f, "frame_rate_hz", scan_frame_rate(c));
    figures_add(f, "line_period_us", (double)c->model->timing(c).line_period / (double)LCDEMU_US);
    c->model->figures(c, f);

    double values[MAX_LEVELS];
    float brightness[UNDRIVEN + 1];
    c->model->voltages(c, values);
    figures_add_list(f, c->model->emits ? "pixel_current_ua" : "pixel_voltage_v", values,
                     c->model->levels);
    glass_brightness(&display->glass, brightness);
    for (unsigned level = 0; level < c->model->levels; level++) {
        values[level] = brightness[level];
    }
    figures_add_list(f, "brightness", values, c->model->levels);
    return index < f->count ? &f->list[index] : NULL;
}

const char *lcdemu_cause(const lcdemu_display *display, lcdemu_symptom symptom)
{
    static const lcdemu_symptom transposed[] = {LCDEMU_MIRRORED_Y, LCDEMU_MIRRORED_X,
                                                LCDEMU_TRANSPOSED, LCDEMU_SHIFTED_Y,
                                                LCDEMU_SHIFTED_X};
    if (display->glass.panel.transpose && symptom < COUNT_OF(transposed)) {
        symptom = transposed[symptom];
    }
    const model *m = display->chip->model;
    return symptom < COUNT_OF(m->causes) ? m->causes[symptom] : NULL;
}

bool lcdemu_track_writes(lcdemu_display *display)
{
    ram *r = &display_flush(display)->ram;
    if (!r->stamps) {
        r->stamps = calloc((size_t)r->width * r->height, sizeof(stamp));
    }
    return r->stamps != NULL;
}

bool lcdemu_last_write(lcdemu_display *display, unsigned x, unsigned y, lcdemu_time *time,
                       uint64_t *place)
{
    last_write write;
    scan_settle(caught_up(display));
    if (!display_last_write(display, x, y, &write)) {
        return false;
    }
    *time = write.time;
    *place = write.place;
    return true;
}
