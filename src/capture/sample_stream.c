#include "capture/sample_stream.h"

enum { SLOT_SIZE = 3 * BATCH };

void stream_open(sample_stream *s, const capture_format *format, recording *r)
{
    s->format = format;
    s->recording = r;
    s->samples = s->room;
}

void stream_close(sample_stream *s)
{
    relay_stop(s->relay);
    s->relay = NULL;
}

bool stream_begin(sample_stream *s)
{
    return !s->format->begin || s->format->begin(s->recording);
}

void stream_fill(sample_stream *s, size_t count)
{
    while (s->count < count && !s->ended) {
        size_t added = s->format->read(s->recording, s->samples + s->count);
        s->count += added;
        s->ended = !added;
    }
}

/* The last sample stays, for its time. */
static void drop_repeats(sample_stream *s)
{
    sample *kept = s->samples;
    for (const sample *at = s->samples + 1; at < s->samples + s->count; at++) {
        if (at->levels != kept->levels || at->unknown != kept->unknown ||
            at + 1 == s->samples + s->count) {
            *++kept = *at;
        }
    }
    s->count = s->count ? (size_t)(kept + 1 - s->samples) : 0;
}

void stream_forget(sample_stream *s, lcdemu_pins bits)
{
    const sample *last = s->samples + s->count - 1;
    for (sample *at = s->samples; at < last; at++) {
        at->levels ^= (at->levels ^ last->levels) & bits;
        at->unknown ^= (at->unknown ^ last->unknown) & bits;
    }
    drop_repeats(s);
}

void stream_narrow(sample_stream *s, lcdemu_pins bits)
{
    recording *r = s->recording;
    bool loses_some = r->wiring.pins & ~bits;
    r->wiring.pins &= bits;
    if (loses_some && s->format->narrow) {
        s->format->narrow(r);
    }
}

static inline lcdemu_pins pins_of(const sample_stream *s, lcdemu_pins bits)
{
    lcdemu_pins pins = 0;
    for (size_t i = 0; bits; i++, bits >>= 8) {
        pins |= s->pins_of[i][bits & 0xff];
    }
    return pins;
}

static void map_to_pins(const sample_stream *s, sample *samples, size_t count)
{
    lcdemu_pins read = s->recording->wiring.pins;
    for (sample *at = samples; at < samples + count; at++) {
        at->unknown = pins_of(s, at->unknown & read) & s->wiring.pins;
        at->levels =
            (pins_of(s, at->levels & read) ^ (s->wiring.inverted & ~at->unknown)) & s->wiring.pins;
    }
}

void stream_settle(sample_stream *s, const wiring *pins)
{
    const wiring *read = &s->recording->wiring;
    lcdemu_pins needed = 0;
    s->wiring = *pins;
    s->is_mapped = pins->inverted || read->pins != pins->pins;
    for (lcdemu_pins left = read->pins; left; left &= left - 1) {
        unsigned bit = lowest_bit(left);
        lcdemu_pins fed = wiring_pins_on(pins, read->probes[bit]);
        needed |= fed ? left & -left : 0;
        s->is_mapped |= !(fed & left & -left);
        for (unsigned value = 0; value < 256; value++) {
            s->pins_of[bit / 8][value] |= value >> bit % 8 & 1 ? fed : 0;
        }
    }
    if (s->is_mapped) {
        stream_narrow(s, needed);
        map_to_pins(s, s->samples, s->count);
        drop_repeats(s);
    }
    s->recording->spare = 0;
}

void stream_disconnect(sample_stream *s, lcdemu_pins pins)
{
    s->wiring.pins &= ~pins;
    s->is_mapped = true;
    for (size_t i = 0; i < s->count; i++) {
        s->samples[i].levels &= ~pins;
        s->samples[i].unknown &= ~pins;
    }
}

/* Returns how many of the samples stay within the limit of time. */
static size_t stretch_times(const sample_stream *s, sample *samples, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (samples[i].time > LCDEMU_TIME_MAX / s->stretch) {
            recording_fail_too_long(s->recording);
            return i;
        }
        samples[i].time *= s->stretch;
    }
    return count;
}

void stream_stretch(sample_stream *s, lcdemu_time factor)
{
    s->stretch = factor;
    s->count = stretch_times(s, s->samples, s->count);
}

/* Waits for no more of a pipe than one batch. */
static bool fill_slot(void *context, unsigned slot)
{
    sample_stream *s = context;
    recording *r = s->recording;
    sample *samples = s->room + slot * SLOT_SIZE;
    size_t count = 0;
    for (size_t added = 1; added && count + BATCH <= (r->file->size ? SLOT_SIZE : BATCH);
         count += added) {
        added = s->format->read(r, samples + count);
    }
    if (s->is_mapped) {
        map_to_pins(s, samples, count);
    }
    s->slots[slot].count = s->stretch ? stretch_times(s, samples, count) : count;
    fault_queue_move(&r->faults, &s->slots[slot].faults);
    return s->slots[slot].count > 0;
}

/* A file's waiter belongs to the first thread. */
void stream_advance(sample_stream *s)
{
    const input_file *file = s->recording->file;
    if (s->ended) {
        s->count = 0;
        return;
    }
    if (!s->has_advanced && file->size && !file->waiter.wait) {
        s->relay = relay_start(fill_slot, s);
    }
    s->has_advanced = true;
    unsigned slot = s->relay ? relay_next(s->relay) : 0;
    if (!s->relay) {
        fill_slot(s, slot);
    }
    s->samples = s->room + slot * SLOT_SIZE;
    s->count = s->slots[slot].count;
    s->ended = !s->count;
    fault_queue_move(&s->slots[slot].faults, &s->faults);
}
