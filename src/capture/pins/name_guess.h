/* Which pin a channel's name suggests. */
#ifndef LCDEMU_CAPTURE_PINS_NAME_GUESS_H
#define LCDEMU_CAPTURE_PINS_NAME_GUESS_H

#include "capture/formats/channels.h"

typedef struct pin_guess {
    lcdemu_pins pin;  /* all the bits of a bus; 0 if the name tells nothing */
    int number;       /* of one line of a bus, else -1 */
    uint8_t score;    /* higher is surer */
    uint32_t marks;   /* a bit for each further word of the name: "lcd" and "o" in "o_lcd_cs_n" */
    bool is_vague;    /* many signals have such a name */
    bool for_display; /* the name says so, like "lcd_wr", or is a datasheet's, like "RESX" */
} pin_guess;

pin_guess guess_pin(const channel *c);

/* Finds the number that ends a name like "D7" or "db[7]", and returns where its digits start; NULL
 * if there is none. */
const char *name_number(const char *name, int *number);

#endif
