/* simavr looks at an INTn pin in every cycle while it is low, enabled or not, which makes a bus on
 * those pins several times slower. This lets it do so only while that interrupt is enabled. */
#ifndef LCDEMU_HOSTS_AVR_EXTINT_H
#define LCDEMU_HOSTS_AVR_EXTINT_H

#include "hosts/avr/mcu.h"

#include <avr_extint.h>

typedef struct extint {
    avr_extint_t *unit; /* NULL if there is none */
    write_handler write_mask;
} extint;

void extint_attach(extint *e, avr_t *avr);

/* Also after a reset of the processor. */
void extint_follow_mask(const extint *e);

#endif
