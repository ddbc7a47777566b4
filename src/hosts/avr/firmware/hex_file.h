/* Intel HEX, as avr-objcopy and the Arduino IDE write it. */
#ifndef LCDEMU_HOSTS_AVR_FIRMWARE_HEX_FILE_H
#define LCDEMU_HOSTS_AVR_FIRMWARE_HEX_FILE_H

#include "hosts/avr/firmware/image.h"

#include <stdio.h>

/* `line` receives the number of the last line read. */
bool hex_read(FILE *file, image *i, uint64_t *line, lcdemu_error *error);

#endif
