/* The TWI unit as the only master, edge by edge. It replaces simavr's, which moves no pin, ignores
 * the bit rate and gives wrong status codes. */
#ifndef LCDEMU_HOSTS_AVR_TWI_H
#define LCDEMU_HOSTS_AVR_TWI_H

#include "hosts/avr/sequence.h"

#include <avr_twi.h>

typedef enum twi_phase { TWI_IDLE, TWI_ADDRESS, TWI_WRITING, TWI_READING } twi_phase;

typedef struct twi {
    avr_twi_t *unit; /* NULL if there is none */
    sequence sequence;
    twi_phase phase;
    unsigned outcome; /* the status at the end of what is playing, if it is acknowledged */
} twi;

void twi_attach(twi *t, avr_t *avr, wires *w);

/* Whether the unit, and not the port, drives clock and data. */
static inline bool twi_is_on(const twi *t)
{
    return t->unit && avr_regbit_get(t->unit->io.avr, t->unit->twen);
}

#endif
