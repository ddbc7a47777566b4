#include "chip/pixels.h"

#include "chip/chip.h"
#include "chip/vector.h"

#include <string.h>

static inline unsigned word_at(const uint8_t *p)
{
    uint16_t word;
    memcpy(&word, p, sizeof word); /* one load, which vectorises where two bytes do not */
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? word : __builtin_bswap16(word);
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
ONE_PIXEL(rgb565_in_bytes, 3, cell_from_565((p[0] & 0xf8U) << 8 | (p[1] & 0xfcU) << 3 | p[2] >> 3))
ONE_PIXEL(rgb565_in_18, 3, cell_from_565(word_at(p + 1)))
ONE_PIXEL(rgb666_in_bytes, 3, from_bytes(p[0], p[1], p[2]))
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
    [PIXELS_565_IN_BYTES] = {3, 1, rgb565_in_bytes, 0},
    [PIXELS_565_IN_18] = {3, 1, rgb565_in_18, 0},
    [PIXELS_666_IN_BYTES] = {3, 1, rgb666_in_bytes, 0},
    [PIXELS_666_IN_9_9] = {4, 1, rgb666_in_9_9, 0},
    [PIXELS_666_IN_18] = {3, 1, rgb666_in_18, 0},
    [PIXELS_666_IN_16_2] = {4, 1, rgb666_in_16_2, 0},
    [PIXELS_666_IN_2_16] = {4, 1, rgb666_in_2_16, 0},
    [PIXELS_444_PACKED] = {3, 2, rgb444_packed, 2},
    [PIXELS_444_IN_16] = {2, 1, rgb444_in_16, 0},
    [PIXELS_444_IN_18] = {3, 1, rgb444_in_18, 0},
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
