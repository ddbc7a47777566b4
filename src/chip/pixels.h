/* From the bytes of a block of transfers to RAM cells. */
#ifndef LCDEMU_CHIP_PIXELS_H
#define LCDEMU_CHIP_PIXELS_H

#include "chip/ram.h"

/* Named by the bits of red, green and blue, and how they lie in the transfers. */
typedef enum pixel_format {
    PIXELS_565,         /* one 16-bit word or two bytes */
    PIXELS_565_SWAPPED, /* two bytes, the low one first */
    PIXELS_565_IN_9,    /* a byte in each 9-bit transfer */
    PIXELS_565_SWAPPED_IN_9,
    PIXELS_565_IN_BYTES, /* three bytes, each colour at the top of its own */
    PIXELS_565_IN_18,
    PIXELS_666_IN_BYTES,   /* likewise; on a 16-bit bus, two pixels in three words */
    PIXELS_666_IN_4_BYTES, /* the fourth is unused */
    PIXELS_666_IN_BYTES_IN_9,
    PIXELS_666_IN_9_9,
    PIXELS_666_IN_18,
    PIXELS_666_IN_16_2,
    PIXELS_666_IN_2_16,
    PIXELS_444_PACKED, /* two pixels in three bytes */
    PIXELS_444_IN_16,
    PIXELS_444_IN_18,
    PIXELS_111_PAIRS, /* two pixels in bits 5..0 of a byte */
    PIXELS_GREY_WORD, /* four 4-bit levels, the first at the top */
    PIXELS_MONO_WORD  /* sixteen bits, which become levels 0 and 15 */
} pixel_format;

typedef struct pixel_stream {
    pixel_format format;
    unsigned held_count; /* bytes of an unfinished pixel */
    uint8_t held[6];
} pixel_stream;

/* May change the cells. */
typedef void pixel_sink(chip *c, cell *cells, size_t count);

void pixels_feed(chip *c, const uint8_t *transfers, size_t count, pixel_sink *sink);

/* What becomes the lowest of the six bits of red and blue, for a pixel that came with five. */
typedef enum widening {
    WIDEN_TOP_BIT, /* as pixels_feed() gives them */
    WIDEN_ZERO,
    WIDEN_ONE,
    WIDEN_ZERO_UNLESS_FULL,
    WIDEN_ONE_UNLESS_EMPTY,
    WIDEN_GREEN,          /* green's lowest bit */
    WIDEN_GREEN_IF_ALIKE, /* for a colour that equals green's top five bits; else the top bit */
    WIDEN_GREEN_IF_GREY   /* if red equals blue; else the top bit */
} widening;

void pixels_widen(const chip *c, widening rule, cell *cells, size_t count);

void pixels_report_unfinished(chip *c);

/* Drops an unfinished pixel and reports it. */
void pixels_end(chip *c);

/* The top bit of red and of blue is copied to the bottom. */
static inline cell cell_from_565(unsigned w)
{
    uint16_t narrow = (uint16_t)w; /* what fits 16 bits vectorises twice as wide */
    uint16_t low = (uint16_t)((narrow >> 3 & 0x1000) | (narrow << 1 & 0xffe) | (narrow >> 4 & 1));
    return (w & 0xf800) << 2 | low;
}

static inline unsigned cell_to_565(cell v)
{
    return (v >> 2 & 0xf800) | (v >> 1 & 0x7ff);
}

#endif
