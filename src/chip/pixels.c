#include "chip/pixels.h"

#include "chip/chip.h"
#include "chip/vector.h"

#include <string.h>

static inline uint16_t swap_bytes(unsigned word)
{
    return (uint16_t)((uint16_t)word << 8 | (uint16_t)word >> 8);
}

static inline unsigned word_at(const uint8_t *p)
{
    const union {
        uint16_t word;
        uint8_t first_byte;
    } probe = {1};
    uint16_t word;
    memcpy(&word, p, sizeof word); /* one load, which vectorises where two bytes do not */
    return probe.first_byte ? swap_bytes(word) : word;
}

static inline cell from_bytes(unsigned r, unsigned g, unsigned b)
{
    return (r >> 2) << 12 | (g >> 2) << 6 | b >> 2;
}

static inline cell from_444(unsigned v)
{
    return from_bytes((v >> 8 & 15) * 17, (v >> 4 & 15) * 17, (v & 15) * 17);
}

#define UNPACKER(name)                                                                             \
    VECTOR_LOOP(name, (const uint8_t *restrict in, size_t groups, cell *restrict out),             \
                (in, groups, out))

/* A format with one pixel a group, whose bytes are at `p`. */
#define ONE_PIXEL(name, bytes, expression)                                                         \
    UNPACKER(name)                                                                                 \
    {                                                                                              \
        for (size_t i = 0; i < groups; i++) {                                                      \
            const uint8_t *p = in + i * (bytes);                                                   \
            out[i] = (expression);                                                                 \
        }                                                                                          \
    }

/* clang-format off */
ONE_PIXEL(rgb565, 2, cell_from_565(word_at(p)))
ONE_PIXEL(rgb565_swapped, 2, cell_from_565(swap_bytes(word_at(p))))
ONE_PIXEL(rgb565_in_9, 4, cell_from_565((unsigned)p[1] << 8 | p[3]))
ONE_PIXEL(rgb565_swapped_in_9, 4, cell_from_565((unsigned)p[3] << 8 | p[1]))
ONE_PIXEL(rgb565_in_bytes, 3, cell_from_565((p[0] & 0xf8U) << 8 | (p[1] & 0xfcU) << 3 | p[2] >> 3))
ONE_PIXEL(rgb565_in_18, 3, cell_from_565(word_at(p + 1)))
ONE_PIXEL(rgb666_in_bytes, 3, from_bytes(p[0], p[1], p[2]))
ONE_PIXEL(rgb666_in_4_bytes, 4, from_bytes(p[0], p[1], p[2]))
ONE_PIXEL(rgb666_in_bytes_in_9, 6, from_bytes(p[1], p[3], p[5]))
ONE_PIXEL(rgb666_in_9_9, 4, (word_at(p) & 0x1ff) << 9 | (word_at(p + 2) & 0x1ff))
ONE_PIXEL(rgb666_in_18, 3, (p[0] & 3U) << 16 | word_at(p + 1))
ONE_PIXEL(rgb666_in_16_2, 4, word_at(p) << 2 | p[2] >> 6)
ONE_PIXEL(rgb666_in_2_16, 4, (p[1] & 3U) << 16 | word_at(p + 2))
ONE_PIXEL(rgb444_in_16, 2, from_444(word_at(p)))
ONE_PIXEL(rgb444_in_18, 3, from_444(word_at(p + 1)))
/* clang-format on */

UNPACKER(rgb444_packed)
{
    for (size_t i = 0; i < groups; i++) {
        out[2 * i] = from_444(word_at(in + 3 * i) >> 4);
        out[2 * i + 1] = from_444(word_at(in + 3 * i + 1));
    }
}

static inline cell from_111(unsigned v)
{
    return ((v & 4) << 10 | (v & 2) << 5 | (v & 1)) * 63;
}

