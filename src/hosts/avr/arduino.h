/* Arduino's boards, and the names of an AVR's pins with and without one: 9, A3, PB1, PORTD. */
#ifndef LCDEMU_HOSTS_AVR_ARDUINO_H
#define LCDEMU_HOSTS_AVR_ARDUINO_H

#include "hosts/pin_map.h"

typedef struct arduino {
    const char *name, *mcu, *frequency;
    const char *pins; /* port and bit of each, in the order of their numbers */
    int a0;           /* the number of A0 */
} arduino;

/* Takes any letter case. Fails with a suggestion. */
const arduino *arduino_find(const char *name, lcdemu_error *error);

/* `board` may be NULL. */
line_names arduino_line_names(const arduino *board);

/* Copies the text of --pins, with the word "shield" spelt out. */
bool arduino_expand_shield(const arduino *board, const char *pins, char *out, size_t size,
                           lcdemu_error *error);

#endif
