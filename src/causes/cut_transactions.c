/* An I2C library with a small buffer drops the rest of a long write without a word. */
#include "causes/guess.h"

enum { CONTROL_DATA = 0x40, FEWEST_CUT = 3 };

/* The bytes after the address, if the transaction carries data. */
static uint64_t data_length(const word_sketch *s, const sketch_run *r)
{
    bool is_data = r < s->runs + s->run_count && r->kind == RUN_RAW && r->kept > 2 &&
                   s->words[r->first + 1] == CONTROL_DATA;
    return is_data ? r->count - 1 : 0;
}

/* A driver that knows its buffer sends the rest in one more, shorter transaction, or else comes to
 * a whole number of rows. */
static bool is_cut_at(const word_sketch *s, uint64_t size, unsigned width)
{
    unsigned cut = 0;
    unsigned in_a_row = 0;
    uint64_t longest = 0;
    for (const sketch_run *r = s->runs; r < s->runs + s->run_count; r++) {
        uint64_t length = data_length(s, r);
        uint64_t next = data_length(s, r + 1);
        longest = length > longest ? length : longest;
        in_a_row = length == size ? in_a_row + 1 : 0;
        if (in_a_row && next != size && (next || in_a_row * (size - 1) % width == 0)) {
            return false;
        }
        cut += length == size;
    }
    return cut >= FEWEST_CUT || (cut && longest == size && !s->full);
}

void guess_cut_transactions(guess *g, const chip *c, const word_sketch *words)
{
    static const unsigned buffers[] = {32, 64, 128, 255, 256};
    for (size_t i = 0; c->bus->family == BUS_I2C && i < COUNT_OF(buffers); i++) {
        if (is_cut_at(words, buffers[i], c->glass.right - c->glass.left + 1)) {
            guess_offer(g, 1, DIAG_WINDOW_UNDERRUN, words->began,
                        "send the pixels in pieces that fit the I2C library's buffer, each with "
                        "its own control byte",
                        "the pixels come in transactions of exactly %u bytes, and fall short of "
                        "whole rows: the host's I2C buffer seems to drop the rest",
                        buffers[i]);
        }
    }
}
