#include "hosts/linux/spidev.h"

#include "base/text.h"

#include <errno.h>
#include <linux/spi/spidev.h>

/* Guess: a controller keeps this far between its chip select and its clock. */
#define SELECT_TIME LCDEMU_US

/* The kernel's default for cs_change. */
#define DESELECT_TIME (10 * LCDEMU_US)

#define KNOWN_MODES (SPI_CPHA | SPI_CPOL | SPI_CS_HIGH | SPI_LSB_FIRST | SPI_3WIRE | SPI_NO_CS)

enum { DEFAULT_HERTZ = 500000, SLOWEST_HERTZ = 1000, FASTEST_HERTZ = 125000000, LONGEST_WORD = 32 };

/* A block begins and ends as if CS moved, so it keeps to whole pixels of two or three bytes. */
enum { WHOLE_PIXELS = 6, SHORTEST_BLOCK = 24 };

typedef struct transfer {
    const uint8_t *tx; /* each may be NULL */
    uint8_t *rx;
    size_t size;
    uint32_t hertz;
    unsigned bits;
    lcdemu_time word_delay, delay;
    bool cs_change;
} transfer;

spi_port *spidev_open(spidev *s, unsigned bus, unsigned select)
{
    spi_port *port = bus < SPI_BUSES && select < SPI_SELECTS ? &s->ports[bus][select] : NULL;
    if (port && port->users++ == 0) {
        *port = (spi_port){bus, select, 1, port->mode, DEFAULT_HERTZ, port->bits ? port->bits : 8};
    }
    return port;
}

void spidev_close(spi_port *port)
{
    port->users--;
}

/* ---- Chip select ---- */

/* Whether the port's own chip select leads to the display's. Their lines are those of a Pi. */
static bool selects_display(const spidev *s, const spi_port *port)
{
    static const unsigned lines[][3] = {{8, 7, MOST_LINES}, {18, 17, 16}};
    const pin_map *map = &s->header->wiring.map;
    const connection *cs = pin_map_find(map, LCDEMU_PIN_CS);
    if (!header_has_spi(s->header) || port->mode & SPI_NO_CS || map->tied & LCDEMU_PIN_CS) {
        return false;
    }
    if (!cs) {
        return !s->first || s->first == port;
    }
    return port->bus < COUNT_OF(lines) && port->select < COUNT_OF(lines[0]) &&
           lines[port->bus][port->select] == cs->line &&
           !(s->gpio->lines[cs->line].flags & GPIO_V2_LINE_FLAG_OUTPUT);
}

static lcdemu_pins clock_at_rest(const spi_port *port)
{
    return port->mode & SPI_CPOL ? LCDEMU_PIN_SCK : 0;
}

static lcdemu_pins on_bus(const spidev *s, lcdemu_pins pins)
{
    return header_has_spi(s->header) ? pins : 0;
}

static void set_select(spidev *s, const spi_port *port, lcdemu_time delay, bool active)
{
    lcdemu_pins cs = selects_display(s, port) ? LCDEMU_PIN_CS : 0;
    bool high = active == ((port->mode & SPI_CS_HIGH) != 0);
    header_set(s->header, delay, cs | on_bus(s, LCDEMU_PIN_SCK),
               (high ? cs : 0) | clock_at_rest(port));
    s->selected = active ? port : NULL;
}

static void activate(spidev *s, const spi_port *port)
{
    if (s->selected && s->selected != port) {
        set_select(s, s->selected, SELECT_TIME, false);
    }
    if (!s->selected) {
        set_select(s, port, 0, false);
        set_select(s, port, SELECT_TIME, true);
        header_set(s->header, SELECT_TIME, 0, 0);
    }
    s->header->was_driven |=
        on_bus(s, PINS_SERIAL) | (selects_display(s, port) ? LCDEMU_PIN_CS : 0);
}

/* ---- Words ---- */

static size_t word_size(const transfer *t)
{
    return t->bits <= 8 ? 1 : (t->bits <= 16 ? 2 : 4);
}

/* A word is in the processor's own byte order. */
typedef union word {
    uint8_t of_1;
    uint16_t of_2;
    uint32_t of_4;
} word;

static uint32_t load_word(const transfer *t, size_t at)
{
    word w = {.of_4 = 0};
    size_t size = word_size(t);
    if (t->tx) {
        memcpy(&w, t->tx + at, size);
    }
    return size == 1 ? w.of_1 : (size == 2 ? w.of_2 : w.of_4);
}

static void store_word(const transfer *t, size_t at, uint32_t value)
{
    size_t size = word_size(t);
    word w = size == 1 ? (word){.of_1 = (uint8_t)value}
                       : (size == 2 ? (word){.of_2 = (uint16_t)value} : (word){.of_4 = value});
    memcpy(t->rx + at, &w, size);
}

