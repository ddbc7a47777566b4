/* Putting a display together. */
#include "display/display.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char *lcdemu_version(void)
{
    return LCDEMU_VERSION;
}

static bool is_json(const char *text)
{
    return strpbrk(text, "{[\n") != NULL;
}

/* What a panel leaves out, it has from the chip's bare one. */
static bool load_panel(panel *p, const model *m, const char *given, lcdemu_error *error)
{
    const built_in_panel *bare = catalog_panel(m, "bare", error);
    const built_in_panel *named = is_json(given) ? NULL : catalog_panel(m, given, error);
    *p = (panel){.width = m->columns, .height = m->rows, .chips = 1, .straps = settings_initial(m)};
    if (!bare || (!named && !is_json(given)) || !panel_parse(p, m, bare->json, error)) {
        return false;
    }
    snprintf(p->name, sizeof p->name, "%s", named ? named->entry.name : "custom");
    p->has_own_curve = false;
    lcdemu_error cause;
    return named == bare || panel_parse(p, m, named ? named->json : given, &cause) ||
           fail(error, "panel: %.480s", cause.message);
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
    *w = (wired_outputs){p->first_column, p->first_column + p->width - 1, {0}, p->name, named};
    for (unsigned y = 0; y < p->height; y++) {
        w->rows[p->rows[y]] = true;
    }
}

static bool assemble(lcdemu_display *d, const model *m, const bus_type *b, const char *panel_given,
                     const char *settings_text, lcdemu_error *error)
{
    panel *p = &d->glass.panel;
    if (!load_panel(p, m, panel_given ? panel_given : m->default_panel, error)) {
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
    bus_init(&d->bus, d->chip);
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
