#include "cli/decode.h"

#include "base/units.h"

#include <inttypes.h>

static void print_line(FILE *stream, const decoded_line *line, line_place place, unsigned bus_bits)
{
    line_words words;
    lcdemu_time time = line_time(line);
    line_put_in_words(line, bus_bits, &words);
    fprintf(stream, "%-*s %6" PRIu64 ".%06" PRIu64 " ms  %-5s %s%s\n", place.width, place.text,
            time / LCDEMU_MS, time % LCDEMU_MS / LCDEMU_NS, words.label, words.name, words.rest);
}

static void print_pixel(FILE *stream, const decode_pixel *p)
{
    pixel_words words = pixel_put_in_words(&p->story);
    fprintf(stream, "%spixel %u,%u is #%06" PRIx32 ": %s\n", p->place ? "\n" : "", p->x, p->y,
            p->colour, words.cell);
    if (p->place) {
        fprintf(stream, "written at %s; ", p->place);
    }
    fprintf(stream, "%s\n", words.origin);
}

static void print_summary(FILE *stream, const decode_summary *s)
{
    fprintf(stream, "\nbus use:      %.1f%% of %s, in %s transfers\n", 100 * s->bus_use,
            format_time(s->duration - s->duration % LCDEMU_NS).text,
            format_count(s->transfers).text);
    fprintf(stream, "frame rate:   %.2f Hz at the end; %s frames scanned\n", s->frame_rate_hz,
            format_count(s->frames).text);
    fprintf(stream, "full updates: %.2f a second; %.2f in all, of %s pixels\n",
            s->full_update_rate_hz, s->full_updates, format_count(s->pixels).text);
}

const decode_printer decode_text_printer = {print_line, print_pixel, print_summary, false};
