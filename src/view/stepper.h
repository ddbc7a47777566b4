/* A playback that moves in short strides, and can stop after a command or at a frame.
 *
 * Only the chip knows where a command ends: at the next one, and by then that has taken effect. So
 * a second display, the scout, takes each stride first, and a stride in which it meets the next
 * command is held back from the display that is shown. This works on any bus, also at pin level. */
#ifndef LCDEMU_VIEW_STEPPER_H
#define LCDEMU_VIEW_STEPPER_H

#include "playback/playback.h"

typedef enum step_goal { STEP_NOWHERE, STEP_COMMAND, STEP_FRAME, STEP_END } step_goal;

typedef struct command_log {
    uint64_t count;
    uint64_t place; /* of the last */
    char id[16];
    const char *name; /* NULL if the chip has no such command */
} command_log;

typedef struct stepper {
    playback playback;
    command_log commands;
    bool failed; /* the playback is over, and `error` says why */
    lcdemu_error error;
    step_goal goal;

    uint64_t goal_count; /* of commands or frames */
    lcdemu_player *scout;
    command_log scouted;
} stepper;

/* Call stepper_close() even if this fails. A stepper must stay where it is. */
bool stepper_open(stepper *s, const playback_options *options, lcdemu_error *error);
void stepper_close(stepper *s);
bool stepper_restart(stepper *s, lcdemu_error *error);

/* 0 while there is no display. */
lcdemu_time stepper_now(const stepper *s);

/* Sets the goal, which goes back to STEP_NOWHERE when it is reached or the playback is over. */
void stepper_aim(stepper *s, step_goal goal);

/* Reads an event if none is in hand, which may wait for a pipe. Returns false once it is over. */
bool stepper_fetch(stepper *s);

/* Plays a little of the event in hand. Returns false if it stopped because `until` has come. */
bool stepper_stride(stepper *s, lcdemu_time until);

#endif
