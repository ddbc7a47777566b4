/* The debugger without its drawing: a history, where the user is in it, and how that moves. It
 * reads no input and no clock. Its owner feeds the watched player, and calls debugger_update(). */
#ifndef LCDEMU_DEBUGGER_DEBUGGER_H
#define LCDEMU_DEBUGGER_DEBUGGER_H

#include "debugger/cursor.h"

/* Where the user has asked to be. It may lie beyond what has been read, and outlasts a reload. */
typedef enum wish_kind {
    WISH_START,
    WISH_TIME,
    WISH_COMMANDS, /* so many are played, each with its parameters, pixels and waits */
    WISH_FRAMES,   /* so many have begun */
    WISH_END
} wish_kind;

typedef struct wish {
    wish_kind kind;
    uint64_t amount;
} wish;

typedef struct debugger {
    history history;
    cursor cursor; /* its display is NULL until a player is watched */
    bool live;     /* the traffic cannot wait; unless paused, the newest is shown */
    bool over;     /* no more will come */

    bool paused;
    int speed; /* a power of two */
    wish wish;
    bool wishing; /* it is not granted yet */
    lcdemu_time due;
    uint64_t due_at;

    uint64_t row;      /* the last line that has taken effect, or the one picked; may be NO_ROW */
    uint64_t command;  /* the row of the last command, or of more of it; likewise */
    uint64_t commands; /* that have taken effect */
    uint64_t moves;    /* counts what may have changed the cursor's display */
} debugger;

/* NULL if memory ran out. */
debugger *debugger_create(const history_limits *limits, bool live);
void debugger_destroy(debugger *d);

/* For a player whose display has just been made. Returns false if memory ran out. */
bool debugger_watch(debugger *d, lcdemu_player *player);

/* Forgets the history and lets go of the player, which must still exist. In the next one it will go
 * to the same place. */
void debugger_forget(debugger *d, const history_limits *limits);

/* Takes in the new traffic and moves on. `now` is in milliseconds of real time. */
void debugger_update(debugger *d, uint64_t now);

/* Whether the owner may feed more without losing the place that is shown. */
bool debugger_has_room(debugger *d);

/* Whether it would move if there were more traffic. */
bool debugger_is_moving(const debugger *d);
bool debugger_has_ended(const debugger *d);

/* A wish changes neither the speed nor whether it is paused. */
void debugger_wish(debugger *d, wish_kind kind, uint64_t amount);
void debugger_set_paused(debugger *d, bool paused);
void debugger_change_speed(debugger *d, int by);

/* These pause. */
void debugger_step(debugger *d, search_way way);
void debugger_step_frame(debugger *d, search_way way);
void debugger_go_to_row(debugger *d, uint64_t row);
void debugger_go_to_diagnostic(debugger *d, const lcdemu_diagnostic *diagnostic);

/* To the nearest named frame or diagnostic. Returns false if there is none. */
bool debugger_step_mark(debugger *d, search_way way);

/* The write of a row or, if the row aims one, of that. Returns false if there is none. */
bool debugger_find_write(debugger *d, uint64_t row, footprint *found);

#endif
