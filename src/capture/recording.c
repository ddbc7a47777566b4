#include "capture/recording.h"

#include "capture/csv_time.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

enum { ASSUMED_RATE = 1000000 };

bool recording_fail(recording *r, const char *format, ...)
{
    if (!r->failed) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(r->error.message, sizeof r->error.message, format, arguments);
        va_end(arguments);
        for (char *c = r->error.message; *c; c++) { /* it may quote a damaged file */
            if (iscntrl((unsigned char)*c)) {
                *c = '?';
            }
        }
    }
    r->failed = true;
    return false;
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

/* "mHz" is what some files call MHz. */
uint64_t parse_sample_rate(const char *text)
{
    static const char prefixes[] = "kmg";
    decimal number;
    const char *unit = decimal_parse(text + strspn(text, " \t"), &number);
    if (!unit || number.negative) {
        return 0;
    }
    unit += strspn(unit, " ");
    const char *prefix = *unit ? strchr(prefixes, tolower((unsigned char)*unit)) : NULL;
    instant rate;
    bool good = decimal_to_instant(number, prefix ? 3 * (int)(prefix - prefixes + 1) : 0, &rate);
    return good && (uint64_t)rate.seconds <= LCDEMU_S ? (uint64_t)rate.seconds : 0;
}
