/* What a debugger needs to see in a display, beyond the public headers. Those that take a const
 * display may be called from its handlers. */
#ifndef LCDEMU_DISPLAY_PROBE_H
#define LCDEMU_DISPLAY_PROBE_H

#include <lcdemu/inspect.h>

/* Inclusive. */
typedef struct bounds {
    unsigned left, top, right, bottom;
} bounds;

/* Where the pixels of a write went. */
typedef struct footprint {
    bounds window;    /* in the chip's addresses */
    bounds addressed; /* the pixels, as in LCDEMU_SAW_PIXELS */
    bounds cells;     /* the same in RAM: first exchanged, then mirrored */
    bool transposed, mirror_x, mirror_y;
    bool by_pixel; /* an address holds one pixel, not a page or a group of them */
} footprint;

typedef struct ram_cell {
    unsigned column, row;
    unsigned channels, levels[3]; /* 1 or 3 of them */
    bool written;
    lcdemu_time time; /* of the last tracked write, good to one scan line; 0 if there was none */
    uint64_t place;
} ram_cell;

typedef struct display_handlers {
    lcdemu_activity_handler *on_activity;
    lcdemu_diagnostic_handler *on_diagnostic;
    void *activity_context, *diagnostic_context;
} display_handlers;

display_handlers probe_handlers(const lcdemu_display *display);
uint64_t probe_transfers(const lcdemu_display *display);

/* Grows with each transfer, and with each pixel that comes on the RGB pins. */
uint64_t probe_progress(const lcdemu_display *display);

typedef enum command_role {
    ROLE_OTHER,
    ROLE_AIMS, /* it sets the window or the address for pixels */
    ROLE_TAKES_PIXELS
} command_role;

/* Of a LCDEMU_SAW_COMMAND. */
command_role probe_role(const lcdemu_display *display, const lcdemu_activity *command);

footprint probe_footprint(const lcdemu_display *display, const lcdemu_activity *pixels);

/* Gives the listener the LCDEMU_SAW_PIXELS of a write that is still under way. */
void probe_tell_pixels(lcdemu_display *display);

/* How long ago a change must be for the real look to show no trace of what was before. */
lcdemu_time probe_afterglow(const lcdemu_display *display);

/* The cell behind a pixel of the RAM's picture, or else of the settled glass. False if none is. */
bool probe_cell(lcdemu_display *display, lcdemu_view view, unsigned x, unsigned y, ram_cell *found);

/* Sets the flags of those columns and rows of that picture which show some of the cells. */
void probe_showing(lcdemu_display *display, lcdemu_view view, bounds cells, bool *columns,
                   bool *rows);

#endif
