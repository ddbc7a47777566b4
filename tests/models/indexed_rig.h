/* What the tests of the ST7775R, ILI9225 and HD66772 share: all have 16-bit registers behind an
 * index, 176 columns, their RAM at R22h and an RGB interface. */
#ifndef LCDEMU_TESTS_INDEXED_RIG_H
#define LCDEMU_TESTS_INDEXED_RIG_H

#include "base/text.h"
#include "support/rig.h"

#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 176, RAM = 0x22, NO_ROW = -1 };
enum { BLACK = 0, RED = 0xff0000, GREEN = 0x00ff00, BLUE = 0x0000ff, WHITE = 0xffffff };

#define ADD_LOOP(tests, test, table) tcase_add_loop_test(tests, test, 0, (int)COUNT_OF(table))

/* The 9- and 18-bit buses leave out the lowest line of each half. */
static inline void put_word(lcdemu_dc dc, unsigned word)
{
    unsigned bits = lcdemu_get_info(lcd)->bus_bits;
    unsigned high = word >> 8;
    unsigned low = word & 0xff;
    if (bits >= 16) {
        lcdemu_write(lcd, dc, bits == 18 ? high << 10 | low << 1 : word);
    } else {
        lcdemu_write(lcd, dc, high << (bits - 8));
        lcdemu_write(lcd, dc, low << (bits - 8));
    }
}

static inline void select_index(unsigned index)
{
    put_word(LCDEMU_COMMAND, index);
}

/* Writes registers, given in hex like "01=011c 03=1030". An index with no value is only selected.
 */
static inline void set(const char *registers)
{
    for (char *end = NULL; *registers; registers = end) {
        select_index((unsigned)strtoul(registers, &end, 16));
        ck_assert_ptr_ne(end, registers);
        if (*end == '=') {
            put_word(LCDEMU_DATA, (unsigned)strtoul(end + 1, &end, 16));
        }
    }
}

static inline void set_one(unsigned index, unsigned value)
{
    select_index(index);
    put_word(LCDEMU_DATA, value);
}

static inline uint32_t in_ram(unsigned x, unsigned y)
{
    return pixel_in(LCDEMU_RAM, x, y);
}

/* ---- Diagnostics ---- */

/* Register writes that break a rule, and what is said of them. */
typedef struct misuse {
    const char *registers, *code, *words;
} misuse;

static inline void assert_reported(const misuse *m)
{
    lcdemu_review(lcd);
    assert_no_warning();
    set(m->registers);
    lcdemu_finish(lcd);
    assert_raised(m->code, m->words);
}

/* ---- The scan ---- */

/* On a 16-bit bus, from address 0: fills each row with full red and its number in green and blue.
 */
static inline void number_rows(unsigned rows)
{
    select_index(RAM);
    for (unsigned y = 0; y < rows; y++) {
        play("data %04x*%d", 0xf800 | (y & 63) << 5 | y >> 6, WIDTH);
    }
}

/* The numbered row on a gate of the bare panel; G1 is 1. */
static inline int row_on(lcdemu_view view, unsigned gate)
{
    uint32_t rgb = pixel_in(view, 0, gate - 1);
    return rgb >> 16 == 0xff ? (int)((rgb >> 10 & 63) | (rgb & 0xff) >> 3 << 6) : NO_ROW;
}

/* Register writes, and the rows that some gates show after them. */
typedef struct mapping {
    const char *registers;
    struct {
        unsigned gate;
        int row;
    } shows[6];
} mapping;

static inline void assert_mapping(const mapping *m)
{
    set(m->registers);
    for (size_t i = 0; i < COUNT_OF(m->shows) && m->shows[i].gate; i++) {
        int row = row_on(LCDEMU_SETTLED, m->shows[i].gate);
        ck_assert_msg(row == m->shows[i].row, "after %s, G%u shows row %d, not %d", m->registers,
                      m->shows[i].gate, row, m->shows[i].row);
    }
}

/* ---- The address counter ---- */

/* The order in which the entry modes fill a window of 3 x 2, listed row by row. */
static const struct walk {
    unsigned entry_mode, start_x, start_y, order[6];
} walks[] = {
    {0x00, 2, 1, {6, 5, 4, 3, 2, 1}}, {0x10, 0, 1, {4, 5, 6, 1, 2, 3}},
    {0x20, 2, 0, {3, 2, 1, 6, 5, 4}}, {0x30, 0, 0, {1, 2, 3, 4, 5, 6}},
    {0x08, 2, 1, {6, 4, 2, 5, 3, 1}}, {0x18, 0, 1, {2, 4, 6, 1, 3, 5}},
    {0x28, 2, 0, {5, 3, 1, 6, 4, 2}}, {0x38, 0, 0, {1, 3, 5, 2, 4, 6}},
};

