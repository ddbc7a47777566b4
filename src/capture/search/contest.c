#include "capture/search/contest.h"

enum { FOR_A_NAME = 24, NEARLY = 16, MOST_JUDGED = 1000 };

lanes contest_candidates(const contest *c, const hookup *h, role r)
{
    const search_terms *t = &c->terms;
    lanes open = r == AS_DATA ? t->open : t->open & ~t->data_only;
    return (t->unwanted >> r & 1 ? 0 : t->fixed[r] ? t->fixed[r] : open) & ~hookup_lanes(h);
}

lanes contest_controls(const contest *c, lanes among)
{
    uint64_t moves[SAMPLE_BITS] = {0};
    uint64_t pulsing[SAMPLE_BITS] = {0};
    lanes prompt = 0;
    for (const tick *t = c->ticks; t <= c->ticks + c->tick_count; t++) {
        prompt |= t->just_moved;
        count_lanes(moves, t->moved & among);
        count_lanes(pulsing, t->often & among);
    }
    lanes controls = 0;
    for (unsigned lane = 0; lane < SAMPLE_BITS; lane++) {
        controls |= (lanes)(moves[lane] > 2 * pulsing[lane]) << lane;
    }
    return controls & prompt;
}

static bool is_worse(const hookup *a, const hookup *b)
{
    return a->sense != b->sense ? a->sense < b->sense : a->shape < b->shape;
}

/* No driver uses half of all commands, but noise does, and some chip knows most of them. */
static bool is_noise(const word_sketch *words)
{
    uint64_t seen[4] = {0};
    for (const sketch_run *r = words->runs; r < words->runs + words->run_count; r++) {
        for (unsigned i = 0; r->kind == RUN_COMMAND && i < r->kept; i++) {
            uint32_t command = words->words[r->first + i] & 0xff;
            seen[command / 64] |= UINT64_C(1) << command % 64;
        }
    }
    return count_bits(seen[0]) + count_bits(seen[1]) + count_bits(seen[2]) + count_bits(seen[3]) >
           128;
}

/* Many hookups carry the same words, and the chips take their time over them. */
static int judge(contest *c, const hookup *h)
{
    for (const hookup *rival = c->rivals; rival < c->rivals + c->rival_count; rival++) {
        if (rival->digest == h->digest && hookup_bus(rival) == hookup_bus(h)) {
            return rival->sense;
        }
    }
    if (is_noise(&c->words) || ++c->judged > MOST_JUDGED) {
        return 0;
    }
    int sense = identify_sense(&c->words, NULL);
    return sense > 0 ? sense : 0;
}

void contest_enter(contest *c, hookup h)
{
    hookup_decode(&h, c->ticks, &c->framing, &c->words);
    h.sense = judge(c, &h);
    if (c->framing.spoiled > c->framing.count / 4 && h.sense < 2 * CLEAR_SENSE) {
        h.sense = 0; /* some chip finds that much in any noise */
    }
    for (role r = AS_CLOCK; r < ROLES; r++) {
        h.shape += h.as[r] & c->terms.hinted[r] ? FOR_A_NAME : 0;
    }
    if (is_parallel(h.kind) && !h.sense) { /* any lanes beside a strobe have its shape */
        return;
    }
    if (c->rival_count < MOST_RIVALS) {
        c->rivals[c->rival_count++] = h;
        return;
    }
    hookup *worst = c->rivals;
    for (hookup *rival = c->rivals; rival < c->rivals + MOST_RIVALS; rival++) {
        worst = is_worse(rival, worst) ? rival : worst;
    }
    *worst = is_worse(worst, &h) ? h : *worst;
}

bool contest_is_clear(const contest *c)
{
    bool is_clear = false;
    for (size_t i = 0; i < c->rival_count; i++) {
        is_clear |= c->rivals[i].sense >= 2 * CLEAR_SENSE;
    }
    return is_clear;
}

/* A little less sense is chance: a stray word more or less. */
static bool is_in_the_running(const contest *c, const hookup *h)
{
    for (size_t i = 0; i < c->rival_count; i++) {
        if (h->sense < c->rivals[i].sense - c->rivals[i].sense / 8) {
            return false;
        }
    }
    return true;
}

const hookup *contest_winner(const contest *c)
{
    const hookup *end = c->rivals + c->rival_count;
    const hookup *best = NULL;
    for (const hookup *h = c->rivals; h < end; h++) {
        bool is_better =
            !best || h->shape > best->shape || (h->shape == best->shape && h->sense > best->sense);
        best = is_better && is_in_the_running(c, h) ? h : best;
    }
    if (c->judged > MOST_JUDGED && !contest_is_clear(c) && best && is_parallel(best->kind)) {
        return NULL; /* among so many, one makes a little sense by chance */
    }
    for (const hookup *h = c->rivals; best && h < end; h++) {
        int margin = best->sense ? 0 : NEARLY;
        if (h->digest != best->digest && h->sense == best->sense &&
            h->shape >= best->shape - margin) {
            return NULL;
        }
    }
    return best;
}
