/* For a debugger: hearing all that a player does to its display, and doing it again on another. */
#ifndef LCDEMU_TRACE_PLAYER_TAP_H
#define LCDEMU_TRACE_PLAYER_TAP_H

#include <lcdemu/trace.h>

typedef enum player_deed {
    PLAYER_PLAYS,    /* an event that is no header */
    PLAYER_ABANDONS, /* a statement that had begun: lcdemu_player_abandon() */
    PLAYER_FINISHES  /* lcdemu_player_finish() */
} player_deed;

/* Both hooks or neither. They may look at the display. `event` is NULL but with PLAYER_PLAYS. */
typedef struct player_tap {
    void *context;
    void (*before)(void *context, player_deed deed, const lcdemu_event *event);
    void (*after)(void *context, player_deed deed, const lcdemu_event *event);
    bool each_change; /* among an event's `changes` is played, and told, as an event of its own */
} player_tap;

void player_set_tap(lcdemu_player *player, player_tap tap);

/* A player that owns a display made elsewhere, and takes no header. NULL if memory ran out. */
lcdemu_player *player_create_on(lcdemu_display *display);

/* All the state that a player has between two events: whether a statement is to go on. */
bool player_in_transaction(const lcdemu_player *player);
void player_rewind(lcdemu_player *player, bool in_transaction);

#endif
