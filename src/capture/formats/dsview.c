/* DSView's .dsl. Each channel has its own members, with eight samples a byte, the first lowest. */
#include "capture/formats/archive.h"
#include "capture/formats/decimal.h"
#include "capture/formats/matching.h"

#include <inttypes.h>
#include <stdlib.h>

enum { PIECE_BYTES = 16384, GROUP = 64 }; /* samples are looked at a group at a time */

typedef struct lane {
    member_run members;
    lcdemu_pins pin;
    uint64_t group;
    uint8_t bytes[PIECE_BYTES];
} lane;

typedef struct dsview {
    archive archive;
    uint64_t rate, total; /* samples */
    double period;

    lane lanes[SAMPLE_BITS];
    size_t lane_count;
    uint64_t piece_start, piece_end, group_start, group_end; /* in samples */
    uint64_t changes;                                        /* those of the group still to give */
    bool over;
    lcdemu_pins levels;
} dsview;

static bool take_setting(recording *r, const char *section, const char *key, const char *value)
{
    dsview *d = r->state;
    long number = archive_probe_number(key);
    if (text_same(section, "[version]") && text_same(key, "version") &&
        !text_among(value, "1 2 3")) {
        return recording_fail(r,
                              "this is a DSView file of version %.20s; known are 1 to 3. "
                              "Export it as CSV or VCD",
                              value);
    }
    if (text_same(key, "samplerate")) {
        d->rate = parse_sample_rate(value);
    } else if (text_same(key, "total samples")) {
        d->total = strtoull(value, NULL, 10);
    } else if (number >= 0) {
        return recording_add_channel(r, "", value, (probe){(uint64_t)number, 0}) != NULL;
    }
    return true;
}

static bool open_dsview(recording *r)
{
    dsview *d = r->state;
    if (!archive_begin(r, &d->archive) ||
        !archive_read_settings(r, &d->archive, "header", take_setting)) {
        return false;
    }
    d->period = recording_count_samples(r, d->rate);
    return d->total || recording_fail(r, "the header gives no 'total samples'");
}

/* A channel that was switched off is still listed. */
static bool has_samples(const dsview *d, const char *prefix)
{
    char first[40];
    snprintf(first, sizeof first, "%s0", prefix);
    return archive_has(&d->archive, first);
}

static bool begin(recording *r)
{
    dsview *d = r->state;
    for (lcdemu_pins left = r->wiring.pins; left && !r->failed; left &= left - 1) {
        char prefix[32];
        snprintf(prefix, sizeof prefix, "L-%" PRIu64 "/",
                 r->wiring.probes[lowest_bit(left)].signal);
        if (left & -left & r->spare && !has_samples(d, prefix)) {
            r->unreadable |= left & -left;
            continue;
        }
        lane *l = &d->lanes[d->lane_count++];
        l->pin = left & -left;
        members_open(r, &l->members, &d->archive, NULL, prefix, 0);
    }
    return !r->failed;
}

static void narrow(recording *r)
{
    dsview *d = r->state;
    for (size_t i = d->lane_count; i-- > 0;) {
        if (!(d->lanes[i].pin & r->wiring.pins)) {
            members_close(&d->lanes[i].members);
            d->lanes[i] = d->lanes[--d->lane_count];
        }
    }
}

/* A piece is as long as its shortest lane, and only the last may be short. */
static bool read_piece(recording *r, dsview *d)
{
    r->place = LCDEMU_PLACE_SAMPLE | d->piece_end;
    if (d->piece_end == d->total) {
        return false;
    }
    size_t size = d->piece_end % (8 * PIECE_BYTES) ? 0 : PIECE_BYTES;
    for (size_t i = 0; i < d->lane_count; i++) {
        size = members_read(r, &d->lanes[i].members, d->lanes[i].bytes, size);
    }
    d->piece_start = d->piece_end;
    d->piece_end += 8 * size < d->total - d->piece_end ? 8 * size : d->total - d->piece_end;
    return size ||
           recording_fail_damaged(
               r, "the file is cut short: its header promises %" PRIu64 " samples", d->total);
}

static void load_group(dsview *d)
{
    d->group_start = d->group_end;
    d->changes = d->group_start == 0;
    for (lane *l = d->lanes; l < d->lanes + d->lane_count; l++) {
        const uint8_t *bytes = l->bytes + (d->group_start - d->piece_start) / 8;
        uint64_t group = 0;
        for (unsigned i = 0; i < GROUP / 8; i++) {
            group |= (uint64_t)bytes[i] << 8 * i;
        }
        d->changes |= group ^ (group << 1 | l->group >> (GROUP - 1));
        l->group = group;
    }
    uint64_t left = d->piece_end - d->group_start;
    d->group_end += left < GROUP ? left : GROUP;
    d->changes &= left < GROUP ? (UINT64_C(1) << left) - 1 : UINT64_MAX;
}

/* Returns the number of the sample. */
static uint64_t take_change(dsview *d)
{
    unsigned bit = lowest_bit(d->changes);
    d->changes &= d->changes - 1;
    d->levels = 0;
    for (const lane *l = d->lanes; l < d->lanes + d->lane_count; l++) {
        d->levels |= l->group >> bit & 1 ? l->pin : 0;
    }
    return d->group_start + bit;
}

static bool next(recording *r, sample *out)
{
    dsview *d = r->state;
    if (d->over) {
        return archive_end(r, &d->archive);
    }
    while (!d->changes && !d->over) {
        d->over = d->group_end == d->piece_end && !read_piece(r, d);
        if (!d->over) {
            load_group(d);
        }
    }
    uint64_t number = d->over ? d->group_end : take_change(d);
    *out = (sample){.levels = d->levels, .place = LCDEMU_PLACE_SAMPLE | number};
    return d->group_end && recording_time_of(r, number, d->period, out);
}

static void close_dsview(recording *r)
{
    dsview *d = r->state;
    for (size_t i = 0; i < d->lane_count; i++) {
        members_close(&d->lanes[i].members);
    }
    archive_close(&d->archive);
}

static size_t read_samples(recording *r, sample *batch)
{
    return recording_gather(r, batch, next);
}

const capture_format dsview_format = {.member = "header",
                                      .state_size = sizeof(dsview),
                                      .open = open_dsview,
                                      .begin = begin,
                                      .narrow = narrow,
                                      .read = read_samples,
                                      .close = close_dsview};
