/* AVR firmware, as Intel HEX or ELF. The memories are just as large as they claim to be. */
#include "hosts/avr/firmware/firmware.h"
#include "fuzz.h"

#include <stdio.h>

enum { FLASH_SIZE = 0x20000, EEPROM_SIZE = 512 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *bytes = as_text(data, size);
    FILE *file = size ? fmemopen(bytes, size, "rb") : NULL;
    image memories = {"AVR",      malloc(FLASH_SIZE), malloc(EEPROM_SIZE),
                      FLASH_SIZE, EEPROM_SIZE,        false};
    lcdemu_error error;
    if (file) {
        firmware_read(file, "firmware", &memories, &error);
        fclose(file);
    }
    free(memories.flash);
    free(memories.eeprom);
    free(bytes);
    return 0;
}
