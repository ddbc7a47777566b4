/* The wires between a host and its display. Changes go out in batches. Only a look at what the chip
 * drives can cost a round trip, and not even that while the protocol leaves the chip no choice. */
#ifndef LCDEMU_HOSTS_WIRES_H
#define LCDEMU_HOSTS_WIRES_H

#include "hosts/wiring.h"

#include <lcdemu/client.h>

typedef enum chip_answer { ANSWER_UNKNOWN, ANSWER_NONE, ANSWER_GIVEN } chip_answer;

/* Start it as zero, with `kind` set and the client connected. */
typedef struct wires {
    lcdemu_client client;
    bus_kind kind;
    lcdemu_time now;           /* of the display, since the start of this run */
    lcdemu_pins known, levels; /* what the host has set */
    unsigned frames;

    lcdemu_wires seen;      /* at the last look */
    lcdemu_time seen_until; /* it holds before then; 0 once the host has moved a pin */

    /* A passage is a transaction on i2c and spi-start, and the time between moves of D/C on spi4.
     */
    uint64_t clocks;      /* in this passage */
    bool writes;          /* its eighth bit, R/W, was low */
    chip_answer answer;   /* to the address on i2c; to the first bytes on spi4 */
    unsigned quiet;       /* samples of it in which the chip drove nothing */
    unsigned owed, stale; /* samples whose answers are not in; those of passages before */

    uint64_t samples; /* taken so far */
    uint32_t sampled;
} wires;

/* Each first lets the time pass until `time`, if that is still to come. */
void wires_pass_time(wires *w, lcdemu_time time);
void wires_set(wires *w, lcdemu_time time, lcdemu_pins mask, lcdemu_pins levels);

/* Names the next frame: 001, 002... */
void wires_name_frame(wires *w, lcdemu_time time);

/* What the chip drives, of the pins `wanted` at least. What it drives on SDA shows on SDO too. */
lcdemu_wires wires_look(wires *w, lcdemu_time time, lcdemu_pins wanted);

/* Samples the chip's serial output, high if it is not driven, without waiting for the answer. */
void wires_sample(wires *w, lcdemu_time time);

/* The last samples, the latest in bit 0. Call it before any other question to the client. */
uint32_t wires_sampled(wires *w);

/* Whether a parallel chip is asked to drive the data lines. */
static inline bool wires_are_reading(const wires *w)
{
    return w->known & ~w->levels & LCDEMU_PIN_RD ||
           (w->levels & LCDEMU_PIN_RW && w->levels & LCDEMU_PIN_E);
}

/* The keys that are held in the window. */
uint64_t wires_keys(wires *w);

#endif
