/* The timing generator and the output latches: which RAM row each gate or COM shows, and when.
 *
 * A frame is a row of slots of one line period each: back porch, lines, front porch. A line takes
 * its RAM row at the start of its slot. The scan runs only when something could see or change it.
 */
#ifndef LCDEMU_CHIP_SCAN_H
#define LCDEMU_CHIP_SCAN_H

#include "chip/ram.h"

#define NEVER UINT64_MAX

enum { SCAN_MAX_LINES = 256, SCAN_MAX_BANKS = 2 };

typedef enum scan_mode {
    SCAN_HALTED,
    SCAN_FREE,  /* on the oscillator */
    SCAN_VSYNC, /* likewise, but each frame waits for VSYNC */
    SCAN_RGB    /* a frame for each VSYNC, a slot for each HSYNC */
} scan_mode;

typedef enum frame_pulse {
    PULSE_OFF,
    PULSE_LAST_SLOT,
    PULSE_BACK_PORCH,
    PULSE_BACK_PORCH_AND_LINES /* and the end of every line */
} frame_pulse;

typedef struct scan_timing {
    scan_mode mode;
    lcdemu_time line_period;
    unsigned back_porch, lines, front_porch;
    frame_pulse pulse;
} scan_timing;

/* How a row's cells become drive levels, 0 being the weakest drive. */
typedef enum line_style {
    LINE_DRIVEN = 1 << 0,  /* else the pixels have no voltage at all */
    LINE_FLAT = 1 << 1,    /* cells count as 0 */
    LINE_TOP_BIT = 1 << 2, /* two levels, by each level's top bit */
    LINE_INVERT = 1 << 3,
    LINE_MIRROR = 1 << 4,
    LINE_SWAP = 1 << 5 /* red and blue */
} line_style;

typedef struct scan_line {
    unsigned output; /* a gate or COM; one that the chip lacks drives nothing */
    unsigned row;
    unsigned style;
} scan_line;

static inline bool line_shows_ram(const scan_line *line)
{
    return (line->style & (LINE_DRIVEN | LINE_FLAT)) == LINE_DRIVEN;
}

/* What an output took when it was last scanned. */
typedef struct latch {
    scan_line line;
    uint64_t version;
} latch;

/* For optics that follow the outputs through time. */
typedef struct scan_watcher {
    void (*replanned)(void *context);
    void (*latched)(void *context, unsigned bank, unsigned output, lcdemu_time time);
    void *context;
} scan_watcher;

/* A bank is the columns of one chip, where several drive one glass. */
typedef struct scan {
    lcdemu_time next_time; /* when the next slot begins */
    unsigned next_slot, slot;
    uint64_t frame;
    scan_timing timing;
    bool unused_are_stale; /* outputs may have dropped out of the plan */
    lcdemu_time last_vsync, vsync_period;
    scan_watcher watcher;
    cell *cells;                                       /* latched, laid out like the RAM */
    scan_line plan[SCAN_MAX_BANKS][SCAN_MAX_LINES];    /* by line */
    scan_line settled[SCAN_MAX_BANKS][SCAN_MAX_LINES]; /* the same by output */
    latch latches[SCAN_MAX_BANKS][SCAN_MAX_LINES];     /* by output */
} scan;

bool scan_create(chip *c);
void scan_destroy(scan *s);

/* Runs the slots that begin up to and at the chip's time. */
void scan_catch_up(chip *c);

/* Asks the model again for its timing and lines. The scan must be up to date. */
void scan_replan(chip *c);

void scan_vsync(chip *c);
void scan_hsync(chip *c);

/* These need the scan up to date. */
unsigned scan_position(const scan *s); /* the line being driven; 0 in the porches */
lcdemu_time scan_next_frame(const scan *s);
bool scan_pulse(const scan *s, lcdemu_time now);
lcdemu_time scan_pulse_steady_until(const scan *s, lcdemu_time now);

double scan_frame_rate(const scan *s);

static inline lcdemu_time clocks_at(double clocks, double hertz)
{
    return (lcdemu_time)(clocks * (double)LCDEMU_S / hertz + 0.5);
}

/* The row that `line` shows when the lines first..last are scrolled up by `by`. */
static inline unsigned scrolled(unsigned line, unsigned first, unsigned last, unsigned by)
{
    return line < first || line > last ? line : first + (line - first + by) % (last - first + 1);
}

/* Whether a partial area holds `line`. One that ends before it starts wraps round. */
static inline bool in_partial(unsigned line, unsigned first, unsigned last)
{
    return first <= last ? line >= first && line <= last : line >= first || line <= last;
}

#endif
