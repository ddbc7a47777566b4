/* Completes, or in a design corrects, the wiring that the names and the option gave. */
#ifndef LCDEMU_CAPTURE_PINS_BY_TRAFFIC_H
#define LCDEMU_CAPTURE_PINS_BY_TRAFFIC_H

#include "capture/pins/choice.h"
#include "capture/sample_stream.h"

typedef struct traffic_choice {
    wiring named;   /* by the option and the names, for whichever bus */
    wiring settled; /* the part of it that makes a bus; with no pins if none does */
    bool told;      /* the traffic did, and `settled` and the recording's bus are its answer */
} traffic_choice;

/* Begins the stream, and looks ahead in it. Returns false if the recording has failed at once. */
bool wiring_from_traffic(sample_stream *s, const pin_choice *choice, traffic_choice *t);

#endif
