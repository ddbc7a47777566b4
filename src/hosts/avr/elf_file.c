#include "hosts/avr/elf_file.h"

#include "base/place.h"
#include "base/text.h"

#include <avr_eeprom.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

/* Offsets in the little-endian ELF32 header, and in a program header. */
enum { E_TYPE = 16, E_MACHINE = 18, E_PHOFF = 28, E_PHNUM = 44, HEADER_SIZE = 52 };
enum { P_TYPE = 0, P_OFFSET = 4, P_PADDR = 12, P_FILESZ = 16, SEGMENT_SIZE = 32 };
enum { ET_EXEC = 2, EM_AVR = 83, PT_LOAD = 1 };

/* Where the AVR linker puts each memory. */
enum { FLASH_END = 0x800000, EEPROM_START = 0x810000, EEPROM_END = 0x820000 };

static uint32_t number_at(const uint8_t *bytes, size_t size)
{
    uint32_t number = 0;
    while (size-- > 0) {
        number = number << 8 | bytes[size];
    }
    return number;
}

static bool read_at(FILE *file, uint32_t offset, void *bytes, size_t size, lcdemu_error *error)
{
    return (fseek(file, (long)offset, SEEK_SET) == 0 && fread(bytes, 1, size, file) == size) ||
           fail(error, "%s", feof(file) ? "the ELF file is cut short" : strerror(errno));
}

static bool fits(const avr_t *avr, uint64_t end, uint32_t last, const char *memory,
                 lcdemu_error *error)
{
    return end <= last + UINT64_C(1) ||
           fail(error, "it does not fit the %s of an %s; check --mcu", memory, avr->mmcu);
}

static bool load_segment(avr_t *avr, FILE *file, const uint8_t *segment, lcdemu_error *error)
{
    uint32_t offset = number_at(segment + P_OFFSET, 4);
    uint64_t address = number_at(segment + P_PADDR, 4);
    uint32_t size = number_at(segment + P_FILESZ, 4);
    if (number_at(segment + P_TYPE, 4) != PT_LOAD || !size) {
        return true;
    }
    if (address < FLASH_END) {
        avr->codeend = avr->flashend;
        return fits(avr, address + size, avr->flashend, "flash", error) &&
               read_at(file, offset, avr->flash + address, size, error);
    }
    if (address < EEPROM_START || address >= EEPROM_END) {
        return true;
    }
    uint8_t bytes[EEPROM_END - EEPROM_START];
    avr_eeprom_desc_t part = {bytes, (uint16_t)address, size};
    if (!fits(avr, part.offset + (uint64_t)size, (uint16_t)avr->e2end, "EEPROM", error) ||
        !read_at(file, offset, bytes, size, error)) {
        return false;
    }
    avr_ioctl(avr, AVR_IOCTL_EEPROM_SET, &part);
    return true;
}

static bool load_file(avr_t *avr, FILE *file, lcdemu_error *error)
{
    uint8_t header[HEADER_SIZE] = {0};
    if (!read_at(file, 0, header, sizeof header, error) && !feof(file)) {
        return false;
    }
    if (memcmp(header, "\177ELF\1\1", 6) != 0 || number_at(header + E_MACHINE, 2) != EM_AVR ||
        number_at(header + E_TYPE, 2) != ET_EXEC) {
        return fail(error, "this is not an AVR program in ELF format, as avr-gcc links it");
    }
    for (uint32_t i = 0; i < number_at(header + E_PHNUM, 2); i++) {
        uint8_t segment[SEGMENT_SIZE] = {0};
        uint32_t offset = number_at(header + E_PHOFF, 4) + i * SEGMENT_SIZE;
        if (!read_at(file, offset, segment, sizeof segment, error) ||
            !load_segment(avr, file, segment, error)) {
            return false;
        }
    }
    return avr->codeend || fail(error, "the ELF file holds no code");
}

bool elf_load(avr_t *avr, const char *path, lcdemu_error *error)
{
    FILE *file = fopen(path, "rb");
    avr->codeend = 0;
    bool good = file ? load_file(avr, file, error) : fail(error, "%s", strerror(errno));
    if (file) {
        fclose(file);
    }
    return good || fail_at(error, format_place(path, 0).text);
}
