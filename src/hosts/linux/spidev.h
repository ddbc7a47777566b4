/* /dev/spidevB.C: the kernel's driver. */
#ifndef LCDEMU_HOSTS_LINUX_SPIDEV_H
#define LCDEMU_HOSTS_LINUX_SPIDEV_H

#include "hosts/linux/exchange.h"
#include "hosts/linux/spi_controller.h"

enum { SPI_BUSES = 10, SPI_SELECTS = 10 };

typedef struct spidev {
    spi_controller controller;
    spi_port ports[SPI_BUSES][SPI_SELECTS];
} spidev;

/* NULL if there is no such device. */
spi_port *spidev_open(spidev *s, unsigned bus, unsigned select);
void spidev_close(spi_port *port);

int spidev_call(spidev *s, spi_port *port, exchange *x);

#endif
