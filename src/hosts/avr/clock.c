#include "hosts/avr/clock.h"

/* Conversions take two steps of a million, as one of a million million would overflow. */
enum { MILLION = 1000000 };

cpu_clock clock_start(uint32_t hertz)
{
    return (cpu_clock){.hertz = hertz, .period = LCDEMU_S % hertz ? 0 : LCDEMU_S / hertz};
}

void clock_divide(cpu_clock *c, uint64_t cycle, unsigned shift)
{
    c->since_time = clock_time(c, cycle);
    c->since_cycle = cycle;
    c->shift = shift;
}

lcdemu_time clock_exact_time(const cpu_clock *c, uint64_t ticks)
{
    uint64_t rest = ticks % c->hertz * MILLION;
    return ticks / c->hertz * LCDEMU_S + rest / c->hertz * MILLION +
           rest % c->hertz * MILLION / c->hertz;
}

static uint64_t divide_up(uint64_t number, uint64_t divisor)
{
    return (number + divisor - 1) / divisor;
}

uint64_t clock_cycle(const cpu_clock *c, lcdemu_time time)
{
    time = time > c->since_time ? time - c->since_time : 0;
    uint64_t millionths =
        time % LCDEMU_S / MILLION * c->hertz + divide_up(time % MILLION * c->hertz, MILLION);
    uint64_t ticks = time / LCDEMU_S * c->hertz + divide_up(millionths, MILLION);
    return c->since_cycle + divide_up(ticks, UINT64_C(1) << c->shift);
}
