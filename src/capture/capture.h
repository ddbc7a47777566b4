/* Logic-analyser captures and simulator waveforms as a source of events.
 *
 * A format reads a file's channels and then its samples (formats/). The channels are wired to pins,
 * which tell the bus (pins/); where their names do not tell, the traffic is searched (search/).
 * Each change then becomes a PINS event. transcript.h turns what the display decodes back into
 * statements. */
#ifndef LCDEMU_CAPTURE_CAPTURE_H
#define LCDEMU_CAPTURE_CAPTURE_H

#include "capture/formats/formats.h"
#include "capture/source.h"

/* The file must outlast the source. Its first CAPTURE event has the pins as its text, written as
 * for
 * --pins, and a number that is 1 if the traffic told any of them. */
event_source *capture_open(input_file *file, const capture_format *format,
                           const capture_options *options, lcdemu_error *error);

#endif
