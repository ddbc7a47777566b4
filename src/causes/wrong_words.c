/* Faults that spoil every word in one way: the order of its bits, a shift, or padding. */
#include "causes/word_search.h"

#include <stdlib.h>

enum { FOR_PADDING = 2 };

static bool is_written(const sketch_run *r)
{
    return r->kind == RUN_COMMAND || r->kind == RUN_DATA || r->kind == RUN_RAW;
}

/* ---- The order of the bits ---- */

static uint32_t bits_exchanged(uint32_t word, unsigned a, unsigned b)
{
    return (word >> a ^ word >> b) & 1 ? word ^ (1U << a | 1U << b) : word;
}

static void exchange_lines(word_sketch *s, unsigned a, unsigned b)
{
    for (unsigned i = 0; i < s->word_count; i++) {
        s->words[i] = bits_exchanged(s->words[i], a, b);
    }
}

static void try_reversed(const word_search *s)
{
    unsigned bits = s->seen->bus->bits;
    bool parallel = s->seen->bus->family & BUS_PARALLEL;
    for (unsigned low = 0; low < bits / 2; low++) {
        exchange_lines(s->changed, low, bits - 1 - low);
    }
    judge_change(s,
                 parallel ? "wire the host's lowest data bit to the chip's lowest data line"
                          : "set the host to send the most significant bit first",
                 parallel
                     ? "the traffic makes sense only with the data lines in reverse order"
                     : "the traffic makes sense only with the order of each word's bits reversed: "
                       "the host sends the lowest bit first");
}

/* Commands use only the lowest eight or nine lines, so only those can tell. */
static void try_crossed_lines(const word_search *s)
{
    for (unsigned a = 0; a < 8; a++) {
        for (unsigned b = a + 1; b < 8; b++) {
            char finding[80];
            snprintf(finding, sizeof finding,
                     "the traffic makes sense only with data lines %u and %u exchanged", a, b);
            exchange_lines(s->changed, a, b);
            judge_change(s, "exchange the two wires", finding);
        }
    }
}

static void try_lines_moved(const word_search *s, bool up)
{
    for (uint32_t *w = s->changed->words; w < s->changed->words + s->seen->word_count; w++) {
        *w = (up ? *w << 1 : *w >> 1) & ((1U << s->seen->bus->bits) - 1);
    }
    judge_change(s, "see which data lines the chip uses on this bus; some leave the lowest out",
                 up ? "the traffic makes sense only with each bit moved one data line up"
                    : "the traffic makes sense only with each bit moved one data line down");
}

/* On a narrow bus, 16-bit words take two transfers. */
static void try_bytes_exchanged(const word_search *s)
{
    unsigned half = s->seen->bus->bits / 2;
    for (unsigned line = 0; half >= 8 && line < half; line++) {
        exchange_lines(s->changed, line, line + half);
    }
    EACH_RUN (r, s->changed) {
        uint32_t *w = s->changed->words + r->first;
        for (unsigned i = r->kind == RUN_RAW; half < 8 && i + 1 < r->kept; i += 2) {
            uint32_t first = w[i];
            w[i] = w[i + 1];
            w[i + 1] = first;
        }
    }
    judge_change(s, "send the high byte first, or on the high data lines",
                 "the traffic makes sense only with the two bytes of each 16-bit word exchanged");
}

/* ---- A serial stream that is out of step ---- */

/* A word as it was on the wire: on spi3, with its D/C bit. */
static uint32_t on_wire(const word_sketch *s, const sketch_run *r, uint32_t word)
{
    return s->bus->family == BUS_SPI3 && r->kind == RUN_DATA ? word | 1U << 8 : word;
}

static void put_shifted(word_sketch *out, run_kind kind, uint32_t word)
{
    bool three_wire = out->bus->family == BUS_SPI3;
    sketch_word(out, three_wire ? (run_kind)(word >> 8 & 1) : kind, word & 0xff, false);
}

/* Each word is made of the last bits of one and the first `late` of the next. D/C is that of the
 * word which gives the more bits. What a run left out is left out again. */
static void shift(const word_sketch *in, word_sketch *out, unsigned late)
{
    unsigned bits = in->bus->family == BUS_SPI3 ? 9 : 8;
    const sketch_run *before = NULL;
    uint32_t held = 0;
    sketch_begin(out, in->bus);
    for (const sketch_run *r = in->runs; r < in->runs + in->run_count; r++) {
        for (unsigned i = 0; is_written(r) && i < r->kept; i++) {
            uint32_t word = on_wire(in, r, in->words[r->first + i]);
            if (before || late > bits / 2) {
                put_shifted(out, (late > bits / 2 ? r : before)->kind,
                            held << late | word >> (bits - late));
            }
            if (before && before != r && before->closed) {
                sketch_close_run(out);
            }
            before = r;
            held = word;
        }
        if (r->count > r->kept && is_written(r) && !out->full) {
            out->runs[out->run_count - 1].count += r->count - r->kept;
            held = on_wire(in, r, r->last);
        }
    }
    if (before && late <= bits / 2) { /* its last bits never came; most commands are odd */
        put_shifted(out, before->kind, held << late | 1);
    }
}

