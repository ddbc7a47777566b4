/* Runs the processor: its instructions, its sleep and its prescaler. This replaces simavr's loop,
 * which sleeps whatever SE says, and lets every unit run on in every sleep mode. */
#ifndef LCDEMU_HOSTS_AVR_CORE_H
#define LCDEMU_HOSTS_AVR_CORE_H

#include "hosts/avr/circuit.h"

typedef struct core {
    circuit *circuit;
    avr_run_t usual_run; /* the watchdog puts another in its place, to reset the processor */

    uint64_t vain_sleep_at; /* the cycle of the last SLEEP that did nothing... */
    avr_flashaddr_t vain_sleep_pc;

    uint64_t stopped_at; /* when a sleep stopped the I/O clock, and with it these timers */
    avr_cycle_timer_slot_t stopped[MAX_CYCLE_TIMERS];
    size_t stopped_count;

    uint64_t prescaler_open_until;
} core;

typedef enum core_news {
    CORE_RUNS,
    CORE_WAS_RESET,
    CORE_STOPPED /* it crashed; or it sleeps or spins, and nothing could end that */
} core_news;

void core_attach(core *c, circuit *on);

/* Runs until `cycle` at the most; less far if a timer is due or something calls mcu_yield(). */
core_news core_run(core *c, uint64_t cycle);

#endif
