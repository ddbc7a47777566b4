/* The wires between processor and display, timed in processor cycles. Changes go out in batches;
 * only a look at what the chip drives can cost a round trip. */
#ifndef LCDEMU_HOSTS_AVR_WIRES_H
#define LCDEMU_HOSTS_AVR_WIRES_H

#include <lcdemu/client.h>
#include <lcdemu/lcdemu.h>

#define PINS_SERIAL (LCDEMU_PIN_SCK | LCDEMU_PIN_SDA)

/* Start it as zero, with `hertz` set and the client connected. */
typedef struct wires {
    lcdemu_client client;
    uint32_t hertz;
    lcdemu_time now;           /* of the display, since the start of this run */
    lcdemu_pins known, levels; /* what the host has set */

    lcdemu_wires seen;      /* at the last look */
    lcdemu_time seen_until; /* it holds before then; 0 once the host has moved a pin */

    unsigned clocks;     /* since CS moved, up to 8 */
    bool eighth_was_low; /* of those bits: a start byte's R/W */

    uint64_t samples; /* taken so far */
    unsigned owed;    /* samples whose answers are not in */
    uint16_t sampled;
} wires;

lcdemu_time time_of_cycles(uint64_t cycles, uint32_t hertz);

/* Rounds up. */
uint64_t cycles_in_time(lcdemu_time time, uint32_t hertz);

void wires_pass_time(wires *w, uint64_t cycle);
void wires_set(wires *w, uint64_t cycle, lcdemu_pins mask, lcdemu_pins levels);

/* What the chip drives. Where it drives SDA, that shows on SDO too. */
const lcdemu_wires *wires_look(wires *w, uint64_t cycle);

/* Samples the chip's serial output, high if it is not driven, without waiting for the answer. */
void wires_sample(wires *w, uint64_t cycle);

/* The last samples, the latest in bit 0. */
uint16_t wires_sampled(wires *w);

#endif
