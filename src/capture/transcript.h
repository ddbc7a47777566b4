/* Writes what a display decodes from a capture as statements: cmd, data, xfer, read, reset, wait.
 *
 * Words go at the chip's fastest clock, and a wait makes up the difference: exactly after each
 * pause, and within a steady stream every millisecond. */
#ifndef LCDEMU_CAPTURE_TRANSCRIPT_H
#define LCDEMU_CAPTURE_TRANSCRIPT_H

#include <lcdemu/inspect.h>
#include <lcdemu/trace.h>

typedef struct transcript transcript;

/* Takes over the activity handler of the player's display, until it is destroyed. */
transcript *transcript_create(lcdemu_player *player, lcdemu_writer *writer, lcdemu_error *error);

/* Call after each event of the capture has been played. */
void transcript_follow(transcript *t, const lcdemu_event *event);

/* Writes what is left first. */
void transcript_destroy(transcript *t);

#endif
