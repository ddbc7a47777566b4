#include "hosts/avr/core.h"

#include <avr_timer.h>
#include <avr_watchdog.h>
#include <sim_core.h>

enum { LONGEST_RUN = 1000, JUMP_TO_ITSELF = 0xcfff, SHORTEST_LOOPS = 4 };
enum { CLKPCE = 0x80, CLKPS = 0x0f, LARGEST_SHIFT = 8, CLKPCE_CYCLES = 4 };

/* ---- The prescaler ---- */

static void divide_clock(core *c, unsigned shift)
{
    avr_t *avr = c->circuit->avr;
    circuit_catch_up(c->circuit);
    clock_divide(&c->circuit->clock, avr->cycle, shift);
    avr->frequency = c->circuit->clock.hertz >> shift;
    mcu_yield(avr);
}

static void on_prescaler_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    core *c = context;
    if (value == CLKPCE) {
        c->prescaler_open_until = avr->cycle + 1 + CLKPCE_CYCLES;
    } else if (avr->cycle < c->prescaler_open_until && value <= LARGEST_SHIFT) {
        avr->data[address] = value;
        divide_clock(c, value & CLKPS);
    }
}

/* ---- Sleep ---- */

static unsigned sleep_bits(const core *c, unsigned mask)
{
    return c->circuit->avr->data[c->circuit->family->bits.sleep_register] & mask;
}

/* Timer 2 runs on in the modes with SM0 set: noise reduction, power-save and extended standby. */
static avr_timer_t *timer_that_stops(const core *c, const void *context)
{
    avr_timer_t *timer = NULL;
    while ((timer = mcu_find_unit(c->circuit->avr, "timer", timer)) && timer != context) {
    }
    return timer && timer->as2.reg && sleep_bits(c, c->circuit->family->bits.sm0) ? NULL : timer;
}

static void stop_io_clock(core *c)
{
    avr_t *avr = c->circuit->avr;
    circuit_pause(c->circuit);
    c->stopped_at = avr->cycle;
    c->stopped_count = 0;
    for (const avr_cycle_timer_slot_t *t = avr->cycle_timers.timer; t; t = t->next) {
        if (timer_that_stops(c, t->param)) {
            c->stopped[c->stopped_count++] = *t;
        }
    }
    for (size_t i = 0; i < c->stopped_count; i++) {
        avr_cycle_timer_cancel(avr, c->stopped[i].timer, c->stopped[i].param);
    }
}

static void start_io_clock(core *c)
{
    avr_t *avr = c->circuit->avr;
    uint64_t slept = avr->cycle - c->stopped_at;
    for (const avr_cycle_timer_slot_t *t = c->stopped; t < c->stopped + c->stopped_count; t++) {
        uint64_t left = t->when > c->stopped_at ? t->when - c->stopped_at : 0;
        avr_cycle_timer_register(avr, left, t->timer, t->param);
    }
    for (avr_timer_t *timer = NULL; (timer = mcu_find_unit(avr, "timer", timer));) {
        timer->tov_base += timer_that_stops(c, timer) ? slept : 0;
    }
    circuit_resume(c->circuit, slept);
}

/* With SE clear, SLEEP does nothing. Returns whether the firmware only spins round it. */
static bool meet_sleep(core *c)
{
    avr_t *avr = c->circuit->avr;
    const control_bits *bits = &c->circuit->family->bits;
    if (sleep_bits(c, bits->se)) {
        if (sleep_bits(c, bits->sm)) {
            stop_io_clock(c);
        }
        return false;
    }
    bool again = avr->pc == c->vain_sleep_pc && avr->cycle - c->vain_sleep_at <= SHORTEST_LOOPS;
    c->vain_sleep_pc = avr->pc;
    c->vain_sleep_at = avr->cycle;
    avr->state = cpu_Running;
    return again;
}

/* ---- Running ---- */

static bool has_stopped(avr_t *avr, bool spins)
{
    if (avr->state != cpu_Running && avr->state != cpu_Sleeping) {
        return true;
    }
    if (avr->sreg[S_I] ||
        !(spins || avr->state == cpu_Sleeping || mcu_opcode_at(avr, avr->pc) == JUMP_TO_ITSELF)) {
        return false;
    }
    const avr_watchdog_t *watchdog = mcu_find_unit(avr, "watchdog", NULL);
    return !watchdog || !avr_regbit_get(avr, watchdog->wde);
}

static core_news reset(core *c)
{
    avr_t *avr = c->circuit->avr;
    divide_clock(c, 0);
    for (sequence *s = c->circuit->sequences; s; s = s->other) {
        sequence_clear(s);
    }
    c->circuit->paused = false;
    avr->run(avr);
    return CORE_WAS_RESET;
}

/* Returns whether the firmware spins round a SLEEP that does nothing. */
static bool run_instructions(core *c, uint64_t cycle)
{
    avr_t *avr = c->circuit->avr;
    if (c->circuit->paused) {
        start_io_clock(c);
    }
    if (avr->interrupt_state > 0) { /* raised from outside, as by a button */
        avr_service_interrupts(avr);
    }
    uint64_t cycles = mcu_cycles_to_next_event(avr, cycle);
    avr->run_cycle_count = avr->run_cycle_limit = cycles < LONGEST_RUN ? cycles : LONGEST_RUN;
    avr->pc = avr_run_one(avr);
    return avr->state == cpu_Sleeping && meet_sleep(c);
}

core_news core_run(core *c, uint64_t cycle)
{
    avr_t *avr = c->circuit->avr;
    bool spins = false;
    if (avr->run != c->usual_run) {
        return reset(c);
    }
    if (avr->state == cpu_Sleeping) {
        avr->cycle += mcu_cycles_to_next_event(avr, cycle);
    } else {
        spins = run_instructions(c, cycle);
    }
    if (avr->cycle_timers.timer && avr->cycle_timers.timer->when <= avr->cycle) {
        avr_cycle_timer_process(avr);
    }
    if (avr->interrupt_state && avr->state != cpu_Crashed) {
        avr_service_interrupts(avr);
    }
    return has_stopped(avr, spins) ? CORE_STOPPED : CORE_RUNS;
}

void core_attach(core *c, circuit *on)
{
    *c = (core){.circuit = on, .usual_run = on->avr->run};
    if (on->family->bits.clkpr) {
        mcu_take_writes(on->avr, on->family->bits.clkpr, on_prescaler_write, c);
    }
}
