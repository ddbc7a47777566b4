#include "trace/text_values.h"

#include "base/text.h"
#include "trace/names.h"

#include <string.h>

enum { LONGEST_QUOTE = 32, NOT_HEX = -1 };

/* Stored inverted, so that every other character comes out as NOT_HEX. */
#define DIGIT(c, value) [c] = ~(value)
static const int8_t hex_digits[256] = {
    DIGIT('0', 0),  DIGIT('1', 1),  DIGIT('2', 2),  DIGIT('3', 3),  DIGIT('4', 4),  DIGIT('5', 5),
    DIGIT('6', 6),  DIGIT('7', 7),  DIGIT('8', 8),  DIGIT('9', 9),  DIGIT('a', 10), DIGIT('b', 11),
    DIGIT('c', 12), DIGIT('d', 13), DIGIT('e', 14), DIGIT('f', 15), DIGIT('A', 10), DIGIT('B', 11),
    DIGIT('C', 12), DIGIT('D', 13), DIGIT('E', 14), DIGIT('F', 15),
};

static int hex_digit(char c)
{
    return ~hex_digits[(uint8_t)c];
}

static size_t blank_size(const char *text)
{
    const uint8_t *b = (const uint8_t *)text;
    if (b[0] < 0x80) {
        return b[0] == ' ' || b[0] == '\t' || b[0] == '\f';
    }
    if (b[0] == 0xef) {
        return b[1] == 0xbb && b[2] == 0xbf ? 3 : 0;
    }
    return b[0] == 0xc2 && b[1] == 0xa0 ? 2 : b[0] == 0xa0;
}

const char *skip_blanks(const char *text)
{
    for (size_t size = blank_size(text); size; size = blank_size(text)) {
        text += size;
    }
    return text;
}

static bool ends_word(const char *text)
{
    return *text == ',' || ends_statement(*text) || blank_size(text);
}

const char *scan_hex(const char *text, uint32_t *value)
{
    if (text[0] == '0' && (text[1] == 'x' || text[1] == 'X')) {
        text += 2;
    }
    const char *start = text;
    uint32_t sum = 0;
    for (int digit; (digit = hex_digit(*text)) != NOT_HEX; text++) {
        sum = sum > TRACE_LARGEST_VALUE ? sum : sum << 4 | (uint32_t)digit;
    }
    *value = sum;
    return text == start ? NULL : text;
}

const char *scan_count(const char *text, uint64_t *count)
{
    const char *start = text;
    for (*count = 0; *text >= '0' && *text <= '9'; text++) {
        *count = *count > TRACE_MOST_REPEATS ? *count : *count * 10 + (uint64_t)(*text - '0');
    }
    return text == start ? NULL : text;
}

word_text quote_word(const char *text)
{
    word_text out = {""};
    for (const char *c = text; !ends_statement(*c) && (c == text || !ends_word(c)); c++) {
        if (strlen(out.text) >= LONGEST_QUOTE) {
            text_append(out.text, sizeof out.text, "...");
            break;
        }
        bool printable = *c >= ' ' && *c <= '~';
        text_append(out.text, sizeof out.text, printable ? "%c" : "\\x%02x", (uint8_t)*c);
    }
    return out;
}

static void widen(value_list *list, unsigned width)
{
    for (size_t i = list->count; i-- > 0;) {
        uint64_t value = load_big_endian(list->bytes + i * list->width, list->width);
        store_big_endian(list->bytes + i * width, width, value);
    }
    list->width = width;
}

/* Accounts for `count` values just stored, joining them to the last run if neither repeats. */
static void add_run(value_list *list, size_t count, uint32_t repeat)
{
    if (repeat == 1 && list->run_count && list->runs[list->run_count - 1].repeat == 1) {
        list->runs[list->run_count - 1].count += count;
    } else {
        list->runs[list->run_count++] = (lcdemu_run){NULL, count, repeat};
    }
    list->count += count;
    list->total += (uint64_t)count * repeat;
}

static void add_value(value_list *list, uint32_t value, uint32_t repeat)
{
    if (value >> 8 * list->width) {
        widen(list, value >> 16 ? 3 : 2);
    }
    store_big_endian(list->bytes + list->count * list->width, list->width, value);
    add_run(list, 1, repeat);
}

/* Nearly all of a large trace is one space and a fixed number of digits, over and over. Inlined,
 * this loop is made once for each number. It stops before any value that may turn out to be more.
 */
static inline const char *add_plain(value_list *list, const char *text, const char *end,
                                    unsigned digits)
{
    unsigned width = (digits + 1) / 2;
    uint8_t *out = list->bytes + list->count * width;
    size_t count = 0;
    for (; end - text > digits && text[0] == ' '; text += 1 + digits) {
        uint32_t value = 0;
#pragma GCC unroll 5
        for (unsigned i = 1; i <= digits; i++) {
            value = value << 4 | (uint32_t)hex_digit(text[i]); /* NOT_HEX sets every bit */
        }
        if (value > TRACE_LARGEST_VALUE) {
            break;
        }
        store_big_endian(out + count++ * width, width, value);
    }
    if (count && text != end) {
        count--;
        text -= 1 + digits;
    }
    if (count) {
        add_run(list, count, 1);
    }
    return text;
}

static const char *add_any_plain(value_list *list, const char *text, const char *end)
{
    switch (list->width) {
    case 1:
        return add_plain(list, text, end, 2);
    case 2:
        return add_plain(list, add_plain(list, text, end, 4), end, 3);
    default:
        return add_plain(list, text, end, 5);
    }
}

/* Reads "V" or "V*N". Returns its end, or NULL on failure. */
static const char *add_word(value_list *list, const char *word, bool allow_any, lcdemu_error *error)
{
    uint32_t value = LCDEMU_ANY_VALUE;
    bool any = allow_any && word[0] == '-' && word[1] == '-';
    const char *end = any ? word + 2 : scan_hex(word, &value);
    if (!end || !(*end == '*' || ends_word(end))) {
        fail(error, "'%s' is not a hex value", quote_word(word).text);
        return NULL;
    }
    if (!any && value > TRACE_LARGEST_VALUE) {
        fail(error, "'%s' is wider than any bus; put spaces between values", quote_word(word).text);
        return NULL;
    }
    uint64_t repeat = 1;
    const char *star = skip_blanks(end);
    if (*star == '*') {
        end = scan_count(skip_blanks(star + 1), &repeat);
        if (!end || !ends_word(end) || repeat > TRACE_MOST_REPEATS) {
            fail(error, "the repeat count of '%s' must be a decimal number, at most %d",
                 quote_word(word).text, TRACE_MOST_REPEATS);
            return NULL;
        }
    }
    list->has_empty_repeat |= repeat == 0;
    if (repeat) {
        add_value(list, value, (uint32_t)repeat);
    }
    return end;
}

/* Runs learn where their bytes are only now, as the width may grow to the last value. */
static void place_runs(value_list *list)
{
    const uint8_t *bytes = list->bytes;
    for (size_t i = 0; i < list->run_count; i++) {
        list->runs[i].bytes = bytes;
        bytes += list->runs[i].count * list->width;
    }
}

bool value_list_parse(value_list *list, const char *text, const char *end, bool allow_any,
                      lcdemu_error *error)
{
    list->width = 1;
    list->count = list->run_count = 0;
    list->total = 0;
    list->has_empty_repeat = false;
    while (text) {
        text = skip_blanks(add_any_plain(list, text, end));
        if (ends_statement(*text)) {
            place_runs(list);
            return true;
        }
        text = *text == ',' ? text + 1 : add_word(list, text, allow_any, error);
    }
    return false;
}