/* On an 18-bit bus, with the window at 10,20. The second pass shows that the counter wraps. */
static inline void assert_walk(const struct walk *w)
{
    select_index(RAM);
    play("data 3ffff*6 1 2 3 4 5 6");
    for (unsigned i = 0; i < 6; i++) {
        ck_assert_uint_eq(in_ram(10 + i % 3, 20 + i / 3), rgb666(0, 0, w->order[i]));
    }
    ck_assert_uint_eq(in_ram(9, 20) | in_ram(13, 21) | in_ram(10, 19) | in_ram(12, 22), BLACK);
    assert_no_warning();
}

/* ---- The RGB interface ---- */

/* The pins whose active level is high; DOTCLK if its rising edge latches. */
static lcdemu_pins active_high;

static inline void drive(lcdemu_pins pins, bool active)
{
    lcdemu_set_pins(lcd, 100 * LCDEMU_NS, pins, active ? active_high : ~active_high);
}

static inline void pulse(lcdemu_pins pin)
{
    drive(pin, true);
    drive(pin, false);
}

static inline void idle_video(lcdemu_pins high)
{
    active_high = high;
    drive(LCDEMU_PIN_VSYNC | LCDEMU_PIN_HSYNC | LCDEMU_PIN_DOTCLK | LCDEMU_PIN_ENABLE, false);
}

/* The other edge of the clock sees the opposite data. */
static inline void dot(uint32_t value)
{
    lcdemu_set_pins(lcd, 0, LCDEMU_PINS_PD, (lcdemu_pins)value << LCDEMU_PD_SHIFT);
    drive(LCDEMU_PIN_DOTCLK, true);
    lcdemu_set_pins(lcd, 100 * LCDEMU_NS, LCDEMU_PINS_PD, (lcdemu_pins)~value << LCDEMU_PD_SHIFT);
    drive(LCDEMU_PIN_DOTCLK, false);
}

/* By RIM: the dots of a pixel whose levels are 2Bh, 15h and 0Ch. */
static const struct video_format {
    size_t count;
    uint32_t dots[3];
} video_formats[] = {{1, {0x2b54c}}, {1, {0xaaa6}}, {3, {0x2b, 0x15, 0x0c}}};

#define TEST_COLOR rgb666(0x2b, 0x15, 0x0c)

/* One frame with `rows` of four such pixels after the back porch, amid dots that ENABLE excludes.
 */
static inline void video_frame(unsigned rim, unsigned back_porch, unsigned rows)
{
    pulse(LCDEMU_PIN_VSYNC);
    for (unsigned line = 0; line < back_porch + rows + 2; line++) {
        pulse(LCDEMU_PIN_HSYNC);
        dot(0x3ffff);
        drive(LCDEMU_PIN_ENABLE, line >= back_porch && line < back_porch + rows);
        for (size_t i = 0; i < 4 * video_formats[rim].count; i++) {
            dot(video_formats[rim].dots[i % video_formats[rim].count]);
        }
        drive(LCDEMU_PIN_ENABLE, false);
    }
}

/* ---- The real look ---- */

static inline void assert_near(uint32_t rgb, uint32_t expected, int tolerance)
{
    for (unsigned shift = 0; shift < 24; shift += 8) {
        ck_assert_msg(abs((int)(rgb >> shift & 0xff) - (int)(expected >> shift & 0xff)) <=
                          tolerance,
                      "%06x is not near %06x", rgb, expected);
    }
}

/* On an 18-bit bus, from the picture's first address: a grey ramp, then red, green and blue. */
static inline void assert_upright_and_true(void)
{
    select_index(RAM);
    for (unsigned level = 0; level < 64; level++) {
        lcdemu_write(lcd, LCDEMU_DATA, level * 0x1041);
    }
    play("data 3f000 00fc0 0003f");
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    uint32_t darker = 0;
    for (unsigned level = 0; level < 64; level++) {
        uint32_t grey = pixel(level, 0);
        assert_near(grey, rgb666(level, level, level), 30);
        ck_assert(level == 0 || grey > darker);
        darker = grey;
    }
    assert_near(pixel(64, 0), RED, 30);
    assert_near(pixel(65, 0), GREEN, 30);
    assert_near(pixel(66, 0), BLUE, 30);
}

#endif
