#include "playback/escape.h"

#include "base/text.h"
#include "base/utf8.h"

#include <string.h>
#include <zlib.h>

/* The size of the character at `c`; 0 if it is a control, or XML has no place for it. */
static size_t printable_size(const uint8_t *c)
{
    size_t size = utf8_size(c);
    bool is_control = c[0] < ' ' || c[0] == 0x7f || (size == 2 && c[0] == 0xc2 && c[1] < 0xa0);
    bool is_no_character = size == 3 && c[0] == 0xef && c[1] == 0xbf && c[2] >= 0xbe;
    return is_control || is_no_character ? 0 : size;
}

static void put(FILE *stream, const char *text, const char *reserved)
{
    for (const uint8_t *c = (const uint8_t *)text; *c;) {
        size_t size = printable_size(c);
        if (!size) {
            fprintf(stream, "\\x%02x", *c++);
        } else if (strchr(reserved, *c)) {
            fprintf(stream, "&#%d;", *c++);
        } else {
            fwrite(c, 1, size, stream);
            c += size;
        }
    }
}

void put_plain(FILE *stream, const char *text)
{
    put(stream, text, "");
}

void put_markup(FILE *stream, const char *text)
{
    put(stream, text, "<>&\"'");
}

static bool is_portable(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
           strchr("._-", c);
}

file_name escape_file_name(const char *name)
{
    file_name out = {""};
    const char *c = name;
    for (; *c && strlen(out.text) + sizeof "%XX~checksum" < sizeof out.text; c++) {
        if (is_portable(*c) && (*c != '.' || c != name)) {
            text_append(out.text, sizeof out.text, "%c", *c);
        } else {
            text_append(out.text, sizeof out.text, "%%%02X", (uint8_t)*c);
        }
    }
    if (*c) {
        text_append(out.text, sizeof out.text, "~%08lx",
                    crc32_z(0, (const Bytef *)name, strlen(name)));
    }
    return out;
}
