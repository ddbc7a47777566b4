/* The sample period of a file that states only the times of its changes. */
#ifndef LCDEMU_CAPTURE_SAMPLE_PERIOD_H
#define LCDEMU_CAPTURE_SAMPLE_PERIOD_H

#include "capture/formats/recording.h"

/* The period of the slowest rate that analysers offer and whose grid the samples fit. */
lcdemu_time estimate_sample_period(const sample *samples, size_t count);

#endif
