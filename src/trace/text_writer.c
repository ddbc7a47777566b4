#include "trace/writer.h"

#include "base/text.h"
#include "base/units.h"
#include "trace/names.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WORDS_ON_A_LINE = 32, SHORTEST_REPEAT = 4, LONGEST_WORD = 32 };

PRINTF_LIKE(2) static void print(lcdemu_writer *w, const char *format, ...)
{
    char text[TRACE_LONGEST_NAME + LONGEST_WORD];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    w->sink(w->context, text, strlen(text));
}

void text_writer_begin(lcdemu_writer *writer)
{
    print(writer, "version %d\n", TRACE_VERSION);
}

/* Returns the end. */
static char *spell_text(char *out, const char *text)
{
    while (*text) {
        *out++ = *text++;
    }
    return out;
}

/* Writes " VALUE" with no terminator, and returns its end. */
static char *spell_value(char *out, uint32_t value, unsigned digits)
{
    while (value >> 4 * digits) {
        digits++;
    }
    *out++ = ' ';
    while (digits-- > 0) {
        *out++ = "0123456789abcdef"[value >> 4 * digits & 15];
    }
    return out;
}

/* Writes the next value, or the next few if they are equal, and returns the end. */
static char *spell_word(lcdemu_writer *w, char *out, value_cursor *cursor, bool is_read)
{
    uint32_t value = 0;
    uint64_t count = cursor_next_equal(cursor, TRACE_MOST_REPEATS, &value);
    uint64_t words = count < SHORTEST_REPEAT ? count : 1;
    for (uint64_t i = 0; i < words; i++) {
        bool any = is_read && value == LCDEMU_ANY_VALUE;
        out = any ? spell_text(out, " --") : spell_value(out, value, w->digits ? w->digits : 2);
    }
    w->words += (size_t)words;
    return words == count ? out : out + snprintf(out, LONGEST_WORD / 2, "*%" PRIu64, count);
}

/* Only `cmd` and `data` may be wrapped: the others are one transaction to a line. */
static void put_values(lcdemu_writer *w, const lcdemu_event *event)
{
    bool is_read = event->kind == LCDEMU_EVENT_READ;
    char line[(WORDS_ON_A_LINE + 2) * LONGEST_WORD];
    value_cursor cursor = {event->values, 0};
    while (!cursor_at_end(&cursor)) {
        char *out = w->words || is_read ? line : spell_text(line, event_verb(event));
        do {
            out = spell_word(w, out, &cursor, is_read);
        } while (!cursor_at_end(&cursor) && w->words < WORDS_ON_A_LINE);
        if (event->kind == LCDEMU_EVENT_WRITE && w->words >= WORDS_ON_A_LINE) {
            *out++ = '\n';
            w->words = 0;
        }
        w->sink(w->context, line, (size_t)(out - line));
    }
    if (!event->more && w->words) {
        w->sink(w->context, "\n", 1);
        w->words = 0;
    }
}

static void put_read(lcdemu_writer *w, const lcdemu_event *event)
{
    bool plain = is_plain_read(w, event);
    if (!w->last.more) {
        print(w, "read %s %" PRIu64 "%s", event->dc == LCDEMU_DATA ? "data" : "status",
              event->number, plain ? "\n" : " =");
    }
    if (!plain) {
        put_values(w, event);
    }
}

static void put_time(lcdemu_writer *w, const char *verb, lcdemu_time time)
{
    time_text spelled = format_time(time);
    char *space = strchr(spelled.text, ' ');
    print(w, "%s %.*s%s\n", verb, (int)(space - spelled.text), spelled.text, space + 1);
}

static void put_clock(lcdemu_writer *w, uint64_t hertz)
{
    static const char *const units[] = {"Hz", "kHz", "MHz"};
    if (!hertz) {
        print(w, "clock max\n");
        return;
    }
    size_t unit = 0;
    for (; hertz % 1000 == 0 && unit + 1 < COUNT_OF(units); unit++) {
        hertz /= 1000;
    }
    print(w, "clock %" PRIu64 "%s\n", hertz, units[unit]);
}

static void put_pins(lcdemu_writer *w, const lcdemu_event *event)
{
    if (event->time) {
        put_time(w, "wait", event->time);
    }
    if (!event->mask) {
        return;
    }
    print(w, "pins");
    for (size_t i = 0; pin_name_at(i); i++) {
        const pin_name *pin = pin_name_at(i);
        if (event->mask & pin->mask) {
            print(w, " %s=%" PRIx64, pin->name, (event->levels & pin->mask) >> pin_shift(pin));
        }
    }
    print(w, "\n");
}

/* A parallel bus has its width in its name, after the dash. */
static unsigned digits_on_bus(const char *bus)
{
    const char *dash = strchr(bus, '-');
    unsigned long bits = dash ? strtoul(dash + 1, NULL, 10) : 0;
    return bits > 8 && bits <= 18 ? (unsigned)(bits + 3) / 4 : 2;
}

void text_writer_put(lcdemu_writer *writer, const lcdemu_event *event)
{
    switch (event->kind) {
    case LCDEMU_EVENT_WRITE:
    case LCDEMU_EVENT_XFER:
        put_values(writer, event);
        break;
    case LCDEMU_EVENT_READ:
        put_read(writer, event);
        break;
    case LCDEMU_EVENT_RESET:
    case LCDEMU_EVENT_WAIT:
        put_time(writer, event_verb(event), event->time);
        break;
    case LCDEMU_EVENT_CLOCK:
        put_clock(writer, event->number);
        break;
    case LCDEMU_EVENT_PINS:
        put_pins(writer, event);
        break;
    case LCDEMU_EVENT_WAIT_FRAME:
    case LCDEMU_EVENT_SYNC:
    case LCDEMU_EVENT_SENSE:
    case LCDEMU_EVENT_INPUT:
    case LCDEMU_EVENT_CUT:
        print(writer, "%s\n", event_verb(event));
        break;
    default:
        print(writer, "%s %s\n", event_verb(event), event->text);
    }
    if (event->kind == LCDEMU_EVENT_BUS) {
        writer->digits = digits_on_bus(event->text);
    }
}
