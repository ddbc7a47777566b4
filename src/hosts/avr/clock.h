/* The processor's clock, with its prescaler: cycles to time and back. */
#ifndef LCDEMU_HOSTS_AVR_CLOCK_H
#define LCDEMU_HOSTS_AVR_CLOCK_H

#include "hosts/avr/mcu.h"

typedef struct cpu_clock {
    uint32_t hertz;       /* of the oscillator */
    unsigned shift;       /* the prescaler divides by 2 to this power... */
    uint64_t since_cycle; /* ...since then */
    lcdemu_time since_time;
    lcdemu_time period; /* of the oscillator; 0 if that is no whole number */
} cpu_clock;

cpu_clock clock_start(uint32_t hertz);
void clock_divide(cpu_clock *c, uint64_t cycle, unsigned shift);

lcdemu_time clock_exact_time(const cpu_clock *c, uint64_t ticks);

/* For no cycle before the last clock_divide(). */
static inline lcdemu_time clock_time(const cpu_clock *c, uint64_t cycle)
{
    uint64_t ticks = cycle > c->since_cycle ? (cycle - c->since_cycle) << c->shift : 0;
    return c->since_time + (c->period ? ticks * c->period : clock_exact_time(c, ticks));
}

/* The first cycle that is not before the time. */
uint64_t clock_cycle(const cpu_clock *c, lcdemu_time time);

#endif
