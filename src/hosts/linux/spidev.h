/* /dev/spidevB.C: the kernel's driver, and an SPI controller on the display's wires. */
#ifndef LCDEMU_HOSTS_LINUX_SPIDEV_H
#define LCDEMU_HOSTS_LINUX_SPIDEV_H

#include "hosts/linux/exchange.h"
#include "hosts/linux/gpio.h"

enum { SPI_BUSES = 10, SPI_SELECTS = 10 };

/* The settings belong to the device, and not to a descriptor. */
typedef struct spi_port {
    unsigned bus, select;
    unsigned users;
    uint32_t mode, hertz;
    uint8_t bits;
} spi_port;

typedef struct spidev {
    header *header;
    const gpio *gpio;
    spi_port ports[SPI_BUSES][SPI_SELECTS];
    const spi_port *first;    /* to carry a message: the display's, unless --pins names cs */
    const spi_port *selected; /* whose chip select is active */
    const spi_port *ignored;  /* carried a message after the first, and led nowhere */
} spidev;

/* NULL if there is no such device. */
spi_port *spidev_open(spidev *s, unsigned bus, unsigned select);
void spidev_close(spi_port *port);

int spidev_call(spidev *s, spi_port *port, exchange *x);

#endif
