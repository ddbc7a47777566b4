/* The processor on the display's wires, and the waveforms that its units play there while it runs
 * on. Their edges are sent only when something else is about to touch the wires. */
#ifndef LCDEMU_HOSTS_AVR_CIRCUIT_H
#define LCDEMU_HOSTS_AVR_CIRCUIT_H

#include "hosts/avr/clock.h"
#include "hosts/avr/family.h"
#include "hosts/wires.h"

typedef struct circuit {
    avr_t *avr;
    const family *family;
    cpu_clock clock;
    wires wires;
    struct sequence *sequences; /* a list */
    unsigned playing;           /* of them */
    bool paused;                /* by a sleep that stops their clock */
} circuit;

typedef enum pin_use {
    UNUSED,
    AS_INPUT,
    AS_OUTPUT,
    IF_OUTPUT /* the unit gives the level, but DDRx still decides */
} pin_use;

/* One of a unit's pins, which it takes from the port while it is on. */
typedef struct unit_pin {
    const char *unit, *name; /* "the SPI unit", "MOSI" */
    unsigned line;
    bool level;
    /* The rest is the port's. */
    pin_use use;
    lcdemu_pins reaches; /* the display's pins that follow `level` */
    unsigned overruled;  /* evidence that the firmware wants the pin, since the unit last used it */
} unit_pin;

enum { CLOCK = 1, DATA = 2 };

typedef struct step {
    uint32_t cycles;      /* since the step before */
    uint8_t mask, levels; /* of CLOCK and DATA */
    bool sample;          /* the chip's output, just before the pins change */
} step;

typedef struct sequence {
    circuit *circuit;
    struct sequence *other;
    unit_pin clock, data;
    void (*done)(void *context);
    void *context;

    bool is_playing;
    uint64_t stepped_at, ends_at; /* cycles */
    step steps[32];
    size_t count, next;
} sequence;

/* Sends the units' edges up to now, and returns that time. */
lcdemu_time circuit_catch_up(circuit *c);

/* The units stand still from the pause, and go on `cycles` later. */
void circuit_pause(circuit *c);
void circuit_resume(circuit *c, uint64_t cycles);

/* `s` starts as zero, but for its pins. */
void sequence_attach(sequence *s, circuit *c, void (*done)(void *context), void *context);

/* Stops what is playing, and starts a new list of steps. */
void sequence_clear(sequence *s);

static inline void sequence_add(sequence *s, step next)
{
    s->steps[s->count++] = next;
}

/* Plays the steps from a cycle on; or, if it is playing, those that were added since. */
void sequence_play(sequence *s, uint64_t cycle);

/* The SPI unit and a USART make the same waveform. */
typedef struct spi_format {
    uint32_t half_period;
    bool cpol, cpha, lsb_first;
} spi_format;

void sequence_add_spi_byte(sequence *s, spi_format format, uint8_t byte, bool sample);
uint8_t spi_in_wire_order(spi_format format, uint8_t byte);

#endif
