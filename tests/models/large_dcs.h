/* What the tests of the ILI9341, ILI9488 and ST7796 share. */
#ifndef LCDEMU_TESTS_LARGE_DCS_H
#define LCDEMU_TESTS_LARGE_DCS_H

#include "models/dcs_rig.h"

/* Traffic on a bus. Its reads say what they expect. */
typedef struct bus_case {
    const char *bus, *traffic;
} bus_case;

/* Once as transfers and once on the pins, where each dummy clock must be in its place. */
static inline void assert_reads(const char *chip, const bus_case *c)
{
    for (int on_pins = 0; on_pins < 2; on_pins++) {
        open_after_reset(chip, c->bus, "");
        if (on_pins) {
            lcdemu_use_pins(lcd);
        }
        play("%s", c->traffic);
        assert_no_warning();
    }
}

/* Traffic, and the levels of the two pixels that it leaves at the top left. */
typedef struct pair_case {
    const char *bus, *traffic;
    unsigned levels[6];
} pair_case;

static inline void assert_pair(const char *chip, const pair_case *c)
{
    open_switched_on(chip, c->bus, "bare", "");
    play("%s; cmd 00", c->traffic);
    ck_assert_uint_eq(pixel(0, 0), rgb666(c->levels[0], c->levels[1], c->levels[2]));
    ck_assert_uint_eq(pixel(1, 0), rgb666(c->levels[3], c->levels[4], c->levels[5]));
    assert_no_warning();
}

typedef struct rate_case {
    const char *traffic;
    double hertz;
} rate_case;

static inline void assert_rate(const char *chip, const rate_case *c, double tolerance)
{
    open_switched_on(chip, NULL, "bare", "");
    play("%s", c->traffic);
    ck_assert_double_eq_tol(figure_of("frame_rate_hz", 0), c->hertz, tolerance);
}

/* A grey level's voltages against VCOM, worked out apart from the model. */
typedef struct rung {
    unsigned level;
    double positive, negative;
} rung;

static inline void assert_ladders(const rung *rungs, size_t count)
{
    for (const rung *r = rungs; r < rungs + count; r++) {
        ck_assert_double_eq_tol(figure_of("gamma_positive_v", r->level), r->positive, 1e-4);
        ck_assert_double_eq_tol(figure_of("gamma_negative_v", r->level), r->negative, 1e-4);
    }
}

#endif
