#include "cli/decode.h"

#include "base/text.h"
#include "playback/diagnostics.h"

#include <inttypes.h>

static void add_values(cJSON *line, const char *key, const char *count_key,
                       const decoded_values *values)
{
    if (!values->count) {
        return;
    }
    cJSON *list = cJSON_AddArrayToObject(line, key);
    for (size_t i = 0; list && i < values_kept(values); i++) {
        cJSON_AddItemToArray(list, cJSON_CreateNumber(values->first[i]));
    }
    json_add_count(line, count_key, values->count);
}

static void add_bounds(cJSON *object, bounds b)
{
    json_add_count(object, "left", b.left);
    json_add_count(object, "top", b.top);
    json_add_count(object, "right", b.right);
    json_add_count(object, "bottom", b.bottom);
}

static void add_command(cJSON *line, const decoded_line *c)
{
    json_add_text(line, "id", c->kind.id[0] ? c->kind.id : NULL);
    json_add_text(line, "name", c->kind.name);
    if (c->kind.continued) {
        cJSON_AddTrueToObject(line, "continued");
    }
    add_values(line, "parameters", "parameter_count", &c->parameters);
    cJSON *fields = cJSON_AddObjectToObject(line, "fields");
    for (size_t i = 0; i < c->field_count; i++) {
        json_add_count(fields, c->fields[i].name, c->fields[i].value);
    }
    if (c->pixels) {
        cJSON *pixels = cJSON_AddObjectToObject(line, "pixels");
        json_add_count(pixels, "count", c->pixels);
        add_bounds(pixels, c->footprint.addressed);
        add_bounds(cJSON_AddObjectToObject(line, "window"), c->footprint.window);
    }
    add_values(line, "reads", "read_count", &c->reads);
    add_values(line, "status_reads", "status_read_count", &c->status_reads);
}

static cJSON *json_of(const decoded_line *line, const char *place)
{
    static const char *const types[] = {"command", "reset", "frame"};
    cJSON *json = cJSON_CreateObject();
    json_add_text(json, "type", types[line->kind.type]);
    json_add_count(json, "time_ns", line->at.time / LCDEMU_NS);
    json_add_text(json, "place", place);
    if (line->kind.type == DECODED_COMMAND) {
        add_command(json, line);
    } else if (line->kind.type == DECODED_RESET) {
        json_add_count(json, "level", line->level);
    } else {
        json_add_text(json, "name", line->frame);
    }
    return json;
}

static void print_line(FILE *stream, const decoded_line *line, line_place place, unsigned bus_bits)
{
    (void)bus_bits;
    if (line->kind.type != DECODED_DIAGNOSTIC) {
        json_print(stream, json_of(line, place.text), false);
        return;
    }
    cJSON *json = diagnostic_json(&line->diagnostic, place.text);
    cJSON_DeleteItemFromObject(json, "count"); /* not known yet */
    json_add_text(json, "type", "diagnostic");
    json_print(stream, json, false);
}

static void add_cell(cJSON *ram, const ram_cell *c)
{
    json_add_count(ram, "column", c->column);
    json_add_count(ram, "row", c->row);
    cJSON *levels = cJSON_AddArrayToObject(ram, "levels");
    for (size_t i = 0; levels && i < c->channels; i++) {
        cJSON_AddItemToArray(levels, cJSON_CreateNumber(c->levels[i]));
    }
    cJSON_AddBoolToObject(ram, "written", c->written);
}

static void print_pixel(FILE *stream, const decode_pixel *p)
{
    char colour[16];
    cJSON *json = cJSON_CreateObject();
    snprintf(colour, sizeof colour, "#%06" PRIx32, p->colour);
    json_add_text(json, "type", "pixel");
    json_add_count(json, "time_ns", p->story.cell.time / LCDEMU_NS);
    json_add_text(json, "place", p->place);
    json_add_count(json, "x", p->x);
    json_add_count(json, "y", p->y);
    json_add_text(json, "colour", colour);
    if (p->story.shows_ram) {
        add_cell(cJSON_AddObjectToObject(json, "ram"), &p->story.cell);
    }
    if (p->story.has_address) {
        cJSON *address = cJSON_AddObjectToObject(json, "address");
        json_add_count(address, "x", p->story.address_x);
        json_add_count(address, "y", p->story.address_y);
    }
    json_print(stream, json, false);
}

static void print_summary(FILE *stream, const decode_summary *s)
{
    cJSON *line = cJSON_CreateObject();
    json_add_text(line, "type", "summary");
    json_add_count(line, "version", 1);
    json_add_count(line, "time_ns", s->duration / LCDEMU_NS);
    json_add_count(line, "transfers", s->transfers);
    cJSON_AddNumberToObject(line, "bus_use", s->bus_use);
    json_add_count(line, "frames", s->frames);
    cJSON_AddNumberToObject(line, "frame_rate_hz", s->frame_rate_hz);
    json_add_count(line, "pixel_count", s->pixels);
    cJSON_AddNumberToObject(line, "full_updates", s->full_updates);
    cJSON_AddNumberToObject(line, "full_update_rate_hz", s->full_update_rate_hz);
    json_print(stream, line, false);
}

const decode_printer decode_json_printer = {print_line, print_pixel, print_summary, true};
