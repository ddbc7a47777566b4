#include "hosts/linux/spidev.h"

#include "base/text.h"

#include <errno.h>

#define KNOWN_MODES (SPI_CPHA | SPI_CPOL | SPI_CS_HIGH | SPI_LSB_FIRST | SPI_3WIRE | SPI_NO_CS)

enum { DEFAULT_HERTZ = 500000, SLOWEST_HERTZ = 1000, FASTEST_HERTZ = 125000000 };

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

typedef struct totals {
    size_t tx, rx;
} totals;

static int prepare(const spi_port *port, const struct spi_ioc_transfer *from, exchange *x,
                   totals *sum, spi_transfer *t)
{
    uint32_t hertz = from->speed_hz ? from->speed_hz : port->hertz;
    sum->tx += from->tx_buf ? from->len : 0;
    sum->rx += from->rx_buf ? from->len : 0;
    if (from->len > SPI_BUFFER_SIZE || sum->tx > SPI_BUFFER_SIZE || sum->rx > SPI_BUFFER_SIZE) {
        return -EMSGSIZE;
    }
    *t = (spi_transfer){from->tx_buf ? exchange_next(x, from->len) : NULL,
                        from->rx_buf ? exchange_room(x, from->len) : NULL,
                        from->len,
                        hertz < FASTEST_HERTZ ? hertz : FASTEST_HERTZ,
                        from->bits_per_word ? from->bits_per_word : port->bits,
                        from->word_delay_usecs * LCDEMU_US,
                        from->delay_usecs * LCDEMU_US,
                        from->cs_change};
    bool valid = t->bits <= SPI_LONGEST_WORD && t->size % spi_word_size(t) == 0 &&
                 hertz >= SLOWEST_HERTZ && from->tx_nbits <= 1 && from->rx_nbits <= 1 &&
                 !(port->mode & SPI_3WIRE && t->tx && t->rx);
    return valid ? 0 : -EINVAL;
}

static int send_message(spidev *s, const spi_port *port, exchange *x)
{
    struct spi_ioc_transfer given[(1 << _IOC_SIZEBITS) / sizeof(struct spi_ioc_transfer)];
    spi_transfer transfers[COUNT_OF(given)];
    size_t size = _IOC_SIZE(x->call.request);
    totals sum = {0};
    int refusal = size % sizeof *given || !exchange_take(x, given, size) ? -EINVAL : 0;
    for (size_t i = 0; i < size / sizeof *given && !refusal; i++) {
        refusal = prepare(port, &given[i], x, &sum, &transfers[i]);
    }
    return refusal ? refusal
                   : spi_move_message(&s->controller, port, transfers, size / sizeof *given);
}

static int read_or_write(spidev *s, const spi_port *port, exchange *x)
{
    struct spi_ioc_transfer given = {
        .tx_buf = x->call.kind == CALL_WRITE,
        .rx_buf = x->call.kind == CALL_READ,
        .len = x->call.argument < UINT32_MAX ? (uint32_t)x->call.argument : UINT32_MAX};
    spi_transfer t;
    int refusal = prepare(port, &given, x, &(totals){0}, &t);
    return refusal ? refusal : spi_move_message(&s->controller, port, &t, 1);
}

/* A new mode shows on the wires at once. */
static int set_mode(spidev *s, spi_port *port, uint32_t mode)
{
    if (mode & ~(uint32_t)KNOWN_MODES) {
        return -EINVAL;
    }
    bool turns_clock = (port->mode ^ mode) & SPI_CPOL;
    port->mode = mode;
    if (turns_clock || s->controller.selected == port) {
        spi_rest(&s->controller, port);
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
        port->bits = value > SPI_LONGEST_WORD ? port->bits : (uint8_t)(value ? value : 8);
        return value > SPI_LONGEST_WORD ? -EINVAL : 0;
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
    spi_word value = {.of_4 = 0};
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
