/* Logic-analyser captures and simulator waveforms as a source of events.
 *
 * A format reads a file's channels and then its samples (formats/). The channels are wired to pins,
 * which tell the bus (pins/), and each change becomes a PINS event. transcript.h turns what the
 * display decodes back into statements. */
#ifndef LCDEMU_CAPTURE_CAPTURE_H
#define LCDEMU_CAPTURE_CAPTURE_H

#include "capture/formats/formats.h"
#include "capture/source.h"

/* The file must outlast the source. */
event_source *capture_open(input_file *file, const capture_format *format,
                           const capture_options *options, lcdemu_error *error);

#endif
