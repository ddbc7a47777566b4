/* Reads a panel's JSON; docs/panels.md describes it. */
#include "panel/panel.h"

#include <cJSON.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PANEL_VERSION = 1 };

typedef struct reader {
    panel *panel;
    const model *model;
    lcdemu_error *error;
} reader;

static bool read_whole(const reader *r, const cJSON *item, unsigned least, unsigned most,
                       unsigned *value)
{
    double number = cJSON_IsNumber(item) ? item->valuedouble : -1;
    if (!(number >= least && number <= most) || number != (unsigned)number) {
        return fail(r->error, "\"%.40s\" must be a whole number from %u to %u", item->string, least,
                    most);
    }
    *value = (unsigned)number;
    return true;
}

static bool read_flag(const reader *r, const cJSON *item, bool *value)
{
    *value = cJSON_IsTrue(item);
    return cJSON_IsBool(item) || fail(r->error, "\"%s\" must be true or false", item->string);
}

static bool read_either(const reader *r, const cJSON *item, const char *no, const char *yes,
                        bool *value)
{
    const char *text = cJSON_IsString(item) ? item->valuestring : "";
    *value = text_same(text, yes);
    return *value || text_same(text, no) ||
           fail(r->error, "\"%s\" must be \"%s\" or \"%s\"", item->string, no, yes);
}

static bool read_text(const reader *r, const cJSON *item)
{
    return cJSON_IsString(item) || fail(r->error, "\"%s\" must be a string", item->string);
}

static bool need_object(const reader *r, const cJSON *item)
{
    return cJSON_IsObject(item) || fail(r->error, "\"%s\" must be an object", item->string);
}

static bool read_color(const reader *r, const cJSON *item, uint8_t *rgb)
{
    const char *text = cJSON_IsString(item) ? item->valuestring : "";
    if (text[0] != '#' || strlen(text) != 7 || strspn(text + 1, "0123456789abcdefABCDEF") != 6) {
        return fail(r->error, "\"%s\" must be a colour like \"#f0f4ff\"", item->string);
    }
    unsigned long value = strtoul(text + 1, NULL, 16);
    for (int i = 0; i < 3; i++) {
        rgb[i] = (uint8_t)(value >> (16 - 8 * i));
    }
    return true;
}

static bool read_curve(const reader *r, const cJSON *item)
{
    optics *o = &r->panel->optics;
    int count = cJSON_IsArray(item) ? cJSON_GetArraySize(item) : 0;
    if (count < 2 || count > CURVE_POINTS) {
        return fail(r->error, "\"curve\" must list 2 to %d points [volts, switched]", CURVE_POINTS);
    }
    curve_point before = {-1, 0};
    o->points = 0;
    for (const cJSON *pair = item->child; pair; pair = pair->next) {
        curve_point p = {cJSON_GetNumberValue(cJSON_GetArrayItem(pair, 0)),
                         cJSON_GetNumberValue(cJSON_GetArrayItem(pair, 1))};
        if (cJSON_GetArraySize(pair) != 2 ||
            !(p.volts > before.volts && p.volts >= 0 && p.volts <= 100) ||
            !(p.switched >= before.switched && p.switched <= 1)) {
            return fail(
                r->error,
                "point %zu of \"curve\" must be [volts, switched], with volts rising from 0 "
                "to 100 and switched from 0 to 1",
                o->points + 1);
        }
        o->curve[o->points++] = before = p;
    }
    r->panel->has_own_curve = true;
    return true;
}

/* The index of an object's key among `keys`, or -1 and an error. */
static int key_index(const reader *r, const cJSON *item, const char *const *keys, size_t count)
{
    suggestion near = {.typed = item->string};
    for (size_t i = 0; i < count; i++) {
        if (text_same(item->string, keys[i])) {
            return (int)i;
        }
        suggestion_offer(&near, keys[i]);
    }
    suggestion_fail(&near, "key", r->error);
    return -1;
}

