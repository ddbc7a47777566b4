#include "hosts/avr/spi.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

enum { SPR = 0x03, CPHA = 0x04, CPOL = 0x08, DORD = 0x20 }; /* in SPCR */
enum { SPI2X = 0x01, WCOL = 0x40 };                         /* in SPSR */

/* The bit of port B that is SCK, by simavr's name of the core; -1 if it is not known. */
static int clock_bit(const char *core)
{
    static const struct {
        int bit;
        const char *cores;
    } families[] = {
        {5, " atmega8 atmega48 atmega88 atmega168 atmega328 "},
        {7, " atmega16 atmega32 atmega164 atmega324 atmega324a atmega644 atmega1284 "},
        {1, " atmega128 atmega1280 atmega1281 atmega2560 atmega32u4 at90usb162 atmega128rfa1 "},
    };
    char word[40];
    snprintf(word, sizeof word, " %s ", core);
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        if (strstr(families[i].cores, word)) {
            return families[i].bit;
        }
    }
    return -1;
}

static uint32_t half_period(const spi *s, const avr_t *avr)
{
    static const uint32_t dividers[] = {4, 16, 64, 128};
    return dividers[avr->data[s->unit->r_spcr] & SPR] /
           (avr->data[s->unit->r_spsr] & SPI2X ? 4 : 2);
}

static uint8_t in_wire_order(const spi *s, const avr_t *avr, uint8_t byte)
{
    unsigned reversed = 0;
    for (unsigned i = 0; i < 8; i++) {
        reversed = reversed << 1 | ((unsigned)byte >> i & 1);
    }
    return avr->data[s->unit->r_spcr] & DORD ? (uint8_t)reversed : byte;
}

/* A bit is put out on one edge, and sampled on the next. CPHA tells which of them leads. */
static void send_byte(spi *s, const avr_t *avr, uint8_t byte)
{
    unsigned control = avr->data[s->unit->r_spcr];
    uint32_t half = half_period(s, avr);
    lcdemu_pins idle = control & CPOL ? LCDEMU_PIN_SCK : 0;
    lcdemu_pins put = control & CPHA ? idle ^ LCDEMU_PIN_SCK : idle;
    sequence_clear(&s->sequence);
    for (int bit = 7; bit >= 0; bit--) {
        lcdemu_pins data = byte >> bit & 1 ? LCDEMU_PIN_SDA : 0;
        uint32_t lead = bit < 7 || control & CPHA ? half : 0;
        sequence_add(&s->sequence, (step){lead, PINS_SERIAL, put | data, false});
        sequence_add(&s->sequence, (step){half, LCDEMU_PIN_SCK, ~put, s->sampling});
    }
    sequence_add(&s->sequence, (step){control & CPHA ? 0 : half, LCDEMU_PIN_SCK, idle, false});
    sequence_play(&s->sequence);
}

static void on_byte_done(void *context)
{
    spi *s = context;
    s->received_at = s->sampling ? s->sequence.wires->samples : 0;
    avr_raise_interrupt(s->unit->io.avr, &s->unit->spi);
}

static void clear_flags(const spi *s, avr_t *avr)
{
    avr_clear_interrupt(avr, &s->unit->spi);
    avr->data[s->unit->r_spsr] &= (uint8_t)~WCOL;
}

/* Most firmware never looks at what came in, so the answers are waited for only here. The next
 * byte may already be under way. */
static uint8_t on_data_read(avr_t *avr, avr_io_addr_t address, void *context)
{
    (void)address;
    spi *s = context;
    wires *w = s->sequence.wires;
    uint64_t since = w->samples - s->received_at;
    clear_flags(s, avr);
    if (!s->received_at || since > 8) {
        return UINT8_MAX;
    }
    return in_wire_order(s, avr, (uint8_t)(wires_sampled(w) >> since));
}

static void collide(spi *s, avr_t *avr)
{
    avr->data[s->unit->r_spsr] |= WCOL;
    if (!s->collided) {
        fprintf(stderr,
                "lcdemu-avr: warning: SPDR is written at %#x while a byte is under way, so the new "
                "one is lost; wait for SPIF\n",
                avr->pc);
    }
    s->collided = true;
}

static void on_data_write(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *context)
{
    (void)address;
    spi *s = context;
    if (sequence_is_playing(&s->sequence)) {
        collide(s, avr);
    } else if (spi_is_on(s)) {
        clear_flags(s, avr);
        s->sampling = s->hears_chip && !(s->has_start_byte && s->sequence.wires->eighth_was_low);
        send_byte(s, avr, in_wire_order(s, avr, byte));
    }
}

static void on_control_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    spi *s = context;
    avr->data[address] = value;
    if (!spi_is_on(s)) {
        sequence_clear(&s->sequence);
    } else if (!sequence_is_playing(&s->sequence)) {
        wires_set(s->sequence.wires, avr->cycle + 1, LCDEMU_PIN_SCK,
                  value & CPOL ? LCDEMU_PIN_SCK : 0);
    }
}

static void on_status_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)context;
    avr->data[address] = (uint8_t)((avr->data[address] & ~SPI2X) | (value & SPI2X));
}

void spi_attach(spi *s, avr_t *avr, wires *w, const pin_map *map, bool has_start_byte)
{
    const connection *clock = pin_map_find(map, LCDEMU_PIN_SCK);
    int bit = clock_bit(avr->mmcu);
    bool elsewhere = clock && (clock->port != 'B' || (bit >= 0 && clock->bit != bit));
    *s = (spi){.unit = elsewhere ? NULL : mcu_find_unit(avr, "spi", NULL),
               .sequence = {.avr = avr, .wires = w, .done = on_byte_done, .context = s},
               .hears_chip = has_start_byte || map->named & LCDEMU_PIN_SDO,
               .has_start_byte = has_start_byte};
    if (s->unit) {
        mcu_take_reads(avr, s->unit->r_spdr, on_data_read, s);
        mcu_take_writes(avr, s->unit->r_spdr, on_data_write, s);
        mcu_take_writes(avr, s->unit->r_spcr, on_control_write, s);
        mcu_take_writes(avr, s->unit->r_spsr, on_status_write, s);
    }
}
