/* Asks the user for the pins that cannot be found. */
#ifndef LCDEMU_CAPTURE_PINS_QUESTION_H
#define LCDEMU_CAPTURE_PINS_QUESTION_H

#include "capture/formats/recording.h"

typedef struct question {
    char cause[256];
    lcdemu_pins wanted;
} question;

/* Fails with `cause`, the file's channels, and the option with a gap for each of `wanted`. Once the
 * traffic has been searched, only the channels that move are listed. */
bool wiring_ask(recording *r, const char *cause, lcdemu_pins wanted);

#endif
