/* The board's pin header: its wires to the display, and their time. It connects to the display only
 * when a wire is first used, so that a program with the client library finds the display free. */
#ifndef LCDEMU_HOSTS_LINUX_HEADER_H
#define LCDEMU_HOSTS_LINUX_HEADER_H

#include "hosts/wires.h"

enum { MOST_LINES = 512 };

typedef struct header {
    char address[256];
    bool is_wired;        /* else the options name no display, and the map is empty... */
    lcdemu_error unwired; /* ...for this reason */
    wiring wiring;
    wires wires;
    bool connected;
    lcdemu_time now;
    bool moved;             /* a wire, in this call */
    lcdemu_time bus_time;   /* of the transfers that the display may not have played yet */
    lcdemu_pins was_driven; /* by the program */
} header;

extern const line_names gpio_line_names;

/* Whether there is a display with a bus of one of these kinds. */
bool header_has_spi(const header *h);
bool header_has_i2c(const header *h);

/* The wires, connected. Only for a header that is wired. */
wires *header_wires(header *h);

/* Sets pins of the display, after a delay. With no display, only the time passes. */
void header_set(header *h, lcdemu_time delay, lcdemu_pins mask, lcdemu_pins levels);

/* Data bytes as whole transfers, which is far cheaper than their edges. */
void header_send_block(header *h, const uint8_t *bytes, size_t count, uint32_t hertz);

/* Lets the display catch up with the transfers, if they are far ahead of it. */
void header_keep_pace(header *h);

/* Sends the batch, and the time that has passed. */
void header_flush(header *h);

/* Returns whether the display was lost. */
bool header_has_failed(const header *h);

void header_close(header *h);

#endif
