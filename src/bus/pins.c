/* Routes changes of the pins to the decoders, and overlays what the chip drives. */
#include "bus/internal.h"

/* The pins that the chip drives; `levels` receives their levels. */
static lcdemu_pins chip_drive(bus *b, lcdemu_pins *levels)
{
    if (b->family & BUS_PARALLEL) {
        *levels = (lcdemu_pins)b->strobe.answer << LCDEMU_DATA_SHIFT;
        return b->strobe.active && b->strobe.direction == READING ? data_pins(b->chip) : 0;
    }
    (b->family == BUS_I2C ? i2c_present : spi_present)(b);
    *levels = b->shifter.level ? ~UINT64_C(0) : 0;
    if (!b->shifter.driving) {
        return 0;
    }
    return b->family == BUS_SPI_START ? LCDEMU_PIN_SDO : LCDEMU_PIN_SDA;
}

lcdemu_pins bus_wires(bus *b, lcdemu_pins *driven)
{
    chip *c = b->chip;
    lcdemu_pins levels = 0;
    lcdemu_pins outputs = chip_drive(b, &levels);
    levels &= outputs;
    if (c->model->extra_pins & LCDEMU_PIN_TE) {
        scan_catch_up(c);
        outputs |= LCDEMU_PIN_TE;
        levels |= scan_pulse(&c->scan, c->now) ? LCDEMU_PIN_TE : 0;
    }
    if (driven) {
        *driven = outputs;
    }
    return (b->pins & ~outputs) | levels;
}

void bus_show_wires(bus *b)
{
    lcdemu_pins wires = bus_wires(b, NULL);
    if (wires != b->waveform.shown) {
        b->waveform.shown = wires;
        CHIP_NOTIFY(b->chip, LCDEMU_WIRE_PINS, .value = wires);
    }
}

/* While the wires are watched, time stops wherever the frame pulse may change. */
static void pass_watched_time(bus *b, lcdemu_time duration)
{
    chip *c = b->chip;
    while (duration && c->now < LCDEMU_TIME_MAX) {
        scan_catch_up(c);
        lcdemu_time steady = scan_pulse_steady_until(&c->scan, c->now) - c->now;
        lcdemu_time step = steady < duration ? steady : duration;
        chip_pass_time(c, step);
        duration -= step;
        bus_show_wires(b);
    }
}

static void pass_time(bus *b, lcdemu_time duration)
{
    if (b->waveform.on) {
        pass_watched_time(b, duration);
    } else {
        chip_pass_time(b->chip, duration);
    }
}

void bus_pass_time(bus *b, lcdemu_time duration)
{
    chip *c = b->chip;
    if (c->reset_due != NEVER && duration >= c->reset_due - c->now) {
        duration -= c->reset_due - c->now;
        pass_time(b, c->reset_due - c->now);
        chip_take_reset(c);
        limits_follow(b);
    }
    pass_time(b, duration);
}

/* A live display sees one run of the firmware after another, and each may have its own fault. */
static void sketch_reset(bus *b)
{
    if (b->sketch && b->sketch->studied) {
        sketch_begin(&b->sketch->words, b->chip->bus);
        b->sketch->pins.count = 0;
        b->sketch->signs = (pin_signs){0};
        b->sketch->studied = false;
    }
    if (b->chip->reset_due == NEVER) {
        bus_sketch(b, RUN_RESET, 0);
    }
}

/* Both edges clear a serial interface, so that bits clocked during the reset count for nothing. */
static void reset_pin(bus *b)
{
    bool low = !(b->pins & LCDEMU_PIN_RST);
    b->shifter.count = 0;
    b->shifter.dc_moved = false;
    b->shifter.has_answer = b->shifter.driving = false;
    if (!b->probed) { /* a recording is decoded whatever the chip makes of it */
        b->shifter.started = false;
        b->framing.state = FRAME_ADDRESS;
    }
    if (low) {
        b->last.reset = b->chip->now;
    } else {
        limits_check_reset(b);
        b->shifter.aligned |= b->probed & LCDEMU_PIN_CS && b->chip->reset_due == NEVER;
        sketch_reset(b);
    }
    lcdemu_time spike = b->chip->model->reset_spike;
    chip_set_reset(b->chip, low, spike > b->sample_period ? spike - b->sample_period : 0);
    limits_follow(b);
}

void bus_apply(bus *b, lcdemu_time delay, lcdemu_pins mask, lcdemu_pins levels)
{
    bus_pass_time(b, delay);
    b->spi_is_plain = false;
    bus_leave_plain(b);
    if (b->cs_tied && mask & LCDEMU_PIN_CS) { /* it is wired after all, and was high */
        b->cs_tied = false;
        b->pins |= LCDEMU_PIN_CS;
        b->shifter.count = 0;
        b->strobe.active = false;
    }
    lcdemu_pins changed = (b->pins ^ levels) & mask;
    b->pins ^= changed;
    if (changed & LCDEMU_PIN_RST) {
        reset_pin(b);
    }
    if (b->family & BUS_SPI) {
        spi_pins(b, changed);
    } else if (b->family & BUS_PARALLEL) {
        parallel_pins(b, changed);
    } else {
        i2c_pins(b, changed);
    }
    if (changed & (VIDEO_PINS | LCDEMU_PIN_VLD)) {
        rgb_pins(b, changed);
    }
    if (b->waveform.on) {
        bus_show_wires(b);
    }
}