UNPACKER(rgb111_pairs)
{
    for (size_t i = 0; i < groups; i++) {
        out[2 * i] = from_111(in[i] >> 3);
        out[2 * i + 1] = from_111(in[i]);
    }
}

UNPACKER(grey_word)
{
    for (size_t i = 0; i < 2 * groups; i++) {
        out[2 * i] = in[i] >> 4;
        out[2 * i + 1] = in[i] & 15U;
    }
}

UNPACKER(mono_word)
{
    static const cell bit[8] = {0x80, 0x40, 0x20, 0x10, 8, 4, 2, 1};
    for (size_t i = 0; i < 2 * groups; i++) {
        for (size_t b = 0; b < 8; b++) {
            out[8 * i + b] = in[i] & bit[b] ? 15 : 0;
        }
    }
}

typedef struct layout {
    unsigned bytes, pixels; /* of a group */
    void (*const *unpack)(const uint8_t *restrict in, size_t groups, cell *restrict out);
    unsigned first_whole_at; /* bytes, if the first pixel is stored before the group is whole */
} layout;

static const layout layouts[] = {
    [PIXELS_565] = {2, 1, rgb565, 0},
    [PIXELS_565_SWAPPED] = {2, 1, rgb565_swapped, 0},
    [PIXELS_565_IN_9] = {4, 1, rgb565_in_9, 0},
    [PIXELS_565_SWAPPED_IN_9] = {4, 1, rgb565_swapped_in_9, 0},
    [PIXELS_565_IN_BYTES] = {3, 1, rgb565_in_bytes, 0},
    [PIXELS_565_IN_18] = {3, 1, rgb565_in_18, 0},
    [PIXELS_666_IN_BYTES] = {3, 1, rgb666_in_bytes, 0},
    [PIXELS_666_IN_4_BYTES] = {4, 1, rgb666_in_4_bytes, 0},
    [PIXELS_666_IN_BYTES_IN_9] = {6, 1, rgb666_in_bytes_in_9, 0},
    [PIXELS_666_IN_9_9] = {4, 1, rgb666_in_9_9, 0},
    [PIXELS_666_IN_18] = {3, 1, rgb666_in_18, 0},
    [PIXELS_666_IN_16_2] = {4, 1, rgb666_in_16_2, 0},
    [PIXELS_666_IN_2_16] = {4, 1, rgb666_in_2_16, 0},
    [PIXELS_444_PACKED] = {3, 2, rgb444_packed, 2},
    [PIXELS_444_IN_16] = {2, 1, rgb444_in_16, 0},
    [PIXELS_444_IN_18] = {3, 1, rgb444_in_18, 0},
    [PIXELS_111_PAIRS] = {1, 2, rgb111_pairs, 0},
    [PIXELS_GREY_WORD] = {2, 4, grey_word, 0},
    [PIXELS_MONO_WORD] = {2, 16, mono_word, 0},
};

enum { CELLS_AT_ONCE = 512, GROUPS_AT_ONCE = 512, LARGEST_GROUP = 16 };

/* Adds a byte to the unfinished group, and returns how many pixels that puts into `out`. */
static size_t hold_byte(pixel_stream *s, const layout *l, uint8_t byte, cell *out)
{
    s->held[s->held_count++] = byte;
    if (s->held_count != l->bytes && s->held_count != l->first_whole_at) {
        return 0;
    }
    l->unpack[0](s->held, 1, out);
    if (s->held_count < l->bytes) {
        return 1;
    }
    s->held_count = 0;
    if (l->first_whole_at) { /* which went out before */
        out[0] = out[1];
        return 1;
    }
    return l->pixels;
}

