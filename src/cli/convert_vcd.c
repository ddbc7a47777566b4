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

/* In slices, to stop soon if the disk fills up within one long statement. */
static bool play(playback *p, const waveform *waves, lcdemu_error *error)
{
    lcdemu_play_status status = LCDEMU_PLAY_PAUSED;
    lcdemu_time slice = LCDEMU_MS;
    for (lcdemu_time until = 0; status == LCDEMU_PLAY_PAUSED; until += slice) {
        uint64_t before = waves->count;
        status = playback_run(p, until, error);
        if (status == LCDEMU_PLAY_FAILED || !waveform_is_good(waves, error)) {
            return false;
        }
        slice = waves->count == before && slice < LCDEMU_S ? 2 * slice : slice;
    }
    return true;
}

bool convert_to_vcd(const playback_options *options, output_file *file, lcdemu_error *error)
{
    waveform waves = {0};
    playback p;
    lcdemu_player_hooks hooks = {.context = &waves, .created = on_created};
    bool good = playback_open(&p, options, &hooks, error) && play(&p, &waves, error);
    if (good) {
        lcdemu_display *display = playback_display(&p);
        lcdemu_deselect(display);
        const lcdemu_info *info = lcdemu_get_info(display);
        lcdemu_pins pins = info->pins & (waves.changed & RGB_PINS ? ~UINT64_C(0) : ~RGB_PINS);
        good =
            waveform_write_vcd(&waves, info->chip, pins, lcdemu_now(display), file->stream, error);
    }
    playback_close(&p);
    waveform_free(&waves);
    return good;
}
