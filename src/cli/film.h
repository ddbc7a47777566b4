/* Filming the glass over emulated time, for --animation. */
#ifndef LCDEMU_CLI_FILM_H
#define LCDEMU_CLI_FILM_H

#include "cli/arguments.h"
#include "image/animation_file.h"
#include "playback/playback.h"

extern const option film_options[];

typedef struct film {
    const char *path; /* NULL if no animation is wanted */
    animation animation;
    lcdemu_time period; /* of a tick, in emulated time */
    uint64_t looks;
    uint64_t next; /* the tick of the next look */
    uint64_t end;  /* the tick after the present one */
    uint64_t busy; /* the last tick with traffic or a change */
} film;

/* Call film_close() even if this fails; that takes a zeroed film too. */
bool film_open(film *f, const arguments *args, unsigned scale, lcdemu_error *error);
void film_close(film *f);

/* Call this after any traffic, and when time reaches film_next_time() at the latest. Looks grow
 * rarer while `is_waiting` and nothing changes, so that an idle hour costs little. */
bool film_look(film *f, lcdemu_display *display, bool is_waiting, lcdemu_error *error);
lcdemu_time film_next_time(const film *f);

/* Does so for inputs. Plays to the end of the inputs, or until a time, which may lie beyond. */
bool film_play(film *f, playback *p, lcdemu_time until, lcdemu_error *error);

/* Holds the last picture for a second, and writes the file. */
bool film_finish(film *f, const lcdemu_picture *last, lcdemu_error *error);

#endif
