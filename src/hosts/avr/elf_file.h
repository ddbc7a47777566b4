/* Firmware as the linker leaves it. simavr's own reader trusts the file, and obeys requests in it
 * to write other files. */
#ifndef LCDEMU_HOSTS_AVR_ELF_FILE_H
#define LCDEMU_HOSTS_AVR_ELF_FILE_H

#include "hosts/avr/mcu.h"

/* Fills flash and EEPROM. Messages name the path. */
bool elf_load(avr_t *avr, const char *path, lcdemu_error *error);

#endif
