/* One script on two displays that should agree. */
#ifndef LCDEMU_TESTS_PROPERTIES_TRIAL_H
#define LCDEMU_TESTS_PROPERTIES_TRIAL_H

#include "properties/script.h"
#include "support/test.h"

typedef struct trial {
    const char *chip, *bus;
    unsigned seed;
    lcdemu_display *plain, *other;
    script *script;
    const step *step; /* the one being played */
} trial;

/* Adds a test for each chip on each of its buses, LCDEMU_SEEDS times (default 1). */
#define add_property(tests, test) tcase_add_loop_test(tests, test, 0, trial_count())
int trial_count(void);

/* Makes both displays, the other one with `settings` on top, and their script. */
trial trial_begin(int index, const char *settings);
void trial_close(trial *t);

/* Closes a trial, which fails if its script never drew or never scanned. */
void trial_end(trial *t);

/* Moves to the next step; returns false past the last. */
bool trial_next(trial *t);

/* Plays the step as whole transfers. Returns a hash of what was read. */
uint32_t trial_play(const trial *t, lcdemu_display *display);

/* Plays the step on both displays, which must read the same. */
void trial_play_both(const trial *t);

/* Unlike Check's own assertions, this costs nothing while it holds. */
__attribute__((format(printf, 3, 4))) void expect(const trial *t, bool holds, const char *format,
                                                  ...);
void expect_same_picture(const trial *t, const char *name, const lcdemu_picture *a,
                         const lcdemu_picture *b);

/* Registers, RAM and the settled picture. */
void expect_same_content(const trial *t, lcdemu_display *a, lcdemu_display *b);

/* The time, the scan's phase and the glass as scanned. */
void expect_same_moment(const trial *t, lcdemu_display *a, lcdemu_display *b);

/* Both of these, the counts and the diagnostics, of the trial's two displays. */
void expect_same(const trial *t);

#endif
