#include "compare/suspect_trial.h"

enum { MOST_WORK = 20000000 }; /* pixels tried; it takes a large budget to get there */

typedef enum fit { FITS, MISSES, UNKNOWN } fit;

/* ---- One pixel ---- */

static int turn(int position, bands b)
{
    int within = (position + b.size - b.start) % b.size;
    return position - within + b.size - 1 - within;
}

static point reorder(const search *s, pixel_order order, point p)
{
    int by_columns = p.x * s->height + p.y;
    int by_rows = p.y * s->width + p.x;
    switch (order) {
    case ORDER_TRANSPOSED:
        return (point){p.y, p.x};
    case ORDER_BY_COLUMNS:
        return (point){by_columns % s->width, by_columns / s->width};
    case ORDER_BY_ROWS:
        return (point){by_rows / s->height, by_rows % s->height};
    default:
        return p;
    }
}

/* Takes a place in the actual picture back to the expected one. False if it comes from outside. */
static bool trace_back(const search *s, const suspect *t, point *p)
{
    if (t->turned.size) {
        int *across = t->turned.upright ? &p->x : &p->y;
        *across = turn(*across, t->turned);
    }
    int x = t->wraps ? (p->x - t->right + 2 * s->width) % s->width : p->x - t->right;
    int y = t->wraps ? (p->y - t->down + 2 * s->height) % s->height : p->y - t->down;
    if (x < 0 || x >= s->width || y < 0 || y >= s->height) {
        return false;
    }
    *p = reorder(s, t->order,
                 (point){t->mirror_x ? s->width - 1 - x : x, t->mirror_y ? s->height - 1 - y : y});
    return true;
}

static const uint8_t *colour_at(const lcdemu_picture *picture, point p)
{
    return pixel_at(picture, (unsigned)p.x, (unsigned)p.y);
}

static bool is_ignored(const search *s, point p)
{
    return leeway_ignores(s->allowed, (unsigned)p.x, (unsigned)p.y);
}

static unsigned as_565(const uint8_t *rgb, int first)
{
    return (rgb[first] & 0xf8U) << 8 | (rgb[1] & 0xfcU) << 3 | rgb[2 - first] >> 3;
}

/* Chips widen five bits to six in different ways, so only the sixteen count. A driver may send red
 * first, or blue. */
static bool has_bytes_swapped(const suspect *t, const uint8_t *from, const uint8_t *actual)
{
    for (int first = 0; first <= 2; first += 2) {
        unsigned sent = as_565(from, first) ^ (t->inverted ? UINT16_MAX : 0);
        if (as_565(actual, t->red_blue_swapped ? 2 - first : first) ==
            (sent >> 8 | (sent & 0xff) << 8)) {
            return true;
        }
    }
    return false;
}

/* What is ignored may have moved with the picture, or stayed where it was. */
static fit try_pixel(search *s, const suspect *t, point p)
{
    point source = p;
    s->work++;
    if (!trace_back(s, t, &source)) {
        return UNKNOWN;
    }
    const uint8_t *from = colour_at(s->expected, source);
    uint8_t colour[3];
    for (int i = 0; i < 3; i++) {
        colour[i] = from[t->red_blue_swapped ? 2 - i : i] ^ (t->inverted ? UINT8_MAX : 0);
    }
    if (pixel_distance(colour, colour_at(s->actual, p)) <= s->allowed->tolerance ||
        (t->bytes_swapped && has_bytes_swapped(t, from, colour_at(s->actual, p)))) {
        return FITS;
    }
    return is_ignored(s, source) || is_ignored(s, p) ? UNKNOWN : MISSES;
}

/* ---- Probes ---- */

/* Whether the actual picture has an edge between a pixel and the one to its left, or above. */
static bool edge_at(const search *s, point p, point *other)
{
    const point neighbours[] = {{p.x - 1, p.y}, {p.x, p.y - 1}};
    for (int i = 0; i < 2; i++) {
        *other = neighbours[i];
        if (other->x >= 0 && other->y >= 0 &&
            pixel_distance(colour_at(s->actual, p), colour_at(s->actual, *other)) >
                s->allowed->tolerance) {
            return true;
        }
    }
    return false;
}

