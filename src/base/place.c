#include "base/place.h"

#include "base/text.h"

#include <inttypes.h>
#include <string.h>

enum { LONGEST_NAME = 200 };

place_text format_place(const char *name, uint64_t place)
{
    place_text out = {""};
    size_t length = strlen(name);
    size_t cut = length > LONGEST_NAME ? length - LONGEST_NAME : 0;
    while (cut && (name[cut] & 0xc0) == 0x80) {
        cut++; /* not in the middle of a UTF-8 character */
    }
    text_append(out.text, sizeof out.text, "%s%s", cut ? "..." : "", name + cut);

    uint64_t number = place & (LCDEMU_PLACE_BYTE - 1);
    const char *unit = place & LCDEMU_PLACE_BYTE     ? "byte "
                       : place & LCDEMU_PLACE_SAMPLE ? "sample "
                                                     : "";
    if (number || unit[0]) {
        text_append(out.text, sizeof out.text, ":%s%" PRIu64, unit, number);
    }
    return out;
}

bool fail_at(lcdemu_error *error, const char *where)
{
    if (error) {
        lcdemu_error cause = *error;
        fail(error, "%s: %s", where, cause.message);
    }
    return false;
}
