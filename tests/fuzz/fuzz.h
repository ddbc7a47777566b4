/* What the libFuzzer targets share. */
#ifndef LCDEMU_TESTS_FUZZ_H
#define LCDEMU_TESTS_FUZZ_H

#include <lcdemu/inspect.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A copy that ends in a NUL, to free. */
static inline char *as_text(const uint8_t *data, size_t size)
{
    char *text = calloc(size + 1, 1);
    if (!text) {
        abort();
    }
    return size ? memcpy(text, data, size) : text;
}

/* Everything that a front end may ask of a display. */
static inline void look_at(lcdemu_display *lcd)
{
    lcdemu_finish(lcd);
    lcdemu_take_picture(lcd, (lcdemu_view)(lcdemu_get_info(lcd)->transfers % 3));
    lcdemu_get_field(lcd, SIZE_MAX);
    lcdemu_get_figure(lcd, 0);
}

#endif
