/* The port pins that are wired to the display, in both directions. */
#ifndef LCDEMU_HOSTS_AVR_PORTS_H
#define LCDEMU_HOSTS_AVR_PORTS_H

#include "hosts/avr/mcu.h"
#include "hosts/avr/pin_map.h"
#include "hosts/avr/wires.h"

#include <avr_ioport.h>

enum { MOST_PORTS = 26 };

typedef struct port {
    struct ports *all;
    avr_ioport_t *unit;
    lcdemu_pins pins[8]; /* by bit; 0 where none is wired */
    uint8_t out, ddr;    /* as last seen */
    avr_io_read_t read;  /* simavr's own handlers of PINx */
    avr_io_write_t write;
} port;

typedef struct ports {
    avr_t *avr;
    wires *wires;
    port list[MOST_PORTS];
    size_t count;
    lcdemu_pins wired;     /* and driven by the host */
    lcdemu_pins pulled_up; /* by the board: I2C's lines */
    lcdemu_pins levels;
    bool unit_is_on; /* as last seen: SPI or TWI has clock and data */

    lcdemu_pins settling; /* held high though they may be low: see SETTLING_PINS */
    lcdemu_pins once_low;
    uint64_t settled_at; /* a cycle; 0 at first, so that the first levels are sent */

    port *te_port; /* NULL if TE is not wired */
    uint8_t te_bit;
    unsigned frames;
    bool warned;
} ports;

bool ports_attach(ports *p, avr_t *avr, wires *w, const pin_map *map, bool is_i2c,
                  lcdemu_error *error);

/* Before the first instruction, and after each. Its changes happen together, at its end. */
void ports_follow(ports *p, bool unit_is_on);

/* Now and then: a reset of the processor stops the watch on TE, and this starts it again. */
void ports_watch_pulse(ports *p);

#endif
