/* The usual suspects: simple faults that turn the expected picture into the actual one. */
#ifndef LCDEMU_COMPARE_SUSPECT_H
#define LCDEMU_COMPARE_SUSPECT_H

#include "compare/difference.h"
#include "display/last_write.h"

typedef struct point {
    int x, y;
} point;

typedef enum pixel_order {
    ORDER_KEPT,
    ORDER_TRANSPOSED,
    ORDER_BY_COLUMNS, /* the rows, end to end, were poured into columns of another length */
    ORDER_BY_ROWS     /* and the other way round */
} pixel_order;

/* Bands of rows, each upside down: the wrong bit order in a chip that keeps a column in a byte. */
typedef struct bands {
    int size;     /* 0 for none */
    int start;    /* where the first whole band begins */
    bool upright; /* they are bands of columns */
} bands;

/* The members apply from top to bottom. Zeroed, it changes nothing. */
typedef struct suspect {
    pixel_order order;
    bool mirror_x, mirror_y;
    int right, down; /* the shift */
    bool wraps;      /* what is shifted out comes back in; else anything may come in */
    bands turned;
    bool bytes_swapped; /* of RGB565, in all pixels or in some */
    bool red_blue_swapped, inverted;
} suspect;

/* Finds the simplest suspect that fits within the leeway, for pictures that do not. */
bool suspect_find(const lcdemu_picture *expected, const lcdemu_picture *actual,
                  const leeway *allowed, suspect *found);

/* The pixels of one write were sent as the golden has them, but the chip took them otherwise. */
typedef struct window_suspect {
    last_write write;
    int too_wide;         /* the window, against the lines that were sent; may be negative */
    bool upright;         /* those lines are columns of the picture */
    unsigned sent, taken; /* bits in a pixel's colour; 0 if the format is right */
} window_suspect;

/* The display must still show the actual picture. */
bool window_suspect_find(const lcdemu_picture *expected, const lcdemu_picture *actual,
                         const leeway *allowed, const lcdemu_display *display,
                         window_suspect *found);

/* Likewise for mono that was taken as grey, or the reverse. It fills only `sent` and `taken`. */
bool depth_suspect_find(const lcdemu_picture *expected, const lcdemu_picture *actual,
                        const leeway *allowed, const lcdemu_display *display,
                        window_suspect *found);

typedef struct suspect_words {
    char symptom[256]; /* "mirrored left to right, inverted" */
    char cause[512];   /* the chip's settings that do this; empty if it has none */
} suspect_words;

suspect_words suspect_describe(const suspect *s, const lcdemu_display *display);
suspect_words window_suspect_describe(const window_suspect *s, const lcdemu_display *display);

#endif
