/* A bounded record of how traffic began: its words, and its pin changes if it came as those. The
 * search for causes plays it again, changed, on chips of its own. */
#ifndef LCDEMU_BUS_SKETCH_H
#define LCDEMU_BUS_SKETCH_H

#include "chip/chip.h"

enum { SKETCH_RUNS = 2048, SKETCH_WORDS = 6144, SKETCH_PINS = 6144, SKETCH_TOTAL = 1 << 21 };

typedef enum run_kind {
    RUN_COMMAND = LCDEMU_COMMAND,
    RUN_DATA = LCDEMU_DATA,
    RUN_READ_STATUS,
    RUN_READ_DATA,
    RUN_RAW, /* a whole transaction on i2c or spi-start, with its framing */
    RUN_RESET
} run_kind;

/* Marks the word of a read whose value the input gives. */
#define SKETCH_ANSWER (UINT32_C(1) << 31)

typedef struct moment {
    lcdemu_time time;
    uint64_t place;
} moment;

/* Words of one kind in a row. Of a long run only the first are kept, and the last. */
typedef struct sketch_run {
    run_kind kind;
    bool dc_moved; /* within each of its words */
    bool closed;
    uint16_t first, kept; /* in `words` */
    uint32_t last;
    uint64_t count;
} sketch_run;

typedef struct word_sketch {
    const bus_type *bus;
    moment began;
    bool full;
    uint64_t total; /* words, kept or not */
    unsigned run_count, word_count;
    sketch_run runs[SKETCH_RUNS];
    uint32_t words[SKETCH_WORDS];
} word_sketch;

typedef struct pin_change {
    lcdemu_time time;
    lcdemu_pins levels;
} pin_change;

/* The first entry gives the levels before any change. */
typedef struct pin_sketch {
    moment began;
    lcdemu_pins probed; /* if it is of a capture */
    lcdemu_time sample_period;
    unsigned count;
    pin_change changes[SKETCH_PINS];
} pin_sketch;

/* What the pins showed at any time, also after the sketches were full. */
typedef struct pin_signs {
    uint64_t dc_moves; /* of D/C within a serial word */
    moment first_dc_move;
    unsigned dc_move_bit;
    uint64_t transactions, of_other_length; /* whole in 9-bit words on spi4, or in bytes on spi3 */
} pin_signs;

typedef struct sketch {
    bool studied; /* since it was full; the next reset then begins it anew */
    word_sketch words;
    pin_sketch pins;
    pin_signs signs;
} sketch;

void sketch_begin(word_sketch *s, const bus_type *type);

/* Each does nothing once the sketch is full. */
void sketch_word(word_sketch *s, run_kind kind, uint32_t value, bool dc_moved);
void sketch_block(word_sketch *s, run_kind kind, const uint8_t *transfers, size_t count);
void sketch_close_run(word_sketch *s);

static inline moment moment_of(const chip *c)
{
    return (moment){c->now, c->place};
}

#endif
