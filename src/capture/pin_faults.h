/* Faults that the levels of a settled stream show and the display cannot see. They go to the
 * stream's queue. */
#ifndef LCDEMU_CAPTURE_PIN_FAULTS_H
#define LCDEMU_CAPTURE_PIN_FAULTS_H

#include "capture/sample_stream.h"

/* Where a probe or --pins has missed the strobe, the display sees no traffic to find fault with. */
void check_strobe(sample_stream *s);

/* Whether the step from `before` to `now` latches an undefined level. In both samples such a pin
 * has its last level; `recorded` has the file's, in which z is high. */
void check_levels(sample_stream *s, const sample *before, const sample *now, lcdemu_pins recorded);

#endif
