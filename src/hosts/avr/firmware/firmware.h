/* A firmware file: ELF or Intel HEX, told by its content. */
#ifndef LCDEMU_HOSTS_AVR_FIRMWARE_FIRMWARE_H
#define LCDEMU_HOSTS_AVR_FIRMWARE_FIRMWARE_H

#include "hosts/avr/firmware/image.h"

#include <stdio.h>

/* Messages begin with the name or path. */
bool firmware_read(FILE *file, const char *name, image *i, lcdemu_error *error);
bool firmware_load(const char *path, image *i, lcdemu_error *error);

#endif
