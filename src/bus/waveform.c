/* Plays whole transfers on the pins. Each edge comes when the clock asks for it, or as much later
 * as the chip's limits demand. A word's latching edge is its last, as for a whole transfer. */
#include "bus/internal.h"

/* Keeps apart edges that no limit separates, so that their order survives in a file. */
#define GAP (5 * LCDEMU_NS)

/* From SCL falling to SDA moving: well under the maximum of any I2C mode. */
#define I2C_HOLD (400 * LCDEMU_NS)

static lcdemu_time left_of(const bus *b, lcdemu_time length, lcdemu_time since)
{
    lcdemu_time elapsed = b->chip->now - since;
    return elapsed < length ? length - elapsed : 0;
}

static lcdemu_time wait_for(const bus *b, ac_kind kind, lcdemu_time since)
{
    return left_of(b, longer(b->limits.minimum[kind], GAP), since);
}

static lcdemu_time holds(const bus *b)
{
    lcdemu_time edge = b->last.any_latch;
    return longer(wait_for(b, AC_DATA_HOLD, edge), wait_for(b, AC_DC_HOLD, edge));
}

static void set(bus *b, lcdemu_time delay, lcdemu_pins pin, bool high)
{
    bus_apply(b, delay, pin, high ? pin : 0);
}

typedef struct pace {
    direction direction; /* whose limits apply */
    lcdemu_time idle, active;
} pace;

/* A slower clock stretches both parts of the cycle alike, as far as the pulse may be stretched. */
static pace pace_of(const bus *b, direction d)
{
    d = b->limits.row[AC_READ_CYCLE] ? d : WRITING;
    uint64_t cycle_ns = b->limits.minimum[ac_for(d, AC_WRITE_CYCLE)] / LCDEMU_NS;
    uint64_t active_ns = b->limits.minimum[ac_for(d, AC_WRITE_ACTIVE)] / LCDEMU_NS;
    if (!active_ns || (b->family == BUS_I2C && active_ns < cycle_ns / 2)) {
        active_ns = cycle_ns / 2;
    }
    lcdemu_time period = longer(b->clock_period, cycle_ns * LCDEMU_NS);
    lcdemu_time active = period / LCDEMU_NS * active_ns / cycle_ns * LCDEMU_NS;
    const ac_row *most = b->limits.maximum[ac_for(d, AC_WRITE_ACTIVE)];
    active = most && active > most->ns * LCDEMU_NS ? most->ns * LCDEMU_NS : active;
    return (pace){d, period - active, active};
}

/* The host's own pins may have left the bus anywhere in a transaction. */
static void i2c_start(bus *b)
{
    lcdemu_time low_time = pace_of(b, WRITING).active;
    if (!(b->pins & LCDEMU_PIN_SDA)) {
        set(b, low_time, LCDEMU_PIN_SDA, true);
    }
    if (!(b->pins & LCDEMU_PIN_SCK)) {
        set(b, 2 * low_time, LCDEMU_PIN_SCK, true);
        bus_pass_time(b, low_time);
    }
    lcdemu_time free_time =
        longer(left_of(b, low_time, b->last.stop), wait_for(b, AC_BUS_FREE, b->last.stop));
    set(b, longer(free_time, wait_for(b, AC_START_SETUP, b->last.any_latch)), LCDEMU_PIN_SDA,
        false);
}

static void select_chip(bus *b)
{
    waveform *w = &b->waveform;
    if (w->selected) {
        return;
    }
    w->selected = true;
    if (b->family == BUS_I2C) {
        i2c_start(b);
        return;
    }
    if (!w->moved_cs) {
        w->moved_cs = true;
        w->cs_was_high = b->pins & LCDEMU_PIN_CS;
        b->cs_tied = false; /* it was shown low, so this is an edge */
        set(b, wait_for(b, AC_CS_HOLD, b->last.any_latch), LCDEMU_PIN_CS, true);
    }
    lcdemu_time delay =
        longer(wait_for(b, AC_CS_HIGH, b->last.cs_rise), wait_for(b, AC_CS_WAIT, b->last.strobe));
    set(b, longer(delay, GAP), LCDEMU_PIN_CS, false);
}

static uint32_t parallel_cycle(bus *b, direction d, lcdemu_dc dc, uint32_t value, lcdemu_time start)
{
    const edges *last = &b->last;
    pace p = pace_of(b, d);
    bool is_6800 = b->family == BUS_6800;
    lcdemu_pins line = is_6800 ? LCDEMU_PIN_E : (d == READING ? LCDEMU_PIN_RD : LCDEMU_PIN_WR);
    bus_apply(b, holds(b),
              LCDEMU_PIN_DC | (is_6800 ? LCDEMU_PIN_RW : 0) | (d == WRITING ? LCDEMU_PINS_DATA : 0),
              (dc == LCDEMU_DATA ? LCDEMU_PIN_DC : 0) | (d == READING ? LCDEMU_PIN_RW : 0) |
                  (lcdemu_pins)(value & ((1U << b->chip->bus->bits) - 1)) << LCDEMU_DATA_SHIFT);

    lcdemu_time delay =
        longer(left_of(b, p.idle, start), wait_for(b, ac_for(d, AC_WRITE_DC_SETUP), last->dc));
    delay = longer(delay, wait_for(b, ac_for(d, AC_WRITE_CYCLE), last->lead[d]));
    set(b, delay, line, is_6800);

    delay = longer(p.active, wait_for(b, ac_for(d, AC_WRITE_CS_SETUP), last->cs_fall));
    delay = longer(delay, longer(wait_for(b, AC_DATA_SETUP, last->data),
                                 wait_for(b, AC_VLD_SETUP, last->vld)));
    set(b, delay, line, !is_6800);
    return d == READING ? b->strobe.answer : value;
}

