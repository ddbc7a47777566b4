#include "compare/window_trial.h"

enum {
    LEAST_EVIDENCE = 8, /* wrong pixels that a suspect must explain */
    LEAST_EDGES = 4
};

/* A colour of which only some bits are known. */
typedef struct guess {
    uint8_t value[3], known[3];
} guess;

/* ---- The golden as a stream ---- */

/* Mirrors about the write's box, and exchanges the axes: x then runs along a line. */
static point to_stream(const scene *s, point p)
{
    int x = s->from_right ? s->shown.right - p.x : p.x - s->shown.left;
    int y = s->from_bottom ? s->shown.bottom - p.y : p.y - s->shown.top;
    return s->upright ? (point){y, x} : (point){x, y};
}

point scene_to_picture(const scene *s, point p)
{
    point q = s->upright ? (point){p.y, p.x} : p;
    return (point){s->from_right ? s->shown.right - q.x : s->shown.left + q.x,
                   s->from_bottom ? s->shown.bottom - q.y : s->shown.top + q.y};
}

/* NULL where the golden cannot tell: beyond the glass, or under a later write. */
static const uint8_t *sent_pixel(const scene *s, int index, int row, lcdemu_time time)
{
    int length = s->length - s->suspect.too_wide;
    point p = scene_to_picture(s, (point){index % length, index / length * s->thickness + row});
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
    const uint8_t *first; /* of the evidence */
    bool is_varied, has_colour;
    unsigned edges; /* along a line, that have moved there from elsewhere in the golden */
    int count;      /* of addresses, up to the last that shows */
} score;

static void add_evidence(score *so_far, const uint8_t *actual)
{
    so_far->first = so_far->evidence++ ? so_far->first : actual;
    so_far->is_varied |= pixel_distance(so_far->first, actual) > 0;
    so_far->has_colour |= actual[0] != actual[1] || actual[1] != actual[2];
}

static bool has_moved_edge(const scene *s, point at, int index, lcdemu_time time)
{
    const uint8_t *here = sent_pixel(s, index, at.y % s->thickness, time);
    const uint8_t *before = at.x > 0 ? sent_pixel(s, index - 1, at.y % s->thickness, time) : NULL;
    point p = scene_to_picture(s, (point){at.x - 1, at.y});
    last_write w;
    return here && before && at.y >= s->thickness && pixel_distance(here, before) > 0 &&
           write_at(s, p, &w) && same_window(&w, &s->write) &&
           (is_wrong(s, p) || is_wrong(s, scene_to_picture(s, at)));
}

static void try_pixel(const scene *s, point p, lcdemu_time time, score *so_far)
{
    point at = to_stream(s, p);
    int index = at.y / s->thickness * s->length + at.x;
    int row = at.y % s->thickness;
    so_far->count = index < so_far->count ? so_far->count : index + 1;
    const uint8_t *actual = pixel_at(s->actual, (unsigned)p.x, (unsigned)p.y);
    bool was_sent = s->suspect.too_wide <= 0 || index < sent_count(s);
    if (s->wraps && index + s->length * s->lines < sent_count(s)) {
        index += s->length * s->lines;
    }
    bool fits = was_sent && could_be(s, index, row, time, actual);
    so_far->misses += !fits;
    so_far->edges += fits && !s->suspect.sent && has_moved_edge(s, at, index, time);
    if (fits &&
        !could_be(s, index, row, time, pixel_at(s->expected, (unsigned)p.x, (unsigned)p.y))) {
        add_evidence(so_far, actual);
    }
}

/* Tries the write's wrong pixels, or its right ones. Returns false if too many miss. */
static bool try_pixels(const scene *s, bool wrong, score *so_far)
{
    area a = wrong ? s->wrong : s->shown;
    for (point p = {0, a.top}; p.y <= a.bottom; p.y++) {
        for (p.x = a.left; p.x <= a.right && so_far->misses <= s->allowed->budget; p.x++) {
            last_write w;
            if (is_wrong(s, p) == wrong && write_at(s, p, &w) && same_window(&w, &s->write) &&
                w.time >= s->since && !leeway_ignores(s->allowed, (unsigned)p.x, (unsigned)p.y)) {
                try_pixel(s, p, w.time, so_far);
            }
        }
    }
    return so_far->misses <= s->allowed->budget;
}

static bool is_enough(const score *so_far)
{
    return so_far->evidence >= LEAST_EVIDENCE + 4 * so_far->misses;
}

/* A shape that is merely missing leaves plain background, which reads the same in any format or
 * width. Misread pixels are many-coloured, and a shear moves edges. A plain fill tells only by
 * ending too soon, just where the suspect says that it would. */
static bool is_telling(const scene *s, const score *so_far)
{
    if (s->suspect.sent) {
        return (so_far->is_varied && so_far->has_colour) ||
               (s->suspect.sent < s->suspect.taken && so_far->count == sent_count(s));
    }
    return so_far->edges >= LEAST_EDGES ||
           (s->suspect.too_wide > 0 && so_far->count % s->length != 0 &&
            so_far->count % (s->length - s->suspect.too_wide) == 0);
}

/* Most suspects are refuted by the first wrong pixels. */
unsigned scene_evidence(const scene *s)
{
    score so_far = {0};
    bool holds = try_pixels(s, true, &so_far) && is_enough(&so_far) &&
                 (!s->suspect.sent || is_telling(s, &so_far)) && try_pixels(s, false, &so_far) &&
                 is_enough(&so_far) && is_telling(s, &so_far);
    return holds ? so_far.evidence : 0;
}
