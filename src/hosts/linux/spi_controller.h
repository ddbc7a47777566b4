/* An SPI controller on the display's wires. */
#ifndef LCDEMU_HOSTS_LINUX_SPI_CONTROLLER_H
#define LCDEMU_HOSTS_LINUX_SPI_CONTROLLER_H

#include "hosts/linux/gpio.h"

enum { SPI_LONGEST_WORD = 32 };

/* The settings belong to the device, and not to a descriptor. */
typedef struct spi_port {
    unsigned bus, select;
    unsigned users;
    uint32_t mode, hertz;
    uint8_t bits;
} spi_port;

typedef struct spi_transfer {
    const uint8_t *tx; /* each may be NULL */
    uint8_t *rx;
    size_t size;
    uint32_t hertz;
    unsigned bits;
    lcdemu_time word_delay, delay;
    bool cs_change;
} spi_transfer;

static inline size_t spi_word_size(const spi_transfer *t)
{
    return t->bits <= 8 ? 1 : (t->bits <= 16 ? 2 : 4);
}

/* A word is in the processor's own byte order. */
typedef union spi_word {
    uint8_t of_1;
    uint16_t of_2;
    uint32_t of_4;
} spi_word;

typedef struct spi_controller {
    header *header;
    const gpio *gpio;
    const spi_port *first;    /* to carry a message: the display's, unless --pins names cs */
    const spi_port *selected; /* whose chip select is active */
    const spi_port *ignored;  /* carried a message after the first, and led nowhere */
} spi_controller;

/* Puts the clock and the port's chip select at their idle levels. */
void spi_rest(spi_controller *s, const spi_port *port);

/* Returns the number of bytes. */
int spi_move_message(spi_controller *s, const spi_port *port, const spi_transfer *transfers,
                     size_t count);

#endif
