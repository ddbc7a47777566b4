#include "hosts/avr/sequence.h"

static avr_cycle_count_t on_timer(avr_t *avr, avr_cycle_count_t when, void *context)
{
    (void)avr;
    sequence *s = context;
    do {
        const step *now = &s->steps[s->next++];
        if (now->sample) {
            wires_sample(s->wires, when);
        }
        wires_set(s->wires, when, now->mask, now->levels);
    } while (s->next < s->count && s->steps[s->next].cycles == 0);
    if (s->next < s->count) {
        return when + s->steps[s->next].cycles;
    }
    s->done(s->context);
    return 0;
}

void sequence_clear(sequence *s)
{
    avr_cycle_timer_cancel(s->avr, on_timer, s);
    s->count = s->next = 0;
}

void sequence_add(sequence *s, step next)
{
    s->steps[s->count++] = next;
}

/* The write takes effect when its cycle ends. */
void sequence_play(sequence *s)
{
    avr_cycle_timer_register(s->avr, 1 + (avr_cycle_count_t)s->steps[0].cycles, on_timer, s);
}

/* Only the timer knows: a reset of the processor cancels it. */
bool sequence_is_playing(sequence *s)
{
    return avr_cycle_timer_status(s->avr, on_timer, s) != 0;
}
