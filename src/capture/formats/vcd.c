/* The changes of one time come in no useful order, so they make one sample. */
#include "capture/formats/vcd.h"

#include "base/units.h"
#include "capture/formats/glimpse.h"

#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

static void narrow(recording *r)
{
    vcd *v = r->state;
    for (size_t i = 0; i <= v->slot_mask; i++) {
        v->signals[i].pins &= r->wiring.pins;
        v->signals[i].lowest &= r->wiring.pins;
    }
}

static bool begin(recording *r)
{
    vcd *v = r->state;
    for (v->slot_mask = 255; v->slot_mask < 2 * r->channels.count;) {
        v->slot_mask = 2 * v->slot_mask + 1;
    }
    v->signals = calloc(v->slot_mask + 1, sizeof *v->signals);
    if (!v->signals) {
        return recording_fail(r, "out of memory");
    }
    for (size_t i = 0; i < r->channels.count; i++) {
        uint64_t key = r->channels.items[i].lowest.signal;
        vcd_slot_for(v, key)->key = key;
    }
    for (lcdemu_pins left = r->wiring.pins; left; left &= left - 1) {
        const probe *p = &r->wiring.probes[lowest_bit(left)];
        vcd_slot_for(v, p->signal)->pins |= left & -left;
        vcd_slot_for(v, p->signal)->lowest |= p->bit ? 0 : left & -left;
    }
    v->now.unknown = r->wiring.pins;
    v->given.levels = ~UINT64_C(0); /* no step has these */
    return true;
}

enum { HIGH = 1, UNKNOWN = 2, VALID = 4 };

/* With the further levels of VHDL's std_logic. */
static const uint8_t meanings[256] = {
    ['0'] = VALID,
    ['l'] = VALID,
    ['L'] = VALID,
    ['1'] = VALID | HIGH,
    ['h'] = VALID | HIGH,
    ['H'] = VALID | HIGH,
    ['x'] = VALID | UNKNOWN,
    ['X'] = VALID | UNKNOWN,
    ['u'] = VALID | UNKNOWN,
    ['U'] = VALID | UNKNOWN,
    ['w'] = VALID | UNKNOWN,
    ['W'] = VALID | UNKNOWN,
    ['-'] = VALID | UNKNOWN,
    ['z'] = VALID | UNKNOWN | HIGH,
    ['Z'] = VALID | UNKNOWN | HIGH,
};

static unsigned meaning(char level)
{
    return meanings[(unsigned char)level];
}

static void set_pins(sample *s, lcdemu_pins pins, unsigned level)
{
    s->levels = (s->levels & ~pins) | (level & HIGH ? pins : 0);
    s->unknown = (s->unknown & ~pins) | (level & UNKNOWN ? pins : 0);
}

/* Leading zeros are left out; a leading x or z fills the width. */
static inline bool change(recording *r, const char *bits, size_t count, const char *identifier)
{
    vcd *v = r->state;
    if (!identifier || !*identifier) {
        return recording_fail_damaged(
            r, "the file is cut short or damaged: a value has no identifier");
    }
    const vcd_signal *signal = vcd_slot_for(v, vcd_key(identifier));
    if (!signal->key) {
        return recording_fail_damaged(r, "the identifier '%.40s' was not declared", identifier);
    }
    for (lcdemu_pins left = signal->pins; left; left &= left - 1) {
        size_t bit = r->wiring.probes[lowest_bit(left)].bit;
        unsigned level = meaning(bits[bit < count ? count - 1 - bit : 0]);
        set_pins(&v->now, left & -left, bit < count || level & UNKNOWN ? level : 0);
    }
    return true;
}

static bool fail_at_word(recording *r, const char *word)
{
    return recording_fail_damaged(r, "the file is damaged: '%.40s' is neither a time nor a value",
                                  word);
}

static bool change_vector(recording *r, const char *word)
{
    vcd *v = r->state;
    char bits[LONGEST_TEXT]; /* the word does not outlast the reading of the next */
    size_t count = 0;
    for (; count < sizeof bits && meaning(word[count + 1]); count++) {
        bits[count] = word[count + 1];
    }
    if (!count || word[count + 1]) {
        return fail_at_word(r, word);
    }
    return change(r, bits, count, text_next_word(r, &v->text));
}

static void report_gap(recording *r, const char *until)
{
    vcd *v = r->state;
    input_fault gap = {.kind = INPUT_UNDEFINED_LEVEL,
                       .severity = LCDEMU_NOTE,
                       .key = UINT_MAX,
                       .advice = "let the testbench dump all the time that the bus is in use"};
    if (v->now.time > v->off_since) {
        fault_queue_add(&r->faults, gap, v->off_at,
                        "$dumpoff leaves a gap from %s to %s; any traffic in it is lost",
                        format_time(v->off_since).text, until);
    }
    v->off_at = 0;
}

