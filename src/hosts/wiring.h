/* The display that a host is wired to, as the user's options give it. */
#ifndef LCDEMU_HOSTS_WIRING_H
#define LCDEMU_HOSTS_WIRING_H

#include "hosts/pin_map.h"

typedef struct wiring_options {
    const char *chip;
    const char *bus, *pins, *keys; /* each may be NULL */
} wiring_options;

typedef enum bus_kind {
    PARALLEL_BUS,
    SPI_WITH_DC,
    SPI_WITH_NINE_BITS,
    SPI_WITH_START_BYTE,
    I2C_BUS
} bus_kind;

typedef struct wiring {
    short_name chip, bus;
    bus_kind kind;
    pin_map map;
} wiring;

/* With no bus named, takes the chip's default if the pins fit that, or else the one that they fit.
 */
bool wiring_plan(wiring *w, const wiring_options *options, const line_names *names,
                 lcdemu_error *error);

#endif
