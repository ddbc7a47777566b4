/* A backend with no screen: it reads back the text that is painted, and plays a user's script. */
#ifndef LCDEMU_TESTS_VIEW_STAND_IN_H
#define LCDEMU_TESTS_VIEW_STAND_IN_H

#include "view/backend.h"

/* The gesture is made once the text shows, or at once with none. */
typedef struct cue {
    const char *text;
    gesture gesture;
} cue;

extern const backend stand_in;
extern char stand_in_title[320];
extern extent stand_in_size;

/* The cues must last until they are played. */
void stand_in_play(const cue *cues, size_t count);
bool stand_in_is_done(void);

/* Where the picture was painted last. */
area stand_in_glass(void);

#endif