void pixels_feed(chip *c, const uint8_t *transfers, size_t count, pixel_sink *sink)
{
    const layout *l = &layouts[c->pixels.format];
    size_t left = count * c->bus->bytes;
    cell cells[CELLS_AT_ONCE + GROUPS_AT_ONCE * LARGEST_GROUP];
    size_t filled = 0;
    while (left) {
        size_t used = 1;
        if (c->pixels.held_count || left < l->bytes) {
            filled += hold_byte(&c->pixels, l, *transfers, cells + filled);
        } else {
            size_t groups =
                left < GROUPS_AT_ONCE * l->bytes ? (unsigned)left / l->bytes : GROUPS_AT_ONCE;
            l->unpack[c->vector](transfers, groups, cells + filled);
            filled += groups * l->pixels;
            used = groups * l->bytes;
        }
        transfers += used;
        left -= used;
        if (filled >= CELLS_AT_ONCE || (filled && !left)) {
            sink(c, cells, filled);
            filled = 0;
        }
    }
}

enum { LOW_BITS = 0x1001, FIVE_BITS = 0x3e03e }; /* of red and blue */

/* Of red's and blue's low bits, those whose five upper bits are all set in `v`. */
static inline cell where_full(cell v)
{
    return ((v & FIVE_BITS) + 2 * LOW_BITS) >> 6 & LOW_BITS;
}

static inline cell green_bit(cell v)
{
    return (v >> 6 & 1) | (v << 6 & 0x1000);
}

/* Green's low bit for those of the `chosen` bits, and the top bit for the others. */
static inline cell green_where(cell v, cell chosen)
{
    return (green_bit(v) & chosen) | (v & LOW_BITS & ~chosen);
}

/* A rule is the low bits that it gives the cell `v`. */
#define WIDENER(name, low_bits)                                                                    \
    VECTOR_LOOP(name, (cell * cells, size_t count), (cells, count))                                \
    {                                                                                              \
        for (size_t i = 0; i < count; i++) {                                                       \
            cell v = cells[i];                                                                     \
            cells[i] = (v & ~(cell)LOW_BITS) | (low_bits);                                         \
        }                                                                                          \
    }

/* clang-format off */
WIDENER(zero, 0)
WIDENER(one, LOW_BITS)
WIDENER(zero_unless_full, where_full(v))
WIDENER(one_unless_empty, where_full(~v) ^ LOW_BITS)
WIDENER(green, green_bit(v))
WIDENER(green_if_alike, green_where(v, where_full(~(v ^ ((v >> 6 & 0x3f) | (v & 0xfc0) << 6)))))
WIDENER(green_if_grey, green_where(v, where_full(~(v ^ cell_swap(v)))))
/* clang-format on */

void pixels_widen(const chip *c, widening rule, cell *cells, size_t count)
{
    static void (*const *const wideners[])(cell *,
                                           size_t) = {[WIDEN_ZERO] = zero,
                                                      [WIDEN_ONE] = one,
                                                      [WIDEN_ZERO_UNLESS_FULL] = zero_unless_full,
                                                      [WIDEN_ONE_UNLESS_EMPTY] = one_unless_empty,
                                                      [WIDEN_GREEN] = green,
                                                      [WIDEN_GREEN_IF_ALIKE] = green_if_alike,
                                                      [WIDEN_GREEN_IF_GREY] = green_if_grey};
    if (rule != WIDEN_TOP_BIT) {
        wideners[rule][c->vector](cells, count);
    }
}

void pixels_report_unfinished(chip *c)
{
    const layout *l = &layouts[c->pixels.format];
    unsigned held = c->pixels.held_count;
    /* What merely fills the last pixel's last transfer is no fault. */
    if (held >= c->bus->bytes && held != l->first_whole_at) {
        report(c,
               WARNING(DIAG_INCOMPLETE, 0, c->model->sections.bus,
                       "send whole pixels, in the format that the chip is set to"),
               "a RAM write stopped after %u of the %u transfers of a pixel, which is lost",
               held / c->bus->bytes, (l->bytes + c->bus->bytes - 1) / c->bus->bytes);
    }
}

void pixels_end(chip *c)
{
    pixels_report_unfinished(c);
    c->pixels.held_count = 0;
}
