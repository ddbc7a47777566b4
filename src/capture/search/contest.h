/* The hookups that the lanes allow, and which of them is the display's. */
#ifndef LCDEMU_CAPTURE_SEARCH_CONTEST_H
#define LCDEMU_CAPTURE_SEARCH_CONTEST_H

#include "capture/search/hookup.h"

enum { MOST_RIVALS = 32 };
enum { STRAY_CLOCKS = 7 }; /* as the lines come up */

/* What is known before the traffic is looked at. */
typedef struct search_terms {
    unsigned kinds;  /* a bit for each that the bus may be of */
    unsigned width;  /* of a parallel bus; 0 for any */
    lanes open;      /* lanes that may play any role */
    lanes data_only; /* but for these */
    lanes fixed[ROLES], hinted[ROLES];
    unsigned unwanted; /* a bit for each role that no lane may play */
} search_terms;

typedef struct contest {
    search_terms terms;
    uint64_t edges[SAMPLE_BITS];

    const tick *ticks; /* of the clock in hand */
    size_t tick_count;
    bool clock_rests_high;
    framing framing;
    word_sketch words;

    hookup rivals[MOST_RIVALS];
    size_t rival_count, judged;
} contest;

/* The lanes that may play a role beside those that `h` has. */
lanes contest_candidates(const contest *c, const hookup *h, role r);

/* Whether a hookup may do without a role that its bus does not need. */
static inline bool contest_may_lack(const contest *c, role r)
{
    return !c->terms.fixed[r];
}

/* Those of the lanes that move as CS or D/C does: just before a tick in hand, and not mostly on
 * their own between ticks, like TE or a PWM. */
lanes contest_controls(const contest *c, lanes among);

/* Judges a hookup by the framing in hand, and keeps it if it is among the best. */
void contest_enter(contest *c, hookup h);

/* Whether some hookup so far makes the sense of a whole init. */
bool contest_is_clear(const contest *c);

/* NULL if there is none, or another that carries other words is as good. */
const hookup *contest_winner(const contest *c);

#endif
