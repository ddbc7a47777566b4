/* Where every decoder hands its words to the chip, and fetches the answers. */
#include "bus/internal.h"

void bus_sketch(bus *b, run_kind kind, uint32_t value)
{
    if (sketches_words(b)) {
        word_sketch *s = &b->sketch->words;
        s->began = s->run_count ? s->began : moment_of(b->chip);
        sketch_word(s, kind, value, b->shifter.dc_moved);
    }
}

void bus_sketch_answer(bus *b, uint32_t value)
{
    word_sketch *s = sketches_words(b) ? &b->sketch->words : NULL;
    const sketch_run *r = s && s->run_count ? &s->runs[s->run_count - 1] : NULL;
    if (r && r->count == r->kept && (r->kind == RUN_READ_DATA || r->kind == RUN_READ_STATUS)) {
        s->words[s->word_count - 1] = value | SKETCH_ANSWER;
    }
}

uint32_t bus_fetch(bus *b, lcdemu_dc dc)
{
    bus_review(b);
    run_kind kind = dc == LCDEMU_DATA ? RUN_READ_DATA : RUN_READ_STATUS;
    bus_sketch(b, b->family & BUS_ADDRESSED ? RUN_RAW : kind, 0);
    return chip_read(b->chip, dc);
}

void bus_deliver(bus *b, lcdemu_dc dc, uint32_t value)
{
    if (sketches_words(b) && !(b->family & BUS_ADDRESSED)) {
        bus_sketch(b, (run_kind)dc, value & b->word_mask);
    }
    if (b->reset_was_short) {
        bus_review(b);
    }
    b->shifter.has_answer = false;
    chip_write(b->chip, dc, value);
    limits_follow(b);
}

/* An answer that was fetched but never clocked out waits for the next read. */
void shifter_fetch(bus *b, lcdemu_dc dc)
{
    shifter *s = &b->shifter;
    if (!s->has_answer) {
        s->answer = bus_fetch(b, dc);
        s->answer_unknown = b->chip->answer_unknown;
        s->has_answer = true;
    }
}

void bus_compare_capture(bus *b, uint32_t recorded, uint32_t answer)
{
    bus_sketch_answer(b, recorded);
    if (recorded != answer) {
        report(
            b->chip,
            WARNING(DIAG_READ_MISMATCH, 0, b->chip->model->sections.bus,
                    "check the chip type, the read timing and the probes; the real chip may know "
                    "better than the model"),
            "the capture holds %02Xh where the model would answer %02Xh", recorded, answer);
    }
}

void bus_drop_bits(bus *b, unsigned bits, const char *cause)
{
    if (bits && !b->chip->in_reset) {
        report(b->chip,
               WARNING(DIAG_INCOMPLETE, 0, b->chip->model->sections.bus,
                       "let the last word finish first; check the word length and the clock line"),
               "%s after %u bit%s of a word, which is dropped", cause, bits, bits == 1 ? "" : "s");
    }
}
