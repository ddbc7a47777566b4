/* sigrok's session files, versions 1 and 2. A sample is `unitsize` bytes; probe N is its bit N-1.
 */
#include "capture/formats/archive.h"
#include "capture/formats/decimal.h"
#include "capture/formats/eight_bytes.h"
#include "capture/formats/matching.h"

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
    if (!archive_begin(r, &s->archive) ||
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

static void lay_out_tables(recording *r)
{
    sigrok *s = r->state;
    memset(s->pins_of, 0, s->unit * sizeof *s->pins_of);
    memset(s->wired, 0, sizeof s->wired);
    for (lcdemu_pins left = r->wiring.pins & ~r->unreadable; left; left &= left - 1) {
        probe p = r->wiring.probes[lowest_bit(left)];
        for (unsigned value = 0; value < 256; value++) {
            s->pins_of[p.signal][value] |= value >> p.bit & 1 ? left & -left : 0;
        }
        for (size_t i = (size_t)p.signal; i < sizeof s->wired; i += s->unit) {
            s->wired[i] |= (uint8_t)(1U << p.bit);
        }
    }
}

static bool begin(recording *r)
{
    sigrok *s = r->state;
    for (lcdemu_pins left = r->wiring.pins; left; left &= left - 1) {
        r->unreadable |= r->wiring.probes[lowest_bit(left)].signal < s->unit ? 0 : left & -left;
    }
    if (r->unreadable & ~r->spare) {
        return recording_fail(r, "a probe lies outside the unitsize of %zu", s->unit);
    }
    lay_out_tables(r);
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
        recording_fail_damaged(r, "the file is cut short: it ends within a sample");
    }
    sample last;
    if (!recording_time_of(r, s->number + size / s->unit, s->period, &last)) {
        size = 0;
    }
    s->at = s->unit;
    s->end = s->unit + size - size % s->unit;
    return s->at < s->end;
}

/* The bytes of the next word that differ from those a sample earlier, by their high bits. */
static inline uint64_t moved_bytes(const sigrok *s, const uint8_t *bytes, size_t unit)
{
    uint64_t moved = (load_eight(bytes) ^ load_eight(bytes - unit)) & load_eight(s->wired);
    return (((moved & EACH_BYTE(0x7f)) + EACH_BYTE(0x7f)) | moved) & EACH_BYTE(0x80);
}

static inline sample sample_at(const sigrok *s, const uint8_t *bytes, size_t unit, uint64_t number)
{
    sample taken = {.time = time_of_sample(number, s->period),
                    .place = LCDEMU_PLACE_SAMPLE | number};
    for (size_t i = 0; i < unit; i++) {
        taken.levels |= s->pins_of[i][bytes[i]];
    }
    return taken;
}

/* For samples that divide a word: looks at a word of them at once. */
static ALWAYS_INLINE sample *find_in_words(sigrok *s, size_t unit, sample *out, const sample *end)
{
    const uint8_t *bytes = s->buffer + s->at;
    uint64_t number = s->number;
    for (const uint8_t *last = s->buffer + s->end; last - bytes >= WORD && end - out >= WORD;
         bytes += WORD, number += WORD / unit) {
        uint64_t moved = moved_bytes(s, bytes, unit);
        moved = unit == 2 ? (moved | moved >> 8) & UINT64_C(0x0080008000800080) : moved;
        for (; moved; moved &= moved - 1) {
            size_t at = lowest_bit(moved) / 8;
            *out++ = sample_at(s, bytes + at, unit, number + at / unit);
        }
    }
    s->at = (size_t)(bytes - s->buffer);
    s->number = number;
    return out;
}

/* For any other size, and for what is left over. */
static sample *find_in_one(sigrok *s, sample *out)
{
    const uint8_t *bytes = s->buffer + s->at;
    unsigned moved = s->number == 0;
    for (size_t i = 0; i < s->unit; i++) {
        moved |= (bytes[i] ^ (bytes - s->unit)[i]) & s->wired[i];
    }
    if (moved) {
        *out++ = sample_at(s, bytes, s->unit, s->number);
    }
    s->at += s->unit;
    s->number++;
    return out;
}

/* Samples that all repeat the one before are skipped a word at a time, whatever their size. */
static sample *find_changes(sigrok *s, sample *out, const sample *end)
{
    out = find_in_one(s, out);
    if (s->unit <= 2) {
        return s->unit == 1 ? find_in_words(s, 1, out, end) : find_in_words(s, 2, out, end);
    }
    size_t stride = WORD / s->unit;
    while (stride && s->end - s->at >= WORD && !moved_bytes(s, s->buffer + s->at, s->unit)) {
        s->at += stride * s->unit;
        s->number += stride;
    }
    return out;
}

static size_t read_samples(recording *r, sample *batch)
{
    sigrok *s = r->state;
    sample *out = batch;
    while (batch + BATCH - out > WORD && !s->over) {
        s->over = s->at == s->end && !refill(r, s);
        if (!s->over) {
            out = find_changes(s, out, batch + BATCH);
        } else if (s->number) {
            *out++ = sample_at(s, s->buffer, s->unit, s->number);
        }
    }
    if (s->over) {
        archive_end(r, &s->archive);
    }
    return (size_t)(out - batch);
}

static void close_sigrok(recording *r)
{
    sigrok *s = r->state;
    members_close(&s->samples);
    archive_close(&s->archive);
}

const capture_format sigrok_format = {.member = "metadata",
                                      .state_size = sizeof(sigrok),
                                      .open = open_sigrok,
                                      .begin = begin,
                                      .narrow = lay_out_tables,
                                      .read = read_samples,
                                      .close = close_sigrok};
