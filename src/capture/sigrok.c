/* sigrok's session files, versions 1 and 2. A sample is `unitsize` bytes; probe N is its bit N-1.
 */
#include "capture/archive.h"
#include "capture/text_input.h"

#include <stdlib.h>
#include <string.h>

enum { WIDEST_SAMPLE = 32, PIECE_SAMPLES = 8192, WORD = sizeof(uint64_t) };

typedef struct sigrok {
    archive archive;
    member_run samples;
    char capture_file[64];
    uint64_t rate;
    size_t unit;
    double period;

    lcdemu_pins pins_of[WIDEST_SAMPLE][256]; /* by a byte of the sample and its value */
    uint8_t wired[WIDEST_SAMPLE + WORD];     /* the bits that matter, from a sample's start on */
    uint64_t number;                         /* of the next sample */
    size_t at, end;
    bool over;
    lcdemu_pins levels;
    uint8_t buffer[WIDEST_SAMPLE * (PIECE_SAMPLES + 1) + WORD]; /* the sample before comes first */
} sigrok;

static bool take_version(recording *r, const char *section, const char *key, const char *value)
{
    (void)section, (void)key;
    return text_among(value, "1 2") ||
           recording_fail(r, "this is a sigrok file of version %.20s; known are 1 and 2", value);
}

static bool take_setting(recording *r, const char *section, const char *key, const char *value)
{
    sigrok *s = r->state;
    long number = archive_probe_number(key);
    if (!text_same(section, "[device 1]")) {
        return true;
    }
    if (text_same(key, "capturefile")) {
        snprintf(s->capture_file, sizeof s->capture_file, "%s", value);
    } else if (text_same(key, "samplerate")) {
        s->rate = parse_sample_rate(value);
    } else if (text_same(key, "unitsize")) {
        s->unit = strtoul(value, NULL, 10);
    } else if (number > 0) {
        probe bit = {(uint64_t)(number - 1) / 8, (unsigned)(number - 1) % 8};
        return recording_add_channel(r, "", value, bit) != NULL;
    }
    return true;
}

static bool open_sigrok(recording *r)
{
    sigrok *s = r->state;
    r->failed = !archive_open(&s->archive, r->file, &r->error);
    if (r->failed ||
        (archive_has(&s->archive, "version") &&
         !archive_read_settings(r, &s->archive, "version", take_version)) ||
        !archive_read_settings(r, &s->archive, "metadata", take_setting)) {
        return false;
    }
    const char *name = s->capture_file[0] ? s->capture_file : "logic-1";
    char prefix[sizeof s->capture_file + 1];
    snprintf(prefix, sizeof prefix, "%s-", name);
    if (!members_open(r, &s->samples, &s->archive, name, prefix, 1)) {
        return false;
    }
    if (s->unit < 1 || s->unit > WIDEST_SAMPLE) {
        return recording_fail(r, "the metadata must give a unitsize from 1 to %d", WIDEST_SAMPLE);
    }
    s->period = recording_count_samples(r, s->rate);
    return true;
}

static bool begin(recording *r)
{
    sigrok *s = r->state;
    for (lcdemu_pins left = r->wiring.pins; left; left &= left - 1) {
        probe p = r->wiring.probes[lowest_bit(left)];
        if (p.signal >= s->unit) {
            return recording_fail(r, "a probe lies outside the unitsize of %zu", s->unit);
        }
        for (unsigned value = 0; value < 256; value++) {
            s->pins_of[p.signal][value] |= value >> p.bit & 1 ? left & -left : 0;
        }
        for (size_t i = (size_t)p.signal; i < sizeof s->wired; i += s->unit) {
            s->wired[i] |= (uint8_t)(1U << p.bit);
        }
    }
    s->at = s->end = s->unit;
    return true;
}

static bool refill(recording *r, sigrok *s)
{
    memmove(s->buffer, s->buffer + s->end - s->unit, s->unit);
    size_t room = WIDEST_SAMPLE * PIECE_SAMPLES / s->unit * s->unit;
    r->place = LCDEMU_PLACE_SAMPLE | s->number;
    size_t size = r->failed ? 0 : members_read(r, &s->samples, s->buffer + s->unit, room);
    r->place += size / s->unit;
    if (size % s->unit) {
        recording_fail(r, "the file is cut short: it ends within a sample");
    }
    s->at = s->unit;
    s->end = s->unit + size - size % s->unit;
    return s->at < s->end;
}

static uint64_t load_word(const uint8_t *bytes)
{
    uint64_t word = 0;
    memcpy(&word, bytes, sizeof word);
    return word;
}

/* Most samples repeat the one before, and are passed a word at a time. */
static void skip_repeats(sigrok *s)
{
    if (s->unit > WORD) {
        return;
    }
    static const uint8_t samples_in_a_word[WORD + 1] = {0, 8, 4, 2, 2, 1, 1, 1, 1};
    size_t count = samples_in_a_word[s->unit];
    uint64_t wired = load_word(s->wired);
    size_t at = s->at;
    for (; at + WORD < s->end; at += count * s->unit, s->number += count) {
        if ((load_word(s->buffer + at) ^ load_word(s->buffer + at - s->unit)) & wired) {
            break;
        }
    }
    s->at = at;
}

/* Takes samples up to one that differs, and returns whether there was one among the next few. */
static bool find_change(sigrok *s)
{
    for (size_t left = WORD; left && s->at < s->end; left--) {
        lcdemu_pins levels = 0;
        for (size_t i = 0; i < s->unit; i++) {
            levels |= s->pins_of[i][s->buffer[s->at + i]];
        }
        s->at += s->unit;
        if (s->number++ == 0 || levels != s->levels) {
            s->levels = levels;
            return true;
        }
    }
    return false;
}

static bool next(recording *r, sample *out)
{
    sigrok *s = r->state;
    if (s->over) {
        return archive_end(r, &s->archive);
    }
    while (!find_change(s)) {
        skip_repeats(s);
        if (s->at == s->end && !refill(r, s)) {
            s->over = true;
            break;
        }
    }
    uint64_t number = s->over ? s->number : s->number - 1;
    *out = (sample){.levels = s->levels, .place = LCDEMU_PLACE_SAMPLE | number};
    return s->number ? recording_time_of(r, number, s->period, out) : archive_end(r, &s->archive);
}

static void close_sigrok(recording *r)
{
    sigrok *s = r->state;
    members_close(&s->samples);
    archive_close(&s->archive);
}

const capture_format sigrok_format = {sizeof(sigrok), open_sigrok, begin, next, close_sigrok};
