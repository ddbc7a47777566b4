#include "properties/dialects/dialect.h"

#include <string.h>

uint32_t value_of(script *s, choice c)
{
    return c.fixed | (script_random(s, UINT32_MAX) & c.free);
}

span any_span(script *s, unsigned size)
{
    if (script_random(s, 16) == 0) {
        return (span){script_random(s, size > 256 ? 512 : 256),
                      script_random(s, size > 256 ? 512 : 256)};
    }
    unsigned first = script_random(s, 3) ? script_random(s, size) : 0;
    return (span){first, script_random(s, 4) ? first + script_random(s, size - first) : size - 1};
}

bool has_one_data_line(const script *s)
{
    return strcmp(s->bus, "spi3") == 0 || strcmp(s->bus, "spi4") == 0;
}

step *add_reads(script *s, lcdemu_dc dc, unsigned most)
{
    step *read = script_add(s, (step){STEP_READ, dc, .count = 1 + script_random(s, most)});
    script_add(s, (step){.kind = STEP_DESELECT});
    return read;
}

void command(script *s, unsigned code, unsigned bytes, uint64_t parameters)
{
    script_write(s, LCDEMU_COMMAND, code);
    while (bytes--) {
        script_write(s, LCDEMU_DATA, parameters >> 8 * bytes & 0xff);
    }
}

void command_of(script *s, choice c)
{
    uint32_t value = value_of(s, c);
    command(s, c.bytes ? c.code : c.code | value, c.bytes, value);
}

const dialect *dialect_of(const char *chip)
{
    const dialect *lists[] = {dcs_dialects, indexed_dialects, paged_dialects, st75256_dialects};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (const dialect *d = lists[i]; d->chip; d++) {
            if (strcmp(d->chip, chip) == 0) {
                return d;
            }
        }
    }
    return NULL;
}
