/* What playback takes from the traffic where nobody has named it, and the one note that says so. */
#ifndef LCDEMU_PLAYBACK_ASSUMPTIONS_H
#define LCDEMU_PLAYBACK_ASSUMPTIONS_H

#include "playback/inputs.h"

/* Zeroed at first. */
typedef struct assumptions {
    bool has_looked;
    const char *chip, *panel; /* still to be told; or NULL */
    char remark[256];         /* on the other candidates: for the note, or for the question */
} assumptions;

/* If no chip is named, puts the one that the traffic tells ahead of the inputs, as header events.
 */
bool assume_chip(assumptions *a, input_chain *in, lcdemu_player *player, bool for_captures_only,
                 lcdemu_error *error);

/* Call with each event that is no header, before it is loaded. */
void tell_assumptions(assumptions *a, const input_chain *in, const lcdemu_event *event);

#endif