static void follow_dumping(recording *r, const char *keyword)
{
    vcd *v = r->state;
    if (text_same(keyword, "$dumpoff") && !v->off_at) {
        v->off_at = r->place;
        v->off_since = v->now.time;
    } else if (text_same(keyword, "$dumpon") && v->off_at) {
        report_gap(r, format_time(v->now.time).text);
    }
}

static bool read_other(recording *r, const char *word)
{
    vcd *v = r->state;
    if (*word == 'b' || *word == 'B') {
        return change_vector(r, word);
    }
    if (strchr("rRsS", *word)) { /* a real or a string */
        return change(r, "x", 1, text_next_word(r, &v->text));
    }
    if (text_among(word, "$dumpvars $dumpall $dumpon $dumpoff $end")) {
        follow_dumping(r, word);
        return true;
    }
    char ignored[1];
    return *word == '$' ? vcd_read_section(r, ignored, sizeof ignored) : fail_at_word(r, word);
}

static bool read_ticks(recording *r, const char *word, uint64_t *ticks)
{
    const vcd *v = r->state;
    const char *digit = word + 1;
    for (*ticks = 0; *digit >= '0' && *digit <= '9'; digit++) {
        if (*ticks >= UINT64_MAX / 10) {
            return recording_fail_too_long(r);
        }
        *ticks = *ticks * 10 + (uint64_t)(*digit - '0');
    }
    if (*digit || digit == word + 1) {
        return fail_at_word(r, word);
    }
    return *ticks >= v->ticks ||
           recording_fail_damaged(
               r, "the file is cut short or damaged: the time goes back from #%" PRIu64 " to %.40s",
               v->ticks, word);
}

static bool move_to(recording *r, uint64_t ticks)
{
    vcd *v = r->state;
    lcdemu_time time = 0;
    bool overflow = multiply_overflows(ticks, v->tick_fs / 1000, &time);
    if (v->tick_fs % 1000) {
        overflow |= add_overflows(time, ticks / 1000 * (v->tick_fs % 1000), &time);
        time += ticks % 1000 * (v->tick_fs % 1000) / 1000;
    }
    if (overflow || time > LCDEMU_TIME_MAX) {
        return recording_fail_too_long(r);
    }
    v->ticks = ticks;
    v->now.time = time;
    v->now.place = r->place;
    return true;
}

/* Gives the step in hand, unless it only repeats the one before. */
static inline sample *give(vcd *v, sample *out)
{
    bool is_new = (v->now.levels ^ v->given.levels) | (v->now.unknown ^ v->given.unknown);
    *out = v->given = v->now;
    return out + is_new;
}

/* A step with a damaged value is not given. */
static sample *finish(recording *r, vcd *v, sample *out, bool is_whole)
{
    if (v->off_at) {
        report_gap(r, "the end");
    }
    v->over = true;
    *out = v->now;
    return out + is_whole;
}

/* Values before the first time hold from time 0. */
static sample *read_word(recording *r, vcd *v, sample *out)
{
    const char *word = text_next_word(r, &v->text);
    uint64_t ticks = 0;
    if (word && *word != '#') {
        bool good = meaning(*word) ? change(r, word, 1, word + 1) : read_other(r, word);
        return good ? out : finish(r, v, out, false);
    }
    if (!word || !read_ticks(r, word, &ticks)) {
        return finish(r, v, out, true);
    }
    out = ticks > v->ticks ? give(v, out) : out;
    return move_to(r, ticks) ? out : finish(r, v, out, false);
}

static void close_vcd(recording *r)
{
    free(((vcd *)r->state)->signals);
}

static size_t read_samples(recording *r, sample *batch)
{
    vcd *v = r->state;
    sample *out = batch;
    while (out < batch + BATCH && !v->over) {
        out = vcd_read_plain(v, out, batch + BATCH - 1);
        out = read_word(r, v, out);
    }
    return (size_t)(out - batch);
}

static bool knows(const glimpse *line)
{
    return text_among(line->word, "$date $version $comment $timescale $scope $var");
}

const capture_format vcd_format = {.knows = knows,
                                   .state_size = sizeof(vcd),
                                   .open = vcd_read_header,
                                   .begin = begin,
                                   .narrow = narrow,
                                   .read = read_samples,
                                   .close = close_vcd};
