/* Faults of an input, as opposed to its traffic, join a display's diagnostics here. Every command
 * and report then treats them like any other. */
#ifndef LCDEMU_DISPLAY_INPUT_FAULT_H
#define LCDEMU_DISPLAY_INPUT_FAULT_H

#include <lcdemu/lcdemu.h>

typedef enum input_fault_kind {
    INPUT_DAMAGED,
    INPUT_UNDERSAMPLED,
    INPUT_UNDEFINED_LEVEL,
    INPUT_MISWIRED,
    INPUT_HINT
} input_fault_kind;

typedef struct input_fault {
    input_fault_kind kind;
    lcdemu_severity severity;
    unsigned key;       /* faults of one kind and key count as repeats */
    const char *advice; /* a constant */
    const char *message;
} input_fault;

/* At the display's time and place. */
void display_report_input(lcdemu_display *display, const input_fault *fault);

/* The part of lcdemu_review() that suits a picture still in the making: for a live display, while
 * its client pauses. It costs next to nothing unless there is news. */
void display_look_for_causes(lcdemu_display *display);

#endif
