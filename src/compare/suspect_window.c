/* Suspects within one write. Its pixels are a stream, which the golden holds in the driver's lines
 * and the picture in the window's. The glass may show the window in any orientation. */
#include "compare/suspect.h"

#include "base/text.h"

enum {
    MOST_WINDOWS = 6,
    LEAST_EVIDENCE = 8, /* wrong pixels that a suspect must explain */
    ORIENTATIONS = 8
};

typedef struct scene {
    const lcdemu_picture *expected, *actual;
    const leeway *allowed;
    const lcdemu_display *display;

    last_write write;
    int left, top, right, bottom; /* around the pixels that still show a write to this window */

    /* The trial. */
    bool upright, from_right, from_bottom;
    int length, lines; /* of the window */
    int thickness;     /* of a line: 1, or the rows in a page */
    bool blue_first;
    lcdemu_time since; /* earlier writes to the window are left out */
    window_suspect suspect;
} scene;

typedef struct point {
    int x, y;
} point;

/* A colour of which only some bits are known. */
typedef struct guess {
    uint8_t value[3], known[3];
} guess;

static bool same_window(const last_write *a, const last_write *b)
{
    return a->left == b->left && a->top == b->top && a->right == b->right && a->bottom == b->bottom;
}

static bool write_at(const scene *s, point p, last_write *write)
{
    return display_last_write(s->display, (unsigned)p.x, (unsigned)p.y, write);
}

/* ---- The golden as a stream ---- */

/* Mirrors about the write's box, and exchanges the axes: x then runs along a line. */
static point to_stream(const scene *s, point p)
{
    int x = s->from_right ? s->right - p.x : p.x - s->left;
    int y = s->from_bottom ? s->bottom - p.y : p.y - s->top;
    return s->upright ? (point){y, x} : (point){x, y};
}

static point to_picture(const scene *s, point p)
{
    point q = s->upright ? (point){p.y, p.x} : p;
    return (point){s->from_right ? s->right - q.x : s->left + q.x,
                   s->from_bottom ? s->bottom - q.y : s->top + q.y};
}

/* NULL where the golden cannot tell: beyond the glass, or under a later write. */
static const uint8_t *sent_pixel(const scene *s, int index, int row, lcdemu_time time)
{
    int length = s->length - s->suspect.too_wide;
    point p = to_picture(s, (point){index % length, index / length * s->thickness + row});
    last_write over;
    bool is_hidden = (unsigned)p.x >= s->expected->width || (unsigned)p.y >= s->expected->height ||
                     leeway_ignores(s->allowed, (unsigned)p.x, (unsigned)p.y) ||
                     (write_at(s, p, &over) && !same_window(&over, &s->write) && over.time > time);
    return is_hidden ? NULL : pixel_at(s->expected, (unsigned)p.x, (unsigned)p.y);
}

/* ---- Pixel formats ---- */

typedef struct format {
    unsigned name, size;         /* bits in a colour, and on the bus */
    unsigned start[3], width[3]; /* of red, green and blue */
} format;

/* A golden that was drawn with 16 bits does not tell the sixth bit of red and blue. */
static const format formats[] = {
    {16, 16, {0, 5, 11}, {5, 6, 5}},
    {18, 24, {0, 8, 16}, {5, 6, 5}},
    {12, 12, {0, 4, 8}, {4, 4, 4}},
};

static const format *format_named(unsigned name)
{
    return &formats[name == 16 ? 0 : name == 18 ? 1 : 2];
}

static int channel(const scene *s, int i)
{
    return s->blue_first ? 2 - i : i;
}

/* One bit of the stream, or -1. */
static int sent_bit(const scene *s, unsigned position, lcdemu_time time)
{
    const format *f = format_named(s->suspect.sent);
    const uint8_t *pixel = sent_pixel(s, (int)(position / f->size), 0, time);
    for (int i = 0; pixel && i < 3; i++) {
        unsigned bit = position % f->size - f->start[i];
        if (bit < f->width[i]) {
            return pixel[channel(s, i)] >> (7 - bit) & 1;
        }
    }
    return -1;
}

static guess misread_pixel(const scene *s, int index, lcdemu_time time)
{
    const format *f = format_named(s->suspect.taken);
    guess g = {{0}, {0}};
    for (int i = 0; i < 3; i++) {
        for (unsigned bit = 0; bit < f->width[i]; bit++) {
            int level = sent_bit(s, (unsigned)index * f->size + f->start[i] + bit, time);
            g.value[channel(s, i)] |= (uint8_t)((level > 0) << (7 - bit));
            g.known[channel(s, i)] |= (uint8_t)((level >= 0) << (7 - bit));
        }
    }
    return g;
}

/* ---- One trial ---- */

static bool could_be(const scene *s, int index, int row, lcdemu_time time, const uint8_t *colour)
{
    if (!s->suspect.sent) {
        const uint8_t *sent = sent_pixel(s, index, row, time);
        return !sent || pixel_distance(sent, colour) <= s->allowed->tolerance;
    }
    guess g = misread_pixel(s, index, time);
    return !((colour[0] ^ g.value[0]) & g.known[0]) && !((colour[1] ^ g.value[1]) & g.known[1]) &&
           !((colour[2] ^ g.value[2]) & g.known[2]);
}

