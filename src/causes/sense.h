/* How much sense traffic makes to a chip. It is played on a chip made for the purpose, so the
 * chip's own table and behaviour are the judges. */
#ifndef LCDEMU_CAUSES_SENSE_H
#define LCDEMU_CAUSES_SENSE_H

#include "bus/bus.h"

typedef struct sense {
    int score;               /* 0 or less for noise; 20 to 80 for a whole init */
    unsigned known, unknown; /* different commands; those unknown that raise a warning */
    unsigned faults;         /* different warnings about the traffic, `unknown` included */
    bool lit, drew;
    bool dense; /* most bytes are commands of this chip, so knowing one proves little */
} sense;

/* Where the level of D/C comes from when words are played. */
typedef enum dc_source {
    DC_AS_SEEN,
    DC_BY_TABLE,     /* high for the parameters and pixels that each command takes */
    DC_LOW_UNTIL_LIT /* as an init goes where parameters have D/C low */
} dc_source;

typedef struct rehearsal {
    bus bus;
    bool draws_all; /* may be set before playing; else long writes are cut short, to save time */
    sense sense;
    const reg *current;
    unsigned parameters, parameters_due; /* of the current command */
    unsigned answers;                    /* that were compared with the real chip's */
    uint8_t seen[REG_CODES];             /* by row of the table */
} rehearsal;

/* Returns false if memory ran out. After success, call rehearsal_end(); `t` must stay where it is.
 */
bool rehearsal_begin(rehearsal *t, const model *m, const bus_type *type, const settings *s);
void rehearsal_play_words(rehearsal *t, const word_sketch *words, dc_source dc);
sense rehearsal_end(rehearsal *t);

/* Whole rehearsals. They find no sense if memory ran out. */
sense sense_of_words(const model *m, const settings *s, const word_sketch *words, dc_source dc);
sense sense_of_pins(const chip *like, const pin_sketch *pins);

/* Whether it is a driver's traffic beyond doubt. */
bool sense_is_clear(sense s);

/* Whether it is a driver's traffic, though perhaps for a relative of the chip. */
bool sense_is_likely(sense s);

/* Whether `changed` is so much better that the change must be the explanation. */
bool sense_is_gained(sense as_is, sense changed);

#endif
