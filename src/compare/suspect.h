/* The usual suspects: simple faults that turn the expected picture into the actual one. */
#ifndef LCDEMU_COMPARE_SUSPECT_H
#define LCDEMU_COMPARE_SUSPECT_H

#include "compare/difference.h"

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
    bool red_blue_swapped, inverted;
} suspect;

/* Finds the simplest suspect that fits within the leeway, for pictures that do not. */
bool suspect_find(const lcdemu_picture *expected, const lcdemu_picture *actual,
                  const leeway *allowed, suspect *found);

typedef struct suspect_words {
    char symptom[256]; /* "mirrored left to right, inverted" */
    char cause[512];   /* the chip's settings that do this; empty if it has none */
} suspect_words;

suspect_words suspect_describe(const suspect *s, const lcdemu_display *display);

#endif
