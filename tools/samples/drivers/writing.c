#include "writing.h"

data_line begin_data(FILE *trace, int digits)
{
    fputs("data", trace);
    return (data_line){.trace = trace, .digits = digits};
}

static void flush_run(const data_line *line)
{
    if (line->count) {
        fprintf(line->trace, " %0*x", line->digits, line->value);
    }
    if (line->count > 1) {
        fprintf(line->trace, "*%u", line->count);
    }
}

void add(data_line *line, unsigned value)
{
    if (value != line->value) {
        flush_run(line);
        line->count = 0;
    }
    line->value = value;
    line->count++;
}

void end_data(const data_line *line)
{
    flush_run(line);
    fputc('\n', line->trace);
}

void send_rgb565(FILE *trace, const canvas *art, area a, bool in_bytes)
{
    for (int y = a.y; y < a.y + a.height; y++) {
        data_line line = begin_data(trace, in_bytes ? 2 : 4);
        for (int x = a.x; x < a.x + a.width; x++) {
            const uint8_t *p = art_at(art, x, y);
            unsigned word = (p[0] & 0xf8U) << 8 | (p[1] & 0xfcU) << 3 | p[2] >> 3;
            if (in_bytes) {
                add(&line, word >> 8);
            }
            add(&line, in_bytes ? word & 0xff : word);
        }
        end_data(&line);
    }
}