static bool read_optic(const reader *r, const cJSON *item)
{
    enum { CURVE, LIGHT, DARK, RESPONSE };
    static const char *const keys[] = {"curve", "light", "dark", "response_ms"};
    optics *o = &r->panel->optics;
    switch (key_index(r, item, keys, COUNT_OF(keys))) {
    case CURVE:
        return read_curve(r, item);
    case LIGHT:
        return read_color(r, item, o->light);
    case DARK:
        return read_color(r, item, o->dark);
    case RESPONSE:
        o->response_ms = cJSON_GetNumberValue(item);
        return (o->response_ms >= 0 && o->response_ms <= 10000) ||
               fail(r->error, "\"response_ms\" must be a number from 0 to 10000");
    default:
        return false;
    }
}

static bool read_strap(const reader *r, const cJSON *item)
{
    char pair[128];
    if (cJSON_IsNumber(item)) {
        snprintf(pair, sizeof pair, "%.40s=%.10g", item->string, item->valuedouble);
    } else if (cJSON_IsString(item)) {
        snprintf(pair, sizeof pair, "%.40s=%.80s", item->string, item->valuestring);
    } else {
        return fail(r->error, "strap \"%.40s\" must be a number or a string", item->string);
    }
    return settings_parse(&r->panel->straps, r->model, pair, r->error);
}

static bool read_usual(const reader *r, const cJSON *item)
{
    panel *p = r->panel;
    unsigned most = 0;
    unsigned value = 0;
    const field *f = field_named(r->model->registers, item->string, &most);
    if (!f) {
        return fail(r->error, "\"usual\": the %s has no field \"%.40s\"; `lcdemu state` lists them",
                    r->model->title, item->string);
    }
    if (p->usual_count == USUAL_FIELDS) {
        return fail(r->error, "\"usual\" has too many fields");
    }
    if (!read_whole(r, item, 0, most, &value)) {
        return false;
    }
    p->usual[p->usual_count++] = (usual_field){f, (uint16_t)value};
    return true;
}

static bool read_members(const reader *r, const cJSON *object,
                         bool (*read)(const reader *, const cJSON *))
{
    for (const cJSON *item = object->child; item; item = item->next) {
        if (cJSON_GetObjectItem(object, item->string) != item) {
            return fail(r->error, "\"%.40s\" is given twice", item->string);
        }
        if (!read(r, item)) {
            return false;
        }
    }
    return true;
}

static bool read_chip(const reader *r, const cJSON *item)
{
    const model *m = r->model;
    return read_text(r, item) &&
           (text_same(item->valuestring, m->entry.name) ||
            (m->alias && text_same(item->valuestring, m->alias)) ||
            fail(r->error, "it is for the chip '%.40s', not %s", item->valuestring, m->entry.name));
}

static bool read_icon_row(const reader *r, const cJSON *item)
{
    bool bottom = false;
    if (!r->model->icon_row) {
        return fail(r->error, "\"icon_row\": the %s has none", r->model->title);
    }
    bool known = read_either(r, item, "top", "bottom", &bottom);
    r->panel->icon_row = bottom ? ICON_BOTTOM : ICON_TOP;
    return known;
}