/* Returns the level that the host sees on its input at the rising edge. */
static bool serial_bit(bus *b, direction d, lcdemu_pins mask, lcdemu_pins levels)
{
    const edges *last = &b->last;
    pace p = pace_of(b, d);
    lcdemu_time delay =
        longer(p.idle, wait_for(b, ac_for(b->shifter.direction, AC_WRITE_IDLE), last->any_latch));
    if (b->family == BUS_I2C) { /* SDA moves only while the clock is clearly low */
        set(b, longer(delay, wait_for(b, AC_START_HOLD, last->start)), LCDEMU_PIN_SCK, false);
        lcdemu_time hold = p.active / 4 / LCDEMU_NS * LCDEMU_NS;
        bus_apply(b, hold < I2C_HOLD ? hold : I2C_HOLD, mask, levels);
    } else {
        bus_apply(b, longer(delay, holds(b)), mask | LCDEMU_PIN_SCK, levels);
    }
    delay = longer(left_of(b, p.active, b->family == BUS_I2C ? last->any_lead : b->chip->now),
                   wait_for(b, AC_WRITE_CS_SETUP, last->cs_fall));
    delay = longer(delay, longer(wait_for(b, AC_DATA_SETUP, last->data),
                                 wait_for(b, AC_WRITE_DC_SETUP, last->dc)));
    bus_pass_time(b, delay);
    bool seen = bus_wires(b, NULL) & (b->family == BUS_SPI_START ? LCDEMU_PIN_SDO : LCDEMU_PIN_SDA);
    set(b, 0, LCDEMU_PIN_SCK, true);
    return seen;
}

static void i2c_bit(bus *b, bool high)
{
    serial_bit(b, WRITING, LCDEMU_PIN_SDA, high ? LCDEMU_PIN_SDA : 0);
}

/* Whether the host acknowledges a byte that it read is known only when it goes on, or stops. */
static void acknowledge_read(bus *b, bool more)
{
    if (b->waveform.acknowledge_due) {
        b->waveform.acknowledge_due = false;
        i2c_bit(b, !more);
    }
}

static uint32_t serial_word(bus *b, direction d, lcdemu_dc dc, uint32_t value)
{
    lcdemu_pins mask = LCDEMU_PIN_SDA | (b->family == BUS_SPI4 ? LCDEMU_PIN_DC : 0);
    lcdemu_pins dc_level = dc == LCDEMU_DATA || d == READING ? LCDEMU_PIN_DC : 0;
    acknowledge_read(b, true);
    if (b->family == BUS_SPI3 && (d == WRITING || b->chip->talk != TALK_NOW)) {
        serial_bit(b, WRITING, mask, dc_level ? LCDEMU_PIN_SDA : 0);
    }
    while (d == READING && b->chip->dummy_clocks) {
        serial_bit(b, d, mask, dc_level | LCDEMU_PIN_SDA);
    }
    /* A chip that has the line turned round answers even a write, and needs the time for it. */
    direction paced = b->family & BUS_SPI && spi_chip_would_talk(b, dc) ? READING : d;
    uint32_t seen = 0;
    for (unsigned bit = 8; bit-- > 0;) {
        bool high = d == READING || value >> bit & 1;
        seen = seen << 1 | serial_bit(b, paced, mask, dc_level | (high ? LCDEMU_PIN_SDA : 0));
    }
    if (b->family == BUS_I2C && d == WRITING) {
        i2c_bit(b, true);
    }
    b->waveform.acknowledge_due = b->family == BUS_I2C && d == READING;
    return d == READING ? seen : value;
}

uint32_t waveform_word(bus *b, direction d, lcdemu_dc dc, uint32_t value)
{
    lcdemu_time start = b->chip->now;
    if (b->family == BUS_SPI4 && b->chip->talk == TALK_ON_DATA && !b->waveform.selected) {
        /* With D/C still high, the chip would begin an answer as CS falls. */
        set(b, holds(b), LCDEMU_PIN_DC, dc == LCDEMU_DATA || d == READING);
    }
    select_chip(b);
    return b->family & BUS_PARALLEL ? parallel_cycle(b, d, dc, value, start)
                                    : serial_word(b, d, dc, value);
}

void waveform_deselect(bus *b)
{
    if (!b->waveform.selected) {
        return;
    }
    b->waveform.selected = false;
    if (b->family == BUS_I2C) {
        acknowledge_read(b, false);
        i2c_bit(b, false);
        set(b, pace_of(b, WRITING).idle, LCDEMU_PIN_SDA, true);
        return;
    }
    set(b, longer(holds(b), wait_for(b, AC_CS_HOLD, b->last.any_latch)), LCDEMU_PIN_CS, true);
    if (b->family & BUS_SPI) {
        set(b, GAP, LCDEMU_PIN_SCK, false);
    }
}

/* The host takes the pins over again, and finds CS as it left it. */
void waveform_hand_back(bus *b)
{
    if (b->waveform.moved_cs) {
        b->waveform.moved_cs = false;
        lcdemu_time rest =
            b->limits.minimum[b->limits.row[AC_READ_CYCLE] ? AC_READ_CYCLE : AC_WRITE_CYCLE];
        set(b, rest, LCDEMU_PIN_CS, b->waveform.cs_was_high);
        bus_pass_time(b, rest);
    }
}
