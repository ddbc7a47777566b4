#include "capture/csv.h"

#include "capture/csv_time.h"

#include <string.h>

#define DIGITS "0123456789"

/* Commas may be decimal ones, so any of the first three wins a draw with them. */
char csv_separator(const char *line)
{
    size_t counts[256] = {0};
    bool quoted = false;
    for (; *line; line++) {
        quoted ^= *line == '"';
        counts[(unsigned char)*line] += !quoted;
    }
    unsigned char best = '\t';
    for (const unsigned char *c = (const unsigned char *)";|,"; *c; c++) {
        best = counts[*c] > counts[best] ? *c : best;
    }
    return (char)(counts[best] ? best : counts[':'] ? ':' : ',');
}

/* Moves the quoted text at `in` to `*out`, and returns what follows it. */
static char *unquote(char *in, char **out)
{
    for (in++; *in && (*in != '"' || in[1] == '"'); in++) {
        in += *in == '"';
        *(*out)++ = *in;
    }
    return in + (*in == '"');
}

static bool is_blank(char c, char separator)
{
    return c == ' ' || (c == '\t' && separator != '\t');
}

/* A quote that is not closed is a character, as in a table of ASCII values. */
void csv_split(char *line, char separator, csv_row *row)
{
    row->count = row->written = 0;
    for (bool more = true; more; line++) {
        while (is_blank(*line, separator)) {
            line++;
        }
        char *field = line;
        char *out = line;
        if (*line == '"' && strchr(line + 1, '"')) {
            line = unquote(line, &out);
        }
        while (*line && *line != separator) {
            *out++ = *line++;
        }
        while (out > field && is_blank(out[-1], separator)) {
            out--;
        }
        more = *line != '\0';
        *out = '\0';
        if (row->written++ < MOST_COLUMNS) {
            row->fields[row->written - 1] = field + (*field == ' ' ? strspn(field, " ") : 0);
            row->count = *field ? row->written : row->count;
        }
    }
}

bool csv_join_decimal(csv_row *row, size_t column)
{
    if (column + 1 >= row->count) {
        return false;
    }
    char *whole = row->fields[column];
    const char *digits = whole + (*whole == '-');
    char *end = whole + strlen(whole);
    if (!*digits || digits[strspn(digits, DIGITS)] || end + 1 != row->fields[column + 1] ||
        strspn(end + 1, DIGITS) < 2) {
        return false;
    }
    *end = '.';
    row->count--;
    row->written--;
    memmove(&row->fields[column + 1], &row->fields[column + 2],
            (row->count - column - 1) * sizeof *row->fields);
    return true;
}

bool csv_is_comment(const char *line)
{
    line += strspn(line, " \"");
    return *line == ';' || *line == '#';
}

bool csv_next_row(recording *r, text_input *text, char separator, csv_row *row)
{
    for (char *line; (line = text_next_line(r, text));) {
        if ((*line < '0' || *line > '9') && csv_is_comment(line)) {
            continue;
        }
        csv_split(line, separator, row);
        if (row->count) {
            return true;
        }
    }
    return false;
}

bool csv_is_numbers(const csv_row *row)
{
    instant time;
    if (row->count < 2 ||
        !(instant_parse(row->fields[0], 0, &time) || csv_is_level(row->fields[0]))) {
        return false;
    }
    for (size_t i = 1; i < row->count; i++) {
        const char *field = row->fields[i];
        if (field[strspn(field, DIGITS "abcdefABCDEFhHxX+-., ")] && !csv_is_level(field)) {
            return false;
        }
    }
    return true;
}

bool csv_is_level(const char *field)
{
    return text_among(field, "0 1 x z true false");
}

bool csv_is_time_heading(const char *heading)
{
    return text_after(heading, "time") || text_after(heading, "sample") ||
           text_find(heading, "seconds") || text_after(heading, "t [") ||
           text_after(heading, "t (") || text_same(heading, "t");
}
