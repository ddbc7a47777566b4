/* The TWI unit as the only master, edge by edge. It replaces simavr's, which moves no pin, ignores
 * the bit rate and gives wrong status codes. */
#ifndef LCDEMU_HOSTS_AVR_TWI_H
#define LCDEMU_HOSTS_AVR_TWI_H

#include "hosts/avr/ports.h"

#include <avr_twi.h>

typedef enum twi_phase { TWI_IDLE, TWI_ADDRESS, TWI_WRITING, TWI_READING } twi_phase;

typedef struct twi {
    avr_twi_t *unit; /* NULL if there is none */
    ports *ports;
    sequence sequence;
    avr_regbit_t stopped; /* PRTWI */
    bool hears_chip;
    twi_phase phase;
    unsigned outcome;        /* the status at the end of what is playing, if it is acknowledged */
    avr_flashaddr_t lost_at; /* where the last write to TWDR was, if it was lost */
    bool warned_of_loss, warned_of_haste, warned_of_power;
} twi;

void twi_attach(twi *t, ports *p);

/* After a reset of the processor. */
void twi_reset(twi *t);

#endif
