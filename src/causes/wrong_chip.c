/* Traffic that is right, but for another chip. */
#include "causes/guess.h"

#include "models.h"

enum { MARGIN = 10 };

/* Drivers for a close relative often work, so the chip that was named must really be at a loss. */
static bool is_at_a_loss(sense s)
{
    return s.unknown >= 3 || (s.faults && (!s.lit || !s.drew));
}

void guess_other_chip(guess *g, const chip *c, const word_sketch *words, sense as_is)
{
    for (const model *const *m = all_models; is_at_a_loss(as_is) && *m; m++) {
        settings s = settings_initial(*m);
        sense there = *m != c->model && model_offers(*m, c->bus)
                          ? sense_of_words(*m, &s, words, DC_AS_SEEN)
                          : as_is;
        if (sense_is_clear(there) && there.score >= as_is.score + MARGIN &&
            there.faults < as_is.faults) {
            guess_offer(g, there.score, DIAG_WRONG_CHIP, words->began,
                        "use a driver for this chip, or name the chip that the module really has",
                        "the traffic is not for the %s: it fits the %s, or a close relative",
                        c->model->title, (*m)->title);
        }
    }
}
