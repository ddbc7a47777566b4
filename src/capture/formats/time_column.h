/* A column of times, counted from its first. */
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

#endif
