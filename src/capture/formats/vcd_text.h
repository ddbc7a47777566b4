/* The lines of a VCD file that lcdemu writes: one wire to a bit, for PulseView; and in a scope of
 * their own, the data as a vector and the command as a string, for GTKWave. */
#ifndef LCDEMU_CAPTURE_FORMATS_VCD_TEXT_H
#define LCDEMU_CAPTURE_FORMATS_VCD_TEXT_H

#include <lcdemu/trace.h>
#include <stdio.h>

/* Goes into comments, so that the file plays with no options. */
typedef struct waveform_origin {
    lcdemu_setup setup;
    lcdemu_time sample_period; /* if it was a capture */
} waveform_origin;

/* Fill in the first two, and zero the rest. */
typedef struct vcd_text {
    FILE *stream;
    lcdemu_pins pins;

    lcdemu_pins levels;
    uint64_t ticks;
    uint64_t size; /* in bytes */
} vcd_text;

/* Returns false if memory ran out. */
bool vcd_text_begin(vcd_text *out, const waveform_origin *origin, lcdemu_time tick,
                    lcdemu_pins levels);

void vcd_text_time(vcd_text *out, uint64_t ticks);
void vcd_text_levels(vcd_text *out, lcdemu_pins levels);

/* Of a serial bus. On a parallel one the vector follows the data lines. */
void vcd_text_word(vcd_text *out, uint32_t word);
void vcd_text_command(vcd_text *out, const char *name);

#endif
