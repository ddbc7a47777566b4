/* The tables that Saleae's and Kingst's SPI and I2C analysers export. table_rows.c reads rows of
 * every layout, table_values.c their numbers, and table.c plays the words as pins. */
#ifndef LCDEMU_CAPTURE_FORMATS_TABLE_H
#define LCDEMU_CAPTURE_FORMATS_TABLE_H

#include "capture/formats/csv.h"
#include "capture/formats/time_column.h"

#define EXPORT_RAW "export the raw digital channels (in Logic: Export Raw Data, CSV)"

typedef enum table_column {
    COLUMN_TIME,
    COLUMN_DURATION,
    COLUMN_ANALYSER,
    COLUMN_TYPE,
    COLUMN_PACKET,
    COLUMN_MOSI,
    COLUMN_MISO,
    COLUMN_ADDRESS,
    COLUMN_DATA,
    COLUMN_DIRECTION,
    COLUMN_ACK,
    COLUMN_RESULT, /* a sentence, in Logic 1's export of search results */
    COLUMN_VALUE,  /* of the parallel analyser, or any of DSView's decoders */
    TABLE_COLUMNS
} table_column;

/* A number as written, since its radix shows only among the others. Empty if there is none. */
typedef struct value_text {
    char text[32];
} value_text;

typedef struct table_row {
    lcdemu_time time, duration;
    uint64_t place;
    bool begins, ends; /* a transaction */
    bool reads, refused;
    bool is_unknown; /* of a kind that cannot be played */
    value_text address, word, miso;
} table_row;

typedef struct table_reader {
    size_t columns[TABLE_COLUMNS]; /* MOST_COLUMNS if absent */
    size_t width;
    char separator;
    time_column times;
    bool framed; /* a row has shown where transactions begin or end */
    bool started;
    table_row last;
    value_text analyser, packet;
    const char *more_words; /* of the row in hand */
    text_input text;
} table_reader;

bool table_is_heading(const csv_row *row);
bool table_open(recording *r, table_reader *t);
bool table_read_row(recording *r, table_reader *t, table_row *row);

static inline bool table_has(const table_reader *t, table_column column)
{
    return t->columns[column] < MOST_COLUMNS;
}

/* What numbers with no prefix are. */
typedef enum radix { RADIX_DECIMAL, RADIX_HEX, RADIX_ASCII } radix;

/* The radix that one value proves, else decimal. */
radix table_radix_of(const value_text *value);
bool table_value(const value_text *value, radix base, uint32_t *number);

#endif
