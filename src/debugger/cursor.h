/* A twin of the display, which can be put at any point of a history. */
#ifndef LCDEMU_DEBUGGER_CURSOR_H
#define LCDEMU_DEBUGGER_CURSOR_H

#include "debugger/history.h"

/* The cursor stops at the first of these bounds that it meets. */
typedef struct goal {
    uint64_t step;      /* odd: this deed is the last to begin */
    uint64_t transfers; /* within that deed */
    lcdemu_time time;   /* a transfer that has begun by then is completed */
    uint64_t frames;    /* begun by the scan */
} goal;

#define GOAL_END ((goal){UINT64_MAX, UINT64_MAX, UINT64_MAX, UINT64_MAX})

goal goal_at_time(lcdemu_time time);

/* Just after a line took effect; just before a command does. */
goal goal_at(moment line);
goal goal_before(moment command);

/* Zeroed, it is closed. */
typedef struct cursor {
    history *history;
    lcdemu_display *display;
    lcdemu_look look;
    bool failed; /* memory ran out, or the temporary file could not be read */

    lcdemu_player *player;
    uint64_t step, chapter;
    size_t offset; /* of the next record */
    tape_reader reader;
} cursor;

/* Makes the twin of a display that has seen no traffic, and has the history watch its player. */
bool cursor_open(cursor *c, history *h, lcdemu_player *player);
void cursor_close(cursor *c);

/* Goes there, back or forth, or as far as the history has come. Either way the state is that of
 * playing from the start, and the work is that of two chapters at most. */
void cursor_go(cursor *c, goal g);

/* The real look's fading begins anew. */
void cursor_set_look(cursor *c, lcdemu_look look);

moment cursor_now(const cursor *c);
bool cursor_is_at_head(const cursor *c);

#endif
