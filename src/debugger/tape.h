/* A player's deeds as bytes. Unlike a binary trace, a tape keeps places and a capture's events,
 * and leaves the names of frames to the journal. */
#ifndef LCDEMU_DEBUGGER_TAPE_H
#define LCDEMU_DEBUGGER_TAPE_H

#include "debugger/bytes.h"
#include "trace/player_tap.h"

/* A record tells how it differs from those before. Zero this where a tape begins. */
typedef struct tape_context {
    uint64_t place;
    lcdemu_pins mask, levels;
} tape_context;

/* An event's `changes` are not kept. Returns false if memory ran out. */
bool tape_put(byte_buffer *tape, tape_context *context, player_deed deed,
              const lcdemu_event *event);

/* Zeroed, it is ready. The event is a copy, so the tape may move while it is played. */
typedef struct tape_reader {
    tape_context context;
    player_deed deed;
    lcdemu_event event;
    byte_buffer storage;
} tape_reader;

/* Returns the record's end, or NULL if memory ran out. */
const uint8_t *tape_read(tape_reader *r, const uint8_t *record);

#endif
