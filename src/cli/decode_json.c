#include "cli/decode.h"

#include "playback/diagnostics.h"

static cJSON *new_line(const char *type, moment at)
{
    cJSON *line = cJSON_CreateObject();
    json_add_text(line, "type", type);
    json_add_count(line, "time_ns", at.time / LCDEMU_NS);
    json_add_text(line, "place", at.place);
    return line;
}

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

static void add_pixels(cJSON *line, const decoded_command *c)
{
    cJSON *pixels = cJSON_AddObjectToObject(line, "pixels");
    json_add_count(pixels, "count", c->pixels);
    json_add_count(pixels, "left", c->left);
    json_add_count(pixels, "top", c->top);
    json_add_count(pixels, "right", c->right);
    json_add_count(pixels, "bottom", c->bottom);
}

static void print_command(FILE *stream, moment at, const decoded_command *c, unsigned bus_bits)
{
    (void)bus_bits;
    cJSON *line = new_line("command", at);
    json_add_text(line, "id", c->id[0] ? c->id : NULL);
    json_add_text(line, "name", c->name[0] ? c->name : NULL);
    if (c->continued) {
        cJSON_AddTrueToObject(line, "continued");
    }
    add_values(line, "parameters", "parameter_count", &c->parameters);
    cJSON *fields = cJSON_AddObjectToObject(line, "fields");
    for (size_t i = 0; i < c->field_count; i++) {
        json_add_count(fields, c->fields[i].name, c->fields[i].value);
    }
    if (c->pixels) {
        add_pixels(line, c);
    }
    add_values(line, "reads", "read_count", &c->reads);
    add_values(line, "status_reads", "status_read_count", &c->status_reads);
    json_print(stream, line, false);
}

static void print_reset(FILE *stream, moment at, bool level)
{
    cJSON *line = new_line("reset", at);
    json_add_count(line, "level", level);
    json_print(stream, line, false);
}

static void print_frame(FILE *stream, moment at, const char *name)
{
    cJSON *line = new_line("frame", at);
    json_add_text(line, "name", name);
    json_print(stream, line, false);
}

static void print_diagnostic(FILE *stream, moment at, const lcdemu_diagnostic *d)
{
    cJSON *line = diagnostic_json(d, at.place);
    cJSON_DeleteItemFromObject(line, "count"); /* not known yet */
    json_add_text(line, "type", "diagnostic");
    json_print(stream, line, false);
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

const decode_printer decode_json_printer = {print_command, print_reset, print_frame,
                                            print_diagnostic, print_summary};
