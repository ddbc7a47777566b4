/* A wiring as the value of a --pins option that would give it. */
#ifndef LCDEMU_CAPTURE_PINS_SPELLING_H
#define LCDEMU_CAPTURE_PINS_SPELLING_H

#include "capture/formats/recording.h"

enum { LONGEST_SPELLING = 2048 };

/* Adds "PIN=CHANNEL,..." for some of its pins to `text`. */
void wiring_spell(const channel_list *channels, const wiring *w, lcdemu_pins pins, char *text,
                  size_t size);

#endif
