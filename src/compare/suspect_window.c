/* Looks for a write whose window or pixel format was not the one that its driver meant. */
#include "compare/window_trial.h"

#include "base/text.h"

#include <stdlib.h>

enum {
    MOST_WINDOWS = 6,
    ORIENTATIONS = 8,
    LARGEST_SHEAR = 2,  /* addresses in a line */
    LONGEST_SIDE = 1024 /* of a window that a driver may have meant */
};

typedef struct best {
    unsigned evidence;
    window_suspect suspect;
} best;

static void consider(scene *s, window_suspect t, best *so_far)
{
    t.write = s->write;
    t.upright = s->upright;
    s->suspect = t;
    bool overflows = t.too_wide < 0 || t.sent > t.taken;
    for (int wraps = 0; wraps <= overflows; wraps++) {
        s->wraps = wraps;
        unsigned evidence = scene_evidence(s);
        if (evidence > so_far->evidence) {
            *so_far = (best){evidence, t};
        }
    }
}

/* What one address holds: a pixel, a column of a page, or a word of a row. */
static const struct {
    int along, across;
} cells[] = {{1, 1}, {1, 8}, {1, 4}, {4, 1}, {16, 1}};

static void try_shears(scene *s, int step, best *so_far)
{
    static const int errors[] = {1, -1, LARGEST_SHEAR, -LARGEST_SHEAR};
    s->since = 0;
    for (size_t i = 0; i < COUNT_OF(errors); i++) {
        if (4 * abs(errors[i]) * step <= s->length) {
            consider(s, (window_suspect){.too_wide = errors[i] * step}, so_far);
        }
    }
}

static void try_formats(scene *s, best *so_far)
{
    last_write first = {0};
    write_at(s, scene_to_picture(s, (point){0, 0}), &first);
    s->since = same_window(&first, &s->write) ? first.time : 0;
    static const unsigned bits[] = {16, 18, 12};
    const size_t pairs = COUNT_OF(bits) * COUNT_OF(bits);
    for (size_t i = 0; i < 2 * pairs; i++) {
        window_suspect t = {.sent = bits[i % COUNT_OF(bits)],
                            .taken = bits[i % pairs / COUNT_OF(bits)]};
        s->blue_first = i >= pairs;
        if (t.sent != t.taken) {
            consider(s, t, so_far);
        }
    }
}

/* In reading order. */
static void include(area *a, point p)
{
    *a = (area){p.x < a->left ? p.x : a->left, p.y < a->top ? p.y : a->top,
                p.x > a->right ? p.x : a->right, p.y};
}

static void find_areas(scene *s)
{
    s->shown = s->wrong = (area){INT16_MAX, INT16_MAX, 0, 0};
    for (point p = {0, 0}; p.y < (int)s->actual->height; p.y++) {
        for (p.x = 0; p.x < (int)s->actual->width; p.x++) {
            last_write w;
            if (!write_at(s, p, &w) || !same_window(&w, &s->write)) {
                continue;
            }
            include(&s->shown, p);
            if (is_wrong(s, p)) {
                include(&s->wrong, p);
            }
        }
    }
}

/* `length` and `lines` count addresses. */
static void try_cells(scene *s, int length, int lines, best *so_far)
{
    point seen = {s->shown.right - s->shown.left + 1, s->shown.bottom - s->shown.top + 1};
    seen = s->upright ? (point){seen.y, seen.x} : seen;
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        s->length = length * cells[i].along;
        s->lines = lines;
        s->thickness = cells[i].across;
        bool fits = seen.x <= s->length && seen.y <= lines * s->thickness;
        bool spans = seen.x >= s->length - LARGEST_SHEAR * cells[i].along && seen.y > s->thickness;
        if (fits && spans && (s->thickness == 1 || seen.y > lines)) {
            try_shears(s, cells[i].along, so_far);
        }
        if (fits && i == 0) {
            try_formats(s, so_far);
        }
    }
}

static void try_window(scene *s, best *so_far)
{
    int width = (int)s->write.right - (int)s->write.left + 1;
    int height = (int)s->write.bottom - (int)s->write.top + 1;
    find_areas(s);
    for (unsigned i = 0; i < ORIENTATIONS && width <= LONGEST_SIDE && height <= LONGEST_SIDE; i++) {
        s->from_right = i & 1;
        s->from_bottom = i & 2;
        s->upright = i & 4;
        try_cells(s, width, height, so_far);
        try_cells(s, height, width, so_far);
    }
}

static bool is_among(const last_write *w, const last_write *tried, size_t count)
{
    while (count > 0 && !same_window(w, &tried[count - 1])) {
        count--;
    }
    return count > 0;
}

/* The first wrong pixel may be one that the faulty write failed to reach, so a few are tried. */
bool window_suspect_find(const lcdemu_picture *expected, const lcdemu_picture *actual,
                         const leeway *allowed, const lcdemu_display *display,
                         window_suspect *found)
{
    scene s = {.expected = expected, .actual = actual, .allowed = allowed, .display = display};
    best so_far = {0};
    last_write tried[MOST_WINDOWS];
    size_t count = 0;
    unsigned pixels = same_size(expected, actual) ? actual->width * actual->height : 0;
    for (unsigned i = 0; i < pixels && count < MOST_WINDOWS && !so_far.evidence; i++) {
        unsigned x = i % actual->width;
        unsigned y = i / actual->width;
        if (distance_at(expected, actual, x, y) > allowed->tolerance &&
            !leeway_ignores(allowed, x, y) && display_last_write(display, x, y, &s.write) &&
            !is_among(&s.write, tried, count)) {
            tried[count++] = s.write;
            try_window(&s, &so_far);
        }
    }
    *found = so_far.suspect;
    return so_far.evidence > 0;
}
