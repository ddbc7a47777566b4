/* What the tests of the page-addressed chips share. */
#ifndef LCDEMU_TESTS_PAGED_RIG_H
#define LCDEMU_TESTS_PAGED_RIG_H

#include "models/cases.h"

enum { BLANK = -1 };

static inline bool is_oled(void)
{
    return strncmp(lcdemu_get_info(lcd)->chip, "st", 2) != 0;
}

/* Whether a pixel of the ideal look shows a set bit. */
static inline bool is_set(unsigned x, unsigned y)
{
    return (pixel(x, y) != 0) == is_oled();
}

/* The eight pixels from row 8 * page down, as the byte that would draw them. */
static inline unsigned byte_at(unsigned x, unsigned page)
{
    unsigned byte = 0;
    for (unsigned bit = 0; bit < 8; bit++) {
        byte |= (unsigned)is_set(x, 8 * page + bit) << bit;
    }
    return byte;
}

/* `data` goes to each of the first `pages` pages, from `column` on. */
static inline void fill_pages(unsigned pages, unsigned column, const char *data)
{
    for (unsigned page = 0; page < pages; page++) {
        play("cmd b%x 1%x 0%x; data %s", page, column >> 4, column & 15, data);
    }
}

/* RAM row r gets one dot, in column r. */
static inline void draw_diagonal(void)
{
    for (unsigned page = 0; page < 8; page++) {
        play("cmd b%x 1%x 0%x; data 01 02 04 08 10 20 40 80", page, page / 2, page % 2 * 8);
    }
}

static inline int row_on(lcdemu_view view, unsigned y)
{
    bool oled = is_oled();
    const lcdemu_picture *p = lcdemu_take_picture(lcd, view);
    for (unsigned x = 0; x < p->width; x++) {
        if ((p->rgb[3 * (y * p->width + x)] != 0) == oled) {
            return (int)x;
        }
    }
    return BLANK;
}

/* Traffic after draw_diagonal(), and which RAM row some rows of the bare panel then show. */
typedef struct row_case {
    const char *settings, *traffic;
    int output_and_row[4][2];
} row_case;

static inline void assert_rows(const char *chip, const row_case *rows)
{
    open_switched_on(chip, "spi4", "bare", rows->settings);
    draw_diagonal();
    play("%s", rows->traffic);
    for (size_t i = 0; i < COUNT_OF(rows->output_and_row); i++) {
        const int *pair = rows->output_and_row[i];
        ck_assert_int_eq(row_on(LCDEMU_SETTLED, (unsigned)pair[0]), pair[1]);
    }
}

/* Traffic, and a figure that it leaves. */
typedef struct figure_case {
    const char *settings, *traffic, *name;
    double value;
} figure_case;

static inline void assert_figure(const char *chip, const figure_case *figure)
{
    open_switched_on(chip, "spi4", "bare", figure->settings);
    play("%s", figure->traffic);
    ck_assert_double_eq_tol(figure_of(figure->name, 0), figure->value, 0.005);
}

#endif
