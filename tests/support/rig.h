/* One display under test, driven by text-trace statements and seen through the public API. */
#ifndef LCDEMU_TESTS_RIG_H
#define LCDEMU_TESTS_RIG_H

#include "support/test.h"

#include <lcdemu/inspect.h>

extern lcdemu_display *lcd;

/* Makes `lcd` anew. The arguments are those of lcdemu_create(). */
void rig_open(const char *chip, const char *bus, const char *panel, const char *settings);

/* Plays statements, with ';' for a line end. A read that misses its "= ..." fails the test. */
__attribute__((format(printf, 1, 2))) void play(const char *format, ...);

/* 0xRRGGBB of the settled picture, or of another view. */
uint32_t pixel(unsigned x, unsigned y);
uint32_t pixel_in(lcdemu_view view, unsigned x, unsigned y);

/* 0xRRGGBB of three 6-bit levels in the ideal look. */
uint32_t rgb666(unsigned red, unsigned green, unsigned blue);

/* Each fails the test if the chip has no such thing. */
uint32_t field_of(const char *name);
double figure_of(const char *name, size_t index);

/* The first diagnostic with this code whose message holds `words`, or NULL. */
const lcdemu_diagnostic *raised(const char *code, const char *words);

/* All diagnostics of this severity or above, a line each; "" if there are none. */
const char *complaints(lcdemu_severity least);

#define assert_raised(code, words)                                                                 \
    ck_assert_msg(raised(code, words), "no %s with '%s' in:\n%s", code, words,                     \
                  complaints(LCDEMU_NOTE))
#define assert_no_warning() ck_assert_str_eq(complaints(LCDEMU_WARNING), "")

#endif
