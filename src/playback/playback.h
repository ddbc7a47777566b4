/* Input files played on one display: the start of every command that takes INPUT... */
#ifndef LCDEMU_PLAYBACK_PLAYBACK_H
#define LCDEMU_PLAYBACK_PLAYBACK_H

#include "playback/assumptions.h"
#include "playback/input_faults.h"

/* Its strings must outlast the playback. */
typedef struct playback_options {
    path_list files;
    lcdemu_setup setup;     /* the panel may be a path */
    const char *pins;       /* PIN=CHANNEL,... for captures; may be NULL */
    uint64_t sample_rate;   /* of captures; 0 leaves it to them */
    bool chip_optional;     /* with no chip named, events are read but not played */
    bool lists_diagnostics; /* so faults of the inputs need not go to standard error */
} playback_options;

typedef struct playback {
    input_chain inputs;
    lcdemu_player *player;
    lcdemu_event event; /* the last one read */
    bool in_event;      /* paused within it */
    bool over;          /* at the end of the inputs, or at an error in them */

    input_faults faults;
    assumptions assumptions;
    bool chip_optional;
    lcdemu_setup setup;
    lcdemu_player_hooks hooks;
    char *panel_text;
} playback;

/* Call playback_close() even if this fails. `hooks` may be NULL. In this file `error` may not. */
bool playback_open(playback *p, const playback_options *options, const lcdemu_player_hooks *hooks,
                   lcdemu_error *error);
void playback_close(playback *p);

/* Plays to the end of the inputs, where it does lcdemu_finish(), or pauses at `until`. After a
 * failure the display, if there is one, holds what came before. Once over, returns PLAYED. */
lcdemu_play_status playback_run(playback *p, lcdemu_time until, lcdemu_error *error);

/* The same, but also pauses after one event. */
lcdemu_play_status playback_step(playback *p, lcdemu_time until, lcdemu_error *error);

/* Reads the next event but plays none of it, unless one is in hand. Gives PAUSED if there is one.
 */
lcdemu_play_status playback_fetch(playback *p, lcdemu_error *error);

/* NULL until the first traffic, so there is one once a run has paused or ended well. */
lcdemu_display *playback_display(const playback *p);

#endif
