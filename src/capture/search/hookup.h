/* One way in which lanes could be a bus, and the words that it would carry. */
#ifndef LCDEMU_CAPTURE_SEARCH_HOOKUP_H
#define LCDEMU_CAPTURE_SEARCH_HOOKUP_H

#include "capture/search/ticks.h"
#include "display/identify.h"

typedef enum bus_kind {
    KIND_SPI4,
    KIND_SPI3,
    KIND_SPI_START,
    KIND_I2C,
    KIND_8080,
    KIND_6800,
    KINDS
} bus_kind;

typedef enum role { AS_CLOCK, AS_DATA, AS_DC, AS_CS, AS_READ, AS_RESET, ROLES } role;

typedef struct hookup {
    bus_kind kind;
    lanes as[ROLES]; /* 0 for a pin that it lacks. The lowest lane of a parallel bus is bit 0. */
    int sense;       /* of its words, to the chip that they fit best */
    int shape;       /* how much its lanes move as a bus would */
    uint32_t digest; /* of its words */
} hookup;

enum { CLEAR_SENSE = 13 };                   /* more than chance gives */
enum { MOST_WORDS = 8192, MOST_RUNS = 400 }; /* that are looked at */

/* Where the words lie among the ticks. */
typedef struct framing {
    size_t count;
    uint32_t first_tick[MOST_WORDS];
    bool opens[MOST_WORDS]; /* a transaction */
    unsigned whole, broken; /* stretches between CS edges, pauses, or START and STOP */
    size_t spoiled;         /* words in the broken ones */
} framing;

static inline bool is_parallel(bus_kind kind)
{
    return kind == KIND_8080 || kind == KIND_6800;
}

static inline latching latching_of(bus_kind kind)
{
    return kind == KIND_8080 ? ON_RISE : kind == KIND_6800 ? ON_FALL : ON_SERIAL_RISE;
}

/* The ticks in a word. */
static inline unsigned word_length(bus_kind kind)
{
    return is_parallel(kind) ? 1 : kind == KIND_SPI3 || kind == KIND_I2C ? 9 : 8;
}

/* The pins that play a role on a bus; all 18 for parallel data. */
lcdemu_pins role_pins(bus_kind kind, role r);

/* KINDS for a name that is no bus's. */
bus_kind kind_of_bus(const char *bus);

/* NULL if no bus has that many data lines. */
const char *hookup_bus(const hookup *h);

lanes hookup_lanes(const hookup *h);

void hookup_frame(const hookup *h, const tick *ticks, size_t count, framing *f);

/* Decodes the words, and fills in `digest`. */
void hookup_decode(hookup *h, const tick *ticks, const framing *f, word_sketch *words);

/* Eight bits of a serial word, from the tick given. */
uint32_t serial_byte(const tick *first, lanes data);

#endif
