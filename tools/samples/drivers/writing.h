/* Minimal drivers, written from the datasheets, whose bus is a text trace. */
#ifndef LCDEMU_SAMPLES_WRITING_H
#define LCDEMU_SAMPLES_WRITING_H

#include "../sample.h"

/* One `data` statement, with repeats folded. */
typedef struct data_line {
    FILE *trace;
    int digits;
    unsigned value, count;
} data_line;

data_line begin_data(FILE *trace, int digits);
void add(data_line *line, unsigned value);
void end_data(const data_line *line);

void send_rgb565(FILE *trace, const canvas *art, area a, bool in_bytes);

static inline int right(area a)
{
    return a.x + a.width - 1;
}

static inline int bottom(area a)
{
    return a.y + a.height - 1;
}

#endif
