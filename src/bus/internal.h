/* What the files of the bus layer offer each other. Each calls only those listed before it;
 * transfers.c and then bus.c come last. */
#ifndef LCDEMU_BUS_INTERNAL_H
#define LCDEMU_BUS_INTERNAL_H

#include "bus/bus.h"

static inline lcdemu_dc dc_in(lcdemu_pins pins)
{
    return pins & LCDEMU_PIN_DC ? LCDEMU_DATA : LCDEMU_COMMAND;
}

static inline lcdemu_pins data_pins(const chip *c)
{
    return ((UINT64_C(1) << c->bus->bits) - 1) << LCDEMU_DATA_SHIFT;
}

static inline lcdemu_time longer(lcdemu_time a, lcdemu_time b)
{
    return a > b ? a : b;
}

static inline bool sketches_words(const bus *b)
{
    return b->sketch && !b->sketch->words.full;
}

static inline bool sketches_pins(const bus *b)
{
    return b->sketch && b->sketch->pins.count < SKETCH_PINS;
}

/* limits.c */

void limits_load(bus *b);
void limit_broken(bus *b, ac_kind kind, lcdemu_time seen);

/* A write may have switched the chip to another AC table. */
static inline void limits_follow(bus *b)
{
    if (b->limits.mode != b->chip->ac_mode) {
        limits_load(b);
    }
}

/* Whatever is no plain write begins with this; see plain_write.h. */
static inline void bus_leave_plain(bus *b)
{
    b->plain_time = 0;
    limits_follow(b);
}

/* The kind for reading that matches one for writing. */
static inline ac_kind ac_for(direction d, ac_kind write_kind)
{
    return d == READING ? write_kind + AC_READ_CYCLE - AC_WRITE_CYCLE : write_kind;
}

static inline void limit_check(bus *b, ac_kind kind, lcdemu_time since)
{
    if (b->chip->now - since < b->limits.alarm[kind]) {
        limit_broken(b, kind, b->chip->now - since);
    }
}

void limit_exceeded(bus *b, ac_kind kind, lcdemu_time seen);

static inline void limit_check_maximum(bus *b, ac_kind kind, lcdemu_time seen)
{
    if (b->limits.maximum[kind]) {
        limit_exceeded(b, kind, seen);
    }
}

/* A signal moved after the `edge` for which it had to be set up. */
void limit_check_late(bus *b, ac_kind kind, lcdemu_time edge);

void limits_check_reset(bus *b);
void limits_check_cs(bus *b, bool rose);

/* port.c */

void bus_sketch(bus *b, run_kind kind, uint32_t value);
void bus_sketch_answer(bus *b, uint32_t value); /* what the last read gave on the real chip */
uint32_t bus_fetch(bus *b, lcdemu_dc dc);
void bus_deliver(bus *b, lcdemu_dc dc, uint32_t value);
void bus_compare_capture(bus *b, uint32_t recorded, uint32_t answer);
void bus_drop_bits(bus *b, unsigned bits, const char *cause);
void shifter_fetch(bus *b, lcdemu_dc dc);

/* framing.c: whole words on i2c and spi-start, and the end of any serial transaction. */

bool framing_write(bus *b, unsigned byte); /* returns whether the chip acknowledges */
void framing_end(bus *b);
void framing_end_on_pins(bus *b); /* and tells the listener */
unsigned framing_address(const bus *b, lcdemu_dc dc, direction d);

enum { I2C_CO = 0x80, I2C_A0 = 0x40, SPI3_DC = 0x100 };

/* The decoders. Each sees the host's new levels in b->pins. */

void parallel_pins(bus *b, lcdemu_pins changed);
void parallel_inherit(bus *b);
void spi_pins(bus *b, lcdemu_pins changed);
void spi_end_word(bus *b);
void spi_present(bus *b);
bool spi_chip_would_talk(const bus *b, lcdemu_dc dc);
void i2c_pins(bus *b, lcdemu_pins changed);
void i2c_present(bus *b);
void rgb_pins(bus *b, lcdemu_pins changed);

/* pins.c */

void bus_apply(bus *b, lcdemu_time delay, lcdemu_pins mask, lcdemu_pins levels);
void bus_show_wires(bus *b);

/* waveform.c */

uint32_t waveform_word(bus *b, direction d, lcdemu_dc dc, uint32_t value);
void waveform_deselect(bus *b);
void waveform_hand_back(bus *b);

#endif
