/* From a pixel to the commands that drew it. */
#ifndef LCDEMU_DEBUGGER_PIXEL_H
#define LCDEMU_DEBUGGER_PIXEL_H

#include "debugger/journal.h"

enum { MOST_AIMING_ROWS = 16 };

typedef struct pixel_story {
    bool shows_ram;
    ram_cell cell;
    uint64_t writer; /* the row of the command that wrote it last; NO_ROW if that is not known */
    footprint footprint;
    bool has_address; /* the one that the writer gave it */
    unsigned address_x, address_y;
} pixel_story;

/* The display tracks writes, and has had the journal's traffic or the beginning of it. */
pixel_story pixel_trace(lcdemu_display *display, journal *j, lcdemu_view view, unsigned x,
                        unsigned y);

typedef struct pixel_words {
    char cell[128];   /* "RAM address 5,2 holds 0,63,0" */
    char origin[128]; /* "window 0,0..175,219", or why there is no writer */
} pixel_words;

pixel_words pixel_put_in_words(const pixel_story *story);

/* The rows that set the window and the address for a write: the last of each name since the chip's
 * reset, oldest first. Returns their number. */
size_t pixel_find_aiming(journal *j, uint64_t writer, uint64_t rows[MOST_AIMING_ROWS]);

/* The cells under a write's window, or those that it wrote where addresses are not pixels. */
bounds footprint_window_cells(const footprint *f);

#endif