static bool read_member(const reader *r, const cJSON *item)
{
    enum {
        VERSION,
        NAME,
        SUMMARY,
        CHIP,
        CHIPS,
        WIDTH,
        HEIGHT,
        FIRST_COLUMN,
        FIRST_ROW,
        MIRROR_X,
        MIRROR_Y,
        TRANSPOSE,
        COLOR_ORDER,
        NORMALLY,
        ICON_ROW,
        STRAPS,
        OPTICS,
        USUAL
    };
    static const char *const keys[] = {
        "version",     "name",         "summary",   "chip",     "chips",    "width",
        "height",      "first_column", "first_row", "mirror_x", "mirror_y", "transpose",
        "color_order", "normally",     "icon_row",  "straps",   "optics",   "usual"};
    panel *p = r->panel;
    switch (key_index(r, item, keys, COUNT_OF(keys))) {
    case VERSION:
        return true;
    case NAME:
        snprintf(p->name, sizeof p->name, "%s", cJSON_IsString(item) ? item->valuestring : "");
        return read_text(r, item);
    case SUMMARY:
        return read_text(r, item);
    case CHIP:
        return read_chip(r, item);
    case CHIPS:
        return read_whole(r, item, 1, r->model->cascades ? SCAN_MAX_BANKS : 1, &p->chips);
    case WIDTH:
        return read_whole(r, item, 1, RAM_MAX_COLUMNS, &p->width);
    case HEIGHT:
        return read_whole(r, item, 1, RAM_MAX_COLUMNS, &p->height);
    case FIRST_COLUMN:
        return read_whole(r, item, 0, RAM_MAX_COLUMNS, &p->first_column);
    case FIRST_ROW:
        return read_whole(r, item, 0, RAM_MAX_COLUMNS, &p->first_row);
    case MIRROR_X:
        return read_flag(r, item, &p->mirror_x);
    case MIRROR_Y:
        return read_flag(r, item, &p->mirror_y);
    case TRANSPOSE:
        return read_flag(r, item, &p->transpose);
    case COLOR_ORDER:
        return read_either(r, item, "rgb", "bgr", &p->bgr);
    case NORMALLY:
        return read_either(r, item, "black", "white", &p->normally_white);
    case ICON_ROW:
        return read_icon_row(r, item);
    case STRAPS:
        return need_object(r, item) && read_members(r, item, read_strap);
    case OPTICS:
        return need_object(r, item) && read_members(r, item, read_optic);
    case USUAL:
        return need_object(r, item) && read_members(r, item, read_usual);
    default:
        return false;
    }
}

static bool check_fit(const reader *r)
{
    const panel *p = r->panel;
    const model *m = r->model;
    if (p->first_column + p->width > m->columns * p->chips || p->first_row + p->height > m->rows) {
        return fail(r->error, "%ux%u pixels from output %u,%u do not fit the %s's %ux%u outputs",
                    p->width, p->height, p->first_column, p->first_row, m->title,
                    m->columns * p->chips, m->rows);
    }
    return true;
}

static bool read_root(const reader *r, const cJSON *root)
{
    if (!cJSON_IsObject(root)) {
        return fail(r->error, "it must be a JSON object");
    }
    const cJSON *version = cJSON_GetObjectItem(root, "version");
    if (version && cJSON_GetNumberValue(version) != PANEL_VERSION) {
        return fail(r->error, "its \"version\" is not %d, the one that this lcdemu reads",
                    PANEL_VERSION);
    }
    return read_members(r, root, read_member) && check_fit(r);
}

bool panel_parse(panel *p, const model *m, const char *json, lcdemu_error *error)
{
    const char *end = json;
    cJSON *root = cJSON_ParseWithOpts(json, &end, true);
    if (!root) {
        unsigned line = 1;
        for (const char *at = json; at < end; at++) {
            line += *at == '\n';
        }
        return fail(error, "line %u: not valid JSON near '%.*s'", line,
                    (int)strnlen(end, strcspn(end, "\r\n") < 20 ? strcspn(end, "\r\n") : 20), end);
    }
    p->has_own_curve = false;
    bool ok = read_root(&(reader){p, m, error}, root);
    cJSON_Delete(root);
    return ok;
}

double optics_switched(const optics *o, double volts)
{
    const curve_point *p = o->curve;
    if (volts <= p->volts) {
        return p->switched;
    }
    for (; p + 1 < o->curve + o->points; p++) {
        if (volts < p[1].volts) {
            return p->switched +
                   (p[1].switched - p->switched) * (volts - p->volts) / (p[1].volts - p->volts);
        }
    }
    return p->switched;
}
