/* A short cut for nearly all pin changes on SPI: the host is writing, only SCK and SDA move, and no
 * limit is broken. It does what spi.c would, with no branch that depends on the data. */
#ifndef LCDEMU_BUS_SPI_PLAIN_H
#define LCDEMU_BUS_SPI_PLAIN_H

#include "bus/internal.h"

static inline void spi_plain_commit(bus *b, lcdemu_time now, lcdemu_pins pins, lcdemu_time data)
{
    b->chip->now = now;
    b->pins = pins;
    b->last.data = data;
}

/* Returns false, with nothing done, if the change needs the whole decoder. */
static inline bool spi_plain_pins(bus *b, lcdemu_time delay, lcdemu_pins mask, lcdemu_pins levels)
{
    lcdemu_pins changed = (b->pins ^ levels) & mask;
    lcdemu_time now = b->chip->now + delay;
    if (!b->spi_is_plain || changed & ~(LCDEMU_PIN_SCK | LCDEMU_PIN_SDA) ||
        delay > LCDEMU_TIME_MAX - b->chip->now) {
        return false;
    }
    edges *last = &b->last;
    const lcdemu_time *alarm = b->limits.alarm;
    lcdemu_pins pins = b->pins ^ changed;
    lcdemu_time since_clock = now - last->any_latch;
    lcdemu_time if_sda_moved = 0 - (changed & LCDEMU_PIN_SDA) / LCDEMU_PIN_SDA; /* all ones, or 0 */
    lcdemu_time data = last->data ^ ((last->data ^ now) & if_sda_moved);
    if (since_clock < (alarm[AC_DATA_HOLD] & if_sda_moved)) {
        return false;
    }
    if (!(changed & LCDEMU_PIN_SCK)) {
        spi_plain_commit(b, now, pins, data);
        return true;
    }
    if (!(pins & LCDEMU_PIN_SCK)) {
        if (since_clock < alarm[AC_WRITE_IDLE]) {
            return false;
        }
        spi_plain_commit(b, now, pins, data);
        last->strobe = last->any_lead = now;
        return true;
    }
    if (since_clock < alarm[AC_WRITE_CYCLE] || now - last->any_lead < alarm[AC_WRITE_ACTIVE] ||
        now - data < alarm[AC_DATA_SETUP]) {
        return false;
    }
    shifter *s = &b->shifter;
    spi_plain_commit(b, now, pins, data);
    last->strobe = last->any_latch = last->latch[WRITING] = now;
    s->in = s->in << 1 | ((pins & LCDEMU_PIN_SDA) != 0);
    s->first_clock = s->count ? s->first_clock : now;
    if (++s->count == (b->family == BUS_SPI3 ? 9 : 8)) {
        spi_end_word(b);
    }
    return true;
}

#endif
