#include "trace/header.h"

#include "base/place.h"
#include "base/text.h"

#include <lcdemu/inspect.h>
#include <stdio.h>
#include <string.h>

static bool can_create(const char *chip, const char *bus, const char *panel, const char *settings,
                       lcdemu_error *error)
{
    lcdemu_display *trial = lcdemu_create(chip, bus, panel, settings, error);
    if (trial) {
        lcdemu_destroy(trial);
    }
    return trial != NULL;
}

static bool is_listed(lcdemu_topic topic, const char *chip, const char *name)
{
    for (size_t i = 0; lcdemu_list(topic, chip, i); i++) {
        if (text_same(name, lcdemu_list(topic, chip, i)->name)) {
            return true;
        }
    }
    return false;
}

static bool agree(const lcdemu_event *event, const char *name, const char *chosen,
                  lcdemu_error *error)
{
    const char *what = event_verb(event);
    return text_same(name, chosen) ||
           fail(error, "the trace is for %s %s, which conflicts with %s %s", what, name, what,
                chosen);
}

/* The display's own refusal of an unknown name has the suggestion and the list. */
static const char *find_chip(const char *name, lcdemu_error *error)
{
    const char *chip = lcdemu_chip_name(name);
    if (!chip) {
        can_create(name, NULL, NULL, NULL, error);
    }
    return chip;
}

static bool apply_chip(trace_header *h, const lcdemu_event *event, lcdemu_error *error)
{
    const char *chip = find_chip(event->text, error);
    if (chip && !h->merged.chip) {
        h->merged.chip = chip;
    }
    return chip && agree(event, chip, h->merged.chip, error);
}

static bool apply_bus(trace_header *h, const lcdemu_event *event, lcdemu_error *error)
{
    const char *chip = h->merged.chip;
    if (h->merged.bus) {
        return agree(event, event->text, h->merged.bus, error);
    }
    if (!is_listed(LCDEMU_BUSES, chip, event->text) &&
        !can_create(chip ? chip : lcdemu_list(LCDEMU_CHIPS, NULL, 0)->name, event->text, NULL, NULL,
                    error)) {
        return false;
    }
    snprintf(h->bus, sizeof h->bus, "%s", event->text);
    h->merged.bus = h->bus;
    return true;
}

static bool apply_panel(trace_header *h, const lcdemu_event *event, lcdemu_error *error)
{
    const char *chip = h->merged.chip;
    if (h->merged.panel) {
        return h->given.panel || agree(event, event->text, h->merged.panel, error);
    }
    if (chip && !is_listed(LCDEMU_PANELS, chip, event->text) &&
        !can_create(chip, NULL, event->text, NULL, error)) {
        return false;
    }
    snprintf(h->panel, sizeof h->panel, "%s", event->text);
    h->merged.panel = h->panel;
    return true;
}

/* The item of a comma-separated list that starts with `key`. */
static const char *find_setting(const char *list, const char *key)
{
    while (list && *list) {
        list += strspn(list, ", ");
        if (text_starts(list, key)) {
            return list;
        }
        list = strchr(list, ',');
    }
    return NULL;
}

static bool apply_setting(trace_header *h, const char *setting, lcdemu_error *error)
{
    char key[TRACE_LONGEST_NAME + 1];
    snprintf(key, sizeof key, "%.*s", (int)strcspn(setting, "=") + 1, setting);
    if (find_setting(h->given.settings, key)) {
        return true;
    }
    const char *earlier = find_setting(h->settings, key);
    if (earlier) {
        size_t size = strcspn(earlier, ",");
        return (size == strlen(setting) && text_starts(earlier, setting)) ||
               fail(error, "'set %s' conflicts with 'set %.*s'", setting, (int)size, earlier);
    }
    if (h->fixed) {
        return fail(error, "'set %s' comes after traffic; put it first, or use --set", setting);
    }
    if (strlen(h->settings) + 1 + strlen(setting) >= sizeof h->settings) {
        return fail(error, "there are too many settings");
    }
    if (h->merged.chip && !can_create(h->merged.chip, h->merged.bus, NULL, setting, error)) {
        return false;
    }
    text_append(h->settings, sizeof h->settings, "%s%s", h->settings[0] ? "," : "", setting);
    h->merged.settings = h->settings;
    return true;
}

bool header_init(trace_header *header, const lcdemu_setup *given, lcdemu_error *error)
{
    *header = (trace_header){.given = *given, .merged = *given};
    if (given->settings && strlen(given->settings) >= sizeof header->settings) {
        return fail(error, "there are too many settings");
    }
    text_append(header->settings, sizeof header->settings, "%s",
                given->settings ? given->settings : "");
    header->merged.chip = given->chip ? find_chip(given->chip, error) : NULL;
    return !given->chip || header->merged.chip;
}

bool header_apply(trace_header *header, const lcdemu_event *event, lcdemu_error *error)
{
    if (!event_check_text(event, error)) {
        return false;
    }
    switch (event->kind) {
    case LCDEMU_EVENT_CHIP:
        return apply_chip(header, event, error);
    case LCDEMU_EVENT_BUS:
        return apply_bus(header, event, error);
    case LCDEMU_EVENT_PANEL:
        return apply_panel(header, event, error);
    default:
        return apply_setting(header, event->text, error);
    }
}

static void fail_without_chip(lcdemu_error *error)
{
    char chips[256] = "";
    for (size_t i = 0; lcdemu_list(LCDEMU_CHIPS, NULL, i); i++) {
        text_list(chips, sizeof chips, lcdemu_list(LCDEMU_CHIPS, NULL, i)->name);
    }
    fail(error, "no chip is named: give --chip, or start the trace with 'chip' (choose from: %s)",
         chips);
}

lcdemu_display *header_create_display(trace_header *header, lcdemu_error *error)
{
    lcdemu_setup *s = &header->merged;
    if (!s->chip) {
        fail_without_chip(error);
        return NULL;
    }
    lcdemu_display *display = lcdemu_create(s->chip, s->bus, s->panel, s->settings, error);
    if (!display) {
        if (s->panel_file && can_create(s->chip, s->bus, NULL, s->settings, error)) {
            fail_at(error, format_place(s->panel_file, 0).text);
        }
        return NULL;
    }
    if (s->look != LCDEMU_IDEAL && !lcdemu_set_look(display, s->look)) {
        lcdemu_destroy(display);
        fail(error, "out of memory");
        return NULL;
    }
    const lcdemu_info *info = lcdemu_get_info(display);
    snprintf(header->bus, sizeof header->bus, "%s", info->bus);
    snprintf(header->panel, sizeof header->panel, "%s", info->panel);
    s->bus = header->bus;
    s->panel = header->given.panel ? header->given.panel : header->panel;
    header->fixed = true;
    return display;
}
