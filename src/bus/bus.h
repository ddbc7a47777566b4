/* The wires between host and chip. Pin changes and whole transfers both end as chip accesses. */
#ifndef LCDEMU_BUS_BUS_H
#define LCDEMU_BUS_BUS_H

#include "bus/sketch.h"

/* An edge so long before time 0 that no limit can mind it. Unsigned subtraction makes it work. */
#define LONG_AGO (UINT64_C(0) - (UINT64_C(1) << 62))

typedef enum direction { WRITING, READING } direction;

/* When each signal last moved. */
typedef struct edges {
    lcdemu_time lead[2], latch[2]; /* start and end of a strobe's active time, by direction */
    lcdemu_time any_lead, any_latch, word_end;
    lcdemu_time strobe; /* any edge, selected or not */
    lcdemu_time dc, data, vld, cs_fall, cs_rise, reset;
    lcdemu_time start, stop;
    lcdemu_time dot_latch, dot_return, dot_written, enable, pd;
} edges;

typedef struct limits {
    lcdemu_time alarm[AC_KINDS]; /* the minimum, less a capture's sample period */
    lcdemu_time minimum[AC_KINDS];
    const ac_row *row[AC_KINDS], *maximum[AC_KINDS];
    unsigned mode;
} limits;

/* Where a transaction on i2c or spi-start stands. */
typedef enum frame_state {
    FRAME_ADDRESS,
    FRAME_CONTROL,
    FRAME_ONE_BYTE, /* after a control byte with Co set */
    FRAME_WRITING,
    FRAME_READING,
    FRAME_IGNORED
} frame_state;

typedef struct framing {
    frame_state state;
    lcdemu_dc dc;
    unsigned refused; /* the last I2C address byte that was not the chip's, with R/W set */
    bool searching;   /* there were several */
    bool busy;        /* a word has come since the last transaction ended */
} framing;

/* The shift register of a serial bus. */
typedef struct shifter {
    unsigned count, in;
    direction direction; /* of the last clock */
    lcdemu_time first_clock;
    bool started; /* I2C: between START and STOP */
    bool acknowledging;
    bool dc_moved;        /* within this word */
    bool talked_over;     /* D/C fell during an answer */
    uint64_t bits_before; /* in the earlier words of this transaction */

    /* For finding the words in a capture where CS does not. */
    bool aligned;       /* the start of a word has been seen */
    unsigned paused_at; /* the bit of the last pause */
    lcdemu_time last_clock, last_gap;

    /* The chip's side. It fetches a byte only when someone looks, or clocks it. */
    bool output_due, has_answer, answer_unknown, driving, level;
    unsigned answer;
} shifter;

typedef struct strobe {
    bool active;
    bool inherited; /* already active when a capture began */
    direction direction;
    lcdemu_dc dc;
    uint32_t answer;
} strobe;

/* The transaction that whole transfers are in. */
typedef struct transaction {
    bool open, raw;
    lcdemu_dc dc;
    direction direction;
} transaction;

/* Whole transfers played on the pins. */
typedef struct waveform {
    bool on;
    bool selected;
    bool moved_cs, cs_was_high; /* so that the host's own level can be put back */
    bool acknowledge_due;
    lcdemu_pins shown;
} waveform;

typedef struct bus {
    chip *chip;
    sketch *sketch; /* may be NULL */
    bus_family family;
    lcdemu_pins pins;       /* as the host sets them */
    bool spi_is_plain;      /* see spi_plain.h */
    lcdemu_time plain_time; /* of a write; 0 unless plain_write.h applies */
    uint32_t word_mask;
    bool cs_tied;         /* low, because the host has not set it yet */
    bool host_has_spoken; /* it has set a pin of the serial bus */
    lcdemu_pins probed;   /* if the pins are a capture */
    lcdemu_time sample_period;
    lcdemu_time clock_period; /* 0: the fastest allowed */
    lcdemu_time busy;
    bool host_sets_reset; /* as a pin, and not by lcdemu_reset() */
    bool reset_was_short; /* before any access; see limits_check_reset() */
    lcdemu_time short_reset;
    unsigned rgb_phase;
    cell rgb_pixel;
    shifter shifter;
    strobe strobe;
    framing framing;
    transaction transaction;
    waveform waveform;
    edges last;
    limits limits;
} bus;

void bus_init(bus *b, chip *c, sketch *s);
lcdemu_pins bus_pins_in_use(const chip *c);
void bus_pass_time(bus *b, lcdemu_time duration);

/* Pins. */
void bus_set_pins(bus *b, lcdemu_time delay, lcdemu_pins mask, lcdemu_pins levels);
lcdemu_pins bus_wires(bus *b, lcdemu_pins *driven);
void bus_set_capture(bus *b, lcdemu_pins probed, lcdemu_pins levels, lcdemu_time sample_period);
void bus_use_pins(bus *b);

/* Reports what was held back in case the host would mend it. */
void bus_review(bus *b);

/* Whole transfers. */
void bus_write(bus *b, lcdemu_dc dc, const uint8_t *transfers, size_t count);
uint32_t bus_read(bus *b, lcdemu_dc dc);
uint32_t bus_exchange(bus *b, uint32_t word);
void bus_deselect(bus *b);
void bus_reset(bus *b, lcdemu_time duration);

/* How long one write takes. */
lcdemu_time bus_write_time(const bus *b);

#endif
