/* The player's state. player.c checks and loads events; player_traffic.c plays them. */
#ifndef LCDEMU_TRACE_PLAYER_H
#define LCDEMU_TRACE_PLAYER_H

#include "trace/header.h"
#include "trace/player_tap.h"
#include "trace/values.h"

struct lcdemu_player {
    lcdemu_display *display;
    lcdemu_player_hooks hooks;
    player_tap tap;
    unsigned bus_bits;
    unsigned xfer_bits; /* 0 if the bus has no framing to spell out */

    lcdemu_event event; /* its time counts down as it is played */
    value_cursor cursor;
    const lcdemu_change *changes; /* taken from the event, for a tap that wants each by itself */
    size_t change_count;
    bool loaded;
    bool untold;   /* the tap has yet to hear of the loaded event */
    bool begun;    /* a part of the statement has reached the display */
    bool dropping; /* an earlier piece of the statement was refused */

    trace_header header;
    value_scratch scratch;
};

/* lcdemu_player_abandon(), as a part of playing: the tap is not told. */
void player_end_statement(lcdemu_player *player);

bool fail_past_time_limit(lcdemu_error *error);

#endif
