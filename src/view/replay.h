/* Inputs in the window. They are read once, as fast as they come, and again when they change. */
#ifndef LCDEMU_VIEW_REPLAY_H
#define LCDEMU_VIEW_REPLAY_H

#include "debugger/debugger.h"
#include "playback/playback.h"
#include "view/window.h"

typedef struct replay_options {
    playback_options playback; /* with no files, the samples are offered */
    window_options window;
    bool paused;
    wish start;
} replay_options;

/* Returns when the window is closed. Fails if there can be no window, or if the inputs that it
 * showed last have a fault: at once if there was never anything to show. */
bool replay_run(const replay_options *options, lcdemu_error *error);

#endif
