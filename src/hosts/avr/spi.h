/* The SPI unit as a master, edge by edge. It replaces simavr's, which moves no pin, takes 100 us
 * for every byte and loses those that come sooner. */
#ifndef LCDEMU_HOSTS_AVR_SPI_H
#define LCDEMU_HOSTS_AVR_SPI_H

#include "hosts/avr/pin_map.h"
#include "hosts/avr/sequence.h"

#include <avr_spi.h>

typedef struct spi {
    avr_spi_t *unit; /* NULL if none leads to the display */
    sequence sequence;
    bool hears_chip, has_start_byte;
    bool sampling; /* this byte */
    bool collided;
    uint64_t received_at; /* the count of samples when the last byte ended; 0 if it had none */
} spi;

/* Leaves the unit alone if the map has the clock on another pin than the unit's. */
void spi_attach(spi *s, avr_t *avr, wires *w, const pin_map *map, bool has_start_byte);

/* Whether the unit, and not the port, drives clock and data. */
static inline bool spi_is_on(const spi *s)
{
    return s->unit && avr_regbit_get(s->unit->io.avr, s->unit->spe) &&
           avr_regbit_get(s->unit->io.avr, s->unit->mstr);
}

#endif
