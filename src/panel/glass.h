/* From the chip's outputs to a picture. */
#ifndef LCDEMU_PANEL_GLASS_H
#define LCDEMU_PANEL_GLASS_H

#include "panel/panel.h"

/* The index after the drive levels stands for no voltage at all. */
enum { UNDRIVEN = MAX_LEVELS };

/* Each subpixel's brightness moves from `from` to `to`, since its line was last latched. */
typedef struct response {
    float *from, *to;
    lcdemu_time since[SCAN_MAX_BANKS][SCAN_MAX_LINES];
    float brightness[UNDRIVEN + 1];
    uint64_t setup; /* the scan's, when `brightness` was worked out */
} response;

typedef struct glass {
    chip *chip;
    panel panel;
    lcdemu_look look;
    response response;
    uint8_t *rgb;
    lcdemu_picture picture;
} glass;

/* `g->panel` is filled already. Returns false if memory ran out, as does glass_set_look(). */
bool glass_create(glass *g, chip *c);
void glass_destroy(glass *g);
bool glass_set_look(glass *g, lcdemu_look look);

/* The scan must be up to date. */
const lcdemu_picture *glass_picture(glass *g, lcdemu_view view);

/* The real look's brightness, 0 to 1, of each drive level and of UNDRIVEN. */
void glass_brightness(const glass *g, float *brightness);

/* The RAM cell that a pixel of the settled, untransposed glass shows, or NULL. Call
 * scan_settle() first. */
const cell *glass_source(const glass *g, unsigned x, unsigned y);

#endif
