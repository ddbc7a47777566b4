/* The words of a text trace, and above all its lists of hex values. Text here ends with '\n' or
 * '\r', which stops every scan. */
#ifndef LCDEMU_TRACE_TEXT_VALUES_H
#define LCDEMU_TRACE_TEXT_VALUES_H

#include "trace/values.h"

enum {
    TEXT_LINE_SIZE = 65536, /* a longer line is parsed in pieces */
    TEXT_MOST_VALUES = TEXT_LINE_SIZE / 2 + 1
};

/* The values of one line, or of one piece of it. */
typedef struct value_list {
    unsigned width;
    size_t count; /* stored, each repeat as one */
    size_t run_count;
    uint64_t total; /* with repeats spelled out */
    bool has_empty_repeat;
    uint8_t bytes[TEXT_MOST_VALUES * VALUE_MOST_BYTES];
    lcdemu_run runs[TEXT_MOST_VALUES];
} value_list;

/* Reads the values from `text` to a comment or `end`. `--` is a value only if `allow_any`. */
bool value_list_parse(value_list *list, const char *text, const char *end, bool allow_any,
                      lcdemu_error *error);

static inline bool ends_statement(char c)
{
    return c == '\n' || c == '\r' || c == '#';
}

/* Blanks include the no-break spaces and stray byte-order marks that pasting leaves. */
const char *skip_blanks(const char *text);

/* Each returns the end of the number, or NULL if there is none. A number too large for any trace
 * comes back as some other that is too large. */
const char *scan_hex(const char *text, uint32_t *value);
const char *scan_count(const char *text, uint64_t *count);

typedef struct word_text {
    char text[48];
} word_text;

/* The word at `text`, for a message: shortened, and with all but printable ASCII as \xNN. */
word_text quote_word(const char *text);

#endif
