/* A small Linux board, like a Raspberry Pi, for the program that `lcdemu run` starts. A thread
 * plays its SPI, I2C and GPIO devices for all of the program's processes, and is the display's
 * client. */
#ifndef LCDEMU_HOSTS_LINUX_BOARD_H
#define LCDEMU_HOSTS_LINUX_BOARD_H

#include "hosts/wiring.h"

typedef struct linux_board linux_board;

typedef struct linux_board_options {
    const char *address;   /* of the display */
    wiring_options wiring; /* here the chip may be NULL too */
    uint32_t i2c_hertz;
} linux_board_options;

/* Tells the processes to come where it is. Fails on other systems. */
linux_board *linux_board_open(const linux_board_options *options, lcdemu_error *error);

/* Asks it to leave the display: once the last device is closed, or `at_once`. Returns whether it
 * has left; until then the display must be served. */
bool linux_board_dismiss(linux_board *b, bool at_once);

/* Once it has left: why the program sent nothing. */
void linux_board_explain_silence(linux_board *b, const char *program, lcdemu_error *why);

/* Only once it has left, or the display is closed. Takes NULL too. */
void linux_board_close(linux_board *b);

#endif
