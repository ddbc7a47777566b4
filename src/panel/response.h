/* How hard each pixel is driven, and how its brightness follows that through time. */
#ifndef LCDEMU_PANEL_RESPONSE_H
#define LCDEMU_PANEL_RESPONSE_H

#include "panel/glass.h"

/* The column of RAM that an output column shows. */
static inline unsigned source_column(const chip *c, unsigned style, unsigned column)
{
    return style & LINE_MIRROR ? c->ram.width - 1 - column : column;
}

/* The drive levels of a bank's outputs, three to each; the three are alike on a grey chip. */
void drive_levels(const chip *c, unsigned bank, unsigned style, const cell *row, uint8_t *levels);

/* How much of the way a line still has to go. */
float response_left(const glass *g, unsigned bank, unsigned output, lcdemu_time time);

#endif
