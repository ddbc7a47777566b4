#include "hosts/avr/usart.h"

enum { MPCM = 0x01, U2X = 0x02, TXC = 0x40 };    /* in UCSRA */
enum { UCSZ2 = 0x04, TXEN = 0x08, RXEN = 0x10 }; /* in UCSRB */
enum {
    UCSZ = 0x06,
    USBS = 0x08,
    UPM_ODD = 0x10,
    UPM_ON = 0x20,
    UMSEL0 = 0x40,
    UMSEL1 = 0x80
};                                                 /* in UCSRC */
enum { UCPOL = 0x01, UCPHA = 0x02, UDORD = 0x04 }; /* there, in SPI mode */
enum { URSEL = 0x80, UBRRH_BITS = 0x0f };

static avr_t *avr_of(const usart *u)
{
    return u->unit->io.avr;
}

static unsigned enabled(const usart *u)
{
    return avr_of(u)->data[u->unit->r_ucsrb] & (TXEN | RXEN);
}

static bool is_spi(const usart *u)
{
    return (u->ucsrc & (UMSEL0 | UMSEL1)) == (UMSEL0 | UMSEL1);
}

/* ---- Formats ---- */

static uint32_t bit_time(const usart *u)
{
    const uint8_t *data = avr_of(u)->data;
    uint32_t ubrr = (uint32_t)u->ubrrh << 8 | data[u->unit->ubrrl.reg];
    return (ubrr + 1) * (u->ucsrc & UMSEL0 ? 2 : (data[u->unit->r_ucsra] & U2X ? 8 : 16));
}

static unsigned data_bits(const usart *u)
{
    return avr_of(u)->data[u->unit->r_ucsrb] & UCSZ2 ? 9 : 5 + (u->ucsrc & UCSZ) / 2U;
}

static unsigned frame_bits(const usart *u)
{
    return 1 + data_bits(u) + (u->ucsrc & UPM_ON ? 1 : 0) + (u->ucsrc & USBS ? 2 : 1);
}

static spi_format format_of(const usart *u)
{
    return (spi_format){bit_time(u) / 2, u->ucsrc & UCPOL, u->ucsrc & UCPHA, u->ucsrc & UDORD};
}

/* The parity bit is sent as a one. */
static void add_frame(usart *u, uint8_t byte)
{
    unsigned bits = (byte | ~0U << data_bits(u)) << 1;
    for (unsigned i = 0; i <= frame_bits(u); i++, bits >>= 1) {
        sequence_add(&u->sequence, (step){i ? bit_time(u) : 0, DATA, bits & 1 ? DATA : 0, false});
    }
}

/* ---- Pins and flags ---- */

/* The transmitter keeps its pin until it has sent all. The line to a receiver idles high. */
static void take_pins(usart *u)
{
    sequence *s = &u->sequence;
    if (!s->is_playing) {
        s->clock.level = u->ucsrc & UCPOL;
        s->data.level = true;
    }
    bool sends = enabled(u) & TXEN || s->is_playing;
    ports_lend(u->ports, &s->data, sends ? AS_OUTPUT : UNUSED);
    ports_lend(u->ports, &s->clock, u->ucsrc & UMSEL0 ? IF_OUTPUT : UNUSED);
    ports_lend(u->ports, &u->rxd, enabled(u) & RXEN ? (is_spi(u) ? AS_INPUT : AS_OUTPUT) : UNUSED);
}

static void update_flags(usart *u)
{
    mcu_set_flag(avr_of(u), &u->unit->udrc, !u->has_next);
    mcu_set_flag(avr_of(u), &u->unit->rxc, u->received_count > 0);
}

/* ---- Receiving ---- */

static void receive(usart *u, uint8_t byte)
{
    if (enabled(u) & RXEN && u->received_count < sizeof u->received) {
        u->received[u->received_count++] = byte;
    }
    update_flags(u);
}

/* The terminal waits while the receiver is full, so nothing is overrun. */
static avr_cycle_count_t on_frame_in(avr_t *avr, avr_cycle_count_t when, void *context)
{
    (void)avr;
    usart *u = context;
    if (!(enabled(u) & RXEN) || !terminal_waiting(u->terminal)) {
        return 0;
    }
    if (u->received_count < sizeof u->received && !u->ports->circuit->paused) {
        receive(u, terminal_take(u->terminal));
        terminal_fill(u->terminal);
    }
    return when + frame_bits(u) * bit_time(u);
}

bool usart_listen(usart *u)
{
    if (!(enabled(u) & RXEN) || is_spi(u)) {
        return false;
    }
    terminal_fill(u->terminal);
    if (terminal_waiting(u->terminal) && !avr_cycle_timer_status(avr_of(u), on_frame_in, u)) {
        avr_cycle_timer_register(avr_of(u), frame_bits(u) * bit_time(u), on_frame_in, u);
    }
    return true;
}

static uint8_t on_data_read(avr_t *avr, avr_io_addr_t address, void *context)
{
    (void)avr, (void)address;
    usart *u = context;
    uint8_t byte = u->received[0];
    if (u->received_count) {
        u->received[0] = u->received[--u->received_count];
    }
    update_flags(u);
    return byte;
}

