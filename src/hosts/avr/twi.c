#include "hosts/avr/twi.h"

#include "hosts/avr/terminal.h"

#define UNIT "the TWI unit"

enum { TWIE = 0x01, TWEN = 0x04, TWWC = 0x08, TWSTO = 0x10, TWSTA = 0x20, TWEA = 0x40 };
enum { TWINT = 0x80 };
enum { TWPS = 0x03 }; /* in TWSR */
enum { PRR = 0x64, PRTWI = 7 };

typedef enum status {
    STARTED = 0x08,
    RESTARTED = 0x10,
    WRITE_ADDRESSED = 0x18,
    BYTE_SENT = 0x28,
    READ_ADDRESSED = 0x40,
    BYTE_RECEIVED = 0x50,
    NOT_ACKNOWLEDGED = 0x08, /* added to one of the last four */
    NO_STATE = 0xf8
} status;

/* ---- Waveforms ---- */

static uint32_t period(const twi *t)
{
    const uint8_t *data = t->unit->io.avr->data;
    return 16 + (2U * data[t->unit->r_twbr] << 2 * (data[t->unit->r_twsr] & TWPS));
}

/* Guess: the datasheet fixes only the period. Low for 9/16 of it meets I2C's limits at 400 kHz. */
static uint32_t high_time(const twi *t)
{
    return period(t) * 7 / 16;
}

/* SDA moves in the middle of the clock's low time, and then the clock rises. */
static void add_rise(twi *t, bool sda, bool sample)
{
    uint32_t low = period(t) - high_time(t);
    sequence_add(&t->sequence, (step){low / 2, DATA, sda ? DATA : 0, false});
    sequence_add(&t->sequence, (step){low - low / 2, CLOCK, CLOCK, sample && t->hears_chip});
}

static void add_edge(twi *t, uint8_t pin, bool high)
{
    sequence_add(&t->sequence, (step){high_time(t), pin, high ? pin : 0, false});
}

/* Nine bits, the last being the acknowledge; those in `listened` are sampled. */
static void add_byte(twi *t, unsigned bits, unsigned listened)
{
    for (int i = 8; i >= 0; i--) {
        add_rise(t, bits >> i & 1, listened >> i & 1);
        add_edge(t, CLOCK, false);
    }
}

static void add_stop(twi *t)
{
    if (t->phase != TWI_IDLE) {
        add_rise(t, false, false);
    }
    add_edge(t, DATA, true);
    t->phase = TWI_IDLE;
    t->outcome = NO_STATE;
}

static void add_start(twi *t)
{
    add_rise(t, true, false);
    add_edge(t, DATA, false);
    add_edge(t, CLOCK, false);
    t->outcome = t->phase == TWI_IDLE ? STARTED : RESTARTED;
    t->phase = TWI_ADDRESS;
}

static void add_transfer(twi *t, unsigned control)
{
    unsigned byte = t->unit->io.avr->data[t->unit->r_twdr];
    t->sequence.clock.overruled = t->sequence.data.overruled = 0;
    if (t->phase == TWI_READING) {
        add_byte(t, 0x1fe | !(control & TWEA), 0x1fe);
        t->outcome = BYTE_RECEIVED + (control & TWEA ? 0 : NOT_ACKNOWLEDGED);
        return;
    }
    if (t->lost_at) {
        warn_once(&t->warned_of_loss,
                  "TWDR is written at %#x while TWINT is clear, so the byte is lost and the one "
                  "before is sent; wait for TWINT",
                  t->lost_at);
    }
    add_byte(t, byte << 1 | 1, 1);
    t->outcome = BYTE_SENT;
    if (t->phase == TWI_ADDRESS) {
        t->phase = byte & 1 ? TWI_READING : TWI_WRITING;
        t->outcome = byte & 1 ? READ_ADDRESSED : WRITE_ADDRESSED;
    }
}

/* ---- Registers ---- */

static void set_status(const twi *t, unsigned value)
{
    uint8_t *twsr = &t->unit->io.avr->data[t->unit->r_twsr];
    *twsr = (uint8_t)(value | (*twsr & TWPS));
}

static void begin(twi *t, unsigned control)
{
    sequence_clear(&t->sequence);
    if (control & TWSTO) {
        add_stop(t);
    }
    if (control & TWSTA) {
        add_start(t);
    }
    if (!t->sequence.count && t->phase != TWI_IDLE) {
        add_transfer(t, control);
    }
    if (t->sequence.count) {
        set_status(t, NO_STATE);
        sequence_play(&t->sequence, t->unit->io.avr->cycle + 1);
    }
}

