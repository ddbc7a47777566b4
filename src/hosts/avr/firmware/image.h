/* The memories that a firmware file fills. */
#ifndef LCDEMU_HOSTS_AVR_FIRMWARE_IMAGE_H
#define LCDEMU_HOSTS_AVR_FIRMWARE_IMAGE_H

#include <lcdemu/lcdemu.h>

typedef struct image {
    const char *mcu; /* for messages */
    uint8_t *flash, *eeprom;
    size_t flash_size, eeprom_size;
    bool has_code;
} image;

/* Finds the room for `size` bytes at one of the AVR linker's addresses. `*room` is NULL for what is
 * not kept, such as fuses. Fails if the memory is too small. */
bool image_find_room(image *i, uint64_t address, uint32_t size, uint8_t **room,
                     lcdemu_error *error);

#endif
