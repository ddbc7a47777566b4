#include "cli/decode.h"

#include "base/text.h"
#include "cli/common.h"

#include <stdlib.h>
#include <string.h>

/* After such a pause, more parameters or reads get a line of their own, which shows their time. */
#define LONG_PAUSE (2 * LCDEMU_MS)

enum { MOST_LATER = 64 };

typedef struct decoder {
    playback playback;
    const decode_printer *printer;
    diagnostic_rules rules;
    unsigned bus_bits;

    bool pending; /* `command` has not been printed */
    decoded_command command;
    lcdemu_time time, last_time;
    uint64_t place;

    size_t later_count; /* diagnostics, to print after the command that raised them */
    lcdemu_diagnostic later[MOST_LATER];
} decoder;

static void flush(decoder *d)
{
    if (d->pending) {
        place_text place = inputs_place(&d->playback.inputs, d->place);
        d->printer->command(stdout, (moment){d->time, place.text}, &d->command, d->bus_bits);
        d->pending = false;
    }
    for (const lcdemu_diagnostic *l = d->later; l < d->later + d->later_count; l++) {
        place_text place = inputs_place(&d->playback.inputs, l->place);
        d->printer->diagnostic(stdout, (moment){l->time, place.text}, l);
    }
    d->later_count = 0;
}

static void begin_line(decoder *d, const lcdemu_activity *a)
{
    flush(d);
    decoded_command *c = &d->command;
    c->continued = a->kind != LCDEMU_SAW_COMMAND && c->id[0];
    c->pixels = c->parameters.count = c->reads.count = c->status_reads.count = c->field_count = 0;
    d->pending = true;
    d->time = d->last_time = a->time;
    d->place = a->place;
}

static void add_value(decoded_values *values, uint64_t value)
{
    if (values->count < DECODE_MOST_VALUES) {
        values->first[values->count] = (uint32_t)value;
    }
    values->count++;
}

static void add_field(decoded_command *c, const lcdemu_activity *a)
{
    size_t i = 0;
    while (i < c->field_count && strcmp(c->fields[i].name, a->name) != 0) {
        i++;
    }
    if (i < DECODE_MOST_FIELDS) {
        snprintf(c->fields[i].name, sizeof c->fields[i].name, "%s", a->name);
        c->fields[i].value = (uint32_t)a->value;
        c->field_count += i == c->field_count;
    }
}

static void add_pixels(decoded_command *c, const lcdemu_activity *a)
{
    c->left = c->pixels && c->left < a->left ? c->left : a->left;
    c->top = c->pixels && c->top < a->top ? c->top : a->top;
    c->right = c->pixels && c->right > a->right ? c->right : a->right;
    c->bottom = c->pixels && c->bottom > a->bottom ? c->bottom : a->bottom;
    c->pixels += a->value;
}

static void add_to_command(decoder *d, const lcdemu_activity *a)
{
    decoded_command *c = &d->command;
    bool is_transfer = a->kind == LCDEMU_SAW_PARAMETER || a->kind == LCDEMU_SAW_READ;
    bool has_transfers = c->parameters.count || c->reads.count || c->status_reads.count;
    if (!d->pending || (is_transfer && has_transfers && a->time > d->last_time + LONG_PAUSE)) {
        begin_line(d, a);
    }
    d->last_time = a->time;
    if (a->kind == LCDEMU_SAW_FIELD) {
        add_field(c, a);
    } else if (a->kind == LCDEMU_SAW_PIXELS) {
        add_pixels(c, a);
    } else if (a->kind == LCDEMU_SAW_PARAMETER) {
        add_value(&c->parameters, a->value);
    } else {
        add_value(a->dc == LCDEMU_DATA ? &c->reads : &c->status_reads, a->value);
    }
}

static void on_activity(void *context, const lcdemu_activity *a)
{
    decoder *d = context;
    if (a->kind == LCDEMU_SAW_COMMAND) {
        begin_line(d, a);
        snprintf(d->command.id, sizeof d->command.id, "%s", a->id);
        snprintf(d->command.name, sizeof d->command.name, "%s", a->name ? a->name : "");
    } else if (a->kind == LCDEMU_SAW_RESET) {
        flush(d);
        d->command.id[0] = d->command.name[0] = '\0';
        place_text place = inputs_place(&d->playback.inputs, a->place);
        d->printer->reset(stdout, (moment){a->time, place.text}, a->value != 0);
    } else if (a->kind < LCDEMU_SAW_RESET) {
        add_to_command(d, a);
    }
}

static void on_diagnostic(void *context, const lcdemu_diagnostic *raised)
{
    decoder *d = context;
    if (d->later_count == MOST_LATER) {
        flush(d);
    }
    d->later_count += diagnostic_judge(&d->rules, raised, &d->later[d->later_count]);
}

static bool on_created(void *context, lcdemu_display *display, lcdemu_error *error)
{
    decoder *d = context;
    d->bus_bits = lcdemu_get_info(display)->bus_bits;
    lcdemu_on_activity(display, on_activity, d);
    lcdemu_on_diagnostic(display, on_diagnostic, d);
    (void)error;
    return true;
}

static bool on_frame(void *context, lcdemu_display *display, const char *name, lcdemu_error *error)
{
    (void)error;
    decoder *d = context;
    flush(d);
    place_text place = inputs_place(&d->playback.inputs, d->playback.event.place);
    d->printer->frame(stdout, (moment){lcdemu_now(display), place.text}, name);
    return true;
}

static decode_summary summarise(lcdemu_display *display)
{
    const lcdemu_figure *frame_rate = cli_figure(display, "frame_rate_hz");
    decode_summary s = {.duration = lcdemu_now(display),
                        .frame_rate_hz = frame_rate ? frame_rate->values[0] : 0};
    const lcdemu_info *info = lcdemu_get_info(display);
    s.transfers = info->transfers;
    s.frames = info->frames;
    s.pixels = info->pixels;
    s.full_updates = (double)info->pixels / ((double)info->width * info->height);
    if (s.duration) {
        s.bus_use = (double)info->busy / (double)s.duration;
        s.full_update_rate_hz = s.full_updates * (double)LCDEMU_S / (double)s.duration;
    }
    return s;
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    decoder d = {.printer = argument(args, "--json") ? &decode_json_printer : &decode_text_printer};
    lcdemu_player_hooks hooks = {.context = &d, .created = on_created, .frame = on_frame};
    bool good =
        cli_diagnostic_rules(args, &d.rules, error) && cli_play(args, &hooks, &d.playback, error);
    flush(&d);
    if (good) {
        decode_summary summary = summarise(playback_display(&d.playback));
        d.printer->summary(stdout, &summary);
    }
    playback_close(&d.playback);
    return done_if(good);
}

static const option options[] = {
    {"--json", NULL, "print JSON Lines", NULL},
    {0},
};

const command decode_command = {
    .name = "decode",
    .usage = "INPUT...",
    .summary = "List the traffic by time, register and field",
    .examples = "lcdemu decode demo.trace\n"
                "lcdemu decode --json demo.bin | jq 'select(.pixels)'\n",
    .options = {options, diagnostic_options, display_options, input_options},
    .run = run,
};
