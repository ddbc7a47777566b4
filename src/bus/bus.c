/* The pin door: routes changes to the decoders, and overlays what the chip drives. */
#include "bus/internal.h"

#define SERIAL_PINS (LCDEMU_PIN_SCK | LCDEMU_PIN_SDA)

static lcdemu_pins idle_levels(const bus *b)
{
    return LCDEMU_PIN_RST | LCDEMU_PIN_WR | LCDEMU_PIN_RD | (VIDEO_PINS & ~LCDEMU_PINS_PD) |
           (b->family == BUS_I2C ? SERIAL_PINS : 0);
}

static void forget_edges(bus *b)
{
    union {
        edges named;
        lcdemu_time each[sizeof(edges) / sizeof(lcdemu_time)];
    } last;
    for (size_t i = 0; i < COUNT_OF(last.each); i++) {
        last.each[i] = LONG_AGO;
    }
    b->last = last.named;
}

void bus_init(bus *b, chip *c)
{
    *b = (bus){.chip = c, .family = c->bus->family, .cs_tied = true};
    b->pins = idle_levels(b);
    forget_edges(b);
    limits_load(b);
}

lcdemu_pins bus_pins_in_use(const bus *b)
{
    lcdemu_pins pins = LCDEMU_PIN_RST | b->chip->model->extra_pins;
    switch (b->family) {
    case BUS_8080:
        return pins | LCDEMU_PIN_CS | LCDEMU_PIN_DC | LCDEMU_PIN_WR | LCDEMU_PIN_RD | data_pins(b);
    case BUS_6800:
        return pins | LCDEMU_PIN_CS | LCDEMU_PIN_DC | LCDEMU_PIN_E | LCDEMU_PIN_RW | data_pins(b);
    case BUS_SPI4:
        return pins | LCDEMU_PIN_CS | LCDEMU_PIN_DC | SERIAL_PINS;
    case BUS_SPI3:
        return pins | LCDEMU_PIN_CS | SERIAL_PINS;
    case BUS_SPI_START:
        return pins | LCDEMU_PIN_CS | LCDEMU_PIN_SDO | SERIAL_PINS;
    default:
        return pins | SERIAL_PINS;
    }
}

void bus_deliver(bus *b, lcdemu_dc dc, uint32_t value)
{
    b->shifter.has_answer = false;
    chip_write(b->chip, dc, value);
    limits_follow(b);
}

/* An answer that was fetched but never clocked out waits for the next read. */
void shifter_fetch(bus *b, lcdemu_dc dc)
{
    shifter *s = &b->shifter;
    if (!s->has_answer) {
        s->answer = chip_read(b->chip, dc);
        s->answer_unknown = b->chip->answer_unknown;
        s->has_answer = true;
    }
}

void bus_compare_capture(bus *b, uint32_t recorded, uint32_t answer)
{
    if (recorded != answer) {
        report(
            b->chip,
            WARNING(DIAG_READ_MISMATCH, 0, b->chip->model->sections.bus,
                    "check the chip type, the read timing and the probes; the real chip may know "
                    "better than the model"),
            "the capture holds %02Xh where the model would answer %02Xh", recorded, answer);
    }
}

void bus_drop_bits(bus *b, unsigned bits, const char *cause)
{
    if (bits && !b->chip->in_reset) {
        report(b->chip,
               WARNING(DIAG_INCOMPLETE, 0, b->chip->model->sections.bus,
                       "let the last word finish first; check the word length and the clock line"),
               "%s after %u bit%s of a word, which is dropped", cause, bits, bits == 1 ? "" : "s");
    }
}

/* The pins that the chip drives; `levels` receives their levels. */
static lcdemu_pins chip_drive(bus *b, lcdemu_pins *levels)
{
    if (b->family & BUS_PARALLEL) {
        *levels = (lcdemu_pins)b->strobe.answer << LCDEMU_DATA_SHIFT;
        return b->strobe.active && b->strobe.direction == READING ? data_pins(b) : 0;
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

static void show_wires(bus *b)
{
    lcdemu_pins wires = bus_wires(b, NULL);
    if (wires != b->waveform.shown) {
        b->waveform.shown = wires;
        CHIP_NOTIFY(b->chip, LCDEMU_WIRE_PINS, .value = wires);
    }
}

void bus_use_pins(bus *b)
{
    bus_deselect(b);
    b->waveform.on = true;
    b->waveform.shown = ~UINT64_C(0);
    show_wires(b);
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
        show_wires(b);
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

/* Both edges clear a serial interface, so that bits clocked during the reset count for nothing. */
static void reset_pin(bus *b)
{
    bool low = !(b->pins & LCDEMU_PIN_RST);
    b->shifter.count = 0;
    b->shifter.has_answer = b->shifter.driving = false;
    if (!b->probed) { /* a recording is decoded whatever the chip makes of it */
        b->shifter.started = false;
        b->framing.state = FRAME_ADDRESS;
    }
    if (low) {
        b->last.reset = b->chip->now;
    } else {
        limit_check(b, AC_RESET_LOW, b->last.reset);
    }
    lcdemu_time spike = b->chip->model->reset_spike;
    chip_set_reset(b->chip, low, spike > b->sample_period ? spike - b->sample_period : 0);
    limits_follow(b);
}

void bus_apply(bus *b, lcdemu_time delay, lcdemu_pins mask, lcdemu_pins levels)
{
    bus_pass_time(b, delay);
    b->spi_is_plain = false;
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
        show_wires(b);
    }
}

/* An SPI clock may rest at either level; the host's first word on the matter makes no edge. */
static void take_resting_clock(bus *b, lcdemu_pins mask, lcdemu_pins levels)
{
    if (!b->host_has_spoken && mask & (SERIAL_PINS | LCDEMU_PIN_CS | LCDEMU_PIN_DC)) {
        b->host_has_spoken = true;
        b->pins |= b->probed ? 0 : mask & levels & LCDEMU_PIN_SCK;
    }
}

void bus_set_pins(bus *b, lcdemu_time delay, lcdemu_pins mask, lcdemu_pins levels)
{
    if ((b->transaction.open || b->waveform.moved_cs) && mask & ~(VIDEO_PINS | LCDEMU_PIN_VLD)) {
        bus_deselect(b);
        waveform_hand_back(b);
    }
    take_resting_clock(b, mask, levels);
    bus_apply(b, delay, mask, levels);
}

void bus_set_capture(bus *b, lcdemu_pins probed, lcdemu_pins levels, lcdemu_time sample_period)
{
    bus_deselect(b);
    framing_end_on_pins(b);
    forget_edges(b);
    b->probed = probed;
    b->sample_period = probed ? sample_period : 0;
    b->chip->untimed = b->sample_period >= LCDEMU_S;
    b->shifter = (shifter){.last_clock = b->chip->now};
    b->cs_tied = !probed;
    b->pins = (idle_levels(b) & ~probed) | (levels & probed);
    b->chip->vld_high = b->pins & LCDEMU_PIN_VLD;
    parallel_inherit(b);
    if (b->chip->in_reset == ((b->pins & LCDEMU_PIN_RST) != 0)) {
        chip_set_reset(b->chip, !b->chip->in_reset, 0);
    }
    limits_load(b);
    if (b->waveform.on && probed) { /* the end of a recording is no change on its wires */
        show_wires(b);
    }
}