/* As the chip counts pixels, if the driver meant to fill the window. */
static int64_t sent_count(const scene *s)
{
    const window_suspect *t = &s->suspect;
    int64_t sent = (int64_t)(s->length - t->too_wide) * s->lines;
    return t->sent ? sent * format_named(t->sent)->size / format_named(t->taken)->size : sent;
}

typedef struct score {
    unsigned misses, evidence;
} score;

static void try_pixel(const scene *s, point p, lcdemu_time time, score *so_far)
{
    point at = to_stream(s, p);
    int index = at.y / s->thickness * s->length + at.x;
    int row = at.y % s->thickness;
    const uint8_t *actual = pixel_at(s->actual, (unsigned)p.x, (unsigned)p.y);
    bool was_sent = s->suspect.too_wide <= 0 || index < sent_count(s);
    bool fits = was_sent && could_be(s, index, row, time, actual);
    if (!fits && index + s->length * s->lines < sent_count(s)) { /* too much wraps round */
        index += s->length * s->lines;
        fits = could_be(s, index, row, time, actual);
    }
    so_far->misses += !fits;
    so_far->evidence +=
        fits && !could_be(s, index, row, time, pixel_at(s->expected, (unsigned)p.x, (unsigned)p.y));
}

/* Returns the evidence, or 0 if the suspect is refuted. */
static unsigned try_suspect(const scene *s)
{
    score so_far = {0, 0};
    for (point p = {0, s->top}; p.y <= s->bottom; p.y++) {
        for (p.x = s->left; p.x <= s->right; p.x++) {
            last_write w;
            if (write_at(s, p, &w) && same_window(&w, &s->write) && w.time >= s->since &&
                !leeway_ignores(s->allowed, (unsigned)p.x, (unsigned)p.y)) {
                try_pixel(s, p, w.time, &so_far);
            }
            if (so_far.misses > s->allowed->budget) {
                return 0;
            }
        }
    }
    return so_far.evidence >= LEAST_EVIDENCE + 4 * so_far.misses ? so_far.evidence : 0;
}

/* ---- The search ---- */

typedef struct best {
    unsigned evidence;
    window_suspect suspect;
} best;

static void consider(scene *s, window_suspect t, best *so_far)
{
    t.write = s->write;
    t.upright = s->upright;
    s->suspect = t;
    unsigned evidence = try_suspect(s);
    if (evidence > so_far->evidence) {
        *so_far = (best){evidence, t};
    }
}

static void try_shears(scene *s, best *so_far)
{
    static const int errors[] = {1, -1, 2, -2};
    static const int thicknesses[] = {1, 8, 4};
    int across = s->upright ? s->right - s->left + 1 : s->bottom - s->top + 1;
    s->since = 0;
    for (size_t t = 0; t < COUNT_OF(thicknesses); t++) {
        s->thickness = thicknesses[t];
        bool suits = across > s->thickness && across <= s->lines * s->thickness &&
                     (s->thickness == 1 || across > s->lines);
        for (size_t e = 0; suits && e < COUNT_OF(errors) && s->length - errors[e] > 1; e++) {
            consider(s, (window_suspect){.too_wide = errors[e]}, so_far);
        }
    }
}

static void try_formats(scene *s, best *so_far)
{
    last_write first = {0};
    write_at(s, to_picture(s, (point){0, 0}), &first);
    s->since = same_window(&first, &s->write) ? first.time : 0;
    s->thickness = 1;
    for (size_t i = 0; i < 2 * COUNT_OF(formats) * COUNT_OF(formats); i++) {
        window_suspect t = {.sent = formats[i % COUNT_OF(formats)].name,
                            .taken = formats[i / COUNT_OF(formats) % COUNT_OF(formats)].name};
        s->blue_first = i >= COUNT_OF(formats) * COUNT_OF(formats);
        if (t.sent != t.taken) {
            consider(s, t, so_far);
        }
    }
}

static void find_box(scene *s)
{
    s->left = s->top = INT16_MAX;
    s->right = s->bottom = 0;
    for (point p = {0, 0}; p.y < (int)s->actual->height; p.y++) {
        for (p.x = 0; p.x < (int)s->actual->width; p.x++) {
            last_write w;
            if (write_at(s, p, &w) && same_window(&w, &s->write)) {
                s->left = p.x < s->left ? p.x : s->left;
                s->top = p.y < s->top ? p.y : s->top;
                s->right = p.x > s->right ? p.x : s->right;
                s->bottom = p.y;
            }
        }
    }
}

static void try_window(scene *s, best *so_far)
{
    const int sides[] = {(int)s->write.right - (int)s->write.left + 1,
                         (int)s->write.bottom - (int)s->write.top + 1};
    find_box(s);
    for (unsigned i = 0; i < 2 * ORIENTATIONS; i++) {
        s->from_right = i & 1;
        s->from_bottom = i & 2;
        s->upright = i & 4;
        s->length = sides[i / ORIENTATIONS];
        s->lines = sides[1 - i / ORIENTATIONS];
        int seen = s->upright ? s->bottom - s->top + 1 : s->right - s->left + 1;
        if (s->lines > 0 && seen <= s->length) {
            try_shears(s, so_far);
            try_formats(s, so_far);
        }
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
    unsigned area = same_size(expected, actual) ? actual->width * actual->height : 0;
    for (unsigned i = 0; i < area && count < MOST_WINDOWS && !so_far.evidence; i++) {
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
