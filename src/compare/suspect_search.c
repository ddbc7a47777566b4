/* Tries the suspects from the simplest up. */
#include "compare/suspect_trial.h"

#include <stdlib.h>

enum { LONGEST_DIAGONAL_SHIFT = 8, MOST_FAULTS = 5 };

/* At least half of the picture stays in view. */
static bool try_shift(search *s, suspect t, int right, int down)
{
    if (2 * abs(right) > s->width || 2 * abs(down) > s->height) {
        return false;
    }
    t.right = right;
    t.down = down;
    suspect wrapping = t;
    wrapping.wraps = true;
    return try_suspect(s, wrapping) || try_suspect(s, t);
}

static bool try_shifts(search *s, suspect t)
{
    for (int n = 1; 2 * n <= s->width || 2 * n <= s->height; n++) {
        if (try_shift(s, t, n, 0) || try_shift(s, t, -n, 0) || try_shift(s, t, 0, n) ||
            try_shift(s, t, 0, -n)) {
            return true;
        }
    }
    for (int down = -LONGEST_DIAGONAL_SHIFT; down <= LONGEST_DIAGONAL_SHIFT; down++) {
        for (int right = -LONGEST_DIAGONAL_SHIFT; right <= LONGEST_DIAGONAL_SHIFT; right++) {
            if (right && down && try_shift(s, t, right, down)) {
                return true;
            }
        }
    }
    return false;
}

/* A byte holds 4 rows of grey, and the glass may begin within a byte, or lie on its side. */
static bool try_rarer_bands(search *s, suspect t)
{
    for (int upright = 0; upright < 2 && !t.bytes_swapped; upright++) {
        for (int size = 8; size >= 4; size /= 2) {
            for (int start = 0; start < size; start++) {
                t.turned = (bands){size, start, upright};
                if (try_suspect(s, t)) {
                    return true;
                }
            }
        }
    }
    return false;
}

static bool suits_the_sizes(const search *s, pixel_order order)
{
    if (order == ORDER_TRANSPOSED) {
        return s->expected->width == s->actual->height && s->expected->height == s->actual->width;
    }
    return same_size(s->expected, s->actual) && (order == ORDER_KEPT || s->width != s->height);
}

/* Counts through the members that have few values. Returns false past the last. */
static bool plain_suspect(unsigned index, suspect *t)
{
    *t = (suspect){.red_blue_swapped = index & 1,
                   .inverted = index & 2,
                   .mirror_x = index & 4,
                   .mirror_y = index & 8,
                   .turned.size = index & 16 ? 8 : 0,
                   .bytes_swapped = index & 32,
                   .order = (pixel_order)(index / 64 % (ORDER_BY_ROWS + 1))};
    return index / 64 <= ORDER_BY_ROWS;
}

static int count_faults(const suspect *t)
{
    return (t->order != ORDER_KEPT || t->mirror_x || t->mirror_y) + (t->turned.size != 0) +
           t->bytes_swapped + t->red_blue_swapped + t->inverted;
}

/* No chip has both two bytes in a pixel and eight rows in a byte. */
static bool is_possible(const suspect *t)
{
    return !(t->bytes_swapped && t->turned.size);
}

/* Hands each plain suspect of so many faults to `attempt`. */
static bool try_each(search *s, int faults, bool (*attempt)(search *, suspect))
{
    suspect t;
    for (unsigned i = 0; plain_suspect(i, &t); i++) {
        if (count_faults(&t) == faults && is_possible(&t) && suits_the_sizes(s, t.order) &&
            attempt(s, t)) {
            return true;
        }
    }
    return false;
}

bool suspect_find(const lcdemu_picture *expected, const lcdemu_picture *actual,
                  const leeway *allowed, suspect *found)
{
    search s = search_begin(expected, actual, allowed, found);
    for (int faults = 1; faults <= MOST_FAULTS; faults++) {
        if (try_each(&s, faults, try_suspect) || try_each(&s, faults - 1, try_shifts) ||
            try_each(&s, faults - 1, try_rarer_bands)) {
            return true;
        }
    }
    return false;
}
