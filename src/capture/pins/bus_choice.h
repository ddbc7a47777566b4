/* Settles a recording's wiring and its bus. */
#ifndef LCDEMU_CAPTURE_PINS_BUS_CHOICE_H
#define LCDEMU_CAPTURE_PINS_BUS_CHOICE_H

#include "capture/formats/recording.h"

/* Leaves the bus open where the pins are only a clock and a data line, with or without CS. */
bool choose_wiring(recording *r);

/* Tells those buses apart by the first samples. */
bool choose_serial_bus(recording *r, const sample *samples, size_t count);

#endif
