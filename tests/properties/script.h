/* Random traffic that mostly makes sense to a chip. The same seed gives the same script. */
#ifndef LCDEMU_TESTS_PROPERTIES_SCRIPT_H
#define LCDEMU_TESTS_PROPERTIES_SCRIPT_H

#include <lcdemu/inspect.h>

typedef enum step_kind {
    STEP_WRITE,
    STEP_READ,
    STEP_DESELECT,
    STEP_WAIT,
    STEP_RESET,
    STEP_VIDEO, /* sets the RGB and VSYNC pins after a delay */
    STEP_LOOK   /* a good moment to compare */
} step_kind;

typedef struct step {
    step_kind kind;
    lcdemu_dc dc;
    size_t count;
    const uint8_t *values; /* as for lcdemu_write_block() */
    bool dummy_clock;      /* ahead of a serial answer */
    lcdemu_time time;
    lcdemu_pins levels;
} step;

#define SCRIPT_VIDEO_PINS                                                                          \
    (LCDEMU_PIN_VSYNC | LCDEMU_PIN_HSYNC | LCDEMU_PIN_DOTCLK | LCDEMU_PIN_ENABLE | LCDEMU_PINS_PD)

typedef struct script {
    const char *bus;
    unsigned bits, bytes; /* of a transfer */
    bool timeless;        /* it starts nothing that changes the picture as time passes */
    uint64_t random;
    size_t count, used;
    step steps[40000];
    uint8_t pool[1 << 20];
} script;

void script_make(script *s, const lcdemu_info *info, unsigned seed);
uint32_t script_value(const script *s, const step *write, size_t index);

/* From 0 to `limit` - 1. */
uint32_t script_random(script *s, uint32_t limit);

/* ---- For the dialects ---- */

step *script_add(script *s, step added);
void script_write(script *s, lcdemu_dc dc, uint32_t value);
void script_pixels(script *s);

/* Part of a frame or more on the video pins, with low syncs. */
void script_video(script *s);

typedef struct dialect {
    const char *chip;
    void (*wake)(script *s); /* from any state to a lit display */
    void (*setting)(script *s);
    void (*draw)(script *s);
    void (*read)(script *s);  /* on spi3 and spi4, only what the chip answers */
    void (*video)(script *s); /* NULL without those pins */
} dialect;

const dialect *dialect_of(const char *chip);

#endif
