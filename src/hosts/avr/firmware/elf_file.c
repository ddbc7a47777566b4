#include "hosts/avr/firmware/elf_file.h"

#include "base/text.h"

#include <errno.h>
#include <string.h>

/* Offsets in the little-endian ELF32 header, and in a program header. */
enum { E_TYPE = 16, E_MACHINE = 18, E_PHOFF = 28, E_PHNUM = 44, HEADER_SIZE = 52 };
enum { P_TYPE = 0, P_OFFSET = 4, P_PADDR = 12, P_FILESZ = 16, SEGMENT_SIZE = 32 };
enum { ET_EXEC = 2, EM_AVR = 83, PT_LOAD = 1 };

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

static bool read_segment(FILE *file, const uint8_t *segment, image *i, lcdemu_error *error)
{
    uint32_t size =
        number_at(segment + P_TYPE, 4) == PT_LOAD ? number_at(segment + P_FILESZ, 4) : 0;
    uint8_t *room = NULL;
    return image_find_room(i, number_at(segment + P_PADDR, 4), size, &room, error) &&
           (!room || read_at(file, number_at(segment + P_OFFSET, 4), room, size, error));
}

bool elf_read(FILE *file, image *i, lcdemu_error *error)
{
    uint8_t header[HEADER_SIZE] = {0};
    if (!read_at(file, 0, header, sizeof header, error) && !feof(file)) {
        return false;
    }
    if (memcmp(header, "\177ELF\1\1", 6) != 0 || number_at(header + E_MACHINE, 2) != EM_AVR ||
        number_at(header + E_TYPE, 2) != ET_EXEC) {
        return fail(error, "this is not an AVR program in ELF or Intel HEX format");
    }
    for (uint32_t n = 0; n < number_at(header + E_PHNUM, 2); n++) {
        uint8_t segment[SEGMENT_SIZE] = {0};
        uint32_t offset = number_at(header + E_PHOFF, 4) + n * SEGMENT_SIZE;
        if (!read_at(file, offset, segment, sizeof segment, error) ||
            !read_segment(file, segment, i, error)) {
            return false;
        }
    }
    return true;
}
