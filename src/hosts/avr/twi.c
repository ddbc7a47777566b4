#include "hosts/avr/twi.h"

enum { TWIE = 0x01, TWEN = 0x04, TWWC = 0x08, TWSTO = 0x10, TWSTA = 0x20, TWEA = 0x40 };
enum { TWINT = 0x80 };
enum { TWPS = 0x03 }; /* in TWSR */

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
    const uint8_t *data = t->sequence.avr->data;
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
    sequence_add(&t->sequence, (step){low / 2, LCDEMU_PIN_SDA, sda ? LCDEMU_PIN_SDA : 0, false});
    sequence_add(&t->sequence, (step){low - low / 2, LCDEMU_PIN_SCK, LCDEMU_PIN_SCK, sample});
}

static void add_edge(twi *t, lcdemu_pins pin, bool high)
{
    sequence_add(&t->sequence, (step){high_time(t), pin, high ? pin : 0, false});
}

/* Nine bits, the last being the acknowledge; those in `listened` are sampled. */
static void add_byte(twi *t, unsigned bits, unsigned listened)
{
    for (int i = 8; i >= 0; i--) {
        add_rise(t, bits >> i & 1, listened >> i & 1);
        add_edge(t, LCDEMU_PIN_SCK, false);
    }
}

static void add_stop(twi *t)
{
    if (t->phase != TWI_IDLE) {
        add_rise(t, false, false);
    }
    add_edge(t, LCDEMU_PIN_SDA, true);
    t->phase = TWI_IDLE;
    t->outcome = NO_STATE;
}

static void add_start(twi *t)
{
    add_rise(t, true, false);
    add_edge(t, LCDEMU_PIN_SDA, false);
    add_edge(t, LCDEMU_PIN_SCK, false);
    t->outcome = t->phase == TWI_IDLE ? STARTED : RESTARTED;
    t->phase = TWI_ADDRESS;
}

static void add_transfer(twi *t, unsigned control)
{
    unsigned byte = t->sequence.avr->data[t->unit->r_twdr];
    if (t->phase == TWI_READING) {
        add_byte(t, 0x1fe | !(control & TWEA), 0x1fe);
        t->outcome = BYTE_RECEIVED + (control & TWEA ? 0 : NOT_ACKNOWLEDGED);
        return;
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
    uint8_t *twsr = &t->sequence.avr->data[t->unit->r_twsr];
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
        sequence_play(&t->sequence);
    }
}

static void on_done(void *context)
{
    twi *t = context;
    avr_t *avr = t->sequence.avr;
    unsigned sampled = wires_sampled(t->sequence.wires);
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
    avr_raise_interrupt(avr, &t->unit->twi);
}

/* Much firmware asks for the next START while its STOP is still under way. The START then follows.
 */
static void queue_start(twi *t, unsigned control)
{
    if (t->outcome == NO_STATE && control & TWSTA) {
        add_start(t);
    }
}

static void switch_off(twi *t, const avr_t *avr)
{
    sequence_clear(&t->sequence);
    t->phase = TWI_IDLE;
    wires_set(t->sequence.wires, avr->cycle + 1, PINS_SERIAL, PINS_SERIAL);
}

/* TWINT is cleared by writing a one to it, and that sets the unit going. */
static void on_control_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    twi *t = context;
    unsigned before = avr->data[address];
    unsigned kept = before & (TWWC | (value & TWINT ? 0 : TWINT));
    if ((before ^ value) & TWEN) {
        switch_off(t, avr);
    }
    avr_clear_interrupt(avr, &t->unit->twi);
    avr->data[address] = (uint8_t)((value & (TWIE | TWEN | TWSTO | TWSTA | TWEA)) | kept);
    if (kept & TWINT) {
        avr_raise_interrupt(avr, &t->unit->twi); /* it may have been enabled just now */
    } else if (value & TWEN && value & TWINT) {
        (sequence_is_playing(&t->sequence) ? queue_start : begin)(t, value);
    }
}

static void on_data_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    twi *t = context;
    bool busy = sequence_is_playing(&t->sequence);
    avr_regbit_setto(avr, t->unit->twwc, busy);
    if (!busy) {
        avr->data[address] = value;
    }
}

void twi_attach(twi *t, avr_t *avr, wires *w)
{
    *t = (twi){.unit = mcu_find_unit(avr, "twi", NULL),
               .sequence = {.avr = avr, .wires = w, .done = on_done, .context = t}};
    if (t->unit) {
        mcu_take_reads(avr, t->unit->r_twdr, NULL, NULL);
        mcu_take_writes(avr, t->unit->r_twdr, on_data_write, t);
        mcu_take_writes(avr, t->unit->r_twcr, on_control_write, t);
    }
}
