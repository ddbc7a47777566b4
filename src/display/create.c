/* Putting a display together. */
#include "display/display.h"

#include <stdlib.h>

const char *lcdemu_version(void)
{
    return LCDEMU_VERSION;
}

static void start_switched_on(chip *c, const panel *p)
{
    for (unsigned bank = 0; bank < c->banks; bank++) {
        for (size_t i = 0; i < p->usual_count; i++) {
            *field_in(c->register_files[bank], p->usual[i].field) = p->usual[i].value;
        }
    }
    c->started = true;
    c->model->resume(c);
    c->scan.held_count = 0;
    scan_replan(c);
}

static void describe_wiring(wired_outputs *w, const panel *p, bool named)
{
    *w = (wired_outputs){
        p->first_column, p->first_column + p->width - 1, {0}, p->name, !p->normally_white, named};
    for (unsigned y = 0; y < p->height; y++) {
        w->rows[p->rows[y]] = true;
    }
}

static bool assemble(lcdemu_display *d, const model *m, const bus_type *b, const char *panel_given,
                     const char *settings_text, lcdemu_error *error)
{
    panel *p = &d->glass.panel;
    if (!catalog_load_panel(p, m, panel_given ? panel_given : m->default_panel, error)) {
        return false;
    }
    settings s = p->straps;
    if (!settings_parse(&s, m, settings_text, error)) {
        return false;
    }
    d->chip = chip_create(m, b, &s, p->chips);
    if (!d->chip || !glass_create(&d->glass, d->chip)) {
        return fail(error, "out of memory");
    }
    describe_wiring(&d->chip->glass, p, panel_given != NULL);
    if (s.value[SET_START] != 0) {
        start_switched_on(d->chip, p);
    }
    causes_listen(&d->causes, d->chip);
    bus_init(&d->bus, d->chip, &d->causes.sketch);
    d->batch.next = d->batch.narrow_end = d->batch.wide_end = d->batch.bytes;
    return true;
}

lcdemu_display *lcdemu_create(const char *chip_name, const char *bus_name, const char *panel_given,
                              const char *settings_text, lcdemu_error *error)
{
    const model *m = catalog_model(chip_name, error);
    const bus_type *b = m ? catalog_bus(m, bus_name, error) : NULL;
    if (!b) {
        return NULL;
    }
    lcdemu_display *d = calloc(1, sizeof *d);
    if (!d) {
        fail(error, "out of memory");
    } else if (!assemble(d, m, b, panel_given, settings_text, error)) {
        lcdemu_destroy(d);
        return NULL;
    }
    return d;
}

void lcdemu_destroy(lcdemu_display *display)
{
    if (display) {
        glass_destroy(&display->glass);
        chip_destroy(display->chip);
        free(display);
    }
}
