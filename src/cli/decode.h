/* How `decode` prints: decode_text.c and decode_json.c. */
#ifndef LCDEMU_CLI_DECODE_H
#define LCDEMU_CLI_DECODE_H

#include "debugger/pixel.h"

/* A place in words, and the width that keeps the lines of its file straight. */
typedef struct line_place {
    const char *text;
    int width;
} line_place;

typedef struct decode_summary {
    lcdemu_time duration;
    uint64_t transfers, frames, pixels;
    double bus_use; /* 0 to 1 */
    double frame_rate_hz;
    double full_updates, full_update_rate_hz;
} decode_summary;

typedef struct decode_pixel {
    unsigned x, y;
    uint32_t colour;
    pixel_story story;
    const char *place; /* of its own data; NULL if it has no writer */
} decode_pixel;

typedef struct decode_printer {
    void (*line)(FILE *stream, const decoded_line *line, line_place place, unsigned bus_bits);
    void (*pixel)(FILE *stream, const decode_pixel *pixel);
    void (*summary)(FILE *stream, const decode_summary *s);
    bool always_sums_up; /* also after a selection of lines */
} decode_printer;

extern const decode_printer decode_text_printer, decode_json_printer;

#endif
