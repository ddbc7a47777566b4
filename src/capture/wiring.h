/* Connects a recording's channels to pins: as --pins says, and the rest by their names. */
#ifndef LCDEMU_CAPTURE_WIRING_H
#define LCDEMU_CAPTURE_WIRING_H

#include "capture/recording.h"

typedef struct pin_choice {
    lcdemu_pins given;     /* by --pins, also as "none" */
    lcdemu_pins ambiguous; /* several channels fit equally well, so none is connected */
    const channel *anchor; /* one that was given: the rest are likely in its scope */
} pin_choice;

/* pin_option.c */
bool wiring_from_option(recording *r, pin_choice *choice);

void wiring_from_names(recording *r, pin_choice *choice);

/* Fails with `cause`, the file's channels, and the option with a gap for each of `wanted`. */
bool wiring_ask(recording *r, const char *cause, lcdemu_pins wanted);

#endif