static uint32_t in_wire_order(const spi_port *port, const transfer *t, uint32_t value)
{
    uint32_t reversed = 0;
    for (unsigned i = 0; i < t->bits; i++) {
        reversed = reversed << 1 | (value >> i & 1);
    }
    return port->mode & SPI_LSB_FIRST ? reversed : value;
}

/* A bit is put out on one edge, and sampled on the next. CPHA tells which of them leads. */
static void move_word(header *h, const spi_port *port, const transfer *t, size_t at, bool listens)
{
    lcdemu_time half = (LCDEMU_S / t->hertz + 1) / 2;
    bool cpha = port->mode & SPI_CPHA;
    lcdemu_pins put = clock_at_rest(port) ^ (cpha ? LCDEMU_PIN_SCK : 0);
    uint32_t value = in_wire_order(port, t, load_word(t, at));
    for (unsigned bit = t->bits; bit-- > 0;) {
        header_set(h, bit + 1 < t->bits || cpha ? half : 0, PINS_SERIAL,
                   put | (value >> bit & 1 ? LCDEMU_PIN_SDA : 0));
        if (listens) {
            wires_sample(&h->wires, h->now + half);
        }
        header_set(h, half, LCDEMU_PIN_SCK, ~put);
    }
    header_set(h, cpha ? 0 : half, LCDEMU_PIN_SCK, clock_at_rest(port));
    if (listens) {
        uint32_t heard = wires_sampled(&h->wires) & UINT32_MAX >> (LONGEST_WORD - t->bits);
        store_word(t, at, in_wire_order(port, t, heard));
    }
}

/* ---- Transfers ---- */

/* How many of the bytes from `at` on can go as plain data. The first always go edge by edge, so
 * that the display can check their timing, and so that an answer shows itself. */
static size_t block_size(const wires *w, const spi_port *port, const transfer *t, size_t at)
{
    bool is_mode_0_or_3 = !(port->mode & SPI_CPOL) == !(port->mode & SPI_CPHA);
    bool is_plain = is_mode_0_or_3 && t->bits == 8 && t->tx && !t->word_delay &&
                    !(port->mode & SPI_LSB_FIRST) && w->kind == SPI_WITH_DC &&
                    (w->levels & (LCDEMU_PIN_DC | LCDEMU_PIN_CS)) == LCDEMU_PIN_DC;
    size_t size = (t->size - at) / WHOLE_PIXELS * WHOLE_PIXELS;
    return is_plain && at && size >= SHORTEST_BLOCK && w->clocks % (8 * WHOLE_PIXELS) == 0 &&
                   (!t->rx || w->answer == ANSWER_NONE)
               ? size
               : 0;
}

/* MISO is high where the display does not drive it. */
static void move_transfer(spidev *s, const spi_port *port, const transfer *t)
{
    header *h = s->header;
    bool reaches = header_has_spi(h) && !(header_wires(h)->levels & LCDEMU_PIN_CS);
    if (t->rx) {
        memset(t->rx, UINT8_MAX, t->size);
    }
    if (!reaches) {
        header_set(h, (LCDEMU_S / t->hertz * t->bits + t->word_delay) * (t->size / word_size(t)), 0,
                   0);
    }
    for (size_t at = 0, block = 0; reaches && at < t->size; at += block ? block : word_size(t)) {
        block = block_size(&h->wires, port, t, at);
        if (block) {
            header_send_block(h, t->tx + at, block, t->hertz);
        } else {
            header_set(h, at ? t->word_delay : 0, 0, 0);
            move_word(h, port, t, at, t->rx != NULL);
        }
    }
    header_set(h, t->delay, 0, 0);
}

/* After the last transfer, cs_change keeps the chip selected; after any other, it does the reverse.
 */
static int move_message(spidev *s, const spi_port *port, const transfer *transfers, size_t count)
{
    size_t total = 0;
    s->first = s->first ? s->first : port;
    if (s->first != port && !(s->header->wiring.map.named & LCDEMU_PIN_CS)) {
        s->ignored = port;
    }
    for (const transfer *t = transfers; t < transfers + count; t++) {
        bool is_last = t + 1 == transfers + count;
        activate(s, port);
        move_transfer(s, port, t);
        if (t->cs_change != is_last) {
            set_select(s, port, SELECT_TIME, false);
            header_set(s->header, is_last ? 0 : DESELECT_TIME, 0, 0);
        }
        total += t->size;
    }
    return (int)total;
}

/* ---- The driver ---- */

typedef struct totals {
    size_t tx, rx;
} totals;

