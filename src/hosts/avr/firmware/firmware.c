#include "hosts/avr/firmware/firmware.h"

#include "base/place.h"
#include "base/text.h"
#include "hosts/avr/firmware/elf_file.h"
#include "hosts/avr/firmware/hex_file.h"
#include "os/file.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>

bool firmware_read(FILE *file, const char *name, image *i, lcdemu_error *error)
{
    int first = ungetc(getc(file), file);
    uint64_t line = 0;
    bool is_hex = first == ':' || isspace(first);
    if (!(is_hex ? hex_read(file, i, &line, error) : elf_read(file, i, error))) {
        return fail_at(error, format_place(name, line).text);
    }
    return i->has_code || fail(error, "%s: the file holds no code", format_place(name, 0).text);
}

bool firmware_load(const char *path, image *i, lcdemu_error *error)
{
    FILE *file = file_open(path, TO_READ);
    if (!file) {
        return fail(error, "%s: %s", format_place(path, 0).text, strerror(errno));
    }
    bool good = firmware_read(file, path, i, error);
    fclose(file);
    return good;
}
