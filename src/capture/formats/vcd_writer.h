/* Pin changes as a VCD file. Its first lines depend on all the changes, so these wait in a
 * temporary file. A zeroed waveform may be freed. */
#ifndef LCDEMU_CAPTURE_FORMATS_VCD_WRITER_H
#define LCDEMU_CAPTURE_FORMATS_VCD_WRITER_H

#include "capture/formats/vcd_text.h"

typedef struct waveform {
    FILE *changes;
    lcdemu_pins first, levels, changed;
    lcdemu_time tick;   /* the timescale */
    lcdemu_time marked; /* see waveform_mark() */
    lcdemu_time delay;  /* added to keep changes apart */
    lcdemu_time last;   /* of the last change */
} waveform;

bool waveform_begin(waveform *w, lcdemu_pins levels, lcdemu_error *error);

/* Times are rounded down to the nanosecond, as viewers choke on a terahertz of samples. No gap
 * falls below a datasheet's limit by that, since the limits are whole nanoseconds. */
void waveform_add(waveform *w, lcdemu_time time, lcdemu_pins levels);

/* For changes that the input spelled out, once they are added: keeps their time exact, and keeps
 * any more at that same time a nanosecond later, since a file cannot order them otherwise. */
void waveform_mark(waveform *w, lcdemu_time time);

/* For a viewer to show beside the pins: the word that a serial bus has just carried, and the name
 * of the command that begins. */
void waveform_add_word(waveform *w, lcdemu_time time, uint32_t word);
void waveform_add_command(waveform *w, lcdemu_time time, const char *name);

bool waveform_is_good(const waveform *w, lcdemu_error *error);
void waveform_free(waveform *w);

/* A failed write shows on the stream. */
bool waveform_write_vcd(waveform *w, const waveform_origin *origin, lcdemu_pins pins,
                        lcdemu_time end, FILE *stream, lcdemu_error *error);

#endif
