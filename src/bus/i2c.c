/* I2C. The chip only ever pulls SDA low, and never stretches the clock. The filter for spikes is
 * not modelled. */
#include "bus/internal.h"

enum { ACKNOWLEDGE_BIT = 8 };

void i2c_present(bus *b)
{
    shifter *s = &b->shifter;
    if (!s->output_due) {
        return;
    }
    s->output_due = s->level = false;
    if (s->count == ACKNOWLEDGE_BIT) {
        s->driving = s->acknowledging;
    } else if (b->framing.state == FRAME_READING) {
        shifter_fetch(b, b->framing.dc);
        s->driving = !(s->answer >> (7 - s->count) & 1);
    } else {
        s->driving = false;
    }
}

/* The clock pulse that leads into a START or STOP is no bit. */
static void start_or_stop(bus *b, bool start)
{
    shifter *s = &b->shifter;
    if (start) {
        limit_check(b, AC_BUS_FREE, b->last.stop);
        limit_check(b, AC_START_SETUP, b->last.any_latch);
        b->last.start = b->chip->now;
    } else {
        limit_check(b, AC_STOP_SETUP, b->last.any_latch);
        b->last.stop = b->chip->now;
    }
    if (s->count > 1 && s->count < ACKNOWLEDGE_BIT && s->direction == WRITING) {
        bus_drop_bits(b, s->count - 1, start ? "a START came" : "a STOP came");
    }
    framing_end_on_pins(b);
    *s = (shifter){.started = start};
}

static void end_byte(bus *b)
{
    shifter *s = &b->shifter;
    unsigned byte = s->in & 0xff;
    lcdemu_time span = b->chip->now - s->first_clock;
    b->busy += span * 9 / 7;
    limit_check_maximum(b, AC_WRITE_CYCLE, span / 7);
    if (s->direction == WRITING) {
        CHIP_NOTIFY(b->chip, LCDEMU_WIRE_WORD, .value = byte);
        s->acknowledging = framing_write(b, byte);
        return;
    }
    CHIP_NOTIFY(b->chip, LCDEMU_WIRE_WORD, .value = b->probed ? byte : s->answer);
    if (b->probed && !s->answer_unknown) {
        bus_compare_capture(b, byte, s->answer);
    }
    s->acknowledging = s->has_answer = false;
}

static void clock_rose(bus *b)
{
    shifter *s = &b->shifter;
    bool sda = b->pins & LCDEMU_PIN_SDA;
    i2c_present(b);
    limit_check(b, AC_WRITE_CYCLE, b->last.any_latch);
    limit_check(b, AC_WRITE_ACTIVE, b->last.any_lead);
    limit_check(b, AC_DATA_SETUP, b->last.data);
    if (s->count == ACKNOWLEDGE_BIT) {
        if (s->direction == READING && sda) { /* the host wants no more */
            b->framing.state = FRAME_IGNORED;
        }
        s->count = 0;
        return;
    }
    if (s->count == 0) {
        s->first_clock = b->chip->now;
        s->direction = b->framing.state == FRAME_READING ? READING : WRITING;
    }
    s->in = s->in << 1 | sda;
    if (++s->count == ACKNOWLEDGE_BIT) {
        end_byte(b);
    }
}

/* While the chip pulls SDA low, the wire does not follow the host. A recording shows the wire. */
static void sda_moved_under_high_clock(bus *b)
{
    bool held = b->shifter.driving && !b->probed;
    if (held && b->shifter.direction == WRITING) {
        return; /* the host lets go late, during the acknowledge */
    }
    if (held) {
        report(b->chip,
               WARNING(DIAG_BAD_ACCESS, 0, b->chip->model->sections.bus,
                       "do not acknowledge the last byte of a read"),
               "a START or STOP came while the chip pulled SDA low; a real bus would miss it");
    }
    start_or_stop(b, !(b->pins & LCDEMU_PIN_SDA));
}

/* Whole transfers that are played on the pins have no timing of the host's. */
static void check_data_hold(bus *b)
{
    const shifter *s = &b->shifter;
    bool within_byte = s->started && s->count > 0 && s->count < ACKNOWLEDGE_BIT;
    if (within_byte && b->last.any_lead > b->last.any_latch && !b->waveform.selected) {
        limit_check_maximum(b, AC_DATA_HOLD, b->chip->now - b->last.any_lead);
    }
}

void i2c_pins(bus *b, lcdemu_pins changed)
{
    bool sck = b->pins & LCDEMU_PIN_SCK;
    if (changed & LCDEMU_PIN_SDA) {
        if (sck && !(changed & LCDEMU_PIN_SCK)) {
            sda_moved_under_high_clock(b);
        } else {
            check_data_hold(b);
            b->last.data = b->chip->now;
        }
    }
    if (!(changed & LCDEMU_PIN_SCK) || !b->shifter.started) {
        return;
    }
    if (sck) {
        clock_rose(b);
        b->last.any_latch = b->chip->now;
    } else {
        limit_check(b, AC_WRITE_IDLE, b->last.any_latch);
        limit_check(b, AC_START_HOLD, b->last.start);
        b->last.any_lead = b->chip->now;
        b->shifter.output_due = true;
    }
}
