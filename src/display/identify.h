/* Which chip and which panel a sketch of traffic is meant for. */
#ifndef LCDEMU_DISPLAY_IDENTIFY_H
#define LCDEMU_DISPLAY_IDENTIFY_H

#include "bus/sketch.h"

typedef struct candidate {
    const char *chip;
    const char *panel; /* the one that fits what was drawn; NULL if that does not tell */
    int score;
    bool clear; /* to this chip, the traffic is a driver's beyond doubt */
    char evidence[200];
} candidate;

/* Among the chips that have the sketch's bus, or of `only` if that is not NULL. Fills in the best
 * first, and returns how many. Those to which the traffic is noise are left out. */
size_t identify_chips(const word_sketch *s, const char *only, candidate *out, size_t most);

/* The best score of those chips, with no search for a panel: for choosing between rival decodings.
 * Noise gets about 0 or less, a few drawing commands 15, and a whole init 20 to 80. */
int identify_sense(const word_sketch *s, const char *only);

/* Of the traffic that a display has had. */
const word_sketch *identify_sketch(lcdemu_display *display);

#endif
