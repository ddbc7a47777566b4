/* Reads a panel's JSON; docs/panels.md describes it. */
#include "panel/panel.h"

#include "base/json.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PANEL_VERSION = 1 };

typedef struct reader {
    panel *panel;
    const model *model;
    lcdemu_error *error;
} reader;

static bool read_color(const reader *r, const cJSON *item, uint8_t *rgb)
{
    const char *text = cJSON_IsString(item) ? item->valuestring : "";
    if (!item) {
        return true;
    }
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

static bool read_optics(const reader *r, const cJSON *object)
{
    enum { CURVE, LIGHT, DARK, RESPONSE, GLOW, OPTIC_KEYS };
    static const char *const keys[OPTIC_KEYS] = {"curve", "light", "dark", "response_ms", "glow"};
    const cJSON *items[OPTIC_KEYS] = {0};
    optics *o = &r->panel->optics;
    return json_members(object, keys, OPTIC_KEYS, items, r->error) &&
           (!items[CURVE] || read_curve(r, items[CURVE])) &&
           read_color(r, items[LIGHT], o->light) && read_color(r, items[DARK], o->dark) &&
           json_number(items[RESPONSE], 0, 10000, &o->response_ms, r->error) &&
           json_number(items[GLOW], 0, 1, &o->glow, r->error);
}

/* The number is spelled by hand, since printf's decimal point follows the host's locale. */
static bool read_strap(const reader *r, const cJSON *item)
{
    char pair[128];
    if (cJSON_IsNumber(item) && fabs(item->valuedouble) < 1e12) {
        uint64_t millionths = (uint64_t)llround(fabs(item->valuedouble) * 1e6);
        snprintf(pair, sizeof pair, "%.40s=%s%" PRIu64, item->string,
                 item->valuedouble < 0 ? "-" : "", millionths / 1000000);
        if (millionths % 1000000) {
            text_append(pair, sizeof pair, ".%06" PRIu64, millionths % 1000000);
        }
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
    size_t at = 0;
    while (at < p->usual_count && p->usual[at].field != f) {
        at++;
    }
    if (at == USUAL_FIELDS) {
        return fail(r->error, "\"usual\" has too many fields");
    }
    if (!json_whole(item, item->string, 0, most, &value, r->error)) {
        return false;
    }
    p->usual[at] = (usual_field){f, (uint16_t)value};
    p->usual_count += at == p->usual_count;
    return true;
}

/* For objects whose keys depend on the chip. */
static bool read_each(const reader *r, const cJSON *object,
                      bool (*read)(const reader *, const cJSON *))
{
    if (object && !cJSON_IsObject(object)) {
        return fail(r->error, "\"%s\" must be an object", object->string);
    }
    for (const cJSON *item = object ? object->child : NULL; item; item = item->next) {
        if (cJSON_GetObjectItem(object, item->string) != item) {
            return fail(r->error, "\"%.40s\" is given twice", item->string);
        }
        if (!read(r, item)) {
            return false;
        }
    }
    return true;
}

/* [first, last] or [first, last, step]; it may run downwards. */
static bool read_run_of_rows(const reader *r, const cJSON *run)
{
    panel *p = r->panel;
    unsigned first = 0;
    unsigned last = 0;
    unsigned step = 1;
    unsigned most = r->model->rows - 1;
    if (!cJSON_IsArray(run) || cJSON_GetArraySize(run) < 2 || cJSON_GetArraySize(run) > 3) {
        return fail(r->error, "each item of \"rows\" must be [first, last] or [first, last, step]");
    }
    if (!json_whole(cJSON_GetArrayItem(run, 0), "rows", 0, most, &first, r->error) ||
        !json_whole(cJSON_GetArrayItem(run, 1), "rows", 0, most, &last, r->error) ||
        !json_whole(cJSON_GetArrayItem(run, 2), "rows", 1, most, &step, r->error)) {
        return false;
    }
    for (unsigned way = 0; way <= (first < last ? last - first : first - last); way += step) {
        if (p->height > most) {
            return fail(r->error, "\"rows\" lists more than the chip's %u outputs", most + 1);
        }
        p->rows[p->height++] = (uint16_t)(first < last ? first + way : first - way);
    }
    return true;
}

/* clang-format off */
enum {
    VERSION, NAME, SUMMARY, CHIP, CHIPS, WIDTH, HEIGHT, FIRST_COLUMN, FIRST_ROW, ROWS, SHAPE,
    MIRROR_X, MIRROR_Y, TRANSPOSE, COLOR_ORDER, NORMALLY, ICON_ROW, STRAPS, OPTICS, USUAL, KEYS
};
static const char *const panel_keys[KEYS] = {
    "version", "name", "summary", "chip", "chips", "width", "height", "first_column", "first_row",
    "rows", "shape", "mirror_x", "mirror_y", "transpose", "color_order", "normally", "icon_row",
    "straps", "optics", "usual"};
/* clang-format on */

static bool read_rows(const reader *r, const cJSON *const *items)
{
    panel *p = r->panel;
    if (!items[ROWS]) {
        for (unsigned y = 0; y < p->height; y++) {
            p->rows[y] = (uint16_t)(p->first_row + y);
        }
        return true;
    }
    if (items[FIRST_ROW] || !cJSON_IsArray(items[ROWS]) || !items[ROWS]->child) {
        return fail(r->error, "\"rows\" must be a list like [[0, 62, 2]], with no \"first_row\"");
    }
    unsigned stated = p->height;
    p->height = 0;
    for (const cJSON *run = items[ROWS]->child; run; run = run->next) {
        if (!read_run_of_rows(r, run)) {
            return false;
        }
    }
    return !items[HEIGHT] || stated == p->height ||
           fail(r->error, "\"height\" is %u, but \"rows\" lists %u", stated, p->height);
}

static bool read_names(const reader *r, const cJSON *const *items)
{
    const char *own = r->model->entry.name;
    const char *name = NULL;
    const char *summary = NULL;
    const char *chip_name = own;
    if (!json_text(items[NAME], "name", &name, r->error) ||
        !json_text(items[SUMMARY], "summary", &summary, r->error) ||
        !json_text(items[CHIP], "chip", &chip_name, r->error)) {
        return false;
    }
    if (name) {
        snprintf(r->panel->name, sizeof r->panel->name, "%s", name);
    }
    return model_is_named(r->model, chip_name) ||
           fail(r->error, "it is for the chip '%.40s', not %s", chip_name, own);
}

static bool read_size(const reader *r, const cJSON *const *items)
{
    panel *p = r->panel;
    const model *m = r->model;
    lcdemu_error *e = r->error;
    if (!json_whole(items[CHIPS], "chips", 1, m->cascades ? SCAN_MAX_BANKS : 1, &p->chips, e) ||
        !json_whole(items[WIDTH], "width", 1, RAM_MAX_COLUMNS, &p->width, e) ||
        !json_whole(items[HEIGHT], "height", 1, RAM_MAX_ROWS, &p->height, e) ||
        !json_whole(items[FIRST_COLUMN], "first_column", 0, RAM_MAX_COLUMNS, &p->first_column, e) ||
        !json_whole(items[FIRST_ROW], "first_row", 0, RAM_MAX_ROWS, &p->first_row, e) ||
        !read_rows(r, items)) {
        return false;
    }
    if (p->first_column + p->width > m->columns * p->chips || p->first_row + p->height > m->rows) {
        return fail(e, "%ux%u pixels from output %u,%u do not fit the %s's %ux%u outputs", p->width,
                    p->height, p->first_column, p->first_row, m->title, m->columns * p->chips,
                    m->rows);
    }
    return true;
}

static bool read_icon_row(const reader *r, const cJSON *item)
{
    bool bottom = false;
    if (!r->model->icon_row) {
        return fail(r->error, "\"icon_row\": the %s has none", r->model->title);
    }
    bool known = json_either(item, "top", "bottom", &bottom, r->error);
    r->panel->icon_row = bottom ? ICON_BOTTOM : ICON_TOP;
    return known;
}

static bool read_glass(const reader *r, const cJSON *const *items)
{
    panel *p = r->panel;
    return json_flag(items[MIRROR_X], &p->mirror_x, r->error) &&
           json_flag(items[MIRROR_Y], &p->mirror_y, r->error) &&
           json_flag(items[TRANSPOSE], &p->transpose, r->error) &&
           json_either(items[SHAPE], "rectangle", "round", &p->round, r->error) &&
           json_either(items[COLOR_ORDER], "rgb", "bgr", &p->bgr, r->error) &&
           json_either(items[NORMALLY], "black", "white", &p->normally_white, r->error) &&
           (!items[ICON_ROW] || read_icon_row(r, items[ICON_ROW])) &&
           (!items[OPTICS] || read_optics(r, items[OPTICS]));
}

bool panel_parse(panel *p, const model *m, const char *json, lcdemu_error *error)
{
    const reader *r = &(reader){p, m, error};
    const cJSON *items[KEYS] = {0};
    cJSON *root = json_parse(json, error);
    p->has_own_curve = false;
    bool good = root && json_version(root, PANEL_VERSION, error) &&
                json_members(root, panel_keys, KEYS, items, error) && read_names(r, items) &&
                read_size(r, items) && read_glass(r, items) &&
                read_each(r, items[STRAPS], read_strap) && read_each(r, items[USUAL], read_usual);
    cJSON_Delete(root);
    return good;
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
