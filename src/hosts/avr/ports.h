/* The port pins that are wired to the display or to buttons, and how the processor drives them. */
#ifndef LCDEMU_HOSTS_AVR_PORTS_H
#define LCDEMU_HOSTS_AVR_PORTS_H

#include "hosts/avr/circuit.h"

#include <avr_ioport.h>

enum { MOST_PORTS = 12 };

typedef struct port {
    struct ports *all;
    avr_ioport_t *unit;
    lcdemu_pins pins[256]; /* of the display, by set of bits */
    uint8_t wired;         /* the bits that have any */
    uint8_t out, ddr;      /* as last seen */

    unit_pin *owners[8];
    uint8_t taken; /* the bits whose owner is on */

    uint8_t was_driven, was_pulled_up, was_let_go;
    bool warned[8];

    write_handler write_port, write_ddr; /* simavr's own */
} port;

typedef struct ports {
    circuit *circuit;
    const pin_map *map;
    port list[MOST_PORTS];
    size_t count;
    lcdemu_pins wired;     /* and driven by the host */
    lcdemu_pins pulled_up; /* by the board: I2C's lines */
    lcdemu_pins levels;
    bool changed; /* since the levels were last sent */
    write_handler write_pud;

    lcdemu_pins settling; /* held high though they may be low: see SETTLING_PINS */
    lcdemu_pins once_low;
    uint64_t settled_at; /* a cycle; 0 at first, so that the first levels are sent */
} ports;

bool ports_attach(ports *p, circuit *c, const pin_map *map, lcdemu_error *error);

/* NULL if the processor has no such line. */
port *ports_watch(ports *p, unsigned line);

/* A unit takes a pin from its port, or gives it back. */
void ports_lend(ports *p, unit_pin *pin, pin_use use);

/* The SPI unit begins a byte for the display. */
void ports_note_spi_byte(ports *p);

/* Before the first instruction, and after each run of them. The changes of the last instruction
 * happen together, at its end. Returns whether there were any. */
bool ports_follow(ports *p);

/* The bits of a port that are high where they are inputs: its pull-ups. */
uint8_t port_pull_ups(const port *p);

/* "pin 9 (PB1)" */
short_name ports_name(const ports *p, unsigned line);

/* At the end of a run: names the display's pins that the firmware never drove. */
void ports_review(ports *p);

#endif
