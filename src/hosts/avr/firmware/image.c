#include "hosts/avr/firmware/image.h"

#include "base/text.h"

/* Where the AVR linker puts each memory. */
enum { FLASH_END = 0x800000, EEPROM_START = 0x810000, EEPROM_END = 0x820000 };

bool image_find_room(image *i, uint64_t address, uint32_t size, uint8_t **room, lcdemu_error *error)
{
    bool is_flash = address < FLASH_END;
    *room = NULL;
    if (!size || (!is_flash && (address < EEPROM_START || address >= EEPROM_END))) {
        return true;
    }
    uint64_t offset = is_flash ? address : address - EEPROM_START;
    if (offset + size > (is_flash ? i->flash_size : i->eeprom_size)) {
        return fail(error, "it does not fit the %s of an %s; check --board or --mcu",
                    is_flash ? "flash" : "EEPROM", i->mcu);
    }
    i->has_code |= is_flash;
    *room = (is_flash ? i->flash : i->eeprom) + offset;
    return true;
}