static void add_witness(search *s, point p)
{
    for (size_t i = 0; i < s->witness_count; i++) {
        if (s->witnesses[i].x == p.x && s->witnesses[i].y == p.y) {
            return;
        }
    }
    bool has_room = s->witness_count < MOST_WITNESSES;
    s->witnesses[has_room ? s->witness_count++ : (size_t)s->work % MOST_WITNESSES] = p;
}

static void find_edges(search *s)
{
    bool done[GRID][GRID] = {{false}};
    for (point p = {0, 0}; p.y < s->height; p.y++) {
        for (p.x = 0; p.x < s->width; p.x++) {
            bool *cell = &done[p.y * GRID / s->height][p.x * GRID / s->width];
            point other;
            if (!*cell && edge_at(s, p, &other) && !is_ignored(s, p)) {
                *cell = true;
                s->edges[s->edge_count++] = (edge){p, other};
            }
        }
    }
}

search search_begin(const lcdemu_picture *expected, const lcdemu_picture *actual,
                    const leeway *allowed, suspect *found)
{
    search s = {.expected = expected,
                .actual = actual,
                .allowed = allowed,
                .width = (int)actual->width,
                .height = (int)actual->height,
                .found = found};
    /* Just getting under the budget is no explanation. */
    difference d = difference_between(expected, actual, allowed);
    s.may_miss = allowed->budget < d.count / 4 ? allowed->budget : d.count / 4;
    add_witness(&s, (point){(int)d.first_x, (int)d.top});
    find_edges(&s);
    return s;
}

/* ---- One suspect ---- */

static bool moves(const suspect *t)
{
    return t->right || t->down || t->turned.size;
}

/* Only an edge can show that something has moved. */
static bool passes_edges(search *s, const suspect *t)
{
    unsigned misses = 0;
    bool explains_one = false;
    for (size_t i = 0; i < s->edge_count && misses <= s->may_miss; i++) {
        fit a = try_pixel(s, t, s->edges[i].a);
        fit b = try_pixel(s, t, s->edges[i].b);
        misses += a == MISSES || b == MISSES;
        explains_one |= a == FITS && b == FITS;
    }
    return misses <= s->may_miss && (explains_one || !moves(t));
}

static bool passes_witnesses(search *s, const suspect *t)
{
    unsigned misses = 0;
    for (size_t i = 0; i < s->witness_count && misses <= s->may_miss; i++) {
        misses += try_pixel(s, t, s->witnesses[i]) == MISSES;
    }
    return misses <= s->may_miss;
}

static bool passes_all(search *s, const suspect *t)
{
    unsigned misses = 0;
    for (point p = {0, 0}; p.y < s->height; p.y++) {
        for (p.x = 0; p.x < s->width; p.x++) {
            if (try_pixel(s, t, p) == MISSES && ++misses > s->may_miss) {
                add_witness(s, p);
                return false;
            }
        }
    }
    return true;
}

static bool explains_edge(search *s, const suspect *t, point a, point b)
{
    return try_pixel(s, t, a) == FITS && try_pixel(s, t, b) == FITS;
}

/* Whether `t` explains far more edges than it gives up, against `rival`. */
static bool outdoes(search *s, const suspect *t, const suspect *rival)
{
    unsigned gained = 0;
    unsigned lost = 0;
    for (point p = {0, 0}; p.y < s->height; p.y++) {
        for (p.x = 0; p.x < s->width; p.x++) {
            point other;
            if (edge_at(s, p, &other)) {
                bool ours = explains_edge(s, t, p, other);
                bool theirs = explains_edge(s, rival, p, other);
                gained += ours && !theirs;
                lost += theirs && !ours;
            }
        }
    }
    return gained > 2 * lost;
}

/* A shift or a turned band leaves a margin unexplained, which could hide any fault. So it must do
 * better than the same suspect at rest, and than no suspect at all. */
static bool has_moved(search *s, const suspect *t)
{
    suspect at_rest = *t;
    at_rest.right = at_rest.down = at_rest.turned.size = 0;
    return outdoes(s, t, &at_rest) &&
           (!same_size(s->expected, s->actual) || outdoes(s, t, &(suspect){0}));
}

bool try_suspect(search *s, suspect t)
{
    if (s->work > MOST_WORK || !passes_edges(s, &t) || !passes_witnesses(s, &t) ||
        !passes_all(s, &t) || (moves(&t) && !has_moved(s, &t))) {
        return false;
    }
    *s->found = t;
    return true;
}
