#include "causes/causes.h"

#include "causes/guess.h"

#include <string.h>

#define CODE(name) (UINT64_C(1) << DIAG_##name)

/* What comes of garbled traffic, and what makes a search worth its time. */
#define SYMPTOMS                                                                                   \
    (CODE(DISPLAY_OFF) | CODE(UNWRITTEN_RAM) | CODE(UNKNOWN_COMMAND) | CODE(INCOMPLETE) |          \
     CODE(SURPLUS_DATA) | CODE(IGNORED_ASLEEP) | CODE(WRONG_ADDRESS) | CODE(BAD_ACCESS) |          \
     CODE(RESERVED_BITS) | CODE(FORBIDDEN_SETTING) | CODE(BAD_WINDOW) | CODE(WINDOW_OVERRUN))
#define SPOILS_THE_PICTURE (CODE(DISPLAY_OFF) | CODE(UNWRITTEN_RAM) | CODE(BAD_WINDOW))
#define GARBLING (CODE(WIRING) | CODE(WRONG_CHIP) | CODE(UNDERSAMPLED) | CODE(UNDEFINED_LEVEL))
#define NEVER_AN_EFFECT (GARBLING | CODE(DAMAGED_INPUT) | CODE(BUS_TIMING))
#define OF_PIXEL_FORMAT (CODE(WINDOW_OVERRUN) | CODE(INCOMPLETE) | CODE(UNWRITTEN_RAM))

static void burst_ended(chip *c)
{
    miscounts_add(&((causes *)c->burst_context)->miscounts, c);
}

void causes_listen(causes *k, chip *c)
{
    sketch_begin(&k->sketch.words, c->bus);
    c->burst_ended = burst_ended;
    c->burst_context = k;
}

/* The first warning or error with one of these codes. */
static diagnostic *first_of(diagnostics *list, uint64_t codes)
{
    for (diagnostic *d = list->list; d < list->list + list->count; d++) {
        if (codes >> d->code & 1 && d->public.severity != LCDEMU_NOTE) {
            return d;
        }
    }
    return NULL;
}

/* A search is repeated only when there is a good deal more to go by. */
static bool is_worth_a_search(causes *k, chip *c)
{
    const sketch *s = &k->sketch;
    uint64_t evidence = s->words.word_count + s->pins.count + c->diagnostics.count;
    uint64_t last = k->evidence_at_last_search;
    bool suspect = first_of(&c->diagnostics, SYMPTOMS | CODE(BUS_TIMING)) || s->signs.dc_moves;
    if (!suspect || (evidence >= last && evidence <= last + last / 16 && !s->signs.dc_moves)) {
        return false;
    }
    k->evidence_at_last_search = evidence;
    return evidence != last;
}

static void search(causes *k, chip *c)
{
    const sketch *s = &k->sketch;
    guess g = {0};
    sense as_is = sense_of_words(c->model, &c->settings, &s->words, DC_AS_SEEN);
    guess_from_words(&g, c, s, as_is);
    guess_from_pins(&g, c, s);
    guess_other_chip(&g, c, &s->words, as_is);
    bool works = as_is.lit && as_is.drew && !first_of(&c->diagnostics, SPOILS_THE_PICTURE);
    guess_tell(c, &g, g.code == DIAG_WRONG_CHIP && works ? LCDEMU_NOTE : LCDEMU_WARNING);
}

/* Garbled commands look like anyone's. */
static void drop_lookalike(diagnostic *d)
{
    char *claim = strstr(d->message, "; this looks like");
    claim = claim ? claim : strstr(d->message, "; it looks like");
    if (claim) {
        *claim = '\0';
    }
}

static void fold(diagnostics *list, diagnostic *cause, uint64_t effects)
{
    cause->public.is_cause = true;
    for (diagnostic *d = list->list; d < list->list + list->count; d++) {
        if (effects >> d->code & 1 && d->public.time >= cause->public.time && !d->public.cause) {
            d->public.cause = &cause->public;
            if (cause->code != DIAG_WRONG_CHIP) {
                drop_lookalike(d);
            }
        }
    }
}

static void count_writes(causes *k, chip *c)
{
    guess cut = {0};
    guess_cut_transactions(&cut, c, &k->sketch.words);
    guess_tell(c, &cut, LCDEMU_NOTE);
    miscounts_tell(&k->miscounts, c);
}

void causes_review(causes *k, chip *c)
{
    diagnostics *list = &c->diagnostics;
    if (!first_of(list, GARBLING) && is_worth_a_search(k, c)) {
        search(k, c);
    }
    k->sketch.studied = k->sketch.words.full;
    diagnostic *cause = first_of(list, GARBLING);
    if (cause) {
        fold(list, cause, ~NEVER_AN_EFFECT);
        return;
    }
    count_writes(k, c);
    for (diagnostic *d = list->list; d < list->list + list->count; d++) {
        d->public.is_cause |= d->code == DIAG_WRONG_CHIP; /* worth telling even as a note */
    }
    if ((cause = first_of(list, CODE(PIXEL_FORMAT)))) {
        fold(list, cause, OF_PIXEL_FORMAT);
    }
}
