/* A display's diagnostics, in the order in which they deserve attention. */
#ifndef LCDEMU_DEBUGGER_AGENDA_H
#define LCDEMU_DEBUGGER_AGENDA_H

#include <lcdemu/lcdemu.h>

typedef enum urgency {
    URGENCY_CAUSE, /* a fault of the wires, the input or the choice of chip; the rest may follow */
    URGENCY_ERROR,
    URGENCY_WINDOW, /* why a picture is sheared or shifted */
    URGENCY_WARNING,
    URGENCY_NOTE,
    URGENCIES
} urgency;

/* Starts as {display}. Within one urgency the oldest comes first. The effects of a known cause are
 * left out. */
typedef struct agenda {
    lcdemu_display *display;
    urgency urgency;
    size_t next; /* one more than the last one's index for lcdemu_get_diagnostic() */
} agenda;

/* NULL past the last, or with no display. */
const lcdemu_diagnostic *agenda_next(agenda *f);

size_t agenda_count_effects(lcdemu_display *display, const lcdemu_diagnostic *cause);

#endif
