/* Value change dumps (IEEE 1364): vcd_header.c reads the declarations, vcd.c the changes. */
#ifndef LCDEMU_CAPTURE_FORMATS_VCD_H
#define LCDEMU_CAPTURE_FORMATS_VCD_H

#include "capture/formats/text_input.h"

typedef struct vcd_signal {
    uint64_t key; /* 0: a free slot */
    lcdemu_pins pins;
} vcd_signal;

typedef struct vcd {
    uint64_t tick_fs; /* the timescale */

    vcd_signal *signals; /* a hash table */
    size_t slot_mask;
    uint64_t ticks;
    bool over;       /* the last sample has been given */
    uint64_t off_at; /* the line of the $dumpoff in force, or 0 */
    lcdemu_time off_since;
    sample now;
    text_input text;
} vcd;

/* An identifier as a number. Those of up to seven characters are sure to differ. */
static inline uint64_t vcd_key(const char *identifier)
{
    uint64_t key = 0;
    while (*identifier) {
        key = key * 257 + (unsigned char)*identifier++;
    }
    return key;
}

bool vcd_read_header(recording *r);

/* Joins the words up to "$end" with spaces, as far as they fit. */
bool vcd_read_section(recording *r, char *text, size_t size);

#endif
