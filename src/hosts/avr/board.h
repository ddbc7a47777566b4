/* A processor with its firmware, wired to a live display. */
#ifndef LCDEMU_HOSTS_AVR_BOARD_H
#define LCDEMU_HOSTS_AVR_BOARD_H

#include "hosts/avr/ports.h"
#include "hosts/avr/spi.h"
#include "hosts/avr/twi.h"

typedef struct board_options {
    const char *mcu, *firmware, *address, *chip, *pins;
    const char *bus; /* NULL for the chip's default */
    uint32_t hertz;
} board_options;

typedef struct board {
    avr_t *avr;
    bool connected;
    pin_map map;
    wires wires;
    ports ports;
    spi spi;
    twi twi;
} board;

/* Connects last, once all else is known to be good. Call board_close() even if this fails. */
bool board_open(board *b, const board_options *options, lcdemu_error *error);

/* Runs until the firmware stops, `duration` has passed or the display is lost. Fails if the
 * firmware crashes. */
bool board_run(board *b, lcdemu_time duration, lcdemu_error *error);

/* Waits until the display has played all. Fails if it was lost, or refused something. */
bool board_close(board *b, lcdemu_error *error);

#endif
