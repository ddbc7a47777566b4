/* A short cut for nearly all pin changes on SPI: the host is writing, only SCK and SDA move, and no
 * limit is broken. It does what spi.c would, with no branch that depends on the data. */
#ifndef LCDEMU_BUS_SPI_PLAIN_H
#define LCDEMU_BUS_SPI_PLAIN_H

#include "bus/internal.h"

#include <lcdemu/trace.h>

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

/* Shorter still, for bits as an SPI unit sends them: the clock falls as the data moves, and then it
 * rises. Plays such pairs of changes up to the end of a word, and returns how many changes. */
static inline size_t spi_plain_bits(bus *b, lcdemu_pins mask, const lcdemu_change *changes,
                                    size_t count)
{
    const lcdemu_time *alarm = b->limits.alarm;
    lcdemu_time shortest_high = longer(alarm[AC_WRITE_IDLE], alarm[AC_DATA_HOLD]);
    lcdemu_time shortest_low = longer(alarm[AC_WRITE_ACTIVE], alarm[AC_DATA_SETUP]);
    shifter *s = &b->shifter;
    size_t left = (b->family == BUS_SPI3 ? 9 : 8) - s->count;
    lcdemu_time now = b->chip->now;
    if (!b->spi_is_plain || !(b->pins & mask & LCDEMU_PIN_SCK) || !(mask & LCDEMU_PIN_SDA) ||
        now > LCDEMU_TIME_MAX - 9 * LCDEMU_S) {
        return 0;
    }
    lcdemu_pins low = b->pins ^ LCDEMU_PIN_SCK;
    lcdemu_time data = b->last.data;
    unsigned in = s->in;
    const lcdemu_change *fall = changes;
    for (const lcdemu_change *end = fall + 2 * (left < count / 2 ? left : count / 2); fall < end;
         fall += 2) {
        lcdemu_pins moved = (fall->levels ^ low) & mask;
        if (moved & ~LCDEMU_PIN_SDA || ((fall[1].levels ^ fall->levels) & mask) != LCDEMU_PIN_SCK ||
            fall->time < shortest_high || fall[1].time < shortest_low ||
            (fall->time | fall[1].time) > LCDEMU_S / 2 ||
            fall->time + fall[1].time < alarm[AC_WRITE_CYCLE]) {
            break;
        }
        low ^= moved;
        data = moved ? now + fall->time : data;
        now += fall->time + fall[1].time;
        in = in << 1 | ((low & LCDEMU_PIN_SDA) != 0);
    }
    size_t bits = (size_t)(fall - changes) / 2;
    if (bits) {
        s->first_clock =
            s->count ? s->first_clock : b->chip->now + changes[0].time + changes[1].time;
        s->count += (unsigned)bits;
        s->in = in;
        b->last.any_lead = now - fall[-1].time;
        b->last.strobe = b->last.any_latch = b->last.latch[WRITING] = now;
        b->chip->place = fall[-1].place;
        spi_plain_commit(b, now, low | LCDEMU_PIN_SCK, data);
    }
    if (bits == left) {
        spi_end_word(b);
    }
    return 2 * bits;
}

#endif
