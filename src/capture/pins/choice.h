/* Connects a recording's channels to pins: as --pins says, and the rest by their names. */
#ifndef LCDEMU_CAPTURE_PINS_CHOICE_H
#define LCDEMU_CAPTURE_PINS_CHOICE_H

#include "capture/formats/recording.h"

typedef struct pin_choice {
    lcdemu_pins given;       /* by --pins, also as "none" */
    lcdemu_pins ambiguous;   /* several channels fit equally well, so none is connected */
    lcdemu_pins vague;       /* connected by a name that many signals have, like "clk" or "D0" */
    bool has_displays_reset; /* by its name */
    const channel *anchor;   /* one that was given: the rest are likely in its scope */
} pin_choice;

/* option.c */
bool wiring_from_option(recording *r, pin_choice *choice);

/* by_name.c */
void wiring_from_names(recording *r, pin_choice *choice);

#endif
