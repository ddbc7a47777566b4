/* Value change dumps (IEEE 1364): vcd_header.c reads the declarations, vcd.c the changes,
 * and vcd_plain.c the most common of those, faster. */
#ifndef LCDEMU_CAPTURE_FORMATS_VCD_H
#define LCDEMU_CAPTURE_FORMATS_VCD_H

#include "capture/formats/text_input.h"

typedef struct vcd_signal {
    uint64_t key; /* 0: a free slot */
    lcdemu_pins pins;
    lcdemu_pins lowest; /* those on its bit 0 */
} vcd_signal;

typedef struct vcd {
    uint64_t tick_fs; /* the timescale */

    vcd_signal *signals; /* a hash table */
    size_t slot_mask;
    uint64_t ticks;
    bool over;       /* the last sample has been given */
    uint64_t off_at; /* the line of the $dumpoff in force, or 0 */
    lcdemu_time off_since;
    sample now, given;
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

/* Identifiers of one character, as small files have them, are their own slots. */
static inline vcd_signal *vcd_slot_for(const vcd *v, uint64_t key)
{
    size_t i = (size_t)(key < 256 ? key : key * UINT64_C(0x9e3779b97f4a7c15) >> 40) & v->slot_mask;
    while (v->signals[i].key && v->signals[i].key != key) {
        i = (i + 1) & v->slot_mask;
    }
    return &v->signals[i];
}

/* Reads on for as long as the text in hand has only later times and the values 0 and 1 of wires. */
sample *vcd_read_plain(vcd *v, sample *out, const sample *end);

bool vcd_read_header(recording *r);

/* Joins the words up to "$end" with spaces, as far as they fit. */
bool vcd_read_section(recording *r, char *text, size_t size);

#endif
