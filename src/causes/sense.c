#include "causes/sense.h"

#include <string.h>

/* Points. A command counts once, however often it comes, so that drawing does not drown the init.
 */
enum {
    FOR_COMMAND = 2,
    FOR_DENSE_COMMAND = 1,
    MOST_FOR_PARAMETERS = 4,
    FOR_LIT = 6,
    FOR_DRAWING = 4
};
enum { CLEAR_FROM = 13, GAIN_FROM = 10, FEWEST_COMMANDS = 5 };

enum { FOR_ANSWER = 6, MOST_ANSWERS = 6 };

/* Transfers: as many as the sense of a long write depends on, and a whole number of any pixels. */
enum { WHOLE_PIXELS = 12, ENOUGH_PIXELS = 100 * WHOLE_PIXELS };

enum { SEEN = 1, SEEN_WHOLE = 2 };

/* Time enough for a chip's busy flags, and little enough to keep the scan cheap. */
#define PAUSE (100 * LCDEMU_US)

/* A list of parameters that is exactly as long as the table says is good evidence. */
static void end_command(rehearsal *t)
{
    const reg *r = t->current;
    const model *m = t->bus.chip->model;
    uint8_t *seen = r ? &t->seen[r - m->registers] : NULL;
    if (r && !(*seen & SEEN_WHOLE) && t->parameters == t->parameters_due) {
        unsigned points = t->sense.dense ? t->parameters > 0 : t->parameters;
        t->sense.score += points < MOST_FOR_PARAMETERS ? (int)points : MOST_FOR_PARAMETERS;
        *seen |= SEEN_WHOLE;
    }
    t->parameters = 0;
}

static void begin_command(rehearsal *t, const reg *r)
{
    uint8_t *seen = r ? &t->seen[r - t->bus.chip->model->registers] : NULL;
    t->current = r;
    t->parameters_due = t->bus.chip->model->indexed ? 1 : (r ? r->parameters : 0);
    if (r && !*seen) {
        *seen = SEEN;
        t->sense.known++;
        t->sense.score += t->sense.dense ? FOR_DENSE_COMMAND : FOR_COMMAND;
    }
}

static void hear(void *context, const lcdemu_activity *a)
{
    rehearsal *t = context;
    if (a->kind == LCDEMU_SAW_COMMAND) {
        end_command(t);
        begin_command(t, a->name ? reg_find(t->bus.chip, (unsigned)a->value) : NULL);
    } else if (a->kind == LCDEMU_SAW_PARAMETER) {
        t->parameters++;
    }
}

bool rehearsal_begin(rehearsal *t, const model *m, const bus_type *type, const settings *s)
{
    chip *c = chip_create(m, type, s, 1);
    if (!c) {
        return false;
    }
    memset(t, 0, sizeof *t);
    bus_init(&t->bus, c, NULL);
    t->sense.dense = !model_ram_command(m);
    c->untimed = true;
    c->listener = hear;
    c->listener_context = t;
    return true;
}

/* ---- Words ---- */

static lcdemu_dc dc_by_table(const rehearsal *t)
{
    const chip *c = t->bus.chip;
    bool wants_more = t->parameters < t->parameters_due;
    return c->streaming || wants_more ? LCDEMU_DATA : LCDEMU_COMMAND;
}

/* An ID that the real chip gave says more than any init, as drivers are shared among relatives. */
static void play_read(rehearsal *t, lcdemu_dc dc, uint32_t word)
{
    uint32_t answer = bus_read(&t->bus, dc);
    const chip *c = t->bus.chip;
    bool is_ram = t->current && t->current->flags & REG_RAM;
    if (word > SKETCH_ANSWER && !is_ram && !c->answer_unknown && t->answers++ < MOST_ANSWERS) {
        t->sense.score += answer == (word ^ SKETCH_ANSWER) ? FOR_ANSWER : -FOR_ANSWER;
    }
}

static void play_word(rehearsal *t, run_kind kind, dc_source source, uint32_t value)
{
    bus *b = &t->bus;
    uint8_t bytes[3] = {(uint8_t)(value >> 16), (uint8_t)(value >> 8), (uint8_t)value};
    if (kind == RUN_RAW) {
        bus_exchange(b, value);
    } else if (kind == RUN_RESET) {
        bus_reset(b, LCDEMU_MS);
    } else if (kind != RUN_COMMAND && kind != RUN_DATA) {
        play_read(t, kind == RUN_READ_DATA ? LCDEMU_DATA : LCDEMU_COMMAND, value);
    } else if (source != DC_LOW_UNTIL_LIT || !chip_is_lit(b->chip)) {
        lcdemu_dc dc = source == DC_AS_SEEN ? (lcdemu_dc)kind : LCDEMU_COMMAND;
        bus_write(b, source == DC_BY_TABLE ? dc_by_table(t) : dc,
                  bytes + sizeof bytes - b->chip->bus->bytes, 1);
    }
}