static int prepare(const spi_port *port, const struct spi_ioc_transfer *from, exchange *x,
                   totals *sum, transfer *t)
{
    uint32_t hertz = from->speed_hz ? from->speed_hz : port->hertz;
    sum->tx += from->tx_buf ? from->len : 0;
    sum->rx += from->rx_buf ? from->len : 0;
    if (from->len > SPI_BUFFER_SIZE || sum->tx > SPI_BUFFER_SIZE || sum->rx > SPI_BUFFER_SIZE) {
        return -EMSGSIZE;
    }
    *t = (transfer){from->tx_buf ? exchange_next(x, from->len) : NULL,
                    from->rx_buf ? exchange_room(x, from->len) : NULL,
                    from->len,
                    hertz < FASTEST_HERTZ ? hertz : FASTEST_HERTZ,
                    from->bits_per_word ? from->bits_per_word : port->bits,
                    from->word_delay_usecs * LCDEMU_US,
                    from->delay_usecs * LCDEMU_US,
                    from->cs_change};
    bool valid = t->bits <= LONGEST_WORD && t->size % word_size(t) == 0 && hertz >= SLOWEST_HERTZ &&
                 from->tx_nbits <= 1 && from->rx_nbits <= 1 &&
                 !(port->mode & SPI_3WIRE && t->tx && t->rx);
    return valid ? 0 : -EINVAL;
}

static int send_message(spidev *s, const spi_port *port, exchange *x)
{
    struct spi_ioc_transfer given[(1 << _IOC_SIZEBITS) / sizeof(struct spi_ioc_transfer)];
    transfer transfers[COUNT_OF(given)];
    size_t size = _IOC_SIZE(x->call.request);
    totals sum = {0};
    int refusal = size % sizeof *given || !exchange_take(x, given, size) ? -EINVAL : 0;
    for (size_t i = 0; i < size / sizeof *given && !refusal; i++) {
        refusal = prepare(port, &given[i], x, &sum, &transfers[i]);
    }
    return refusal ? refusal : move_message(s, port, transfers, size / sizeof *given);
}

static int read_or_write(spidev *s, const spi_port *port, exchange *x)
{
    struct spi_ioc_transfer given = {
        .tx_buf = x->call.kind == CALL_WRITE,
        .rx_buf = x->call.kind == CALL_READ,
        .len = x->call.argument < UINT32_MAX ? (uint32_t)x->call.argument : UINT32_MAX};
    transfer t;
    int refusal = prepare(port, &given, x, &(totals){0}, &t);
    return refusal ? refusal : move_message(s, port, &t, 1);
}

/* A new mode shows on the wires at once. */
static int set_mode(spidev *s, spi_port *port, uint32_t mode)
{
    if (mode & ~(uint32_t)KNOWN_MODES) {
        return -EINVAL;
    }
    bool turns_clock = (port->mode ^ mode) & SPI_CPOL;
    port->mode = mode;
    if (turns_clock || s->selected == port) {
        set_select(s, port, 0, false);
    }
    return 0;
}

static int write_setting(spidev *s, spi_port *port, uint32_t request, uint32_t value)
{
    switch (request) {
    case SPI_IOC_WR_MODE:
    case SPI_IOC_WR_MODE32:
        return set_mode(s, port, value);
    case SPI_IOC_WR_LSB_FIRST:
        return set_mode(s, port,
                        (port->mode & ~(uint32_t)SPI_LSB_FIRST) | (value ? SPI_LSB_FIRST : 0));
    case SPI_IOC_WR_BITS_PER_WORD:
        port->bits = value > LONGEST_WORD ? port->bits : (uint8_t)(value ? value : 8);
        return value > LONGEST_WORD ? -EINVAL : 0;
    case SPI_IOC_WR_MAX_SPEED_HZ:
        port->hertz = value ? value : port->hertz;
        return value ? 0 : -EINVAL;
    default:
        return -ENOTTY;
    }
}

static int give_byte(exchange *x, unsigned value)
{
    return exchange_give(x, &(uint8_t){(uint8_t)value}, 1);
}

static int use_setting(spidev *s, spi_port *port, exchange *x)
{
    word value = {.of_4 = 0};
    size_t size = _IOC_SIZE(x->call.request);
    switch (x->call.request) {
    case SPI_IOC_RD_MODE:
        return give_byte(x, port->mode);
    case SPI_IOC_RD_MODE32:
        return exchange_give(x, &port->mode, sizeof port->mode);
    case SPI_IOC_RD_LSB_FIRST:
        return give_byte(x, (port->mode & SPI_LSB_FIRST) != 0);
    case SPI_IOC_RD_BITS_PER_WORD:
        return give_byte(x, port->bits);
    case SPI_IOC_RD_MAX_SPEED_HZ:
        return exchange_give(x, &port->hertz, sizeof port->hertz);
    default:
        return size <= sizeof value && exchange_take(x, &value, size)
                   ? write_setting(s, port, x->call.request, size == 1 ? value.of_1 : value.of_4)
                   : -ENOTTY;
    }
}

int spidev_call(spidev *s, spi_port *port, exchange *x)
{
    if (x->call.kind != CALL_IOCTL) {
        return read_or_write(s, port, x);
    }
    return is_spi_message(x->call.request) ? send_message(s, port, x) : use_setting(s, port, x);
}
