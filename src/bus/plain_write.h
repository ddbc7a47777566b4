/* A short cut for nearly all commands and parameters that come as whole transfers: the transaction
 * is open, the chip is ready, and there is nothing to frame, to check or to record. */
#ifndef LCDEMU_BUS_PLAIN_WRITE_H
#define LCDEMU_BUS_PLAIN_WRITE_H

#include "bus/internal.h"

/* What a write can change of those conditions. */
static inline bool chip_stays_plain(const bus *b)
{
    const chip *c = b->chip;
    return !c->hold_off.length & (c->talk == TALK_NEVER) & (c->ac_mode == b->limits.mode);
}

/* Returns false, with nothing done, if the write needs the whole of bus_write(). */
static inline bool plain_write(bus *b, lcdemu_dc dc, uint32_t value)
{
    chip *c = b->chip;
    lcdemu_time now = c->now + b->plain_time;
    if (!b->plain_time || now > LCDEMU_TIME_MAX) {
        return false;
    }
    c->now = now;
    c->transfers++;
    b->busy += b->plain_time;
    scan_catch_up(c);
    c->model->write(c, dc, value & b->word_mask);
    if (!chip_stays_plain(b)) {
        b->plain_time = 0;
        limits_follow(b);
    }
    return true;
}

#endif