/* ---- Sending ---- */

static void send_next(usart *u, uint64_t cycle)
{
    sequence_clear(&u->sequence);
    if (is_spi(u)) {
        sequence_add_spi_byte(&u->sequence, format_of(u), u->next, u->hears_chip);
    } else {
        add_frame(u, u->next);
        fputc(u->next, u->terminal->output);
    }
    sequence_play(&u->sequence, cycle);
    u->has_next = false;
}

static void on_sent(void *context)
{
    usart *u = context;
    if (is_spi(u)) {
        uint32_t bits = u->hears_chip ? wires_sampled(&u->ports->circuit->wires) : UINT8_MAX;
        receive(u, spi_in_wire_order(format_of(u), (uint8_t)bits));
    }
    if (u->has_next) {
        send_next(u, u->sequence.ends_at);
        update_flags(u);
        return;
    }
    mcu_set_flag(avr_of(u), &u->unit->txc, true);
    if (!(enabled(u) & TXEN)) {
        take_pins(u);
    }
}

static void on_data_write(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *context)
{
    (void)address;
    usart *u = context;
    if (!mcu_is_powered(avr, u->unit->disabled, u->name, &u->warned_of_power) ||
        !(enabled(u) & TXEN)) {
        return;
    }
    if (u->has_next) {
        warn_once(&u->warned_of_loss,
                  "%s is given a byte at %#x while its buffer is full, so the byte is lost; wait "
                  "for UDRE",
                  u->name, avr->pc);
        return;
    }
    u->next = byte;
    u->has_next = true;
    if (!u->sequence.is_playing) {
        send_next(u, avr->cycle + 1);
    }
    update_flags(u);
}

/* ---- Control ---- */

static void on_status_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    usart *u = context;
    avr->data[address] = (uint8_t)((avr->data[address] & ~(U2X | MPCM)) | (value & (U2X | MPCM)));
    if (value & TXC) {
        mcu_set_flag(avr, &u->unit->txc, false);
    }
}

static void on_control_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    usart *u = context;
    unsigned before = enabled(u);
    avr->data[address] = value;
    u->received_count = value & RXEN ? u->received_count : 0;
    update_flags(u);
    mcu_set_flag(avr, &u->unit->txc, avr->data[u->unit->r_ucsra] & TXC);
    if (enabled(u) != before) {
        take_pins(u);
    }
}

static void on_format_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    usart *u = context;
    bool is_shared = u->unit->r_ucsrc == u->unit->ubrrh.reg;
    if (is_shared ? value & URSEL : address == u->unit->r_ucsrc) {
        u->ucsrc = is_shared ? value & (uint8_t)~URSEL : value;
        take_pins(u);
    } else {
        u->ubrrh = value & UBRRH_BITS;
    }
    avr->data[address] = is_shared ? u->ubrrh : value;
}

void usart_reset(usart *u)
{
    uint8_t *data = avr_of(u)->data;
    data[u->unit->r_ucsra] = data[u->unit->r_ucsrb] = 0;
    data[u->unit->r_ucsrc] = u->ucsrc = UCSZ;
    data[u->unit->ubrrh.reg] = u->ubrrh = 0;
    u->has_next = false;
    u->received_count = 0;
    update_flags(u);
    take_pins(u);
}

void usart_attach(usart *u, avr_uart_t *unit, ports *p, terminal *t)
{
    avr_t *avr = unit->io.avr;
    unsigned number = (unsigned)(unit->name - '0') % MOST_USARTS;
    const unit_lines *lines = p->circuit->family->lines;
    *u = (usart){.unit = unit,
                 .ports = p,
                 .terminal = t,
                 .sequence = {.clock = {u->name, "XCK", .line = lines->usart[number].xck},
                              .data = {u->name, "TXD", .line = lines->usart[number].txd}},
                 .rxd = {u->name, "RXD", lines->usart[number].rxd, .level = true},
                 .hears_chip = pin_map_pins(p->map, lines->usart[number].rxd) & LCDEMU_PIN_SDO};
    snprintf(u->name, sizeof u->name, "USART%u", number);
    sequence_attach(&u->sequence, p->circuit, on_sent, u);
    unit->io.reset = NULL;
    unit->rxc.raise_sticky = unit->udrc.raise_sticky = 1;
    mcu_take_reads(avr, unit->r_udr, on_data_read, u);
    mcu_take_reads(avr, unit->r_ucsra, NULL, NULL);
    mcu_take_writes(avr, unit->r_udr, on_data_write, u);
    mcu_take_writes(avr, unit->r_ucsra, on_status_write, u);
    mcu_take_writes(avr, unit->r_ucsrb, on_control_write, u);
    mcu_take_writes(avr, unit->r_ucsrc, on_format_write, u);
    mcu_take_writes(avr, unit->ubrrh.reg, on_format_write, u);
    mcu_take_writes(avr, unit->ubrrl.reg, NULL, NULL);
}
