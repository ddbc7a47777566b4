/* What comes in on the port pins: the display's answers and its frame pulse, and buttons. */
#ifndef LCDEMU_HOSTS_AVR_INPUTS_H
#define LCDEMU_HOSTS_AVR_INPUTS_H

#include "hosts/avr/ports.h"

typedef struct inputs {
    ports *ports;
    avr_io_read_t read; /* simavr's own handler of each PINx */

    bool was_reading;          /* a parallel bus */
    uint64_t reading_since;    /* a cycle */
    avr_flashaddr_t too_early; /* where this read cycle's last look was, if that came too soon */
    bool warned_of_haste, warned_of_contention;
} inputs;

/* After the last ports_watch() of a wired line. */
void inputs_attach(inputs *i, ports *p);

/* After the ports have changed. */
void inputs_follow(inputs *i);

/* Now and then, and after a reset: reads the keys, and keeps up the watch on TE. */
void inputs_tend(inputs *i);

typedef enum line_level { LINE_LOW, LINE_HIGH, LINE_FLOATS } line_level;

/* Of a line that is an input, and that the display does not drive. */
line_level inputs_level(const inputs *i, unsigned line);

#endif
