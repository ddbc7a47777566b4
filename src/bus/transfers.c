/* The door for whole transfers: adds the framing, lets the time pass and skips the pins. A transfer
 * reaches the chip at the end of its time. */
#include "bus/plain_write.h"

static ac_kind cycle_kind(const bus *b, direction d)
{
    ac_kind kind = ac_for(d, AC_WRITE_CYCLE);
    return b->limits.row[kind] ? kind : AC_WRITE_CYCLE;
}

static lcdemu_time word_time(const bus *b, direction d)
{
    lcdemu_time period = b->clock_period ? b->clock_period : b->limits.minimum[cycle_kind(b, d)];
    if (b->family & BUS_PARALLEL) {
        return period;
    }
    return period * (b->family == BUS_I2C || (b->family == BUS_SPI3 && d == WRITING) ? 9 : 8);
}

lcdemu_time bus_write_time(const bus *b)
{
    return word_time(b, WRITING);
}

static void check_clock(bus *b, direction d)
{
    if (b->clock_period && b->clock_period < b->limits.minimum[cycle_kind(b, d)]) {
        limit_broken(b, cycle_kind(b, d), b->clock_period);
    }
    if (!(b->family & BUS_PARALLEL)) {
        limit_check_maximum(b, cycle_kind(b, d), b->clock_period);
    }
}

/* One word, with no framing added. */
static uint32_t move_word(bus *b, direction d, lcdemu_dc dc, uint32_t value)
{
    check_clock(b, d);
    /* A read that a serial chip would not answer must not turn into a write on the pins. */
    bool unanswered = d == READING && b->family & BUS_SPI && !spi_chip_would_talk(b, dc);
    if (b->waveform.on && !unanswered) {
        return waveform_word(b, d, dc, value);
    }
    b->busy += word_time(b, d);
    bus_pass_time(b, word_time(b, d));
    b->framing.busy = !(b->family & BUS_PARALLEL);
    if (d == READING) {
        return bus_fetch(b, dc);
    }
    if (b->family & BUS_ADDRESSED) {
        framing_write(b, value);
    } else {
        bus_deliver(b, dc, value);
    }
    return value;
}

/* Whatever else takes the bus over begins with this. */
void bus_deselect(bus *b)
{
    b->spi_is_plain = false;
    bus_leave_plain(b);
    if (b->transaction.open) {
        b->transaction.open = false;
        waveform_deselect(b);
        framing_end(b);
    }
}

/* Without framing, only a write after a serial read needs a new transaction. */
static bool continues(const bus *b, lcdemu_dc dc, direction d)
{
    const transaction *t = &b->transaction;
    if (b->family & BUS_ADDRESSED) {
        return t->open && !t->raw && t->dc == dc && t->direction == d;
    }
    return t->open && (b->family & BUS_PARALLEL || d == READING || b->chip->talk != TALK_NOW);
}

/* Ends the last one, and whatever the pins left open. */
static void begin_transaction(bus *b, transaction t)
{
    bus_deselect(b);
    framing_end(b);
    bool whole = b->family == BUS_I2C && b->shifter.count == 8; /* but for its acknowledge */
    if (b->shifter.direction == WRITING && !whole) {
        bus_drop_bits(b, b->shifter.count, "whole transfers began");
    }
    b->shifter = (shifter){0};
    b->transaction = t;
}

static void send_header(bus *b, lcdemu_dc dc, direction d)
{
    begin_transaction(b, (transaction){.open = true, .dc = dc, .direction = d});
    if (b->family & BUS_ADDRESSED) {
        move_word(b, WRITING, dc, framing_address(b, dc, d));
    }
    if (b->family == BUS_I2C && d == WRITING) {
        move_word(b, WRITING, dc, dc == LCDEMU_DATA ? I2C_A0 : 0);
    }
}

static void open_transaction(bus *b, lcdemu_dc dc, direction d)
{
    if (continues(b, dc, d)) {
        return;
    }
    if (b->family == BUS_I2C && d == READING) { /* A0 goes ahead, in a write */
        send_header(b, dc, WRITING);
    }
    send_header(b, dc, d);
}

static void stream(bus *b, const uint8_t *transfers, size_t count)
{
    chip *c = b->chip;
    lcdemu_time start = c->now;
    if (!b->plain_time) {
        check_clock(b, WRITING);
        b->framing.busy = !(b->family & BUS_PARALLEL);
    }
    if (sketches_words(b)) {
        sketch_block(&b->sketch->words, b->family & BUS_ADDRESSED ? RUN_RAW : RUN_DATA, transfers,
                     count);
    }
    chip_stream(c, transfers, count, b->plain_time ? b->plain_time : word_time(b, WRITING));
    b->busy += c->now - start;
}

/* A clock that breaks a limit is reported with each write, so that the count is right. */
static bool may_become_plain(const bus *b)
{
    const chip *c = b->chip;
    bool legal = !b->clock_period || (b->clock_period >= b->limits.minimum[AC_WRITE_CYCLE] &&
                                      !b->limits.maximum[AC_WRITE_CYCLE]);
    return legal && !(b->family & BUS_ADDRESSED) && !b->waveform.on && !sketches_words(b) &&
           !c->in_reset && !c->model->catch_up;
}

void bus_write(bus *b, lcdemu_dc dc, const uint8_t *transfers, size_t count)
{
    chip *c = b->chip;
    for (; count; count--) {
        if (!bus_is_plain(b)) {
            bus_leave_plain(b);
            open_transaction(b, dc, WRITING);
        }
        if (dc == LCDEMU_DATA && c->streaming && !c->in_reset && !b->waveform.on) {
            stream(b, transfers, count);
            return;
        }
        uint32_t value = 0;
        for (unsigned i = 0; i < c->bus->bytes; i++) {
            value = value << 8 | *transfers++;
        }
        if (bus_writes_plainly(b)) {
            plain_write(b, dc, value);
        } else {
            move_word(b, WRITING, dc, value);
            b->plain_time = may_become_plain(b) ? word_time(b, WRITING) : 0;
        }
    }
}

uint32_t bus_read(bus *b, lcdemu_dc dc)
{
    bus_leave_plain(b);
    open_transaction(b, dc, READING);
    return move_word(b, READING, dc, 0);
}

uint32_t bus_exchange(bus *b, uint32_t word)
{
    if (!(b->family & BUS_ADDRESSED)) {
        uint8_t bytes[3] = {0, 0, (uint8_t)word};
        bus_write(b, word & SPI3_DC ? LCDEMU_DATA : LCDEMU_COMMAND,
                  bytes + sizeof bytes - b->chip->bus->bytes, 1);
        return word;
    }
    if (!b->transaction.open || !b->transaction.raw) {
        begin_transaction(b, (transaction){.open = true, .raw = true});
    }
    direction d = b->framing.state == FRAME_READING ? READING : WRITING;
    return move_word(b, d, b->framing.dc, word & 0xff);
}

void bus_reset(bus *b, lcdemu_time duration)
{
    bus_deselect(b);
    b->host_sets_reset = false;
    bool counts = duration >= b->chip->model->reset_spike;
    if (b->waveform.on && counts && duration < b->limits.minimum[AC_RESET_LOW]) {
        limit_broken(b, AC_RESET_LOW, duration);
        duration = b->limits.minimum[AC_RESET_LOW];
    }
    bus_apply(b, 0, LCDEMU_PIN_RST, 0);
    bus_apply(b, duration, LCDEMU_PIN_RST, LCDEMU_PIN_RST);
}
