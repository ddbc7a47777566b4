/* The write behind a pixel, in more detail than lcdemu_last_write() gives. It needs
 * lcdemu_track_writes(), and holds for the settled picture that was taken last. */
#ifndef LCDEMU_DISPLAY_LAST_WRITE_H
#define LCDEMU_DISPLAY_LAST_WRITE_H

#include <lcdemu/lcdemu.h>

typedef struct last_write {
    lcdemu_time time;
    uint64_t place;
    unsigned command;
    unsigned left, top, right, bottom; /* its window, in the chip's addresses */
} last_write;

/* Returns false if the pixel shows no RAM, or RAM that no tracked write touched. */
bool display_last_write(const lcdemu_display *display, unsigned x, unsigned y, last_write *write);

typedef struct command_words {
    char text[80];
} command_words;

/* "RAMWR (2Ch)". Empty where the data needs no command, as on a page-addressed chip. */
command_words display_write_command(const lcdemu_display *display, const last_write *write);

#endif
