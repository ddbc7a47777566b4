/* The display plays every transfer on its pins, and what it reports of the wires is written down.
 */
#include "cli/convert.h"

#include "files/vcd_file.h"

#include <lcdemu/inspect.h>

#define RGB_PINS                                                                                   \
    (LCDEMU_PIN_VLD | LCDEMU_PIN_VSYNC | LCDEMU_PIN_HSYNC | LCDEMU_PIN_DOTCLK |                    \
     LCDEMU_PIN_ENABLE | LCDEMU_PINS_PD)

static void on_activity(void *waves, const lcdemu_activity *activity)
{
    if (activity->kind == LCDEMU_WIRE_PINS) {
        waveform_add(waves, activity->time, activity->value);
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

/* A second at a time, to stop soon if the disk fills up within one long statement. */
static bool play(playback *p, waveform *waves, lcdemu_error *error)
{
    lcdemu_play_status status;
    do {
        lcdemu_time now = playback_display(p) ? lcdemu_now(playback_display(p)) : 0;
        status = playback_step(p, now + LCDEMU_S, error);
        if (status == LCDEMU_PLAY_PAUSED && p->event.kind == LCDEMU_EVENT_PINS) {
            waveform_mark(waves, lcdemu_now(playback_display(p)));
        }
    } while (status == LCDEMU_PLAY_PAUSED && waveform_is_good(waves, error));
    return status == LCDEMU_PLAYED;
}

bool convert_to_vcd(const playback_options *options, output_file *file, lcdemu_error *error)
{
    waveform waves = {0};
    playback p;
    lcdemu_player_hooks hooks = {.context = &waves, .created = on_created};
    bool good = playback_open(&p, options, &hooks, error) && play(&p, &waves, error);
    if (good) {
        lcdemu_display *display = playback_display(&p);
        const lcdemu_info *info = lcdemu_get_info(display);
        lcdemu_pins pins = info->pins & (waves.changed & RGB_PINS ? ~UINT64_C(0) : ~RGB_PINS);
        good =
            waveform_write_vcd(&waves, info->chip, pins, lcdemu_now(display), file->stream, error);
    }
    playback_close(&p);
    waveform_free(&waves);
    return good;
}
