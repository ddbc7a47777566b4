/* A column of times or of sample numbers, counted from its first. */
#ifndef LCDEMU_CAPTURE_FORMATS_TIME_COLUMN_H
#define LCDEMU_CAPTURE_FORMATS_TIME_COLUMN_H

#include "capture/formats/decimal.h"
#include "capture/formats/recording.h"

typedef struct time_column {
    int exponent;
    bool started;
    instant first;
    lcdemu_time last;
} time_column;

bool time_column_read(recording *r, time_column *column, const char *text, lcdemu_time *time);

typedef struct number_column {
    enum {
        MARKS_UNKNOWN,
        MARKS_THOUSANDS,
        MARKS_DECIMALS
    } marks; /* what "2,000" and "2.000" are */
    bool started;
    int64_t first, last;
} number_column;

bool number_column_read(recording *r, number_column *column, const char *text, uint64_t *number);

#endif