static void on_done(void *context)
{
    twi *t = context;
    avr_t *avr = t->unit->io.avr;
    unsigned sampled = t->hears_chip ? wires_sampled(&t->sequence.circuit->wires) : UINT8_MAX;
    avr->data[t->unit->r_twcr] &= (uint8_t)~TWSTO;
    if (t->outcome == NO_STATE) {
        return;
    }
    if (t->outcome >= BYTE_RECEIVED) {
        avr->data[t->unit->r_twdr] = (uint8_t)sampled;
    } else if (t->outcome >= WRITE_ADDRESSED && sampled & 1) {
        t->outcome += NOT_ACKNOWLEDGED;
    }
    set_status(t, t->outcome);
    mcu_set_flag(avr, &t->unit->twi, true);
}

/* Much firmware asks for the next START while its STOP is still under way. The START then follows.
 */
static void begin_while_busy(twi *t, unsigned control)
{
    if (t->outcome == NO_STATE && control & TWSTA) {
        add_start(t);
        sequence_play(&t->sequence, 0);
    } else if (t->outcome != NO_STATE) {
        warn_once(&t->warned_of_haste,
                  "TWCR is given its next step at %#x while the one before is under way, so the "
                  "step is lost; wait for TWINT",
                  t->unit->io.avr->pc);
    }
}

static void switch_over(twi *t, bool on)
{
    sequence_clear(&t->sequence);
    set_status(t, NO_STATE);
    t->phase = TWI_IDLE;
    t->sequence.clock.level = t->sequence.data.level = true;
    ports_lend(t->ports, &t->sequence.clock, on ? AS_OUTPUT : UNUSED);
    ports_lend(t->ports, &t->sequence.data, on ? AS_OUTPUT : UNUSED);
}

/* TWINT is cleared by writing a one to it, and that sets the unit going. */
static void on_control_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    twi *t = context;
    unsigned before = avr->data[address];
    if (value && !mcu_is_powered(avr, t->stopped, UNIT, &t->warned_of_power)) {
        return;
    }
    if ((before ^ value) & TWEN) {
        switch_over(t, value & TWEN);
    }
    avr->data[address] =
        (uint8_t)((value & (TWIE | TWEN | TWSTO | TWSTA | TWEA)) | (before & TWWC));
    mcu_set_flag(avr, &t->unit->twi, before & ~(unsigned)value & TWINT);
    if (value & TWEN && value & TWINT) {
        (t->sequence.is_playing ? begin_while_busy : begin)(t, value);
    }
}

static void on_data_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    twi *t = context;
    bool lost = !(avr->data[t->unit->r_twcr] & TWINT);
    avr_regbit_setto(avr, t->unit->twwc, lost);
    t->lost_at = lost ? avr->pc : 0;
    avr->data[address] = lost ? avr->data[address] : value;
}

void twi_reset(twi *t)
{
    if (t->unit) {
        t->unit->io.avr->data[t->unit->r_twdr] = UINT8_MAX;
        switch_over(t, false);
    }
}

/* simavr knows PRTWI of only some of the processors that have it. */
void twi_attach(twi *t, ports *p)
{
    circuit *c = p->circuit;
    const unit_lines *lines = c->family->lines;
    bool has_prr = c->family->bits.clkpr;
    *t = (twi){.unit = mcu_find_unit(c->avr, "twi", NULL),
               .ports = p,
               .sequence = {.clock = {UNIT, "SCL", .line = lines->scl},
                            .data = {UNIT, "SDA", .line = lines->sda}},
               .stopped = {.reg = has_prr ? PRR : 0, .bit = PRTWI, .mask = 1},
               .hears_chip =
                   c->wires.kind == I2C_BUS && pin_map_pins(p->map, lines->sda) & LCDEMU_PIN_SDA};
    if (t->unit) {
        t->unit->twi.raise_sticky = 1; /* the handler must clear TWINT itself */
        sequence_attach(&t->sequence, c, on_done, t);
        mcu_take_reads(c->avr, t->unit->r_twdr, NULL, NULL);
        mcu_take_writes(c->avr, t->unit->r_twdr, on_data_write, t);
        mcu_take_writes(c->avr, t->unit->r_twcr, on_control_write, t);
    }
}
