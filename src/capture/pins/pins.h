/* Settles the pins and the bus of a recording: by the option, then by the names, then by the
 * traffic. */
#ifndef LCDEMU_CAPTURE_PINS_PINS_H
#define LCDEMU_CAPTURE_PINS_PINS_H

#include "capture/sample_stream.h"

/* Begins the stream, and leaves it settled, with its first samples in hand. */
bool pins_find(sample_stream *s, bool *from_traffic);

#endif
