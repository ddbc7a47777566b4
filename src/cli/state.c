#include "cli/common.h"

#include "base/text.h"

#include <lcdemu/inspect.h>

static void add_info(cJSON *root, lcdemu_display *display)
{
    const lcdemu_info *info = lcdemu_get_info(display);
    json_add_count(root, "version", 1);
    json_add_text(root, "chip", info->chip);
    json_add_text(root, "bus", info->bus);
    json_add_text(root, "panel", info->panel);
    json_add_count(root, "width", info->width);
    json_add_count(root, "height", info->height);
    json_add_count(root, "time_ns", lcdemu_now(display) / LCDEMU_NS);
    json_add_count(root, "frames", info->frames);
    json_add_count(root, "transfers", info->transfers);
    json_add_count(root, "pixels", info->pixels);
}

static void add_figures(cJSON *root, lcdemu_display *display)
{
    const lcdemu_figure *figure = NULL;
    for (size_t i = 0; (figure = lcdemu_get_figure(display, i)); i++) {
        cJSON *item = figure->count == 1
                          ? cJSON_CreateNumber(figure->values[0])
                          : cJSON_CreateDoubleArray(figure->values, (int)figure->count);
        cJSON_AddItemToObject(root, figure->name, item);
    }
}

static void add_registers(cJSON *root, lcdemu_display *display)
{
    cJSON *registers = cJSON_AddObjectToObject(root, "registers");
    const lcdemu_field *field = NULL;
    for (size_t i = 0; (field = lcdemu_get_field(display, i)); i++) {
        cJSON *entry = cJSON_GetObjectItemCaseSensitive(registers, field->id);
        if (!entry) {
            entry = cJSON_AddObjectToObject(registers, field->id);
            json_add_text(entry, "name", field->title);
            cJSON_AddObjectToObject(entry, "fields");
        }
        json_add_count(cJSON_GetObjectItem(entry, "fields"), field->name, field->value);
    }
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    playback p;
    bool good = cli_play(args, NULL, &p, error);
    if (good) {
        cJSON *root = cJSON_CreateObject();
        add_info(root, playback_display(&p));
        add_figures(root, playback_display(&p));
        add_registers(root, playback_display(&p));
        good = json_print(stdout, root, true) || fail(error, "out of memory");
    }
    playback_close(&p);
    return done_if(good);
}

static const option options[] = {
    {"--json", NULL, "accepted for symmetry: the output is always JSON", NULL},
    {0},
};

const command state_command = {
    .name = "state",
    .usage = "INPUT...",
    .summary = "Print the chip's last registers, frame rate and voltages as JSON",
    .examples = "lcdemu state demo.trace\n"
                "lcdemu state --set osc=250kHz init.trace | jq .frame_rate_hz\n",
    .options = {options, display_options, input_options},
    .run = run,
};