static void try_shifts(const word_search *s)
{
    static const char advice[] =
        "set the clock to its idle level before the reset, or drive CS; with CS tied low, SPI mode "
        "3 often helps. Mode 1 or 2 shifts the bits too";
    int rank = s->guess->rank;
    shift(s->seen, s->changed, 1);
    judge_change(
        s, advice,
        "the traffic makes sense only with every bit taken one clock sooner: a stray clock "
        "edge has shifted the words");
    shift(s->seen, s->changed, 2);
    judge_change(s, advice,
                 "the traffic makes sense only with every bit taken two clocks sooner: stray clock "
                 "edges have shifted the words");
    shift(s->seen, s->changed, s->seen->bus->family == BUS_SPI3 ? 8 : 7);
    judge_change(
        s, advice,
        "the traffic makes sense only with every bit taken one clock later: a clock edge was "
        "lost, or the SPI mode is wrong");
    s->guess->shifted = s->guess->rank > rank;
}

/* ---- Padding ---- */

static bool is_padding(uint32_t word, uint32_t beside)
{
    return word == 0 || word == 0xff || word == beside;
}

/* Long runs are pixels, which a host may well send two bytes at a time. */
static bool drop_padding(word_sketch *s, unsigned padding_at)
{
    bool padded = true;
    EACH_RUN (r, s) {
        unsigned header = r->kind == RUN_RAW;
        uint32_t *w = s->words + r->first + header;
        unsigned pairs = is_written(r) ? (r->kept - header) / 2 : 0;
        bool counts = r->kind == RUN_COMMAND || (is_written(r) && r->count <= 8);
        padded &= !counts || (r->count - header) % 2 == 0;
        for (unsigned i = 0; i < pairs; i++) {
            uint32_t meant = w[2 * i + !padding_at];
            padded &= !counts || is_padding(w[2 * i + padding_at], meant);
            w[i] = meant;
        }
        if (pairs) {
            r->kept = (uint16_t)(header + pairs);
            r->count = header + (r->count - header) / 2;
        }
    }
    return padded;
}

/* A zero is a harmless command on many chips, so the pattern itself must count as evidence. */
static void try_padding(const word_search *s)
{
    for (unsigned at = 0; at < 2; at++) {
        sense then = drop_padding(s->changed, at) ? sense_after(s, DC_AS_SEEN) : (sense){0};
        if (sense_is_likely(then) && then.score + FOR_PADDING >= s->as_is.score) {
            guess_offer(s->guess, then.score + FOR_PADDING, DIAG_WIRING, s->seen->began,
                        "set the SPI unit or the port to 8-bit words, and store single bytes to it",
                        "the traffic makes sense only with every second byte dropped: the host "
                        "sends a 16-bit word for each byte");
        }
        *s->changed = *s->seen;
    }
}

/* ---- I2C ---- */

static void try_control_bytes(const word_search *s)
{
    enum { COMMANDS_FOLLOW = 0x00 };
    sketch_begin(s->changed, s->seen->bus);
    for (const sketch_run *r = s->seen->runs; r < s->seen->runs + s->seen->run_count; r++) {
        for (unsigned i = 0; r->kind == RUN_RAW && r->count == r->kept && i < r->kept; i++) {
            sketch_word(s->changed, RUN_RAW, s->seen->words[r->first + i], false);
            if (i == 0) {
                sketch_word(s->changed, RUN_RAW, COMMANDS_FOLLOW, false);
            }
        }
        sketch_close_run(s->changed);
    }
    judge_change(s, "follow the address with 00h for commands, or with 40h for data",
                 "the traffic makes sense only with a control byte added after each address");
}

static void try_bits(const word_search *s)
{
    bus_family family = s->seen->bus->family;
    try_reversed(s);
    try_bytes_exchanged(s);
    if (family & BUS_PARALLEL) {
        try_crossed_lines(s);
        try_lines_moved(s, true);
        try_lines_moved(s, false);
    } else if (family & BUS_SPI) {
        try_shifts(s);
    } else {
        try_control_bytes(s);
    }
}

void guess_from_words(guess *g, const chip *c, const sketch *s, sense as_is)
{
    word_search words = {g, c, &s->words, malloc(sizeof s->words), as_is};
    if (!words.changed) {
        return;
    }
    *words.changed = s->words;
    if (!sense_is_clear(as_is) || !as_is.lit || !as_is.drew) {
        try_bits(&words);
    }
    try_dc_faults(&words, s);
    if (c->bus->bits == 8) {
        try_padding(&words);
    }
    free(words.changed);
}
