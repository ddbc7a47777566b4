/* The timing generator and the output latches: which RAM row each gate or COM shows, and when.
 *
 * A frame is a row of slots of one line period each: back porch, lines, front porch. A line takes
 * its RAM row at the start of its slot. The scan runs only when something could see or change it.
 */
#ifndef LCDEMU_CHIP_SCAN_H
#define LCDEMU_CHIP_SCAN_H

#include "chip/ram.h"

#define NEVER UINT64_MAX

enum { SCAN_MAX_LINES = RAM_MAX_ROWS, SCAN_MAX_BANKS = 2, SCAN_MAX_HELD = 64 };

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
    unsigned pulse_delay;   /* slots from the back porch's start to the pulse's */
    unsigned pulse_slots;   /* its length; 0 for that of the back porch */
    bool pulse_inverted;    /* while it is on and the scan runs */
    lcdemu_time line_pulse; /* its length at the end of each line */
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
    uint64_t version, setup;
} latch;

/* What the model said of a line, under that `setup` of the scan. */
typedef struct planned_line {
    scan_line line;
    uint64_t setup;
} planned_line;

/* A register field whose new value waits for the next frame. */
typedef struct held_field {
    uint16_t *field;
    uint16_t scanned;
} held_field;

/* For optics that follow the outputs through time. */
typedef struct scan_watcher {
    void (*latched)(void *context, unsigned bank, unsigned output, lcdemu_time time);
    void *context;
} scan_watcher;

/* A bank is the columns of one chip, where several drive one glass. */
typedef struct scan {
    lcdemu_time next_time; /* when the next slot begins */
    unsigned next_slot, slot;
    uint64_t frame;
    scan_timing timing;
    bool lit;
    uint64_t setup; /* raised whenever the lines or the voltages may have changed */
    uint64_t setup_of_blanking, setup_of_due; /* as these were last brought up to date */
    unsigned held_count;
    held_field held[SCAN_MAX_HELD];
    lcdemu_time last_vsync, vsync_period;
    scan_watcher watcher;
    cell *cells;                                       /* latched, laid out like the RAM */
    planned_line plan[SCAN_MAX_BANKS][SCAN_MAX_LINES]; /* by line */
    scan_line settled[SCAN_MAX_BANKS][SCAN_MAX_LINES]; /* by output; see scan_settle() */
    latch latches[SCAN_MAX_BANKS][SCAN_MAX_LINES];     /* by output */
} scan;

bool scan_create(chip *c);
void scan_destroy(scan *s);

/* Runs the slots that begin up to and at the chip's time. Call it through scan_catch_up(). */
void scan_run(chip *c);

/* The next five need the scan up to date. */

/* The model's timing, lines or voltages may have changed. */
void scan_replan(chip *c);

/* Call this before changing a field's `value`: the scan then keeps its old value to the end of the
 * frame. Reads and settled pictures have the new value at once. */
void scan_hold(chip *c, uint16_t *value);

/* Exchanges the held fields' new values with those being scanned; a second call undoes it. */
void scan_swap_held(scan *s);

/* Fills `settled`. */
void scan_settle(chip *c);

/* Brings the RAM's `due` up to date, which a write needs in order to tell whether it tears. */
void scan_find_due_rows(chip *c);

void scan_vsync(chip *c);
void scan_hsync(chip *c);

/* These need the scan up to date. */
unsigned scan_position(const scan *s); /* the line being driven; 0 in the porches */
lcdemu_time scan_next_frame(const scan *s);
bool scan_pulse(const scan *s, lcdemu_time now);
lcdemu_time scan_pulse_steady_until(const scan *s, lcdemu_time now);

/* Of the timing that the registers ask for, even if that begins only with the next frame. */
double scan_frame_rate(const chip *c);

static inline bool scan_holds(const scan *s, const uint16_t *value)
{
    const held_field *h = s->held;
    while (h < s->held + s->held_count && h->field != value) {
        h++;
    }
    return h < s->held + s->held_count;
}

static inline unsigned scan_slots(const scan_timing *t)
{
    return t->back_porch + t->lines + t->front_porch;
}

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
