/* Where the scan stands, as a host can tell: the line, the next frame, and the TE or FMARK pin. */
#include "chip/scan.h"

unsigned scan_position(const scan *s)
{
    unsigned n = s->slot - s->timing.back_porch;
    return s->timing.mode != SCAN_HALTED && n < s->timing.lines ? n : 0;
}

lcdemu_time scan_next_frame(const scan *s)
{
    if (s->timing.mode != SCAN_FREE) {
        return NEVER;
    }
    unsigned slots_left = s->next_slot ? scan_slots(&s->timing) - s->next_slot : 0;
    return s->next_time + slots_left * s->timing.line_period;
}

/* Guess: a line too short for the pulse gives it half. */
static lcdemu_time line_pulse_start(const scan *s)
{
    lcdemu_time half = s->timing.line_period / 2;
    return s->next_time - (s->timing.line_pulse < half ? s->timing.line_pulse : half);
}

static bool in_frame_pulse(const scan *s)
{
    unsigned slots = scan_slots(&s->timing);
    unsigned length = s->timing.pulse_slots ? s->timing.pulse_slots : s->timing.back_porch;
    return (s->slot + slots - s->timing.pulse_delay % slots) % slots < length;
}

bool scan_pulse(const scan *s, lcdemu_time now)
{
    switch (s->timing.mode == SCAN_HALTED ? PULSE_OFF : s->timing.pulse) {
    case PULSE_LAST_SLOT:
        return s->slot + 1 == scan_slots(&s->timing);
    case PULSE_BACK_PORCH:
        return in_frame_pulse(s) != s->timing.pulse_inverted;
    case PULSE_BACK_PORCH_AND_LINES:
        return (in_frame_pulse(s) || now >= line_pulse_start(s)) != s->timing.pulse_inverted;
    default:
        return false;
    }
}

/* A held field may switch the pulse on with the next frame. */
lcdemu_time scan_pulse_steady_until(const scan *s, lcdemu_time now)
{
    if (s->timing.pulse == PULSE_OFF) {
        return s->held_count ? scan_next_frame(s) : NEVER;
    }
    bool line_pulse_next =
        s->timing.pulse == PULSE_BACK_PORCH_AND_LINES && now < line_pulse_start(s);
    return line_pulse_next ? line_pulse_start(s) : s->next_time;
}
