#include "display/identify.h"

#include "causes/sense.h"
#include "display/display.h"
#include "display/fit.h"

#include <string.h>

/* A picture that fills a panel exactly says as much as three commands do. Between relatives that
 * all know an init, it counts most which of them the init switches on. */
enum { FOR_SHOWING = 16, FOR_FITTING = 6, FOR_USUAL_PANEL = 1 };

static bool is_wanted(const model *m, const word_sketch *s, const char *only)
{
    return model_offers(m, s->bus) && (!only || model_is_named(m, only));
}

static sense sense_for(const model *m, const word_sketch *s)
{
    settings initial = settings_initial(m);
    return sense_of_words(m, &initial, s, DC_AS_SEEN);
}

int identify_sense(const word_sketch *s, const char *only)
{
    int best = INT16_MIN;
    for (const model *const *m = all_models; *m; m++) {
        int score = is_wanted(*m, s, only) ? sense_for(*m, s).score : best;
        best = score > best ? score : best;
    }
    return best;
}

static candidate describe(const model *m, const word_sketch *s, sense found)
{
    panel_fit fit = found.drew ? fit_panels(m, s, NULL) : (panel_fit){0};
    candidate c = {m->entry.name, fit.names[0], found.score, sense_is_clear(found), ""};
    text_append(c.evidence, sizeof c.evidence, "knows %u of the commands and lacks %u; %u other %s",
                found.known, found.unknown, found.faults - found.unknown,
                found.faults - found.unknown == 1 ? "warning" : "warnings");
    text_append(c.evidence, sizeof c.evidence, "; the display %s",
                found.lit ? "comes on" : "stays off");
    c.score += found.lit && found.drew && sense_is_likely(found) ? FOR_SHOWING : 0;
    if (c.panel) {
        c.score += (fit.exact ? FOR_FITTING : 0) +
                   (strcmp(c.panel, m->default_panel) == 0 ? FOR_USUAL_PANEL : 0);
        text_append(c.evidence, sizeof c.evidence, "; the picture fills the panel %s", c.panel);
    }
    return c;
}

size_t identify_chips(const word_sketch *s, const char *only, candidate *out, size_t most)
{
    size_t count = 0;
    for (const model *const *m = all_models; *m; m++) {
        sense found = is_wanted(*m, s, only) ? sense_for(*m, s) : (sense){0};
        if (found.score <= 0) {
            continue;
        }
        candidate c = describe(*m, s, found);
        size_t at = count;
        for (; at > 0 && out[at - 1].score < c.score; at--) {
            if (at < most) {
                out[at] = out[at - 1];
            }
        }
        if (at < most) {
            out[at] = c;
        }
        count += count < most;
    }
    return count;
}

const word_sketch *identify_sketch(lcdemu_display *display)
{
    display_flush(display);
    return &display->causes.sketch.words;
}
