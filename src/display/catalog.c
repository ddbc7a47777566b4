/* Looks chips, buses and panels up by name, and lists them. */
#include "display/display.h"

#include <stdio.h>
#include <string.h>

/* Chips of different families may be one digit apart, so kinship goes before spelling. */
static void refuse_chip(const char *name, lcdemu_error *error)
{
    suggestion near = {.typed = name};
    const model *relative = NULL;
    for (const model *const *m = all_models; *m; m++) {
        suggestion_offer(&near, (*m)->entry.name);
        if (model_kinship(*m, name) > (relative ? model_kinship(relative, name) : 0)) {
            relative = *m;
        }
    }
    near.nearest = relative ? relative->entry.name : near.nearest;
    suggestion_fail(&near, "chip", error);
}

const model *catalog_model(const char *name, lcdemu_error *error)
{
    for (const model *const *m = all_models; name && *m; m++) {
        if (model_is_named(*m, name)) {
            return *m;
        }
    }
    if (error) {
        refuse_chip(name ? name : "", error);
    }
    return NULL;
}

/* The default comes first. */
static const bus_type *bus_at(const model *m, size_t index)
{
    const char *first = m ? m->default_bus : NULL;
    bool want_first = first && index == 0;
    const bus_type *b = NULL;
    index -= first && index;
    for (size_t i = 0; (b = bus_type_at(i)); i++) {
        bool is_first = first && strcmp(b->entry.name, first) == 0;
        if ((!m || model_offers(m, b)) && is_first == want_first && index-- == 0) {
            break;
        }
    }
    return b;
}

static const bus_type *find_bus(const model *m, suggestion *near)
{
    const bus_type *b = NULL;
    for (size_t i = 0; (b = bus_at(m, i)) && !text_same(near->typed, b->entry.name); i++) {
        suggestion_offer(near, b->entry.name);
    }
    return b;
}

const bus_type *catalog_bus(const model *m, const char *name, lcdemu_error *error)
{
    suggestion near = {.typed = name};
    const bus_type *b = name ? find_bus(m, &near) : bus_at(m, 0);
    if (!b && name && find_bus(NULL, &(suggestion){.typed = name})) {
        fail(error, "the %s has no %s bus; it has: %s", m->title, name, near.all);
    } else if (!b) {
        suggestion_fail(&near, "bus", error);
    }
    return b;
}

const built_in_panel *catalog_panel_at(const model *m, size_t index)
{
    bool want_default = index == 0;
    for (const built_in_panel *p = all_panels; p->chip; p++) {
        if (strcmp(p->chip, m->entry.name) == 0 &&
            (strcmp(p->entry.name, m->default_panel) == 0) == want_default &&
            (want_default || --index == 0)) {
            return p;
        }
    }
    return NULL;
}

static const built_in_panel *find_panel(const model *m, const char *name, lcdemu_error *error)
{
    suggestion near = {.typed = name};
    const built_in_panel *p = NULL;
    for (size_t i = 0; (p = catalog_panel_at(m, i)) && !text_same(name, p->entry.name); i++) {
        suggestion_offer(&near, p->entry.name);
    }
    if (!p) {
        char what[40];
        snprintf(what, sizeof what, "%s panel", m->entry.name);
        suggestion_fail(&near, what, error);
    }
    return p;
}

static bool is_json(const char *text)
{
    return strpbrk(text, "{[\n") != NULL;
}

/* What a panel leaves out, it has from the chip's bare one. */
bool catalog_load_panel(panel *p, const model *m, const char *given, lcdemu_error *error)
{
    const built_in_panel *bare = find_panel(m, "bare", error);
    const built_in_panel *named = is_json(given) ? NULL : find_panel(m, given, error);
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

static const model *model_at(size_t index)
{
    const model *const *m = all_models;
    for (; *m && index; index--) {
        m++;
    }
    return *m;
}

/* Each kind of item begins with its entry, so NULL stays NULL. */
const lcdemu_entry *lcdemu_list(lcdemu_topic topic, const char *chip_name, size_t index)
{
    const model *m = catalog_model(chip_name, NULL);
    switch (topic) {
    case LCDEMU_CHIPS:
        return (const lcdemu_entry *)model_at(index);
    case LCDEMU_BUSES:
        return m || !chip_name ? (const lcdemu_entry *)bus_at(m, index) : NULL;
    case LCDEMU_PANELS:
        return m ? (const lcdemu_entry *)catalog_panel_at(m, index) : NULL;
    case LCDEMU_SETTINGS:
        return m ? (const lcdemu_entry *)setting_at(m, index) : NULL;
    case LCDEMU_CODES:
        return diag_code_at(index);
    default:
        return NULL;
    }
}

const char *lcdemu_chip_name(const char *name)
{
    const model *m = catalog_model(name, NULL);
    return m ? m->entry.name : NULL;
}
