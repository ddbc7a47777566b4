/* Makes events of a format's samples: the header, a CAPTURE with the first levels, PINS for each
 * change, and a CAPTURE that ends the recording. */
#include "capture/capture.h"

#include "capture/pin_faults.h"
#include "capture/pins/pins.h"
#include "capture/pins/spelling.h"
#include "capture/timebase.h"
#include "capture/undersampling.h"

#include <stdlib.h>

#define STROBES (LCDEMU_PIN_WR | LCDEMU_PIN_RD | LCDEMU_PIN_E | LCDEMU_PIN_SCK | LCDEMU_PIN_DOTCLK)

#define WORD_PINS                                                                                  \
    ((STROBES & ~LCDEMU_PIN_DOTCLK) | LCDEMU_PIN_CS | LCDEMU_PIN_DC | LCDEMU_PIN_RW |              \
     LCDEMU_PIN_SDA | LCDEMU_PIN_SDO | LCDEMU_PINS_DATA)

/* What a pin counts as until its level is known. */
#define HIGH_AT_REST                                                                               \
    (LCDEMU_PIN_RST | LCDEMU_PIN_CS | LCDEMU_PIN_WR | LCDEMU_PIN_RD | LCDEMU_PIN_VSYNC |           \
     LCDEMU_PIN_HSYNC)

typedef enum stage { OPENING, HEADER, STARTING, PLAYING, RESTARTING, ENDING, ENDED } stage;

typedef struct capture {
    event_source base;
    recording recording;
    stage stage;
    size_t statements; /* of the header, given so far */
    bool from_traffic; /* the pins are */
    char spelling[LONGEST_SPELLING];
    undersampling undersampling;

    lcdemu_pins pulled_up; /* where z is high */
    sample now;            /* as the display has it */
    size_t at;             /* in the stream's samples */
    sample_stream stream;
    lcdemu_change changes[BATCH];
} capture;

static void examine_samples(capture *c)
{
    const sample_stream *s = &c->stream;
    for (size_t at = 0; at < s->count; at += BATCH) {
        undersampling_examine(&c->undersampling, &c->recording, s->samples + at,
                              s->count - at < BATCH ? s->count - at : BATCH, &c->stream.faults);
    }
}

static bool prepare(capture *c)
{
    recording *r = &c->recording;
    sample_stream *s = &c->stream;
    if (!pins_find(s, &c->from_traffic)) {
        return false;
    }
    settle_timebase(s);
    if (!s->count) {
        return recording_fail_damaged(r, "the file holds no samples");
    }
    if (s->count == 1 && s->samples[0].unknown == s->wiring.pins && !r->failed) {
        fault_queue_add(&c->stream.faults, DAMAGED_INPUT, 0,
                        "the waveform is empty: it gives no pin a level");
    }
    fault_queue_move(&r->faults, &s->faults);
    check_strobe(s);
    examine_samples(c);
    wiring_spell(&r->channels, &s->wiring, s->wiring.pins, c->spelling, sizeof c->spelling);
    c->pulled_up = text_same(r->bus, "i2c") ? LCDEMU_PIN_SCK | LCDEMU_PIN_SDA : 0;
    c->now = (sample){s->samples[0].time, (HIGH_AT_REST | c->pulled_up) & s->wiring.pins, 0, 0};
    return true;
}

/* An unknown pin keeps its level. Returns the strobes that have come back at the other one. */
static lcdemu_pins move_to(capture *c, const sample *s)
{
    lcdemu_pins unknown = s->unknown & ~(s->levels & c->pulled_up);
    lcdemu_pins levels = (s->levels & ~unknown) | (c->now.levels & unknown);
    lcdemu_pins jumped = (levels ^ c->now.levels) & c->now.unknown & STROBES;
    c->now = (sample){s->time, levels, unknown, s->place};
    return jumped;
}

static void declare(capture *c, lcdemu_pins probed, lcdemu_event *event)
{
    *event = (lcdemu_event){.kind = LCDEMU_EVENT_CAPTURE,
                            .place = c->now.place,
                            .time = c->recording.sample_period,
                            .mask = probed,
                            .levels = c->now.levels};
}

/* Changes that only carry words go in one event. Any other has its own, for whoever follows. */
static size_t gather_words(capture *c)
{
    lcdemu_change *change = c->changes;
    const sample *s = c->stream.samples + c->at;
    size_t left = c->stream.count - c->at;
    for (const sample *end = s + (left < BATCH ? left : BATCH); s < end; s++) {
        lcdemu_time delay = s->time - s[-1].time;
        if ((s->levels ^ s[-1].levels) & ~WORD_PINS || s->unknown) {
            break;
        }
        *change++ = (lcdemu_change){delay, s->levels, s->place};
    }
    c->at = (size_t)(s - c->stream.samples);
    c->now = s[-1];
    return (size_t)(change - c->changes);
}

