/* How a picture differs from its golden. */
#ifndef LCDEMU_COMPARE_DIFFERENCE_H
#define LCDEMU_COMPARE_DIFFERENCE_H

#include <lcdemu/lcdemu.h>

enum { LARGEST_TOLERANCE = 255, LARGEST_BUDGET = 1000000000, MOST_IGNORED = 256 };

typedef struct rectangle {
    unsigned x, y, width, height;
} rectangle;

/* What may differ. Zeroed, nothing may. */
typedef struct leeway {
    unsigned tolerance; /* in each channel */
    unsigned budget;    /* pixels that may be off by more than that */
    const rectangle *ignored;
    size_t ignored_count;
} leeway;

typedef struct difference {
    unsigned count;                    /* of pixels beyond the tolerance and not ignored */
    unsigned left, top, right, bottom; /* the box around them, edges included */
    unsigned first_x;                  /* the first of them in reading order is at first_x, top */
    unsigned largest;                  /* in any channel */
} difference;

static inline const uint8_t *pixel_at(const lcdemu_picture *picture, unsigned x, unsigned y)
{
    return picture->rgb + 3 * ((size_t)y * picture->width + x);
}

static inline bool same_size(const lcdemu_picture *a, const lcdemu_picture *b)
{
    return a->width == b->width && a->height == b->height;
}

/* The largest difference in any channel. */
unsigned pixel_distance(const uint8_t *a, const uint8_t *b);

/* Fails unless the rectangle has an area and a place that a picture can have. */
bool rectangle_check(const rectangle *r, lcdemu_error *error);

bool leeway_ignores(const leeway *allowed, unsigned x, unsigned y);

/* For a pixel of `actual`; one that `expected` lacks is as far off as can be. */
unsigned distance_at(const lcdemu_picture *expected, const lcdemu_picture *actual, unsigned x,
                     unsigned y);

/* Goes over the pixels of `actual`. */
difference difference_between(const lcdemu_picture *expected, const lcdemu_picture *actual,
                              const leeway *allowed);

#endif
