/* Rows of fields, whatever the separator and the quoting. */
#ifndef LCDEMU_CAPTURE_FORMATS_CSV_H
#define LCDEMU_CAPTURE_FORMATS_CSV_H

#include "capture/formats/text_input.h"

enum { MOST_COLUMNS = 256, MOST_TITLE_LINES = 100 };

typedef struct csv_row {
    size_t count;   /* up to the last field that is not empty */
    size_t written; /* with the empty ones at the end; past MOST_COLUMNS, they are only counted */
    char *fields[MOST_COLUMNS];
} csv_row;

/* The likeliest of comma, semicolon, tab, bar and colon. */
char csv_separator(const char *line);

/* Splits the line in place, and takes quotes and spaces off each field. */
void csv_split(char *line, char separator, csv_row *row);

/* "" past the last. */
static inline const char *csv_field(const csv_row *row, size_t column)
{
    return column < row->count ? row->fields[column] : "";
}

/* Undoes the splitting of a number at its decimal comma, if a column and the next look like that.
 */
bool csv_join_decimal(csv_row *row, size_t column);

bool csv_is_comment(const char *line);

/* The next row that is neither empty nor a comment. False at the end or on failure. */
bool csv_next_row(recording *r, text_input *text, char separator, csv_row *row);

/* 0 or 1, also as a spreadsheet may spell them: "1.00", "1E+00". Else -1. */
int csv_bit(const char *field);

bool csv_is_level(const char *field);
size_t csv_count_levels(const csv_row *row);

/* A number with a fraction, and a row of a time and such numbers. */
bool csv_is_voltage(const char *field);
bool csv_is_analog(const csv_row *row);

/* Whether a row looks like data, not like a title. */
bool csv_is_numbers(const csv_row *row);

/* Where a heading has the times or sample numbers; MOST_COLUMNS if it has none. */
size_t csv_time_column(const csv_row *row);

#endif
