/* Picks the channels to search for the pins: a sample has room for all of an analyser's, but not
 * for all of a design's. */
#ifndef LCDEMU_CAPTURE_PINS_LANES_H
#define LCDEMU_CAPTURE_PINS_LANES_H

#include "capture/search/ticks.h"

typedef struct lane_list {
    wiring wiring;
    const channel *channels[SAMPLE_BITS];
} lane_list;

/* Those that are wired already come first, then those with a pin's name, then those of the outer
 * scopes. The lanes are in the order of the channels' numbers. */
bool lanes_choose(recording *r, lane_list *list);

/* The lanes of some of a wiring's pins. */
lanes lanes_of(const lane_list *list, const wiring *w, lcdemu_pins pins);

#endif
