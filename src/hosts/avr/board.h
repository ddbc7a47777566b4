/* A processor with its firmware, wired to a live display. */
#ifndef LCDEMU_HOSTS_AVR_BOARD_H
#define LCDEMU_HOSTS_AVR_BOARD_H

#include "hosts/avr/arduino.h"
#include "hosts/avr/core.h"
#include "hosts/avr/extint.h"
#include "hosts/avr/pwm.h"
#include "hosts/avr/spi.h"
#include "hosts/avr/twi.h"
#include "hosts/avr/usart.h"
#include "hosts/avr/usb.h"

typedef struct board_options {
    const char *mcu, *firmware, *address;
    const arduino *arduino; /* or NULL */
    wiring_options wiring;
    uint32_t hertz;
} board_options;

typedef struct board {
    wiring wiring;
    terminal terminal;
    circuit circuit;
    bool connected;
    lcdemu_time synced_at;
    core core;
    ports ports;
    inputs inputs;
    extint extint;
    pwm pwm;
    spi spi;
    twi twi;
    usart usarts[MOST_USARTS]; /* by number; `unit` is NULL where there is none */
    usb usb;
} board;

/* Connects last, once all else is known to be good. Call board_close() even if this fails. */
bool board_open(board *b, const board_options *options, lcdemu_error *error);

/* Runs until the firmware stops, `duration` has passed, a signal comes or the display is lost.
 * Fails if the firmware crashes. */
bool board_run(board *b, lcdemu_time duration, lcdemu_error *error);

/* Waits until the display has played all. Fails if it was lost, or refused something. */
bool board_close(board *b, lcdemu_error *error);

#endif
