/* Values follow the radix that the analyser was showing: 0x2A, 0b0010 1010, 42, or ASCII, which is
 * a character, an escape, a decimal in quotes, or any of these with the hex after it. */
#include "capture/formats/table.h"

#include <stdlib.h>
#include <string.h>

static bool is_made_of(const char *text, const char *characters)
{
    return *text && !text[strspn(text, characters)];
}

static bool has_prefix(const char *text)
{
    return text_find(text, "0x") || (text_after(text, "0b") && is_made_of(text + 2, "01 "));
}

radix table_radix_of(const value_text *value)
{
    const char *text = value->text;
    if (!*text || has_prefix(text) || (is_made_of(text, DIGITS) && (*text != '0' || !text[1]))) {
        return RADIX_DECIMAL;
    }
    return text[1] && is_made_of(text, HEX_DIGITS) ? RADIX_HEX : RADIX_ASCII;
}

static bool read_digits(const char *text, unsigned base, const char *end, uint32_t *number)
{
    static const char digits[] = "0123456789abcdef";
    const char *start = text;
    for (*number = 0; *text && *number < 1U << 24; text++) {
        const char *digit = memchr(digits, *text < 'A' ? *text : *text | 0x20, base);
        if (!digit && *text != ' ') {
            break;
        }
        *number = digit ? *number * base + (uint32_t)(digit - digits) : *number;
    }
    return text > start && strcmp(text, end) == 0;
}

static bool read_character(const char *text, uint32_t *number)
{
    static const char *const names[] = {"\\0", "\\t", "\\n", "\\r", "' '", "COMMA"};
    static const char codes[] = "\0\t\n\r ,";
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (text_same(text, names[i])) {
            *number = (unsigned char)codes[i];
            return true;
        }
    }
    *number = (unsigned char)*text;
    if (text_after(text, "\\x")) {
        return read_digits(text + 2, 16, "", number);
    }
    return *text && (!text[1] || (*text == '\'' && read_digits(text + 1, 10, "'", number)));
}

bool table_value(const value_text *value, radix base, uint32_t *number)
{
    const char *text = value->text;
    const char *hex = text_find(text, "0x");
    if (hex) {
        return read_digits(hex, 16, hex == text + 2 ? "" : ")", number);
    }
    if (has_prefix(text)) {
        return read_digits(text + 2, 2, "", number);
    }
    return base == RADIX_ASCII ? read_character(text, number)
                               : read_digits(text, base == RADIX_HEX ? 16 : 10, "", number);
}
