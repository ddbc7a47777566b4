/* Settles a recording's wiring and its bus. */
#ifndef LCDEMU_CAPTURE_BUS_CHOICE_H
#define LCDEMU_CAPTURE_BUS_CHOICE_H

#include "capture/recording.h"

/* Leaves the bus open where the pins are only a clock and a data line, with or without CS. */
bool choose_wiring(recording *r);

/* Tells those buses apart by the first samples. */
bool choose_serial_bus(recording *r, const sample *samples, size_t count);

/* True too while no chip is named. */
bool chip_has_bus(const recording *r, const char *bus);

static inline bool is_start_byte(uint32_t byte)
{
    return byte >> 3 == 0x70 >> 3; /* 01110, then ID, RS and R/W */
}

#endif
