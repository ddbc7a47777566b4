/* A format's samples, with room to look ahead.
 *
 * Until the stream is settled, the bits of a sample are as the recording's wiring has them, which
 * may be lanes to search. From then on they are pins. */
#ifndef LCDEMU_CAPTURE_SAMPLE_STREAM_H
#define LCDEMU_CAPTURE_SAMPLE_STREAM_H

#include "capture/formats/recording.h"
#include "capture/relay.h"

enum { LOOK_AHEAD = 32 * BATCH }; /* samples */

typedef struct sample_stream {
    const capture_format *format;
    recording *recording;
    wiring wiring;       /* of the pins, once settled */
    lcdemu_time stretch; /* multiplies the times, unless it is 0 */
    bool is_mapped, ended, has_advanced;
    lcdemu_pins pins_of[sizeof(lcdemu_pins)][256]; /* by a byte of a sample and its value */

    sample *samples; /* in hand */
    size_t count;
    fault_queue faults;

    relay *relay; /* while there is one, the recording is its thread's to change */
    struct {
        size_t count;
        fault_queue faults;
    } slots[RELAY_SLOTS];
    sample room[LOOK_AHEAD + BATCH]; /* for looking ahead, and then for the slots */
} sample_stream;

/* Takes a zeroed stream. */
void stream_open(sample_stream *s, const capture_format *format, recording *r);
void stream_close(sample_stream *s);

/* The recording's wiring is the one to read by. */
bool stream_begin(sample_stream *s);

/* Reads on until `count` samples are in hand, or all that there are. */
void stream_fill(sample_stream *s, size_t count);

/* Takes the edges of some bits out of the samples in hand. */
void stream_forget(sample_stream *s, lcdemu_pins bits);

/* Reads no more than these bits from now on. */
void stream_narrow(sample_stream *s, lcdemu_pins bits);

/* Each of the wiring's probes must be among those being read. */
void stream_settle(sample_stream *s, const wiring *pins);

/* Of a settled stream. */
void stream_disconnect(sample_stream *s, lcdemu_pins pins);
void stream_stretch(sample_stream *s, lcdemu_time factor);

/* Replaces the samples with the next. There are none at the end. */
void stream_advance(sample_stream *s);

#endif
