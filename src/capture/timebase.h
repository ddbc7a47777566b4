/* What a recording's times are worth: its sample period, or that they only count steps. */
#ifndef LCDEMU_CAPTURE_TIMEBASE_H
#define LCDEMU_CAPTURE_TIMEBASE_H

#include "capture/sample_stream.h"

/* By the option, the file, and the samples that a settled stream has in hand. */
void settle_timebase(sample_stream *s);

#endif
