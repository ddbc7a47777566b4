/* A capture being read: what every format fills in, and what a format is. */
#ifndef LCDEMU_CAPTURE_FORMATS_RECORDING_H
#define LCDEMU_CAPTURE_FORMATS_RECORDING_H

#include "base/text.h"
#include "capture/formats/channels.h"
#include "capture/formats/fault_queue.h"
#include "capture/formats/progress.h"
#include "os/input_file.h"
#include "trace/names.h"

typedef struct capture_options {
    const char *pins;          /* PIN=CHANNEL,...; may be NULL */
    uint64_t sample_rate;      /* in hertz; 0 leaves it to the file */
    const lcdemu_setup *setup; /* must follow the header events that the source gives */
    FILE *notes;               /* for what was assumed, and progress if a terminal; may be NULL */
    bool each_edge;            /* in an event of its own, which is slower */
} capture_options;

/* The levels of the wired pins from an instant on. */
typedef struct sample {
    lcdemu_time time; /* from any start; never goes back */
    lcdemu_pins levels;
    lcdemu_pins unknown; /* x, or z if the level is 1 */
    uint64_t place;
} sample;

#define WRITE_STROBES (LCDEMU_PIN_SCK | LCDEMU_PIN_WR | LCDEMU_PIN_E)
#define SERIAL_LINES (LCDEMU_PIN_SCK | LCDEMU_PIN_SDA)

#define ANALOG_ADVICE                                                                              \
    "these are analog values, like an oscilloscope's volts, not logic levels; export the digital " \
    "channels, or set each value to 0 or 1 by a threshold"
#define SALEAE_ADVICE "in Logic, use Export Raw Data and choose CSV"

/* Sample periods with a meaning of their own. */
#define PERIOD_UNSTATED UINT64_MAX /* to be estimated from the times */
#define PERIOD_UNTIMED LCDEMU_S    /* so long that no timing check can fail */

enum { BATCH = 4096 }; /* samples read at once; the first batch tells the bus and the period */

typedef struct header_statement {
    lcdemu_event_kind kind;
    char text[TRACE_LONGEST_NAME + 1];
} header_statement;

typedef struct recording {
    input_file *file;
    capture_options options;
    progress progress;
    void *state; /* the format's own, zeroed at first */

    channel_list channels;
    lcdemu_time sample_period;
    bool simulated;              /* so its channels are a whole design's, not only the bus */
    lcdemu_time step;            /* of a simulator's timescale */
    header_statement header[24]; /* from a file that names its display */
    size_t header_count;

    wiring wiring;          /* which bit of a sample each probe goes to */
    lcdemu_pins spare;      /* bits that are only looked at, so a fault in them is no failure... */
    lcdemu_pins unreadable; /* ...but is marked here */
    bool analog;            /* one of those held a voltage */
    const char *bus;        /* NULL until it is known */

    bool drained;   /* see recording_gather() */
    uint64_t place; /* how far the reading has come */
    bool failed, damaged;
    lcdemu_error error;
    fault_queue faults;
} recording;

typedef struct glimpse glimpse;

/* Each function that returns false for a fault has called recording_fail(). */
typedef struct capture_format {
    const char *member;                  /* marks a ZIP archive as this format's; or NULL */
    bool (*knows)(const glimpse *start); /* marks a text as this format's; or NULL */

    size_t state_size;
    bool (*open)(recording *r);  /* reads the channels; or, having none, sets wiring and bus */
    bool (*begin)(recording *r); /* the wiring is settled; may be NULL */
    void (*narrow)(
        recording *r); /* the wiring has lost bits, which need not be read; may be NULL */
    size_t (*read)(recording *r, sample *batch); /* changes, and the last sample; 0 at the end */
    void (*close)(recording *r);                 /* also after a failed open; may be NULL */
} capture_format;

/* Only the first failure is kept. Returns false. */
PRINTF_LIKE(2) bool recording_fail(recording *r, const char *format, ...);
PRINTF_LIKE(2) bool recording_fail_damaged(recording *r, const char *format, ...);
bool recording_fail_too_long(recording *r);

PRINTF_LIKE(2) void recording_note(recording *r, const char *format, ...);

/* As channels_add(). */
channel *recording_add_channel(recording *r, const char *scope, const char *name, probe lowest);

/* For a file that counts samples: settles the period from the option, else the rate that the file
 * states, which may be 0. Returns it in picoseconds. */
double recording_count_samples(recording *r, uint64_t stated_rate);

/* For a number that recording_time_of() has passed, or a lower one. */
static inline lcdemu_time time_of_sample(uint64_t number, double period)
{
    return (lcdemu_time)(int64_t)((double)(int64_t)number * period + 0.5);
}

static inline bool recording_time_of(recording *r, uint64_t number, double period, sample *s)
{
    if ((double)(int64_t)number * period > (double)LCDEMU_TIME_MAX) {
        return recording_fail_too_long(r);
    }
    s->time = time_of_sample(number, period);
    return true;
}

/* A format's `read`, made of a function that gives one sample, changed or not, or false at the end.
 */
static inline size_t recording_gather(recording *r, sample *batch,
                                      bool (*next)(recording *, sample *))
{
    sample *s = batch;
    bool repeats = false;
    while (s < batch + BATCH && !r->drained) {
        sample taken = {0};
        r->drained = !next(r, &taken);
        if (!r->drained) {
            repeats = s > batch && taken.levels == s[-1].levels && taken.unknown == s[-1].unknown;
            *s = taken;
            s += !repeats;
        }
    }
    return (size_t)(s - batch) + repeats;
}

static inline lcdemu_time period_of_rate(uint64_t hertz)
{
    return (LCDEMU_S - 1) / hertz + 1;
}

/* The bus's name as lcdemu lists it, if the chip has that bus. A NULL chip has them all. */
const char *listed_bus(const char *chip, const char *name);

/* True too while no chip is named. */
bool chip_has_bus(const recording *r, const char *bus);

static inline bool is_start_byte(uint32_t byte)
{
    return byte >> 3 == 0x70 >> 3; /* 01110, then ID, RS and R/W */
}

#endif
