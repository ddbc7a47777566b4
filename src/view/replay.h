/* Replays inputs in the window, paced by emulated time and steered by keys. */
#ifndef LCDEMU_VIEW_REPLAY_H
#define LCDEMU_VIEW_REPLAY_H

#include "playback/playback.h"

typedef struct replay_options {
    playback_options playback;
    unsigned zoom; /* 0 to suit the screen */
    bool paused;
} replay_options;

/* Returns when the window is closed. Fails if there can be no window, or if the replay has stopped
 * at a fault in an input: at once if there was nothing to show by then. */
bool replay_run(const replay_options *options, lcdemu_error *error);

#endif
