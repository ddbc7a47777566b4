/* A timer whose compare output sets or clears a pin, as after analogWrite(), has that pin. simavr
 * only tells of the level, and leaves the pin to its port. A toggling output does move the port. */
#ifndef LCDEMU_HOSTS_AVR_PWM_H
#define LCDEMU_HOSTS_AVR_PWM_H

#include "hosts/avr/ports.h"

#include <avr_timer.h>

enum { MOST_PWM_OUTPUTS = 6 * AVR_TIMER_COMP_COUNT };

typedef struct pwm_output {
    ports *ports;
    const avr_timer_comp_t *unit;
    unit_pin pin;
    char timer[16], name[8];
    write_handler write_mode; /* simavr's own, or that of another output in the same register */
} pwm_output;

/* Only the outputs that are wired to the display. */
typedef struct pwm {
    pwm_output outputs[MOST_PWM_OUTPUTS];
    size_t count;
} pwm;

void pwm_attach(pwm *p, ports *all);
void pwm_reset(pwm *p);

#endif
