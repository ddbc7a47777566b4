#include "image/animation_file.h"

#include "base/text.h"
#include "image/picture_file.h"
#include "os/spool.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

/* A chunk is a length, a name, the data and a CRC. */
enum { WORD = 4, CHUNK_DATA = 2 * WORD, CHUNK_FRAMING = 3 * WORD };
enum { AFTER_HEADER = 8 + CHUNK_FRAMING + 13 }; /* the signature and IHDR */

/* The animation's chunks all start with a number. */
static void put_chunk(FILE *stream, const char *name, uint32_t number, const uint8_t *data,
                      size_t size)
{
    uint8_t head[CHUNK_DATA + WORD];
    png_save_uint_32(head, (uint32_t)(WORD + size));
    memcpy(head + WORD, name, WORD);
    png_save_uint_32(head + CHUNK_DATA, number);
    uint8_t crc[WORD];
    png_save_uint_32(crc,
                     (uint32_t)crc32_z(crc32_z(0, head + WORD, sizeof head - WORD), data, size));
    fwrite(head, 1, sizeof head, stream);
    fwrite(data, 1, size, stream);
    fwrite(crc, 1, sizeof crc, stream);
}

/* The last two bytes stay 0: the frame replaces its box, and remains. */
static void put_control(animation *a, frame_box box, uint64_t ticks)
{
    const unsigned sizes[] = {box.width, box.height, box.x, box.y};
    uint8_t data[22] = {0};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        png_save_uint_32(data + WORD * i, sizes[i] * a->scale);
    }
    png_save_uint_16(data + 16, (unsigned)ticks);
    png_save_uint_16(data + 18, a->rate);
    put_chunk(a->spool, "fcTL", a->chunks++, data, sizeof data);
    a->frames++;
}

static uint8_t *encode_box(const animation *a, frame_box box, size_t *size)
{
    canvas part;
    lcdemu_picture whole = canvas_picture(&a->shown);
    if (!canvas_init(&part, (int)box.width, (int)box.height, 0)) {
        return NULL;
    }
    canvas_paste(&part, -(int)box.x, -(int)box.y, &whole, 1);
    lcdemu_picture picture = canvas_picture(&part);
    uint8_t *png = picture_encode(&picture, a->scale, size);
    canvas_free(&part);
    return png;
}

static bool put_frame(animation *a, frame_box box, uint64_t ticks)
{
    size_t size = 0;
    uint8_t *png = encode_box(a, box, &size);
    if (!png) {
        return false;
    }
    put_control(a, box, ticks);
    for (size_t at = AFTER_HEADER, length = 0; at < size; at += length + CHUNK_FRAMING) {
        length = png_get_uint_32(png + at);
        if (memcmp(png + at + WORD, "IDAT", WORD) == 0) {
            put_chunk(a->spool, "fdAT", a->chunks++, png + at + CHUNK_DATA, length);
        }
    }
    free(png);
    return true;
}

/* A frame's delay has 16 bits, so a longer one goes on in frames of one pixel. */
static bool end_picture(animation *a, uint64_t tick, lcdemu_error *error)
{
    while (a->since < tick) {
        uint64_t ticks = tick - a->since < UINT16_MAX ? tick - a->since : UINT16_MAX;
        if (!put_frame(a, a->changed, ticks)) {
            return fail(error, "out of memory");
        }
        a->since += ticks;
        a->changed = (frame_box){0, 0, 1, 1};
    }
    return spool_is_good(a->spool, error);
}

/* Its height is 0 if nothing changed. */
static frame_box find_change(const canvas *shown, const lcdemu_picture *picture)
{
    size_t row_size = (size_t)picture->width * 3;
    frame_box box = {.x = picture->width};
    unsigned right = 0;
    for (unsigned y = 0; y < picture->height; y++) {
        const uint8_t *old = shown->rgb + y * row_size;
        const uint8_t *row = picture->rgb + y * row_size;
        if (memcmp(old, row, row_size) == 0) {
            continue;
        }
        box.y = box.height ? box.y : y;
        box.height = y + 1 - box.y;
        for (unsigned x = 0; x < picture->width; x++) {
            if (memcmp(old + 3 * x, row + 3 * x, 3) != 0) {
                box.x = x < box.x ? x : box.x;
                right = x > right ? x : right;
            }
        }
    }
    box.width = right + 1 - box.x;
    return box;
}

static bool begin(animation *a, const lcdemu_picture *picture, lcdemu_error *error)
{
    a->spool = spool_open(error);
    return a->spool && (canvas_init(&a->shown, (int)picture->width, (int)picture->height, 0) ||
                        fail(error, "out of memory"));
}

bool animation_show(animation *a, const lcdemu_picture *picture, uint64_t tick, lcdemu_error *error)
{
    bool is_first = !a->shown.rgb;
    frame_box box = is_first ? (frame_box){0, 0, picture->width, picture->height}
                             : find_change(&a->shown, picture);
    if (!box.height) {
        return true;
    }
    if (!(is_first ? begin(a, picture, error) : end_picture(a, tick, error))) {
        return false;
    }
    memcpy(a->shown.rgb, picture->rgb, (size_t)picture->width * picture->height * 3);
    a->changed = box;
    a->since = tick;
    return true;
}

/* The still's own PNG, with acTL after its header and the frames before its IEND. */
bool animation_write(animation *a, uint64_t tick, FILE *stream, lcdemu_error *error)
{
    static const uint8_t loop_for_ever[WORD] = {0};
    if (!end_picture(a, tick, error)) {
        return false;
    }
    size_t size = 0;
    lcdemu_picture still = canvas_picture(&a->shown);
    uint8_t *png = picture_encode(&still, a->scale, &size);
    if (!png) {
        return fail(error, "out of memory");
    }
    fwrite(png, 1, AFTER_HEADER, stream);
    put_chunk(stream, "acTL", a->frames, loop_for_ever, sizeof loop_for_ever);
    fwrite(png + AFTER_HEADER, 1, size - AFTER_HEADER - CHUNK_FRAMING, stream);
    bool good = spool_copy(a->spool, 0, file_tell(a->spool), stream, error);
    fwrite(png + size - CHUNK_FRAMING, 1, CHUNK_FRAMING, stream);
    free(png);
    return good;
}

void animation_free(animation *a)
{
    spool_close(a->spool);
    canvas_free(&a->shown);
}
