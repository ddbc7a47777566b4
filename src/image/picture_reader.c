#include "image/picture_reader.h"

#include "base/text.h"

#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

enum { SIGNATURE_SIZE = 8 };

static void on_error(png_structp png, png_const_charp message)
{
    fail(png_get_error_ptr(png), "the PNG is damaged: %s", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

static void on_bytes(png_structp png, png_bytep bytes, size_t size)
{
    FILE *stream = png_get_io_ptr(png);
    if (fread(bytes, 1, size, stream) != size) {
        png_error(png, ferror(stream) ? strerror(errno) : "it is cut short");
    }
}

/* Tools widen a sample v to 16 bits as v * 257 or as v * 256: the high byte undoes both. */
static void ask_for_rgb(png_structp png)
{
    png_set_expand(png);
    png_set_strip_16(png);
    png_set_strip_alpha(png);
    png_set_gray_to_rgb(png);
}

static bool read_image(png_structp png, png_infop info, canvas *picture, lcdemu_error *error)
{
    png_set_sig_bytes(png, SIGNATURE_SIZE);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX); /* the limit below says more */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_read_info(png, info);
    unsigned width = png_get_image_width(png, info);
    unsigned height = png_get_image_height(png, info);
    if (width > PICTURE_LONGEST_SIDE || height > PICTURE_LONGEST_SIDE) {
        return fail(error, "the picture is %ux%u; the limit is %d pixels a side", width, height,
                    PICTURE_LONGEST_SIDE);
    }
    ask_for_rgb(png);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    *picture = (canvas){(int)width, (int)height, calloc((size_t)width * height, 3)};
    if (!picture->rgb) {
        return fail(error, "out of memory");
    }
    for (int pass = 0; pass < passes; pass++) {
        for (size_t y = 0; y < height; y++) {
            png_read_row(png, picture->rgb + y * width * 3, NULL);
        }
    }
    png_read_end(png, NULL);
    return true;
}

static bool read_guarded(png_structp png, png_infop info, canvas *picture, lcdemu_error *error)
{
    if (setjmp(png_jmpbuf(png))) {
        return false;
    }
    return read_image(png, info, picture, error);
}

static bool read_signature(FILE *stream, lcdemu_error *error)
{
    uint8_t start[SIGNATURE_SIZE] = {0};
    if (fread(start, 1, sizeof start, stream) < sizeof start && ferror(stream)) {
        return fail(error, "cannot read: %s", strerror(errno));
    }
    bool is_pointer = memcmp(start, "version ", sizeof start) == 0;
    return png_sig_cmp(start, 0, sizeof start) == 0 ||
           fail(error, "this is not a PNG file%s",
                is_pointer ? "; if it is a Git LFS pointer, run 'git lfs pull'" : "");
}

bool picture_read(FILE *stream, canvas *picture, lcdemu_error *error)
{
    *picture = (canvas){0};
    if (!read_signature(stream, error)) {
        return false;
    }
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, error, on_error, on_warning);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    png_set_read_fn(png, stream, on_bytes);
    bool good = info ? read_guarded(png, info, picture, error) : fail(error, "out of memory");
    png_destroy_read_struct(&png, &info, NULL);
    if (!good) {
        canvas_free(picture);
    }
    return good;
}
