/* Firmware as the linker leaves it. simavr's own reader trusts the file, and obeys requests in it
 * to write other files. */
#ifndef LCDEMU_HOSTS_AVR_FIRMWARE_ELF_FILE_H
#define LCDEMU_HOSTS_AVR_FIRMWARE_ELF_FILE_H

#include "hosts/avr/firmware/image.h"

#include <stdio.h>

bool elf_read(FILE *file, image *i, lcdemu_error *error);

#endif
