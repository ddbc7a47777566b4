/* Looks ahead in the inputs for what they are meant for: the chip, the bus, the pins and the panel.
 */
#ifndef LCDEMU_PLAYBACK_IDENTIFICATION_H
#define LCDEMU_PLAYBACK_IDENTIFICATION_H

#include "display/identify.h"
#include "playback/inputs.h"

enum { MOST_CANDIDATES = 8 };

typedef enum look_purpose {
    TO_TELL,        /* whatever chip is named */
    TO_PLAY,        /* so a statement that names the chip ends the look */
    TO_DECODE_EDGES /* likewise, and so does traffic that is no capture's */
} look_purpose;

typedef struct identification {
    char bus[16];    /* empty if no traffic came */
    char pins[2048]; /* of the first capture, as for --pins; or empty */
    size_t count;
    candidate candidates[MOST_CANDIDATES]; /* the best first */
    bool is_sure;                          /* enough to play on the first */
    bool
        is_garbled; /* the first makes sense of the traffic only with a fault of the wires undone */
    bool has_failed; /* an input has, before the look was over */
    lcdemu_error error;
} identification;

/* Call before anything has been taken from the inputs; they give it all afterwards. Header
 * statements go to `player` at once. Returns false if memory ran out. */
bool identify_inputs(input_chain *in, lcdemu_player *player, look_purpose purpose,
                     identification *found);

#endif
