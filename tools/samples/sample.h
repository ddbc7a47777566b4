/* The samples under traces/: a test card, and for each chip a driver that shows it. */
#ifndef LCDEMU_SAMPLES_SAMPLE_H
#define LCDEMU_SAMPLES_SAMPLE_H

#include "image/canvas.h"

#include <stdio.h>

typedef struct area {
    int x, y, width, height;
} area;

/* Each function writes text-trace statements. */
typedef struct driver {
    const char *chip, *title, *features;
    int width, height;
    int greys;     /* 0 for colour */
    bool dark_ink; /* on a light background */
    const char *init, *switch_on;
    void (*put)(FILE *trace, const canvas *art, area a);
    void (*scroll)(FILE *trace, area band, int by); /* NULL if it cannot scroll a band */
} driver;

/* Each list ends with a row that has no chip. */
extern const driver dcs_drivers[], indexed_drivers[], paged_drivers[], st75256_drivers[];

static inline const uint8_t *art_at(const canvas *art, int x, int y)
{
    return art->rgb + 3 * (ptrdiff_t)(y * art->width + x);
}

/* Draws only in colours that the chip can show. Returns the band that is left for moving things. */
area art_draw_card(canvas *art, const driver *d);
void art_draw_log(canvas *art, const driver *d, area band);

/* Draws one step of a progress bar in the band, and returns what changed. */
area art_draw_progress(canvas *art, const driver *d, area band, int step, int steps);

#endif
