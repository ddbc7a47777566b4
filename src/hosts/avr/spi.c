#include "hosts/avr/spi.h"

#include "hosts/avr/terminal.h"

#define UNIT "the SPI unit"

enum { SPR = 0x03, CPHA = 0x04, CPOL = 0x08, MSTR = 0x10, DORD = 0x20, SPE = 0x40 }; /* in SPCR */
enum { SPI2X = 0x01, WCOL = 0x40, SPIF = 0x80 };                                     /* in SPSR */

static uint8_t *control(const spi *s)
{
    return &s->unit->io.avr->data[s->unit->r_spcr];
}

static uint8_t *status(const spi *s)
{
    return &s->unit->io.avr->data[s->unit->r_spsr];
}

static bool is_master(const spi *s)
{
    return (*control(s) & (SPE | MSTR)) == (SPE | MSTR);
}

static spi_format format_of(const spi *s)
{
    static const uint32_t dividers[] = {4, 16, 64, 128};
    return (spi_format){dividers[*control(s) & SPR] / (*status(s) & SPI2X ? 4 : 2),
                        *control(s) & CPOL, *control(s) & CPHA, *control(s) & DORD};
}

/* ---- Pins ---- */

/* A slave listens on SCK and MOSI, and nothing here talks to it. */
static void take_pins(spi *s)
{
    ports *p = s->inputs->ports;
    pin_use use = is_master(s) ? IF_OUTPUT : (*control(s) & SPE ? AS_INPUT : UNUSED);
    if (!is_master(s)) {
        sequence_clear(&s->sequence);
    }
    if (!s->sequence.is_playing) {
        s->sequence.clock.level = *control(s) & CPOL;
    }
    ports_lend(p, &s->sequence.clock, use);
    ports_lend(p, &s->sequence.data, use);
    ports_lend(p, &s->miso, is_master(s) ? AS_INPUT : UNUSED);
}

/* Guess: an SS that floats is low. On a real board it is so now and then. */
void spi_follow_select(spi *s)
{
    unsigned line = s->inputs->ports->circuit->family->lines->ss;
    if (!s->select_port || !is_master(s) || s->select_port->ddr & line_mask(line)) {
        return;
    }
    line_level level = inputs_level(s->inputs, line);
    if (level != LINE_HIGH) {
        warn_once(&s->warned_of_select,
                  "SS, %s, is an input that %s, so " UNIT " turns into a slave and sends nothing; "
                  "make SS an output before SPCR is set",
                  ports_name(s->inputs->ports, line).text, level == LINE_LOW ? "is low" : "floats");
        *control(s) &= (uint8_t)~MSTR;
        mcu_set_flag(s->unit->io.avr, &s->unit->spi, true);
        take_pins(s);
    }
}

/* ---- Registers ---- */

static void on_byte_done(void *context)
{
    spi *s = context;
    s->received_at = s->sequence.circuit->wires.samples;
    mcu_set_flag(s->unit->io.avr, &s->unit->spi, true);
}

static uint8_t on_status_read(avr_t *avr, avr_io_addr_t address, void *context)
{
    ((spi *)context)->flags_seen = avr->data[address] & (SPIF | WCOL);
    return avr->data[address];
}

static void clear_flags_seen(spi *s, avr_t *avr)
{
    if (s->flags_seen) {
        mcu_set_flag(avr, &s->unit->spi, false);
        *status(s) &= (uint8_t) ~(s->flags_seen & WCOL);
    }
    s->flags_seen = 0;
}

/* Most firmware never looks at what came in, so the answers are waited for only here. The next
 * byte may already be under way. */
static uint8_t on_data_read(avr_t *avr, avr_io_addr_t address, void *context)
{
    (void)address;
    spi *s = context;
    wires *w = &s->sequence.circuit->wires;
    uint64_t since = w->samples - s->received_at;
    clear_flags_seen(s, avr);
    if (!s->received_at || since > 8) {
        return UINT8_MAX;
    }
    return spi_in_wire_order(format_of(s), (uint8_t)(wires_sampled(w) >> since));
}

/* The write takes effect when its cycle ends. */
static void send_byte(spi *s, const avr_t *avr, uint8_t byte)
{
    if (s->sequence.clock.reaches & LCDEMU_PIN_SCK) {
        ports_note_spi_byte(s->inputs->ports);
    }
    sequence_clear(&s->sequence);
    sequence_add_spi_byte(&s->sequence, format_of(s), byte, s->hears_chip);
    sequence_play(&s->sequence, avr->cycle + 1);
}

static void on_data_write(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *context)
{
    (void)address;
    spi *s = context;
    clear_flags_seen(s, avr);
    if (s->sequence.is_playing) {
        *status(s) |= WCOL;
        warn_once(&s->warned_of_collision,
                  "SPDR is written at %#x while a byte is under way, so the new one is lost; wait "
                  "for SPIF",
                  avr->pc);
    } else if (mcu_is_powered(avr, s->unit->disabled, UNIT, &s->warned_of_power) && is_master(s)) {
        send_byte(s, avr, byte);
    }
}

static void on_control_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    spi *s = context;
    if (value != avr->data[address] &&
        mcu_is_powered(avr, s->unit->disabled, UNIT, &s->warned_of_power)) {
        avr->data[address] = value;
        mcu_set_flag(avr, &s->unit->spi, *status(s) & SPIF); /* SPIE may have changed */
        take_pins(s);
    }
}

static void on_status_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)context;
    avr->data[address] = (uint8_t)((avr->data[address] & ~SPI2X) | (value & SPI2X));
}

void spi_reset(spi *s)
{
    if (s->unit) {
        s->flags_seen = 0;
        take_pins(s);
    }
}

void spi_attach(spi *s, inputs *i)
{
    circuit *c = i->ports->circuit;
    const unit_lines *lines = c->family->lines;
    *s = (spi){.unit = mcu_find_unit(c->avr, "spi", NULL),
               .inputs = i,
               .sequence = {.clock = {UNIT, "SCK", .line = lines->sck},
                            .data = {UNIT, "MOSI", .line = lines->mosi}},
               .miso = {UNIT, "MISO", .line = lines->miso},
               .hears_chip = pin_map_pins(i->ports->map, lines->miso) & LCDEMU_PIN_SDO};
    if (s->unit) {
        s->select_port = ports_watch(i->ports, lines->ss);
        sequence_attach(&s->sequence, c, on_byte_done, s);
        mcu_take_reads(c->avr, s->unit->r_spdr, on_data_read, s);
        mcu_take_reads(c->avr, s->unit->r_spsr, on_status_read, s);
        mcu_take_writes(c->avr, s->unit->r_spdr, on_data_write, s);
        mcu_take_writes(c->avr, s->unit->r_spcr, on_control_write, s);
        mcu_take_writes(c->avr, s->unit->r_spsr, on_status_write, s);
    }
}
