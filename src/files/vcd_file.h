/* Pin changes as a VCD file. Its first lines depend on all the changes, so these wait in a
 * temporary file. A zeroed waveform may be freed. */
#ifndef LCDEMU_FILES_VCD_FILE_H
#define LCDEMU_FILES_VCD_FILE_H

#include <lcdemu/lcdemu.h>
#include <stdio.h>

typedef struct waveform {
    FILE *changes;
    lcdemu_pins first, levels, changed;
    lcdemu_time tick; /* the largest power of ten that divides every time */
} waveform;

bool waveform_begin(waveform *w, lcdemu_pins levels, lcdemu_error *error);
void waveform_add(waveform *w, lcdemu_time time, lcdemu_pins levels);
bool waveform_is_good(const waveform *w, lcdemu_error *error);
void waveform_free(waveform *w);

/* One wire to a bit, as PulseView drops vectors. A failed write shows on the stream. */
bool waveform_write_vcd(waveform *w, const char *scope, lcdemu_pins pins, lcdemu_time end,
                        FILE *stream, lcdemu_error *error);

#endif
