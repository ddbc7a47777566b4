/* The state that every chip has, and the port through which a bus reaches it. */
#ifndef LCDEMU_CHIP_CHIP_H
#define LCDEMU_CHIP_CHIP_H

#include "chip/diagnostics.h"
#include "chip/model.h"
#include "chip/pixels.h"

/* When the chip takes over the one data line of spi3 or spi4. */
typedef enum talk {
    TALK_NEVER,
    TALK_NOW,    /* from the next clock until CS rises */
    TALK_ON_DATA /* in every word whose D/C is high */
} talk;

#define VIDEO_PINS                                                                                 \
    (LCDEMU_PIN_VSYNC | LCDEMU_PIN_HSYNC | LCDEMU_PIN_DOTCLK | LCDEMU_PIN_ENABLE | LCDEMU_PINS_PD)

/* How the registers set up the RGB and VSYNC pins. */
typedef struct video_port {
    bool writes; /* pixels go to RAM */
    unsigned bits;
    lcdemu_pins active_high; /* among VSYNC, HSYNC and ENABLE; DOTCLK if its rising edge latches */
} video_port;

/* A wait that the chip needs before its next access. */
typedef struct hold_off {
    lcdemu_time since, length;
    const char *after, *section;
    bool harmless; /* to cut short */
} hold_off;

/* The outputs that the glass is wired to. The silicon cannot know them: they are for messages. */
typedef struct wired_outputs {
    unsigned left, right;
    bool rows[RAM_MAX_ROWS];
    const char *panel;
    bool normally_black;
    bool named; /* by the user, and so surely the right one */
} wired_outputs;

struct chip {
    lcdemu_time now;
    uint64_t place;
    const model *model;
    const bus_type *bus;
    bool vector;
    unsigned banks;

    /* Set by the model, for the bus. */
    bool streaming;   /* data goes to RAM, and may come in blocks */
    unsigned command; /* the code or index in force */
    talk talk;
    unsigned dummy_clocks; /* before the first bit of an answer */
    bool answer_unknown;   /* the last read was a dummy, or depends on the individual chip */
    unsigned ac_mode;
    unsigned address, address_mask; /* on I2C, or the ID in a start byte */
    video_port video;

    /* Set by the bus, for the model. */
    bool in_reset;
    bool vld_high;
    bool untimed;     /* the input's times mean nothing, as in a test bench that counts steps */
    bool cut_off;     /* a recording ended while the host may still have been sending */
    uint64_t selects; /* falls of CS on the pins */

    bool started;            /* by a reset, or the start=on setting */
    lcdemu_time reset_ended; /* NEVER if the pin has not been used */
    lcdemu_time reset_due;   /* NEVER unless the pin is low and has had no effect yet */
    hold_off hold_off;
    uint64_t transfers;
    lcdemu_activity_handler *listener;
    void *listener_context;
    void (*burst_ended)(chip *c); /* optional; `ram.burst` still describes it */
    void *burst_context;
    uint64_t streamed; /* transfers of pixels, in all */

    void *registers; /* the file that takes writes */
    void *register_files[SCAN_MAX_BANKS];
    settings settings;
    wired_outputs glass;
    pixel_stream pixels;
    ram ram;
    scan scan;
    const reg *register_at[REG_CODES];
    diagnostics diagnostics;
};

/* NULL if memory ran out. */
chip *chip_create(const model *m, const bus_type *bus, const settings *s, unsigned banks);
void chip_destroy(chip *c);

static inline void chip_pass_time(chip *c, lcdemu_time duration)
{
    c->now = duration < LCDEMU_TIME_MAX - c->now ? c->now + duration : LCDEMU_TIME_MAX;
}

static inline const reg *reg_find(const chip *c, unsigned code)
{
    return code < REG_CODES ? c->register_at[code] : NULL;
}

static inline void scan_catch_up(chip *c)
{
    if (c->scan.next_time <= c->now) {
        scan_run(c);
    }
}

/* The pin is low, or the reset time after it is not over. */
static inline bool chip_is_resetting(const chip *c)
{
    return c->in_reset ||
           (c->reset_ended != NEVER && c->now - c->reset_ended < c->model->reset_time);
}

/* Written since power-on. */
static inline uint64_t chip_pixels(const chip *c)
{
    return c->ram.pixels_written + c->ram.burst.pixels;
}

/* Before pixels go to RAM. */
static inline void chip_expect_pixels(chip *c)
{
    if (c->scan.setup_of_due != c->scan.setup) {
        scan_find_due_rows(c);
    }
}

/* Accesses happen at the chip's time. */
void chip_write(chip *c, lcdemu_dc dc, uint32_t value);
uint32_t chip_read(chip *c, lcdemu_dc dc);
void chip_deselect(chip *c);

/* A low level resets the chip only if it lasts until `reset_due`: call chip_take_reset() then. */
void chip_set_reset(chip *c, bool low, lcdemu_time spike);
void chip_take_reset(chip *c);

/* Takes data while the chip is `streaming`, each transfer `period` after the one before. */
void chip_stream(chip *c, const uint8_t *transfers, size_t count, lcdemu_time period);

/* For models. */
void chip_reset_now(chip *c);
void chip_hold_off(chip *c, lcdemu_time length, const char *after, const char *section);
bool chip_is_lit(const chip *c);

static inline void chip_end_ram_access(chip *c)
{
    if (c->streaming || c->ram.burst.steps) {
        pixels_end(c);
        ram_end_burst(c);
        c->streaming = false;
    }
}

/* Adds `what` to the reasons for a blank glass, if `condition` holds. */
void blank_if(remark *missing, bool condition, const char *what);

static inline void chip_notify(chip *c, lcdemu_activity activity)
{
    activity.time = c->now;
    activity.place = c->place;
    c->listener(c->listener_context, &activity);
}

/* CHIP_NOTIFY(c, LCDEMU_SAW_READ, .value = v); costs nothing if no one listens. */
#define CHIP_NOTIFY(c, ...)                                                                        \
    ((c)->listener ? chip_notify(c, (lcdemu_activity){.kind = __VA_ARGS__}) : (void)0)

#endif
