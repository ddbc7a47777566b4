/* The pins, as traces and options name them. */
#ifndef LCDEMU_BASE_PIN_NAMES_H
#define LCDEMU_BASE_PIN_NAMES_H

#include "base/bits.h"

#include <lcdemu/lcdemu.h>

typedef struct pin_name {
    const char *name;
    lcdemu_pins mask; /* several bits for a bus */
} pin_name;

/* NULL past the last. */
const pin_name *pin_name_at(size_t index);

/* Takes any letter case. Fails with a suggestion. */
const pin_name *pin_name_find(const char *name, lcdemu_error *error);

/* The position of a pin's lowest bit. */
static inline unsigned pin_shift(const pin_name *pin)
{
    return lowest_bit(pin->mask);
}

#endif
