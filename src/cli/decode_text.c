#include "cli/decode.h"

#include "base/text.h"
#include "base/units.h"
#include "playback/diagnostics.h"

#include <inttypes.h>
#include <string.h>

typedef struct count_text {
    char text[32];
} count_text;

/* "38,720" */
static count_text grouped(uint64_t count)
{
    uint64_t scale = 1;
    while (count / scale >= 1000) {
        scale *= 1000;
    }
    count_text out = {""};
    text_append(out.text, sizeof out.text, "%" PRIu64, count / scale);
    for (scale /= 1000; scale; scale /= 1000) {
        text_append(out.text, sizeof out.text, ",%03" PRIu64, count / scale % 1000);
    }
    return out;
}

static void print_time(FILE *stream, lcdemu_time time)
{
    fprintf(stream, "%6" PRIu64 ".%06" PRIu64 " ms  ", time / LCDEMU_MS,
            time % LCDEMU_MS / LCDEMU_NS);
}

static void print_values(FILE *stream, const char *label, const decoded_values *values,
                         unsigned bits)
{
    if (!values->count) {
        return;
    }
    fputs(label, stream);
    for (size_t i = 0; i < values_kept(values); i++) {
        fprintf(stream, " %0*" PRIx32, (int)(bits + 3) / 4, values->first[i]);
    }
    if (values->count > values_kept(values)) {
        fprintf(stream, " ... (%s in all)", grouped(values->count).text);
    }
}

/* A register ("R03h") takes a word, and a command ("36h") bytes. */
static unsigned parameter_bits(const decoded_command *c)
{
    return c->id[0] == 'R' ? 16 : 8;
}

static void print_command(FILE *stream, moment at, const decoded_command *c, unsigned bus_bits)
{
    print_time(stream, at.time);
    fprintf(stream, "%-5s %s%s", c->id,
            c->name[0] ? c->name
            : c->id[0] ? "(unknown)"
                       : "(no command)",
            c->continued ? ", continued" : "");
    print_values(stream, " =", &c->parameters, parameter_bits(c));
    for (size_t i = 0; i < c->field_count; i++) {
        fprintf(stream, "%s%s=%" PRIu32, i ? " " : "  ", c->fields[i].name, c->fields[i].value);
    }
    if (c->pixels) {
        fprintf(stream, "  %s pixel%s to %u,%u..%u,%u", grouped(c->pixels).text,
                c->pixels == 1 ? "" : "s", c->left, c->top, c->right, c->bottom);
    }
    print_values(stream, "  read", &c->reads, bus_bits);
    print_values(stream, "  status", &c->status_reads, bus_bits);
    fputc('\n', stream);
}

static void print_reset(FILE *stream, moment at, bool level)
{
    print_time(stream, at.time);
    fprintf(stream, "reset %s\n", level ? "released" : "low");
}

static void print_frame(FILE *stream, moment at, const char *name)
{
    print_time(stream, at.time);
    fprintf(stream, "frame %s\n", name);
}

static void print_diagnostic(FILE *stream, moment at, const lcdemu_diagnostic *d)
{
    print_time(stream, at.time);
    fprintf(stream, "!     %s: %s [%s] at %s\n", severity_name(d->severity), d->message, d->code,
            at.place);
}

static void print_summary(FILE *stream, const decode_summary *s)
{
    fprintf(stream, "\nbus use:      %.1f%% of %s, in %s transfers\n", 100 * s->bus_use,
            format_time(s->duration - s->duration % LCDEMU_NS).text, grouped(s->transfers).text);
    fprintf(stream, "frame rate:   %.2f Hz at the end; %s frames scanned\n", s->frame_rate_hz,
            grouped(s->frames).text);
    fprintf(stream, "full updates: %.2f a second; %.2f in all, of %s pixels\n",
            s->full_update_rate_hz, s->full_updates, grouped(s->pixels).text);
}

const decode_printer decode_text_printer = {print_command, print_reset, print_frame,
                                            print_diagnostic, print_summary};
