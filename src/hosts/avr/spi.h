/* The SPI unit as a master, edge by edge. It replaces simavr's, which moves no pin, takes 100 us
 * for every byte and loses those that come sooner. */
#ifndef LCDEMU_HOSTS_AVR_SPI_H
#define LCDEMU_HOSTS_AVR_SPI_H

#include "hosts/avr/inputs.h"

#include <avr_spi.h>

typedef struct spi {
    avr_spi_t *unit; /* NULL if there is none */
    inputs *inputs;
    const port *select_port; /* the one with SS */
    sequence sequence;
    unit_pin miso;
    bool hears_chip;
    uint8_t flags_seen;   /* in SPSR, which the next access to SPDR clears */
    uint64_t received_at; /* the count of samples when the last byte ended */
    bool warned_of_collision, warned_of_select, warned_of_power;
} spi;

void spi_attach(spi *s, inputs *i);

/* After a reset of the processor. */
void spi_reset(spi *s);

/* After the ports have changed: a low level on SS ends master mode. */
void spi_follow_select(spi *s);

#endif
