/* The display plays every transfer on its pins, and what it reports of the wires is written down.
 */
#include "cli/convert.h"

#include "capture/formats/vcd_writer.h"
#include "trace/names.h"

#include <lcdemu/inspect.h>

static void on_activity(void *waves, const lcdemu_activity *activity)
{
    char unknown[64];
    switch (activity->kind) {
    case LCDEMU_WIRE_PINS:
        waveform_add(waves, activity->time, activity->value);
        break;
    case LCDEMU_WIRE_WRITE:
    case LCDEMU_WIRE_READ:
    case LCDEMU_WIRE_WORD:
        waveform_add_word(waves, activity->time, (uint32_t)activity->value);
        break;
    case LCDEMU_SAW_COMMAND:
        snprintf(unknown, sizeof unknown, "unknown %s", activity->id);
        waveform_add_command(waves, activity->time, activity->name ? activity->name : unknown);
        break;
    default:
        break;
    }
}

static bool on_created(void *waves, lcdemu_display *display, lcdemu_error *error)
{
    lcdemu_use_pins(display);
    if (!waveform_begin(waves, lcdemu_get_pins(display, NULL), error)) {
        return false;
    }
    lcdemu_on_activity(display, on_activity, waves);
    return true;
}

/* What the events tell of the file to write. */
typedef struct source_facts {
    bool panel_named, rounding;
    lcdemu_time sample_period;
    lcdemu_pins unprobed;
} source_facts;

/* The times of a capture this coarse lose nothing by being rounded. */
#define COARSE (4 * LCDEMU_NS)

static void follow(const playback *p, waveform *waves, source_facts *facts)
{
    const lcdemu_event *event = &p->event;
    facts->panel_named |= event->kind == LCDEMU_EVENT_PANEL;
    if (event->kind == LCDEMU_EVENT_CAPTURE && event->mask) {
        lcdemu_time period = event->time + (event->time < COARSE ? 0 : LCDEMU_NS);
        facts->sample_period = period > facts->sample_period ? period : facts->sample_period;
        facts->unprobed |= ~event->mask;
    }
    facts->rounding = event->kind == LCDEMU_EVENT_CAPTURE ? event->mask && event->time >= COARSE
                                                          : facts->rounding;
    if (event->kind == LCDEMU_EVENT_PINS && !facts->rounding) {
        waveform_mark(waves, lcdemu_now(playback_display(p)));
    }
}

/* A second at a time, to stop soon if the disk fills up within one long statement. */
static bool play(playback *p, waveform *waves, source_facts *facts, lcdemu_error *error)
{
    lcdemu_play_status status;
    do {
        lcdemu_time now = playback_display(p) ? lcdemu_now(playback_display(p)) : 0;
        status = playback_step(p, now + LCDEMU_S, error);
        if (status == LCDEMU_PLAY_PAUSED) {
            follow(p, waves, facts);
        }
    } while (status == LCDEMU_PLAY_PAUSED && waveform_is_good(waves, error));
    return status == LCDEMU_PLAYED;
}

bool convert_to_vcd(const playback_options *options, output_file *file, lcdemu_error *error)
{
    waveform waves = {0};
    source_facts facts = {.panel_named = options->setup.panel != NULL};
    playback p;
    lcdemu_player_hooks hooks = {.context = &waves, .created = on_created};
    bool good = playback_open(&p, options, &hooks, error);
    p.inputs.each_edge = true;
    good = good && play(&p, &waves, &facts, error);
    if (good) {
        lcdemu_display *display = playback_display(&p);
        const lcdemu_info *info = lcdemu_get_info(display);
        lcdemu_pins pins = info->pins & (waves.changed & RGB_PINS ? ~UINT64_C(0) : ~RGB_PINS);
        pins &= ~(LCDEMU_PIN_CS & facts.unprobed & ~waves.changed);
        waveform_origin origin = {*lcdemu_player_setup(p.player), facts.sample_period};
        origin.setup.panel = facts.panel_named ? origin.setup.panel : NULL;
        good = waveform_write_vcd(&waves, &origin, pins, lcdemu_now(display), file->stream, error);
    }
    playback_close(&p);
    waveform_free(&waves);
    return good;
}
