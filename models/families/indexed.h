/* The system interface of chips with an index register and 16-bit registers.
 *
 * Their 18 data lines carry a register on DB17..10 and DB8..1. Narrow buses take two transfers a
 * word, the high half first. */
#ifndef LCDEMU_FAMILIES_INDEXED_H
#define LCDEMU_FAMILIES_INDEXED_H

#include "chip/chip.h"

#define INDEXED_BYTE_ORDER "the host's byte order: the high byte goes first"

typedef struct indexed {
    unsigned index;
    const reg *selected; /* NULL if the index has no register */
    bool untouched;      /* since it was selected */
    bool lost;           /* the index itself was cut short, so its data goes nowhere */
    bool has_half;
    lcdemu_dc half_dc;
    uint32_t half;
    unsigned reads; /* transfers of the read under way */
    uint32_t lines; /* of the word being read */
    bool lines_unknown;
} indexed;

/* A mode in which the chip drops pixels, and writes to all but a few registers. */
typedef struct indexed_rest {
    unsigned accepts; /* the flag of those few */
    const char *name, *advice;
} indexed_rest;

extern const indexed_rest indexed_sleep, indexed_standby;

static inline bool indexed_is_narrow(const chip *c)
{
    return c->bus->bits < 16;
}

/* The register bits in one transfer: 8 on a narrow bus, else 16. */
unsigned indexed_bits(const chip *c, uint32_t value);

/* Takes one transfer, and returns true when it completes `word`. */
bool indexed_pair(const chip *c, indexed *ix, lcdemu_dc dc, uint32_t value, unsigned *word);

/* Forgets half a word, if there is one, and reports what came `instead` of the other half. */
void indexed_drop_half(chip *c, indexed *ix, const char *instead);

void indexed_select(chip *c, indexed *ix, unsigned index);

static inline bool indexed_at_ram(const indexed *ix)
{
    return ix->selected && ix->selected->flags & REG_RAM;
}

/* Writes the selected register, and returns whether the chip took the word. `rest` is NULL while
 * the chip is awake. */
bool indexed_write(chip *c, indexed *ix, unsigned word, const indexed_rest *rest);

/* Reports pixels that were dropped because the chip rests. */
void indexed_drop_pixels(chip *c, const indexed_rest *rest);

/* Likewise, because RM gives the RAM to the RGB interface. */
void indexed_drop_for_video(chip *c, const char *section);

/* Reports RGB pixels that came while another index than the RAM's was selected. */
void indexed_report_video_index(chip *c, const char *section);

/* Sets the ID that start bytes must carry: 0, 1 or SETTING_UNSET for either. */
void indexed_set_id(chip *c, double id);

/* One read transfer, after `dummies` that carry nothing. `fetch` gives each word's 18 lines. */
uint32_t indexed_read(chip *c, indexed *ix, lcdemu_dc dc, unsigned dummies,
                      uint32_t (*fetch)(chip *c, lcdemu_dc dc));

/* The lines for a register's value, for the selected register, and for a pixel. */
uint32_t indexed_lines(unsigned word);
uint32_t indexed_register_lines(chip *c, const indexed *ix);
uint32_t indexed_pixel_lines(chip *c, cell pixel);

/* A start-byte transaction holds whole words. Does nothing on other buses. */
void indexed_end_transaction(chip *c, indexed *ix);

void indexed_finish(chip *c, indexed *ix);

/* The row that the `n`th of `lines` shows when each of three fields drives every third row. Guess:
 * the porches stay in one piece. */
unsigned indexed_interlaced_row(unsigned n, unsigned lines);

/* The format of a pixel that fills one word of this bus. */
pixel_format indexed_plain_format(const chip *c);

#endif
