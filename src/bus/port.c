/* Where every decoder hands its words to the chip, and fetches the answers. */
#include "bus/internal.h"

void bus_deliver(bus *b, lcdemu_dc dc, uint32_t value)
{
    b->shifter.has_answer = false;
    chip_write(b->chip, dc, value);
    limits_follow(b);
}

/* An answer that was fetched but never clocked out waits for the next read. */
void shifter_fetch(bus *b, lcdemu_dc dc)
{
    shifter *s = &b->shifter;
    if (!s->has_answer) {
        s->answer = chip_read(b->chip, dc);
        s->answer_unknown = b->chip->answer_unknown;
        s->has_answer = true;
    }
}

void bus_compare_capture(bus *b, uint32_t recorded, uint32_t answer)
{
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
