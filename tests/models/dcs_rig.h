/* What the tests of the DCS chips share. */
#ifndef LCDEMU_TESTS_DCS_RIG_H
#define LCDEMU_TESTS_DCS_RIG_H

#include "models/cases.h"
#include "models/indexed_rig.h" /* for its colours and its RGB port */

static inline void open_after_reset(const char *chip, const char *bus, const char *settings)
{
    rig_open(chip, bus, "bare", settings);
    play("reset 10us; wait 120ms");
}

static inline bool te_after(lcdemu_time delay)
{
    lcdemu_advance(lcd, delay);
    return lcdemu_get_pins(lcd, NULL) & LCDEMU_PIN_TE;
}

/* One byte on the pins of spi4, up to its last rising edge. */
static inline void clock_out(unsigned dc, unsigned byte)
{
    for (unsigned bit = 8; bit-- > 0;) {
        play("wait 1us; pins sck=0 dc=%u sda=%u; wait 1us; pins sck=1", dc, byte >> bit & 1);
    }
}

/* CS holds for 15 ns after a write, and for 65 ns after any read. */
static inline void assert_sitronix_cs_hold(const char *chip)
{
    static const unsigned cases[][2] = {{0x36, 15}, {0x0a, 65}, {0x36, 15}, {0x0a, 64}};
    open_after_reset(chip, "spi4", "");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_no_warning();
        play("wait 1us; pins cs=0");
        clock_out(0, cases[i][0]);
        clock_out(1, 0);
        play("wait %uns; pins cs=1", cases[i][1]);
    }
    assert_raised("bus-timing", "TSCC");
}

/* Traffic, and a figure that it leaves. */
typedef struct figure_case {
    const char *traffic, *name;
    size_t index;
    double value;
} figure_case;

static inline void assert_figure(const figure_case *f)
{
    play("%s", f->traffic);
    ck_assert_double_eq_tol(figure_of(f->name, f->index), f->value, 1e-3);
}

/* Traffic, and the levels that it leaves at one place of the picture. */
typedef struct pixel_case {
    const char *traffic;
    unsigned x, y, levels[3];
} pixel_case;

static inline void assert_pixel(const pixel_case *p)
{
    play("%s", p->traffic);
    ck_assert_uint_eq(pixel(p->x, p->y), rgb666(p->levels[0], p->levels[1], p->levels[2]));
}

/* A module, and what its usual driver sends ahead of a full picture. */
typedef struct module_case {
    const char *panel, *init;
    unsigned left, top, width, height;
} module_case;

static inline void assert_picture_is_upright(const module_case *m)
{
    play("data f8 00 07 e0 00*%u 00 1f", 2 * (m->width * m->height - 3));
    ck_assert_uint_eq(lcdemu_get_info(lcd)->width, m->width);
    ck_assert_uint_eq(lcdemu_get_info(lcd)->height, m->height);
    ck_assert_uint_eq(pixel(0, 0) & 0xf0f0f0, 0xf00000);
    ck_assert_uint_eq(pixel(1, 0) & 0xf0f0f0, 0x00f000);
    ck_assert_uint_eq(pixel(m->width - 1, m->height - 1) & 0xf0f0f0, 0x0000f0);
    lcdemu_finish(lcd);
    assert_no_warning();
}

/* Under its driver, and with start=on. */
static inline void assert_module(const char *chip, const module_case *m)
{
    unsigned right = m->left + m->width - 1;
    unsigned bottom = m->top + m->height - 1;
    rig_open(chip, "spi4", m->panel, "");
    play("reset 10us; wait 120ms; cmd 11; wait 120ms; cmd 3a; data 05; cmd 29; %s", m->init);
    play("cmd 2a; data 0 %x %x %x; cmd 2b; data 0 %x %x %x; cmd 2c", m->left, right >> 8,
         right & 0xff, m->top, bottom >> 8, bottom & 0xff);
    assert_picture_is_upright(m);
    rig_open(chip, "spi4", m->panel, "start=on");
    assert_picture_is_upright(m);
}

/* With start=on, mid grey comes out near the middle of the panel's range. */
static inline void assert_real_look_is_true(const char *chip, const char *panel)
{
    open_switched_on(chip, "spi4", panel, "");
    play("data 00 00 84 10 ff ff");
    ck_assert(lcdemu_set_look(lcd, LCDEMU_REAL));
    ck_assert_uint_lt(grey(0, 0), 24);
    ck_assert_double_eq_tol(grey(1, 0), 132, 8);
    ck_assert_uint_gt(grey(2, 0), 240);
}

#endif
