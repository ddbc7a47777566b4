#include "debugger/line.h"

#include "base/text.h"
#include "playback/diagnostics.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const char *name_of(const line_kind *kind)
{
    if (kind->type == DECODED_RESET || kind->type == DECODED_FRAME) {
        return kind->type == DECODED_RESET ? "reset" : "frame";
    }
    return kind->name ? kind->name : kind->id[0] ? "(unknown)" : "(no command)";
}

static bool contains(const char *text, const char *part)
{
    while (*text && !text_starts(text, part)) {
        text++;
    }
    return *text != '\0';
}

static bool is_id(const char *id, const char *name)
{
    char with_h[80];
    snprintf(with_h, sizeof with_h, "%sh", name);
    const char *bare = id + (id[0] == 'R');
    return text_same(id, name) || text_same(id, with_h) || text_same(bare, name) ||
           text_same(bare, with_h);
}

bool line_is_named(const line_kind *kind, const char *names)
{
    while (*(names += strspn(names, ", "))) {
        char name[64];
        int size = (int)strcspn(names, ",");
        snprintf(name, sizeof name, "%.*s", size, names);
        if (is_id(kind->id, name) || contains(name_of(kind), name)) {
            return true;
        }
        names += size;
    }
    return false;
}

short_text format_count(uint64_t count)
{
    uint64_t scale = 1;
    while (count / scale >= 1000) {
        scale *= 1000;
    }
    short_text out = {""};
    text_append(out.text, sizeof out.text, "%" PRIu64, count / scale);
    for (scale /= 1000; scale; scale /= 1000) {
        text_append(out.text, sizeof out.text, ",%03" PRIu64, count / scale % 1000);
    }
    return out;
}

short_text format_bounds(bounds b)
{
    short_text out;
    snprintf(out.text, sizeof out.text, "%u,%u..%u,%u", b.left, b.top, b.right, b.bottom);
    return out;
}

#define SAY(words, ...) text_append((words)->rest, sizeof(words)->rest, __VA_ARGS__)

/* A space and at least so many digits. With printf, these would be most of `decode`'s time. */
static char *put_hex(char *at, uint32_t value, unsigned digits)
{
    while (digits < 8 && value >> 4 * digits) {
        digits++;
    }
    *at++ = ' ';
    while (digits--) {
        *at++ = "0123456789abcdef"[value >> 4 * digits & 0xf];
    }
    return at;
}

static void say_values(line_words *w, const char *label, const decoded_values *values,
                       unsigned bits)
{
    char hex[DECODE_MOST_VALUES * 9 + 1];
    char *at = hex;
    for (size_t i = 0; i < values_kept(values); i++) {
        at = put_hex(at, values->first[i], (bits + 3) / 4);
    }
    if (at > hex) {
        SAY(w, "%s%.*s", label, (int)(at - hex), hex);
    }
    if (values->count > values_kept(values)) {
        SAY(w, " ... (%s in all)", format_count(values->count).text);
    }
}

/* A register ("R03h") takes a word, and a command ("36h") bytes. */
static void say_command(line_words *w, const decoded_line *line, unsigned bus_bits)
{
    say_values(w, " =", &line->parameters, line->kind.id[0] == 'R' ? 16 : 8);
    for (size_t i = 0; i < line->field_count; i++) {
        SAY(w, "%s%s=%" PRIu32, i ? " " : "  ", line->fields[i].name, line->fields[i].value);
    }
    if (line->pixels) {
        SAY(w, "  %s pixel%s to %s", format_count(line->pixels).text, line->pixels == 1 ? "" : "s",
            format_bounds(line->footprint.addressed).text);
    }
    say_values(w, "  read", &line->reads, bus_bits);
    say_values(w, "  status", &line->status_reads, bus_bits);
}

void line_put_in_words(const decoded_line *line, unsigned bus_bits, line_words *words)
{
    const line_kind *kind = &line->kind;
    const char *name = name_of(kind);
    words->rest[0] = '\0';
    words->label = name;
    if (kind->type == DECODED_COMMAND) {
        words->label = kind->id;
        say_command(words, line, bus_bits);
    } else if (kind->type == DECODED_DIAGNOSTIC) {
        words->label = "!";
        name = severity_name(line->diagnostic.severity);
        SAY(words, ": %s [%s]", line->diagnostic.message, kind->name);
    } else {
        name = kind->type == DECODED_FRAME ? line->frame : line->level ? "released" : "low";
    }
    snprintf(words->name, sizeof words->name, "%s%s", name, kind->continued ? ", continued" : "");
}
