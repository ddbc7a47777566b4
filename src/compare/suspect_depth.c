/* A chip with a mono and a grey mode was in the other one. Each grey pixel then holds the bits of
 * two or four mono pixels that lie in a line, counted from an edge of the glass. */
#include "compare/suspect.h"

enum { LEAST_EVIDENCE = 8, VARIANTS = 32 };

typedef struct trial {
    const lcdemu_picture *expected, *actual;
    unsigned bits; /* in a grey pixel */
    bool sent_mono, upright, from_far_edge, low_bit_first;
} trial;

/* Counts `along` from the trial's edge, and `line` across. -1 beyond the glass. */
static int level_at(const trial *t, const lcdemu_picture *p, unsigned along, unsigned line)
{
    unsigned size = t->upright ? p->height : p->width;
    unsigned at = t->from_far_edge ? size - 1 - along : along;
    return along < size ? *pixel_at(p, t->upright ? line : at, t->upright ? at : line) : -1;
}

static unsigned shift_for(const trial *t, unsigned i)
{
    return t->low_bit_first ? i : t->bits - 1 - i;
}

/* What the actual picture would show; -1 if the golden does not tell. */
static int predict(const trial *t, unsigned along, unsigned line)
{
    int step = UINT8_MAX / ((1 << t->bits) - 1);
    if (!t->sent_mono) {
        int grey = level_at(t, t->expected, along / t->bits, line);
        return (grey / step >> shift_for(t, along % t->bits) & 1) * UINT8_MAX;
    }
    int code = 0;
    for (unsigned i = 0; i < t->bits; i++) {
        int mono = level_at(t, t->expected, along * t->bits + i, line);
        if (mono < 0) {
            return -1;
        }
        code |= (mono > 0) << shift_for(t, i);
    }
    return code * step;
}

/* It takes an edge that has moved: a shape that is merely missing leaves none. */
static bool fits(const trial *t, const leeway *allowed, const lcdemu_display *display)
{
    const lcdemu_picture *p = t->actual;
    unsigned evidence = 0;
    bool has_edge = false;
    for (unsigned i = 0; i < p->width * p->height; i++) {
        unsigned x = i % p->width;
        unsigned y = i / p->width;
        unsigned along = t->upright ? y : x;
        along = t->from_far_edge ? (t->upright ? p->height : p->width) - 1 - along : along;
        int level = predict(t, along, t->upright ? x : y);
        if (level < 0 || leeway_ignores(allowed, x, y) ||
            !display_last_write(display, x, y, &(last_write){0})) {
            continue;
        }
        if (level != *pixel_at(p, x, y)) {
            return false;
        }
        evidence += level != *pixel_at(t->expected, x, y);
        has_edge |= along > 0 && level != predict(t, along - 1, t->upright ? x : y);
    }
    return evidence >= LEAST_EVIDENCE && has_edge;
}

static bool is_grey(const lcdemu_picture *p)
{
    const uint8_t *end = pixel_at(p, 0, p->height);
    const uint8_t *rgb = p->rgb;
    while (rgb < end && rgb[0] == rgb[1] && rgb[1] == rgb[2]) {
        rgb += 3;
    }
    return rgb == end;
}

bool depth_suspect_find(const lcdemu_picture *expected, const lcdemu_picture *actual,
                        const leeway *allowed, const lcdemu_display *display, window_suspect *found)
{
    bool may_be = same_size(expected, actual) && is_grey(expected) && is_grey(actual);
    for (unsigned i = 0; may_be && i < VARIANTS; i++) {
        trial t = {expected, actual, i & 1 ? 4 : 2, i & 2, i & 4, i & 8, i & 16};
        if (fits(&t, allowed, display)) {
            *found = (window_suspect){.sent = t.sent_mono ? 1 : t.bits,
                                      .taken = t.sent_mono ? t.bits : 1};
            return true;
        }
    }
    return false;
}