/* A strobe that comes out of x or z makes no edge: the recording starts anew at its level. */
static void play(capture *c, lcdemu_event *event)
{
    sample before = c->now;
    lcdemu_pins jumped = move_to(c, &c->stream.samples[c->at++]);
    *event = (lcdemu_event){.kind = LCDEMU_EVENT_PINS,
                            .place = c->now.place,
                            .time = c->now.time - before.time,
                            .mask = c->stream.wiring.pins,
                            .levels = c->now.levels ^ jumped};
    if (before.unknown | c->now.unknown) {
        check_levels(&c->stream, &before, &c->now, c->stream.samples[c->at - 1].levels);
    }
    c->stage = jumped ? RESTARTING : PLAYING;
    if (!c->recording.options.each_edge && !jumped && !c->stream.samples[c->at - 1].unknown &&
        !((c->now.levels ^ before.levels) & ~WORD_PINS)) {
        event->changes = c->changes;
        event->change_count = gather_words(c);
    }
}

static source_status give_failure(capture *c, lcdemu_event *event, lcdemu_error *error)
{
    progress_clear(&c->recording.progress);
    event->place = c->recording.place;
    c->base.damaged = c->recording.damaged;
    fail(error, "%s%s", c->recording.error.message,
         c->stage == ENDED ? " ('decode' and 'render --salvage' show what came before)" : "");
    c->stage = ENDED;
    return SOURCE_FAILED;
}

static bool give_fault(capture *c, lcdemu_event *event)
{
    placed_fault taken;
    if (c->stage < PLAYING ||
        !fault_queue_take(&c->stream.faults, c->stage < ENDING ? c->now.place : UINT64_MAX,
                          &taken)) {
        return false;
    }
    c->base.fault = taken.fault;
    event->place = taken.place;
    return true;
}

/* The file's own statements come first, as the wiring depends on the chip and the bus. */
static bool give_header(capture *c, lcdemu_event *event)
{
    recording *r = &c->recording;
    if (c->statements < r->header_count) {
        const header_statement *statement = &r->header[c->statements++];
        *event = (lcdemu_event){.kind = statement->kind, .text = statement->text};
        return true;
    }
    if (!prepare(c)) {
        return false;
    }
    const char *asked = r->options.setup->bus;
    *event = (lcdemu_event){.kind = LCDEMU_EVENT_BUS, .text = asked ? asked : r->bus};
    c->stage = STARTING;
    return true;
}

static source_status next_event(event_source *self, lcdemu_event *event, lcdemu_error *error)
{
    capture *c = (capture *)self;
    recording *r = &c->recording;
    if (c->stage == PLAYING && c->at == c->stream.count) {
        stream_advance(&c->stream);
        examine_samples(c);
        c->at = 0;
        c->stage = c->stream.count ? PLAYING : ENDING;
    }
    if (give_fault(c, event)) {
        return SOURCE_FAULT;
    }
    bool good = true;
    switch (c->stage) {
    case OPENING:
        c->stage = HEADER;
        good = c->stream.format->open(r) && give_header(c, event);
        break;
    case HEADER:
        good = give_header(c, event);
        break;
    case STARTING:
        move_to(c, &c->stream.samples[c->at++]);
        declare(c, c->stream.wiring.pins, event);
        event->text = c->spelling;
        event->number = c->from_traffic;
        c->stage = PLAYING;
        break;
    case RESTARTING:
        declare(c, c->stream.wiring.pins, event);
        c->stage = PLAYING;
        break;
    case PLAYING:
        play(c, event);
        break;
    case ENDING:
        declare(c, 0, event);
        c->stage = ENDED;
        good = !r->failed;
        break;
    case ENDED:
        return SOURCE_END;
    }
    return good ? SOURCE_EVENT : give_failure(c, event, error);
}

static void close_capture(event_source *self)
{
    capture *c = (capture *)self;
    stream_close(&c->stream);
    progress_clear(&c->recording.progress);
    if (c->stream.format->close) {
        c->stream.format->close(&c->recording);
    }
    channels_free(&c->recording.channels);
    free(c->recording.state);
    free(c);
}

event_source *capture_open(input_file *file, const capture_format *format,
                           const capture_options *options, lcdemu_error *error)
{
    capture *c = calloc(1, sizeof *c);
    void *state = c ? calloc(1, format->state_size) : NULL;
    if (!state) {
        free(c);
        fail(error, "out of memory");
        return NULL;
    }
    c->base = (event_source){.next = next_event, .close = close_capture};
    stream_open(&c->stream, format, &c->recording);
    c->recording = (recording){.file = file,
                               .options = *options,
                               .progress = progress_begin(options->notes, file->name),
                               .state = state,
                               .sample_period = PERIOD_UNSTATED};
    return &c->base;
}
