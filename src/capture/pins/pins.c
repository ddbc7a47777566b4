#include "capture/pins/pins.h"

#include "capture/pins/bus_choice.h"
#include "capture/pins/by_traffic.h"

enum { SHORT_LOOK = 4 * BATCH }; /* enough for an init */

static bool take_as_wired(sample_stream *s)
{
    if (!stream_begin(s)) {
        return false;
    }
    stream_fill(s, SHORT_LOOK);
    stream_settle(s, &s->recording->wiring);
    return true;
}

/* A clock and a data line may be all of a bus, or have their D/C on a channel with no name. */
static bool needs_search(const recording *r, bool is_whole)
{
    bool names_itself = r->header_count > 0;
    return !is_whole || (!r->bus && r->channels.count > count_bits(r->wiring.pins)) ||
           (r->simulated && !names_itself);
}

static bool search(sample_stream *s, pin_choice *choice, traffic_choice *t, question *q)
{
    recording *r = s->recording;
    if (!wiring_from_traffic(s, choice, t)) {
        return false;
    }
    wiring lanes = r->wiring;
    r->wiring = t->settled;
    choice->ambiguous = 0;
    bool is_whole = t->told ? settle_bus(r, choice, q) : t->settled.pins != 0;
    t->settled = r->wiring;
    r->wiring = lanes;
    if (!is_whole) {
        return wiring_ask(r, q->cause, q->wanted);
    }
    stream_settle(s, &t->settled);
    return true;
}

/* A reset that is low at most of the strobes is a design's own, which is active high. */
static bool has_designs_reset(const sample_stream *s)
{
    long balance = 0;
    for (const sample *at = s->samples + 1; at < s->samples + s->count; at++) {
        if ((at->levels ^ at[-1].levels) & WRITE_STROBES && !(at->levels & LCDEMU_PIN_CS)) {
            balance += at->levels & LCDEMU_PIN_RST ? -1 : 1;
        }
    }
    return s->wiring.pins & LCDEMU_PIN_RST && balance > 0;
}

static bool find_wiring(sample_stream *s, bool *from_traffic)
{
    recording *r = s->recording;
    const char *asked = r->options.setup->bus;
    r->bus = asked ? listed_bus(NULL, asked) : NULL;
    pin_choice choice = {0};
    if (wiring_from_option(r, &choice)) {
        wiring_from_names(r, &choice);
    }
    traffic_choice t = {.named = r->wiring};
    question q = {0};
    if (r->failed) {
        r->place = 0;
        return false;
    }
    bool is_whole = settle_bus(r, &choice, &q);
    t.settled = is_whole ? r->wiring : t.settled;
    if (!(needs_search(r, is_whole) ? search(s, &choice, &t, &q) : take_as_wired(s))) {
        return false;
    }
    bool may_be_designs = r->simulated && !r->header_count && !choice.has_displays_reset &&
                          !(choice.given & LCDEMU_PIN_RST);
    if (may_be_designs && has_designs_reset(s)) {
        stream_disconnect(s, LCDEMU_PIN_RST);
        t.told = true;
    }
    *from_traffic = t.told;
    return true;
}

bool pins_find(sample_stream *s, bool *from_traffic)
{
    recording *r = s->recording;
    bool is_table = r->bus != NULL;
    if (!(is_table ? take_as_wired(s) : find_wiring(s, from_traffic))) {
        return false;
    }
    return r->bus || choose_serial_bus(r, s->wiring.pins, s->samples, s->count);
}