/* Black stands in for the pixels that the sketch left out. */
static void fill(const rehearsal *t, uint64_t count)
{
    static const uint8_t black[3 * 1024];
    chip *c = t->bus.chip;
    if (!t->draws_all && count > ENOUGH_PIXELS) {
        count = ENOUGH_PIXELS - WHOLE_PIXELS + count % WHOLE_PIXELS;
    }
    while (count && c->streaming && c->streamed < SKETCH_TOTAL) {
        size_t n = count < sizeof black / 3 ? (size_t)count : sizeof black / 3;
        chip_stream(c, black, n, 1);
        count -= n;
    }
}

void rehearsal_play_words(rehearsal *t, const word_sketch *words, dc_source dc)
{
    chip *c = t->bus.chip;
    for (const sketch_run *r = words->runs;
         r < words->runs + words->run_count && c->streamed < SKETCH_TOTAL; r++) {
        for (unsigned i = 0; i < r->kept; i++) {
            play_word(t, r->kind, dc, words->words[r->first + i]);
        }
        if (r->kind == RUN_DATA || r->kind == RUN_RAW || dc == DC_BY_TABLE) {
            fill(t, r->count - r->kept);
        }
        if (r->closed) {
            bus_deselect(&t->bus);
        }
        bus_pass_time(&t->bus, PAUSE);
        t->sense.lit |= c->scan.lit;
    }
}

/* ---- Pins ---- */

/* Long waits are cut short, since scanning through them would take most of the time. */
static void play_pins(rehearsal *t, const pin_sketch *pins)
{
    bus *b = &t->bus;
    lcdemu_pins all = ~UINT64_C(0);
    if (pins->probed) {
        bus_set_capture(b, pins->probed, pins->changes[0].levels, pins->sample_period);
    } else {
        bus_set_pins(b, 0, all, pins->changes[0].levels);
    }
    b->chip->untimed = true;
    for (const pin_change *p = pins->changes + 1; p < pins->changes + pins->count; p++) {
        lcdemu_time delay = p->time - p[-1].time;
        bus_set_pins(b, delay < 20 * PAUSE ? delay : 20 * PAUSE, all, p->levels);
        t->sense.lit |= b->chip->scan.lit;
    }
}

/* ---- The verdict ---- */

static int cost_of(const diagnostic *d)
{
    bool note = d->public.severity == LCDEMU_NOTE;
    switch (d->code) {
    case DIAG_UNKNOWN_COMMAND:
        return note ? 1 : 4;
    case DIAG_INCOMPLETE:
    case DIAG_SURPLUS_DATA:
        return note ? 2 : 4;
    case DIAG_RESERVED_BITS:
    case DIAG_FORBIDDEN_SETTING:
    case DIAG_BAD_WINDOW:
    case DIAG_WINDOW_OVERRUN:
    case DIAG_IGNORED_ASLEEP:
    case DIAG_BAD_ACCESS:
    case DIAG_WRONG_ADDRESS:
        return note ? 1 : 3;
    case DIAG_HINT:
        return 1;
    default:
        return 0;
    }
}

static void count_faults(sense *s, const diagnostics *list)
{
    for (const diagnostic *d = list->list; d < list->list + list->count; d++) {
        bool serious = d->public.severity != LCDEMU_NOTE && cost_of(d) > 1;
        s->score -= cost_of(d);
        s->faults += serious;
        s->unknown += serious && d->code == DIAG_UNKNOWN_COMMAND;
    }
}

sense rehearsal_end(rehearsal *t)
{
    chip *c = t->bus.chip;
    sense *s = &t->sense;
    end_command(t);
    s->lit |= chip_is_lit(c);
    s->drew = chip_pixels(c) > 0;
    s->score += (s->lit ? FOR_LIT : 0) + (s->drew && (s->lit || !s->dense) ? FOR_DRAWING : 0);
    count_faults(s, &c->diagnostics);
    chip_destroy(c);
    t->bus.chip = NULL;
    return *s;
}

sense sense_of_words(const model *m, const settings *s, const word_sketch *words, dc_source dc)
{
    rehearsal t;
    if (!rehearsal_begin(&t, m, words->bus, s)) {
        return (sense){0};
    }
    rehearsal_play_words(&t, words, dc);
    return rehearsal_end(&t);
}

sense sense_of_pins(const chip *like, const pin_sketch *pins)
{
    rehearsal t;
    if (!rehearsal_begin(&t, like->model, like->bus, &like->settings)) {
        return (sense){0};
    }
    play_pins(&t, pins);
    return rehearsal_end(&t);
}

bool sense_is_clear(sense s)
{
    return s.score >= CLEAR_FROM && s.score >= (int)s.known && s.faults * 4 <= s.known &&
           (s.lit || !s.dense);
}

/* No noise wakes a chip, switches it on and draws, unless most bytes are commands of it. */
bool sense_is_likely(sense s)
{
    return sense_is_clear(s) || (!s.dense && s.lit && s.drew && s.known >= FEWEST_COMMANDS);
}

/* Where an init got through as it is, the wires cannot be far wrong: the change must leave no
 * doubt. */
bool sense_is_gained(sense as_is, sense changed)
{
    if (changed.score < as_is.score + GAIN_FROM) {
        return false;
    }
    if (!as_is.lit || as_is.score <= 0) {
        return sense_is_likely(changed) && (changed.lit || !sense_is_clear(as_is));
    }
    return sense_is_clear(changed) && changed.lit && changed.faults == 0 &&
           changed.known >= as_is.known;
}
