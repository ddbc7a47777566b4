#include "capture/pins/by_traffic.h"

#include "base/units.h"
#include "capture/pins/lanes.h"
#include "capture/pins/name_guess.h"
#include "capture/pins/survey.h"

#include <stdlib.h>
#include <string.h>

#define PARALLEL (LCDEMU_PIN_WR | LCDEMU_PIN_E | LCDEMU_PINS_DATA)

typedef struct inquiry {
    recording *recording;
    const pin_choice *choice;
    const wiring *named;
    lcdemu_pins fixed; /* pins that are not in question */
    lane_list lanes;
    hookup by_name;
    survey survey;
} inquiry;

/* In a design even a sure name may be some inner signal's. */
static lcdemu_pins fixed_pins(const recording *r, const pin_choice *choice, const traffic_choice *t)
{
    lcdemu_pins by_name = r->simulated      ? 0
                          : t->settled.pins ? t->settled.pins
                                            : t->named.pins & ~choice->vague;
    lcdemu_pins fixed = (choice->given & t->named.pins) | by_name;
    bool is_serial = choice->given & SERIAL_LINES ||
                     ((fixed & SERIAL_LINES) == SERIAL_LINES && !(choice->given & PARALLEL));
    return fixed & ~(is_serial ? PARALLEL : fixed & PARALLEL ? SERIAL_LINES : 0);
}

static bool kind_fits(const inquiry *q, bus_kind kind)
{
    const char *asked = q->recording->options.setup->bus;
    lcdemu_pins has = 0;
    for (role r = AS_CLOCK; r < ROLES; r++) {
        has |= role_pins(kind, r);
    }
    bool lacks_dc = has & LCDEMU_PIN_DC & q->choice->given & ~q->named->pins;
    return asked ? kind == kind_of_bus(asked)
                 : !lacks_dc && !(q->fixed &
                                  (SERIAL_LINES | PARALLEL | LCDEMU_PIN_DC | LCDEMU_PIN_CS) & ~has);
}

static lanes lanes_named_like(const lane_list *list, lcdemu_pins pins)
{
    lanes found = 0;
    for (lanes left = list->wiring.pins; left; left &= left - 1) {
        pin_guess guess = guess_pin(list->channels[lowest_bit(left)]);
        found |= guess.pin & pins && (guess.number < 0 || !guess.is_vague) ? left & -left : 0;
    }
    return found;
}

static search_terms terms_of(const inquiry *q)
{
    const char *asked = q->recording->options.setup->bus;
    search_terms t = {.open = q->lanes.wiring.pins & ~lanes_of(&q->lanes, q->named, q->fixed)};
    lcdemu_pins pins[ROLES] = {0};
    for (bus_kind kind = KIND_SPI4; kind < KINDS; kind++) {
        t.kinds |= (unsigned)kind_fits(q, kind) << kind;
        for (role r = AS_CLOCK; r < ROLES && t.kinds >> kind & 1; r++) {
            pins[r] |= role_pins(kind, r);
        }
    }
    for (role r = AS_CLOCK; r < ROLES; r++) {
        t.fixed[r] = lanes_of(&q->lanes, q->named, q->fixed & pins[r]);
        t.hinted[r] = lanes_named_like(&q->lanes, pins[r]);
        t.unwanted |= (unsigned)(!t.fixed[r] && q->choice->given & pins[r]) << r;
    }
    if (q->recording->simulated && !t.fixed[AS_RESET]) { /* many of its signals rise once */
        t.fixed[AS_RESET] = q->choice->ambiguous & LCDEMU_PIN_RST ? t.hinted[AS_RESET] : 0;
        t.unwanted |= (unsigned)!t.fixed[AS_RESET] << AS_RESET;
    }
    t.width = asked && strchr(asked, '-') ? (unsigned)strtoul(strchr(asked, '-') + 1, NULL, 10) : 0;
    return t;
}

/* Of the buses that frame in band, the names do not tell which. */
static const hookup *hookup_by_name(inquiry *q, const wiring *settled)
{
    bus_kind kind = kind_of_bus(q->recording->bus);
    q->by_name.kind = kind < KINDS ? kind : settled->pins & LCDEMU_PIN_CS ? KIND_SPI3 : KIND_I2C;
    for (role r = AS_CLOCK; r < ROLES; r++) {
        q->by_name.as[r] = lanes_of(&q->lanes, settled, role_pins(q->by_name.kind, r));
    }
    return settled->pins && hookup_bus(&q->by_name) ? &q->by_name : NULL;
}

