/* Logic-analyser captures and simulator waveforms as a source of events.
 *
 * A format reads a file's channels and then its samples (recording.h). The channels are wired to
 * pins (wiring.h), the pins and the first samples tell the bus (bus_choice.h), and each change
 * becomes a PINS event. transcript.h turns what the display decodes back into statements. */
#ifndef LCDEMU_CAPTURE_CAPTURE_H
#define LCDEMU_CAPTURE_CAPTURE_H

#include "os/input_file.h"
#include "trace/source.h"

#include <stdio.h>

typedef struct capture_format capture_format;

typedef struct capture_options {
    const char *pins;          /* PIN=CHANNEL,...; may be NULL */
    uint64_t sample_rate;      /* in hertz; 0 leaves it to the file */
    const lcdemu_setup *setup; /* must follow the header events that the source gives */
    FILE *notes;               /* for what was assumed, and progress if a terminal; may be NULL */
    bool each_edge;            /* in an event of its own, which is slower */
} capture_options;

/* Looks at the start of an unread file. `format` is NULL if it is no capture. */
bool capture_detect(input_file *file, const capture_format **format, lcdemu_error *error);

/* The file must outlast the source. */
event_source *capture_open(input_file *file, const capture_format *format,
                           const capture_options *options, lcdemu_error *error);

#endif
