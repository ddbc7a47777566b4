#include "compare/difference.h"

#include "base/text.h"
#include "image/picture_reader.h"

#include <stdlib.h>
#include <string.h>

static unsigned larger(unsigned a, unsigned b)
{
    return a > b ? a : b;
}

unsigned pixel_distance(const uint8_t *a, const uint8_t *b)
{
    unsigned distance = 0;
    for (int i = 0; i < 3; i++) {
        distance = larger(distance, (unsigned)abs(a[i] - b[i]));
    }
    return distance;
}

bool rectangle_check(const rectangle *r, lcdemu_error *error)
{
    unsigned largest = larger(larger(r->x, r->y), larger(r->width, r->height));
    return (r->width && r->height && largest <= PICTURE_LONGEST_SIDE) ||
           fail(error, "a rectangle has a width and a height of 1 or more, and no number above %d",
                PICTURE_LONGEST_SIDE);
}

bool leeway_ignores(const leeway *allowed, unsigned x, unsigned y)
{
    for (size_t i = 0; i < allowed->ignored_count; i++) {
        const rectangle *r = &allowed->ignored[i];
        if (x - r->x < r->width && y - r->y < r->height) {
            return true;
        }
    }
    return false;
}

unsigned distance_at(const lcdemu_picture *expected, const lcdemu_picture *actual, unsigned x,
                     unsigned y)
{
    return x < expected->width && y < expected->height
               ? pixel_distance(pixel_at(expected, x, y), pixel_at(actual, x, y))
               : UINT8_MAX;
}

static void include(difference *d, unsigned x, unsigned y, unsigned distance)
{
    if (d->count++ == 0) {
        d->left = d->first_x = x;
        d->top = y;
    }
    d->left = x < d->left ? x : d->left;
    d->right = larger(d->right, x);
    d->bottom = y;
    d->largest = larger(d->largest, distance);
}

difference difference_between(const lcdemu_picture *expected, const lcdemu_picture *actual,
                              const leeway *allowed)
{
    difference d = {0};
    for (unsigned y = 0; y < actual->height; y++) {
        if (same_size(expected, actual) &&
            memcmp(pixel_at(expected, 0, y), pixel_at(actual, 0, y), 3 * actual->width) == 0) {
            continue;
        }
        for (unsigned x = 0; x < actual->width; x++) {
            unsigned distance = distance_at(expected, actual, x, y);
            if (distance > allowed->tolerance && !leeway_ignores(allowed, x, y)) {
                include(&d, x, y, distance);
            }
        }
    }
    return d;
}
