/* Which bus a set of pins makes. */
#ifndef LCDEMU_CAPTURE_PINS_BUS_CHOICE_H
#define LCDEMU_CAPTURE_PINS_BUS_CHOICE_H

#include "capture/pins/choice.h"
#include "capture/pins/question.h"

/* Cuts the recording's wiring down to one bus's pins, and names the bus; but leaves it open where
 * they are only a clock and a data line, with or without CS. Returns false if pins are missing. */
bool settle_bus(recording *r, const pin_choice *choice, question *q);

/* Tells those buses apart by the first samples of the `wired` pins. */
bool choose_serial_bus(recording *r, lcdemu_pins wired, const sample *samples, size_t count);

#endif
