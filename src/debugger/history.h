/* All that a player has done to its display, kept so that any point of it is quick to reach.
 *
 * The history is cut into chapters. Each is a snapshot of the display and a tape of what followed,
 * and ends once playing it has cost a few milliseconds. */
#ifndef LCDEMU_DEBUGGER_HISTORY_H
#define LCDEMU_DEBUGGER_HISTORY_H

#include "debugger/decoder.h"
#include "debugger/folds.h"
#include "debugger/journal.h"
#include "debugger/tape.h"
#include "debugger/timeline.h"
#include "os/clock.h"

/* A chapter ends only between events, so none should have more values than this. */
enum { HISTORY_MOST_VALUES = 32 * 1024 };

typedef struct history_limits {
    shelf_limits chapters, lines;
    size_t chapter_bytes; /* of tape */
    wall_time chapter_work;
} history_limits;

/* A file's history overflows to a temporary file; an endless stream's stays in memory. */
extern const history_limits history_of_files, history_of_streams;

/* A parcel's label. */
typedef struct chapter {
    moment start;
    uint64_t frames, first_row;
    bool in_transaction;
    size_t tape_offset;
} chapter;

typedef struct history {
    history_limits limits;
    lcdemu_player *player; /* NULL until it is watched */
    bool out_of_memory;    /* nothing more is kept */
    uint64_t kept_from;    /* this chapter and the later ones are not dropped */

    shelf chapters;
    journal journal;
    folds folds;
    timeline timeline;

    decoder decoder;
    player_tap decoder_tap;
    tape_context tape;
    moment head;
    wall_time work, began;
    unsigned weight; /* of the deed in hand in `work`; 0 if it is not timed */
} history;

/* Forgets everything; the first call needs zeroed memory. The watched player must still exist, and
 * is left as it was found. A history must stay where it is. */
void history_clear(history *h, const history_limits *limits);

/* For a player whose display has just been made, and tracks writes. Takes the player's tap. */
void history_watch(history *h, lcdemu_player *player);

/* Makes the command in hand the journal's last row. For between two events. */
void history_catch_up(history *h);

/* Drops the oldest chapters as far as the limits demand. False if `kept_from` is in the way. */
bool history_make_room(history *h);

static inline const chapter *history_chapter(const history *h, uint64_t number)
{
    return shelf_parcel(&h->chapters, number)->label;
}

/* Of the oldest chapter that is kept. */
lcdemu_time history_start(const history *h);

#endif
