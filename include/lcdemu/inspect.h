/* Looking inside a display, for debuggers and other front ends. Looking has no side effect.
 *
 * What a function returns by pointer is the library's, and lasts until the next call of that
 * function on the same display. Functions that take an index return NULL past the last item. */
#ifndef LCDEMU_INSPECT_H
#define LCDEMU_INSPECT_H

#include "lcdemu.h"

#ifdef __cplusplus
extern "C" {
#endif

/* ---- What there is ---- */

typedef enum lcdemu_topic {
    LCDEMU_CHIPS,
    LCDEMU_BUSES,    /* of a chip, the default first; all of them if `chip` is NULL */
    LCDEMU_PANELS,   /* of a chip, the default first */
    LCDEMU_SETTINGS, /* of a chip; the summary ends with the default */
    LCDEMU_CODES     /* of diagnostics */
} lcdemu_topic;

typedef struct lcdemu_entry {
    const char *name;
    const char *summary;
} lcdemu_entry;

/* Entries are constants. */
LCDEMU_API const lcdemu_entry *lcdemu_list(lcdemu_topic topic, const char *chip, size_t index);

/* The listed name of a chip given in any letter case or by an alias; NULL if there is none. */
LCDEMU_API const char *lcdemu_chip_name(const char *name);

/* ---- State ---- */

typedef struct lcdemu_info {
    const char *chip, *bus, *panel;
    unsigned bus_bits;      /* in one transfer: 8 on every serial bus */
    unsigned width, height; /* of the panel */
    lcdemu_pins pins;       /* that this chip has on this bus */
    uint64_t frames;        /* begun by the scan */
    uint64_t transfers;     /* reads and writes that reached the chip */
    uint64_t pixels;        /* written to RAM */
    lcdemu_time busy;       /* spent on transfers */
} lcdemu_info;

LCDEMU_API const lcdemu_info *lcdemu_get_info(lcdemu_display *display);

/* When lcdemu_wait_frame() would return; UINT64_MAX if no frame will come. */
LCDEMU_API lcdemu_time lcdemu_next_frame(lcdemu_display *display);

/* With no more traffic, the TE or FMARK pin keeps its level at least until then; UINT64_MAX if for
 * ever. A simulator need not look at the pin any sooner. */
LCDEMU_API lcdemu_time lcdemu_pulse_steady_until(lcdemu_display *display);

typedef struct lcdemu_field {
    const char *id;    /* the register or command: "R03h", "36h" */
    const char *title; /* its datasheet name: "Entry Mode" */
    const char *name;  /* the field: "BGR" */
    uint32_t value;
} lcdemu_field;

/* Fields of one register follow each other. */
LCDEMU_API const lcdemu_field *lcdemu_get_field(lcdemu_display *display, size_t index);

/* One field by its name, in any letter case: lcdemu_field_value(lcd, "BGR"). -1 if the chip has no
 * such field. */
LCDEMU_API int32_t lcdemu_field_value(lcdemu_display *display, const char *name);

/* What follows from the registers: "frame_rate_hz", "lcd_voltage_v", "gamma_positive_v" and more.
 * Every chip has "pixel_voltage_v" (an OLED "pixel_current_ua") and "brightness" (0 to 1, in the
 * real look) for each level, from the least driven to the most. */
typedef struct lcdemu_figure {
    const char *name;
    size_t count; /* 1 for a plain number */
    const double *values;
} lcdemu_figure;

LCDEMU_API const lcdemu_figure *lcdemu_get_figure(lcdemu_display *display, size_t index);

/* ---- Why a picture is wrong ---- */

typedef enum lcdemu_symptom {
    LCDEMU_MIRRORED_X,
    LCDEMU_MIRRORED_Y,
    LCDEMU_TRANSPOSED,
    LCDEMU_SHIFTED_X,
    LCDEMU_SHIFTED_Y,
    LCDEMU_RED_BLUE_SWAPPED,
    LCDEMU_INVERTED,
    LCDEMU_BANDS_TURNED,
    LCDEMU_BYTES_SWAPPED, /* the two of each pixel */
    LCDEMU_PIXEL_FORMAT,
    LCDEMU_SHEARED /* by a window of the wrong width */
} lcdemu_symptom;

/* The setting of this chip behind a symptom, like "SS (R01h bit 8)"; NULL if it has none. */
LCDEMU_API const char *lcdemu_cause(const lcdemu_display *display, lcdemu_symptom symptom);

/* Starts to remember which write touched each RAM cell last. Returns false if memory ran out. */
LCDEMU_API bool lcdemu_track_writes(lcdemu_display *display);

/* The write behind a pixel of the settled picture, its time good to one scan line. Returns false if
 * the pixel shows no RAM, or RAM that no tracked write touched. */
LCDEMU_API bool lcdemu_last_write(lcdemu_display *display, unsigned x, unsigned y,
                                  lcdemu_time *time, uint64_t *place);

/* A read that raises "read-mismatch" if it does not give `expected`. */
LCDEMU_API uint32_t lcdemu_read_expecting(lcdemu_display *display, lcdemu_dc dc, uint32_t expected);

/* The host was stopped from outside, so a word or pixel that it left unfinished is only a note. */
LCDEMU_API void lcdemu_cut_off(lcdemu_display *display);

/* The traffic is over: reports what was left unfinished, then does lcdemu_review(). More traffic
 * may still follow. */
LCDEMU_API void lcdemu_finish(lcdemu_display *display);

/* ---- Listening ---- */

typedef enum lcdemu_activity_kind {
    /* As the chip understands the traffic. Everything up to the next COMMAND belongs to this one.
     */
    LCDEMU_SAW_COMMAND,   /* id, name (NULL if the chip has no such command) */
    LCDEMU_SAW_PARAMETER, /* value: a register's word or a command's byte, as sent */
    LCDEMU_SAW_FIELD,     /* name, value; a field that spans parameters comes again as it grows */
    LCDEMU_SAW_PIXELS,    /* value pixels in the box, as addressed; at a run's end or a review */
    LCDEMU_SAW_READ,      /* dc, value: one transfer */
    LCDEMU_SAW_RESET,     /* value: the new level of the reset pin */
    /* As decoded from pins, whether or not the chip accepts it. */
    LCDEMU_WIRE_WRITE, /* dc, value: on a parallel bus, spi4 or spi3 */
    LCDEMU_WIRE_READ,  /* dc, value: likewise; what a capture holds, if the pins are one */
    LCDEMU_WIRE_WORD,  /* value: a raw byte on i2c or spi-start, in either direction */
    LCDEMU_WIRE_END,   /* a serial transaction ended */
    /* Only with lcdemu_use_pins(). */
    LCDEMU_WIRE_PINS /* value: all levels, outputs included, after a change */
} lcdemu_activity_kind;

typedef struct lcdemu_activity {
    lcdemu_activity_kind kind;
    lcdemu_time time;
    uint64_t place;
    lcdemu_dc dc;
    uint64_t value;
    const char *id, *name;
    unsigned left, top, right, bottom;
    bool undefined; /* WIRE_READ: a dummy, or a value that differs from chip to chip */
} lcdemu_activity;

/* Handlers ignore kinds that they do not know. */
typedef void lcdemu_activity_handler(void *context, const lcdemu_activity *activity);
LCDEMU_API void lcdemu_on_activity(lcdemu_display *display, lcdemu_activity_handler *handler,
                                   void *context);

/* From now on, whole transfers and resets are played as a legal waveform on the pins, slowed down
 * where the chip's limits demand, and every change on the wires is reported. */
LCDEMU_API void lcdemu_use_pins(lcdemu_display *display);

/* Declares that the pins to come are a recording of the `probed` wires, starting at `levels`, which
 * make no edges. A timing violation then counts only beyond `sample_period`; recorded read data is
 * compared with the model's, as warnings; and with no CS among the probes, a serial bus finds its
 * word boundaries from pauses and D/C. `probed` = 0 ends the recording. */
LCDEMU_API void lcdemu_set_capture(lcdemu_display *display, lcdemu_pins probed, lcdemu_pins levels,
                                   lcdemu_time sample_period);

#ifdef __cplusplus
}
#endif

#endif
