#include "capture/formats/recording.h"

#include <ctype.h>
#include <inttypes.h>
#include <lcdemu/inspect.h>
#include <stdarg.h>
#include <string.h>

enum { ASSUMED_RATE = 1000000 };

/* The message may quote a damaged file. */
static bool fail_first(recording *r, bool damaged)
{
    for (char *c = r->error.message; *c; c++) {
        if (iscntrl((unsigned char)*c)) {
            *c = '?';
        }
    }
    r->failed = true;
    r->damaged = damaged;
    return false;
}

bool recording_fail(recording *r, const char *format, ...)
{
    if (r->failed) {
        return false;
    }
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(r->error.message, sizeof r->error.message, format, arguments);
    va_end(arguments);
    return fail_first(r, false);
}

bool recording_fail_damaged(recording *r, const char *format, ...)
{
    if (r->failed) {
        return false;
    }
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(r->error.message, sizeof r->error.message, format, arguments);
    va_end(arguments);
    return fail_first(r, true);
}

bool recording_fail_too_long(recording *r)
{
    return recording_fail(r, "the capture runs past the limit of %" PRIu64 " days",
                          LCDEMU_TIME_MAX / LCDEMU_S / 86400);
}

void recording_note(recording *r, const char *format, ...)
{
    FILE *stream = r->options.notes;
    if (stream) {
        progress_clear(&r->progress);
        va_list arguments;
        va_start(arguments, format);
        fprintf(stream, "%s: note: ", r->file->name);
        vfprintf(stream, format, arguments);
        fputc('\n', stream);
        va_end(arguments);
    }
}

channel *recording_add_channel(recording *r, const char *scope, const char *name, probe lowest)
{
    channel *added = r->failed ? NULL : channels_add(&r->channels, scope, name, lowest, &r->error);
    r->failed = !added;
    return added;
}

double recording_count_samples(recording *r, uint64_t stated_rate)
{
    uint64_t rate = r->options.sample_rate ? r->options.sample_rate : stated_rate;
    if (!rate) {
        recording_note(r,
                       "the file states no sample rate, so 1 MHz is assumed; give --sample-rate");
        rate = ASSUMED_RATE;
    }
    r->sample_period = period_of_rate(rate);
    return (double)LCDEMU_S / (double)rate;
}

const char *listed_bus(const char *chip, const char *name)
{
    const lcdemu_entry *bus = NULL;
    for (size_t i = 0; (bus = lcdemu_list(LCDEMU_BUSES, chip, i)); i++) {
        if (text_same(bus->name, name)) {
            return bus->name;
        }
    }
    return NULL;
}

bool chip_has_bus(const recording *r, const char *bus)
{
    return listed_bus(r->options.setup->chip, bus) != NULL;
}
