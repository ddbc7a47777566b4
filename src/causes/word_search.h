/* Trying a change on a copy of the sketch's words. */
#ifndef LCDEMU_CAUSES_WORD_SEARCH_H
#define LCDEMU_CAUSES_WORD_SEARCH_H

#include "causes/guess.h"

typedef struct word_search {
    guess *guess;
    const chip *chip;
    const word_sketch *seen;
    word_sketch *changed;
    sense as_is;
} word_search;

/* NOLINTNEXTLINE(bugprone-macro-parentheses): `r` is declared */
#define EACH_RUN(r, s) for (sketch_run *r = (s)->runs; (r) < (s)->runs + (s)->run_count; (r)++)

static inline sense sense_after(const word_search *s, dc_source dc)
{
    return sense_of_words(s->chip->model, &s->chip->settings, s->changed, dc);
}

/* Offers the change that `changed` holds, if it explains the traffic, and then undoes it. */
static inline void judge_change(const word_search *s, const char *advice, const char *finding)
{
    sense then = sense_after(s, DC_AS_SEEN);
    if (sense_is_gained(s->as_is, then)) {
        guess_offer(s->guess, then.score, DIAG_WIRING, s->seen->began, advice, "%s", finding);
    }
    *s->changed = *s->seen;
}

/* D/C stuck, inverted, or changed within a word. */
void try_dc_faults(const word_search *s, const sketch *whole);

#endif
