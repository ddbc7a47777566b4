#include "image/picture_file.h"

#include "base/text.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

/* Trying every filter, or a higher level, costs several times as long for a few percent. */
enum { COMPRESSION_LEVEL = 2 };

typedef struct memory {
    uint8_t *bytes;
    size_t size;
} memory;

static void to_memory(png_structp png, png_bytep bytes, size_t size)
{
    memory *m = png_get_io_ptr(png);
    uint8_t *larger = realloc(m->bytes, m->size + size);
    if (!larger) {
        png_longjmp(png, 1);
    }
    memcpy(larger + m->size, bytes, size);
    *m = (memory){larger, m->size + size};
}

static void to_stream(png_structp png, png_bytep bytes, size_t size)
{
    fwrite(bytes, 1, size, png_get_io_ptr(png));
}

static void on_flush(png_structp png)
{
    (void)png;
}

static void write_rows(png_structp png, const lcdemu_picture *picture, unsigned scale, uint8_t *row)
{
    const uint8_t *pixel = picture->rgb;
    for (unsigned y = 0; y < picture->height; y++) {
        uint8_t *out = row;
        for (unsigned x = 0; x < picture->width; x++, pixel += 3) {
            for (unsigned i = 0; i < scale; i++, out += 3) {
                memcpy(out, pixel, 3);
            }
        }
        for (unsigned i = 0; i < scale; i++) {
            png_write_row(png, row);
        }
    }
}

static bool write_image(png_structp png, png_infop info, const lcdemu_picture *picture,
                        unsigned scale, uint8_t *row)
{
    if (setjmp(png_jmpbuf(png))) {
        return false;
    }
    png_set_IHDR(png, info, picture->width * scale, picture->height * scale, 8, PNG_COLOR_TYPE_RGB,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
    png_set_compression_level(png, COMPRESSION_LEVEL);
    png_write_info(png, info);
    write_rows(png, picture, scale, row);
    png_write_end(png, NULL);
    return true;
}

static bool encode(png_rw_ptr sink, void *context, const lcdemu_picture *picture, unsigned scale)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    uint8_t *row = malloc((size_t)picture->width * scale * 3);
    bool good = info && row;
    if (good) {
        png_set_write_fn(png, context, sink, on_flush);
        good = write_image(png, info, picture, scale, row);
    }
    free(row);
    png_destroy_write_struct(&png, &info);
    return good;
}

bool picture_write(FILE *stream, const lcdemu_picture *picture, unsigned scale)
{
    return encode(to_stream, stream, picture, scale);
}

uint8_t *picture_encode(const lcdemu_picture *picture, unsigned scale, size_t *size)
{
    memory m = {0};
    if (!encode(to_memory, &m, picture, scale)) {
        free(m.bytes);
        return NULL;
    }
    *size = m.size;
    return m.bytes;
}

bool picture_store(const char *path, const lcdemu_picture *picture, unsigned scale,
                   lcdemu_error *error)
{
    output_file file;
    if (!output_create(&file, path, error)) {
        return false;
    }
    if (!picture_write(file.stream, picture, scale)) {
        output_discard(&file);
        return fail(error, "out of memory");
    }
    return output_commit(&file, error);
}

bool picture_store_in(const ledger *files, const char *folder, const char *name,
                      const lcdemu_picture *picture, unsigned scale, lcdemu_error *error)
{
    char *path = path_join(folder, name, PNG_SUFFIX);
    bool good = path ? (!files || ledger_permits(files, path, error)) &&
                           picture_store(path, picture, scale, error)
                     : fail(error, "out of memory");
    free(path);
    return good;
}
