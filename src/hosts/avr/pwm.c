#include "hosts/avr/pwm.h"

#include <stdio.h>

static void on_mode_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    pwm_output *o = context;
    mcu_pass_write(avr, o->write_mode, address, value);
    bool connected = avr_regbit_get(avr, o->unit->com) >= avr_timer_com_clear;
    ports_lend(o->ports, &o->pin, connected ? IF_OUTPUT : UNUSED);
}

static void on_level(avr_irq_t *irq, uint32_t value, void *context)
{
    (void)irq;
    pwm_output *o = context;
    o->pin.level = value & 1;
    o->ports->changed |= o->pin.use != UNUSED;
}

/* 0 if the display is not on that pin. Where it has its serial lines, the SPI and TWI units win. */
static unsigned wired_line(ports *all, avr_regbit_t pin)
{
    const pin_map *map = all->map;
    for (const connection *c = map->connections; c < map->connections + map->count; c++) {
        if (c->pin & all->wired & ~PINS_SERIAL && c->line % 8 == pin.bit &&
            ports_watch(all, c->line)->unit->r_port == pin.reg) {
            return c->line;
        }
    }
    return 0;
}

static void add_output(pwm *p, ports *all, avr_timer_t *timer, int channel)
{
    const avr_timer_comp_t *unit = &timer->comp[channel];
    unsigned line = unit->com.reg ? wired_line(all, unit->com_pin) : 0;
    if (!line || p->count == MOST_PWM_OUTPUTS) {
        return;
    }
    pwm_output *o = &p->outputs[p->count++];
    *o = (pwm_output){all, unit, .pin = {o->timer, o->name, .line = line},
                      .write_mode = mcu_write_handler(timer->io.avr, unit->com.reg)};
    snprintf(o->timer, sizeof o->timer, "timer %c's PWM", timer->name);
    snprintf(o->name, sizeof o->name, "OC%c%c", timer->name, 'A' + channel);
    mcu_take_writes(timer->io.avr, unit->com.reg, on_mode_write, o);
    avr_irq_register_notify(timer->io.irq + TIMER_IRQ_OUT_COMP + channel, on_level, o);
}

void pwm_attach(pwm *p, ports *all)
{
    for (avr_timer_t *timer = NULL; (timer = mcu_find_unit(all->circuit->avr, "timer", timer));) {
        for (int channel = 0; channel < AVR_TIMER_COMP_COUNT; channel++) {
            add_output(p, all, timer, channel);
        }
    }
}

void pwm_reset(pwm *p)
{
    for (pwm_output *o = p->outputs; o < p->outputs + p->count; o++) {
        o->pin.level = false;
        ports_lend(o->ports, &o->pin, UNUSED);
    }
}
