/* A short cut for nearly all commands and parameters that come as whole transfers: the transaction
 * is open, the chip is ready, and there is nothing to frame, to check or to record. */
#ifndef LCDEMU_BUS_PLAIN_WRITE_H
#define LCDEMU_BUS_PLAIN_WRITE_H

#include "bus/internal.h"

/* The last write may have ended the conditions under which `plain_time` was set. */
static inline bool bus_is_plain(const bus *b)
{
    const chip *c = b->chip;
    return b->plain_time && !c->hold_off.length && c->talk == TALK_NEVER &&
           c->ac_mode == b->limits.mode;
}

/* Whether the next write can be a plain_write(), with no slot of the scan before its end. */
static inline bool bus_writes_plainly(const bus *b)
{
    lcdemu_time end = b->chip->now + b->plain_time;
    return bus_is_plain(b) && end < b->chip->scan.next_time && end <= LCDEMU_TIME_MAX;
}

static inline void plain_write(bus *b, lcdemu_dc dc, uint32_t value)
{
    chip *c = b->chip;
    c->now += b->plain_time;
    c->transfers++;
    b->busy += b->plain_time;
    c->model->write(c, dc, value & b->word_mask);
}

#endif
