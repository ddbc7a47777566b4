/* Finds the frames of a program that names none: the picture has changed, and the bus has then been
 * quiet for a span of emulated time. */
#ifndef LCDEMU_SERVE_IDLE_H
#define LCDEMU_SERVE_IDLE_H

#include <lcdemu/trace.h>

/* Starts as zero. */
typedef struct idle_watch {
    lcdemu_time span; /* 0: it does nothing */
    bool stirred;     /* there was traffic since the last look at the picture */
    bool was_cut;     /* the host was stopped, and has sent no traffic since */
    lcdemu_time quiet_since;
    uint64_t place; /* of that traffic */
    lcdemu_pins levels;
    uint8_t *seen; /* the picture of the last frame, or of power-up */
    unsigned frames;
    char name[24];
} idle_watch;

/* Before the first traffic. Returns false if memory ran out. */
bool idle_begin(idle_watch *w, lcdemu_display *display);
void idle_free(idle_watch *w);

/* After each event. */
void idle_note(idle_watch *w, const lcdemu_event *event, lcdemu_time now);

/* Until the next look is due; LCDEMU_FOREVER if none is. */
lcdemu_time idle_time_left(const idle_watch *w, lcdemu_time now);

/* Looks at the picture, and returns a new name, or NULL if the picture is as before. */
const char *idle_name_frame(idle_watch *w, lcdemu_display *display);

#endif