static void plan_survey(inquiry *q, const wiring *settled)
{
    survey *v = &q->survey;
    lcdemu_pins sure = settled->pins & ~q->choice->vague;
    *v = (survey){.terms = terms_of(q), .named = hookup_by_name(q, settled)};
    v->is_sure = v->named && sure & LCDEMU_PIN_DC && sure & WRITE_STROBES;
    v->trusted = lanes_of(&q->lanes, q->named, q->fixed) | lanes_of(&q->lanes, settled, sure);
    for (lanes left = q->lanes.wiring.pins; left; left &= left - 1) {
        v->in_vectors |= q->lanes.channels[lowest_bit(left)]->width > 1 ? left & -left : 0;
    }
}

/* Whole names stand against traffic that makes no more sense. They also stand against their own
 * lanes in other roles, and against the parallel bus that feeds a design's serial one: to take
 * those would hide a fault. */
static bool traffic_wins(const inquiry *q)
{
    const survey *v = &q->survey;
    if (!v->has_found || !v->named) {
        return v->has_found;
    }
    if (v->found.as[AS_CLOCK] == v->named->as[AS_CLOCK] && !q->recording->bus) {
        return hookup_lanes(&v->found) & ~hookup_lanes(v->named) &&
               v->found.sense >= v->named_sense;
    }
    bool is_idle = v->edges[lowest_bit(v->named->as[AS_CLOCK])] <= STRAY_CLOCKS;
    bool is_inner = is_parallel(v->found.kind) && !is_parallel(v->named->kind);
    return hookup_lanes(&v->found) & ~hookup_lanes(v->named) &&
           (is_idle ? v->found.sense > 0
                    : !is_inner && v->found.sense >= CLEAR_SENSE &&
                          v->found.sense > 2 * v->named_sense);
}

/* Named pins that the search does not look for, or did not see move, stay. */
static wiring wiring_found(const inquiry *q)
{
    const hookup *h = &q->survey.found;
    bool is_named_clock =
        lanes_of(&q->lanes, q->named, role_pins(h->kind, AS_CLOCK)) == h->as[AS_CLOCK];
    lcdemu_pins kept = !q->recording->simulated ? ~q->choice->vague
                       : is_named_clock         ? ~(LCDEMU_PIN_CS | LCDEMU_PIN_DC)
                                                : LCDEMU_PIN_RST;
    wiring w = *q->named;
    for (lcdemu_pins left = w.pins & ~q->fixed; left; left &= left - 1) {
        bool stays = left & -left & kept & ~(SERIAL_LINES | PARALLEL) &&
                     !(lanes_of(&q->lanes, &w, left & -left) & hookup_lanes(h));
        w.pins &= stays ? ~UINT64_C(0) : ~(left & -left);
    }
    for (role r = AS_CLOCK; r < ROLES; r++) {
        lcdemu_pins pins = role_pins(h->kind, r) & q->fixed ? 0 : role_pins(h->kind, r);
        for (lanes left = h->as[r]; left && pins; left &= left - 1, pins &= pins - 1) {
            w.pins |= pins & -pins;
            w.probes[lowest_bit(pins)] = q->lanes.wiring.probes[lowest_bit(left)];
        }
    }
    return w;
}

static void count_channels_edges(const inquiry *q)
{
    channel *channels = q->recording->channels.items;
    for (lanes left = q->lanes.wiring.pins & ~q->recording->unreadable; left; left &= left - 1) {
        channels[q->lanes.channels[lowest_bit(left)] - channels].edges +=
            q->survey.edges[lowest_bit(left)];
    }
}

static void report_loss(const inquiry *q, const wiring *w)
{
    const survey *v = &q->survey;
    lanes cs = lanes_of(&q->lanes, w, LCDEMU_PIN_CS);
    input_fault what = DAMAGED_INPUT;
    what.advice = "give --pins, and all of the capture is played";
    if (v->forgotten & lanes_of(&q->lanes, w, w->pins) && (!cs || cs & v->low_meanwhile)) {
        fault_queue_add(&q->recording->faults, what, 0,
                        "the pins showed only late, so traffic in the first %s is left out",
                        format_time(v->forgotten_until).text);
    }
}

bool wiring_from_traffic(sample_stream *s, const pin_choice *choice, traffic_choice *t)
{
    recording *r = s->recording;
    inquiry q = {
        .recording = r, .choice = choice, .named = &t->named, .fixed = fixed_pins(r, choice, t)};
    r->wiring = t->named;
    if (!lanes_choose(r, &q.lanes) || !q.lanes.wiring.pins) {
        return !r->failed;
    }
    r->wiring = q.lanes.wiring;
    plan_survey(&q, &t->settled);
    r->spare =
        q.lanes.wiring.pins & ~q.survey.trusted & ~lanes_of(&q.lanes, &t->settled, t->settled.pins);
    if (!stream_begin(s)) {
        return false;
    }
    survey_traffic(&q.survey, s);
    count_channels_edges(&q);
    t->told = traffic_wins(&q);
    if (t->told) {
        t->settled = wiring_found(&q);
        r->bus = hookup_bus(&q.survey.found);
    }
    report_loss(&q, &t->settled);
    return true;
}
