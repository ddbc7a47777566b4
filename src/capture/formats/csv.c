#include "capture/formats/csv.h"

#include "capture/formats/decimal.h"

#include <string.h>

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

/* Among the rows, a spreadsheet's "#N/A,0,1" is damage and no comment. */
bool csv_next_row(recording *r, text_input *text, char separator, csv_row *row)
{
    for (char *line; (line = text_next_line(r, text));) {
        if ((*line == ';' || *line == '#') && (line[1] == ' ' || !strchr(line + 1, separator))) {
            continue;
        }
        csv_split(line, separator, row);
        if (row->count) {
            return true;
        }
    }
    return false;
}

int csv_bit(const char *field)
{
    instant value = {*field - '0', 0};
    bool is_number = (*field == '0' || *field == '1') &&
                     (!field[1] || (!strchr(DIGITS, field[1]) && instant_parse(field, 0, &value)));
    return is_number && value.seconds <= 1 && !value.picoseconds ? (int)value.seconds : -1;
}

size_t csv_count_levels(const csv_row *row)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        count += csv_is_level(row->fields[i]) || csv_bit(row->fields[i]) >= 0;
    }
    return count;
}

bool csv_is_voltage(const char *field)
{
    decimal number;
    const char *end = decimal_parse(field, &number);
    return end && (!*end || text_among(end + (*end == ' '), "v mv")) && strpbrk(field, ".,") &&
           csv_bit(field) < 0;
}

bool csv_is_analog(const csv_row *row)
{
    size_t voltages = 0;
    size_t levels = 0;
    size_t others = 0;
    for (size_t i = 1; i < row->count; i++) {
        const char *field = row->fields[i];
        voltages += csv_is_voltage(field);
        levels += csv_is_level(field);
        others += !csv_is_voltage(field) && csv_bit(field) < 0;
    }
    instant time;
    bool is_last_a_time = voltages == 1 && row->count > 2 && csv_bit(row->fields[0]) >= 0 &&
                          csv_is_voltage(row->fields[row->count - 1]);
    return voltages && levels < 2 && !others && !is_last_a_time &&
           instant_parse(csv_field(row, 0), 0, &time);
}

bool csv_is_numbers(const csv_row *row)
{
    instant time;
    if (row->count == 2) { /* a time, and a word of all the channels */
        const char *word = row->fields[1];
        return instant_parse(row->fields[0], 0, &time) && !word[strspn(word, HEX_DIGITS "xX")];
    }
    return csv_count_levels(row) >= 2;
}

bool csv_is_level(const char *field)
{
    return text_among(field, "0 1 x z true false");
}

static size_t column_headed(const csv_row *row, size_t columns, const char *words)
{
    for (size_t i = 0; i < columns && row->count > 1; i++) {
        char word[16] = "";
        sscanf(row->fields[i], "%15[a-zA-Z]", word);
        if (text_among(word, words)) {
            return i;
        }
    }
    return MOST_COLUMNS;
}

size_t csv_time_column(const csv_row *row)
{
    size_t at = column_headed(
        row, row->count,
        "time times timestamp seconds milliseconds microseconds nanoseconds picoseconds");
    at = at < MOST_COLUMNS
             ? at
             : column_headed(row, row->count, "sample samples samplenumber sampleindex");
    return at < MOST_COLUMNS ? at : column_headed(row, 1, "t index");
}
