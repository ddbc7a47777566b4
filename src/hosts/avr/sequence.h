/* A waveform that a hardware unit plays on the wires while the processor runs on. */
#ifndef LCDEMU_HOSTS_AVR_SEQUENCE_H
#define LCDEMU_HOSTS_AVR_SEQUENCE_H

#include "hosts/avr/mcu.h"
#include "hosts/avr/wires.h"

typedef struct step {
    uint32_t cycles; /* since the step before */
    lcdemu_pins mask, levels;
    bool sample; /* the chip's output, just before the pins change */
} step;

/* Fill in the first four; the rest starts as zero. */
typedef struct sequence {
    avr_t *avr;
    wires *wires;
    void (*done)(void *context);
    void *context;

    step steps[32];
    size_t count, next;
} sequence;

/* Stops what is playing, and starts a new list of steps. */
void sequence_clear(sequence *s);
void sequence_add(sequence *s, step next);

/* From within the instruction that sets it off. */
void sequence_play(sequence *s);

bool sequence_is_playing(sequence *s);

#endif
