/* Setting a bus up, and handing it over between whole transfers, the host's pins and a capture. */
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

void bus_init(bus *b, chip *c, sketch *s)
{
    *b = (bus){.chip = c, .sketch = s, .family = c->bus->family, .cs_tied = true};
    b->pins = idle_levels(b);
    b->word_mask = (1U << c->bus->bits) - 1;
    forget_edges(b);
    limits_load(b);
}

lcdemu_pins bus_pins_in_use(const chip *c)
{
    lcdemu_pins pins = LCDEMU_PIN_RST | c->model->extra_pins;
    switch (c->bus->family) {
    case BUS_8080:
        return pins | LCDEMU_PIN_CS | LCDEMU_PIN_DC | LCDEMU_PIN_WR | LCDEMU_PIN_RD | data_pins(c);
    case BUS_6800:
        return pins | LCDEMU_PIN_CS | LCDEMU_PIN_DC | LCDEMU_PIN_E | LCDEMU_PIN_RW | data_pins(c);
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

void bus_use_pins(bus *b)
{
    bus_deselect(b);
    b->waveform.on = true;
    b->waveform.shown = ~UINT64_C(0);
    bus_show_wires(b);
}

/* An SPI clock may rest at either level; the host's first word on the matter makes no edge. */
static void take_resting_clock(bus *b, lcdemu_pins mask, lcdemu_pins levels)
{
    if (!b->host_has_spoken && mask & (SERIAL_PINS | LCDEMU_PIN_CS | LCDEMU_PIN_DC)) {
        b->host_has_spoken = true;
        b->pins |= b->probed ? 0 : mask & levels & LCDEMU_PIN_SCK;
    }
}

static void sketch_pins(bus *b, lcdemu_pins before, lcdemu_time delay)
{
    pin_sketch *s = &b->sketch->pins;
    if (s->count == 0) {
        s->began = moment_of(b->chip);
        s->probed = b->probed;
        s->sample_period = b->sample_period;
        s->changes[s->count++] =
            (pin_change){b->chip->now - (delay < b->chip->now ? delay : 0), before};
    }
    s->changes[s->count++] = (pin_change){b->chip->now, b->pins};
}

void bus_set_pins(bus *b, lcdemu_time delay, lcdemu_pins mask, lcdemu_pins levels)
{
    if ((b->transaction.open || b->waveform.moved_cs) && mask & ~(VIDEO_PINS | LCDEMU_PIN_VLD)) {
        bus_deselect(b);
        waveform_hand_back(b);
    }
    take_resting_clock(b, mask, levels);
    b->host_sets_reset = true;
    lcdemu_pins before = b->pins;
    bus_apply(b, delay, mask, levels);
    if (sketches_pins(b) && (b->pins ^ before) & ~(VIDEO_PINS | LCDEMU_PIN_VLD)) {
        sketch_pins(b, before, delay);
    }
}

void bus_set_capture(bus *b, lcdemu_pins probed, lcdemu_pins levels, lcdemu_time sample_period)
{
    bool selected = b->family == BUS_I2C ? b->shifter.started : !(b->pins & LCDEMU_PIN_CS);
    b->chip->cut_off = b->probed && selected;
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
        bus_show_wires(b);
    }
}
