#include "chip/settings.h"

#include "base/units.h"
#include "chip/chip.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const setting common[SET_OWN] = {
    [SET_RAM] = {{"ram", "RAM at power-on: noise or 0 (default noise)"},
                 SETTING_CHOICE,
                 .choices = {"noise", "0"}},
    [SET_SEED] = {{"seed", "seed of that noise (default 1)"}, SETTING_NUMBER, 1, 0, 1e9, {0}},
    [SET_START] = {{"start", "on: begin switched on with the panel's usual settings (default off)"},
                   SETTING_CHOICE,
                   .choices = {"off", "on"}},
    [SET_TEMPERATURE] = {{"temperature", "in degrees C, for chips that sense it (default 25)"},
                         SETTING_NUMBER,
                         25,
                         -40,
                         87,
                         {0}},
    [SET_VECTOR] = {{"vector", "off: use only portable code; results are the same (default auto)"},
                    SETTING_CHOICE,
                    .choices = {"auto", "off"}},
};

const setting *setting_at(const model *m, size_t index)
{
    if (index < SET_OWN) {
        return &common[index];
    }
    for (const setting *s = m->settings; s->entry.name; s++) {
        if (index-- == SET_OWN) {
            return s;
        }
    }
    return NULL;
}

settings settings_initial(const model *m)
{
    settings s = {{0}};
    for (size_t i = 0; setting_at(m, i); i++) {
        s.value[i] = setting_at(m, i)->initial;
    }
    return s;
}

/* A unit of one letter may follow, as in "3.3V" and "25C". */
static bool parse_number(const char *text, double *value)
{
    bool negative = text[0] == '-';
    uint64_t millionths = 0;
    const char *end = parse_decimal(text + negative, 1000000, &millionths);
    *value = (double)millionths / (negative ? -1e6 : 1e6);
    return end && (!*end || text_same(end, "V") || text_same(end, "C"));
}

static bool parse_choice(const setting *s, const char *text, double *value)
{
    unsigned i = 0;
    while (s->choices[i] && !text_same(text, s->choices[i])) {
        i++;
    }
    *value = i;
    return s->choices[i] != NULL;
}

static bool parse_value(const setting *s, const char *text, double *value)
{
    char *end = NULL;
    uint64_t hertz = 0;
    bool readable = false;
    switch (s->kind) {
    case SETTING_CHOICE:
        return parse_choice(s, text, value);
    case SETTING_HEX:
        *value = (double)strtoul(text, &end, 16);
        readable = end != text && !*end;
        break;
    case SETTING_HERTZ:
        readable = parse_frequency(text, &hertz);
        *value = (double)hertz;
        break;
    case SETTING_NUMBER:
        readable = parse_number(text, value);
        break;
    }
    return readable && *value >= s->least && *value <= s->most;
}

static bool refuse_value(const setting *s, const char *text, lcdemu_error *error)
{
    char legal[80] = "";
    if (s->kind == SETTING_CHOICE) {
        for (const char *const *choice = s->choices; *choice; choice++) {
            text_append(legal, sizeof legal, "%s%s", legal[0] ? (choice[1] ? ", " : " or ") : "",
                        *choice);
        }
    } else if (s->kind == SETTING_HEX) {
        snprintf(legal, sizeof legal, "%x to %x (hex)", (unsigned)s->least, (unsigned)s->most);
    } else if (s->kind == SETTING_HERTZ) {
        snprintf(legal, sizeof legal, "%gkHz to %gkHz", s->least / 1e3, s->most / 1e3);
    } else {
        snprintf(legal, sizeof legal, "%g to %g", s->least, s->most);
    }
    return fail(error, "setting %s cannot be '%s': it takes %s", s->entry.name, text, legal);
}

static bool apply(settings *s, const model *m, char *pair, lcdemu_error *error)
{
    char *text = strchr(pair, '=');
    if (!text) {
        return fail(error, "setting '%s' needs the form KEY=VALUE", pair);
    }
    *text++ = '\0';
    suggestion near = {.typed = pair};
    for (size_t i = 0; setting_at(m, i); i++) {
        const setting *row = setting_at(m, i);
        if (text_same(pair, row->entry.name)) {
            return parse_value(row, text, &s->value[i]) || refuse_value(row, text, error);
        }
        suggestion_offer(&near, row->entry.name);
    }
    char what[40];
    snprintf(what, sizeof what, "%s setting", m->entry.name);
    return suggestion_fail(&near, what, error);
}

bool settings_parse(settings *s, const model *m, const char *text, lcdemu_error *error)
{
    while (text && *(text += strspn(text, ", "))) {
        char pair[80];
        size_t length = strcspn(text, ",");
        if (length >= sizeof pair) {
            return fail(error, "setting '%.20s...' is too long", text);
        }
        memcpy(pair, text, length);
        pair[length] = '\0';
        if (!apply(s, m, pair, error)) {
            return false;
        }
        text += length;
    }
    return true;
}
