/* liblcdemu: an emulated LCD controller with its glass.
 *
 * A display owns all its state and does no I/O. One thread at a time may use it; separate displays
 * share nothing. Wrong traffic never fails a call: it becomes a diagnostic and the run goes on.
 * Structs that the library hands out by pointer may gain members at their end. */
#ifndef LCDEMU_LCDEMU_H
#define LCDEMU_LCDEMU_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define LCDEMU_API __attribute__((visibility("default")))
#else
#define LCDEMU_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct lcdemu_display lcdemu_display;

/* Emulated time in picoseconds. It passes only through the calls below, and stops at the maximum.
 */
typedef uint64_t lcdemu_time;
#define LCDEMU_NS UINT64_C(1000)
#define LCDEMU_US (1000 * LCDEMU_NS)
#define LCDEMU_MS (1000 * LCDEMU_US)
#define LCDEMU_S (1000 * LCDEMU_MS)
#define LCDEMU_TIME_MAX (LCDEMU_S * 86400 * 100)

typedef struct lcdemu_error {
    char message[512];
} lcdemu_error;

LCDEMU_API const char *lcdemu_version(void);

/* Powers a display up. `panel` is a built-in name or JSON text; `settings` is like
 * "osc=250kHz,ram=0". NULL picks the chip's default for `bus`, `panel` and `settings`. On failure
 * returns NULL and fills `error`, if that is not NULL. */
LCDEMU_API lcdemu_display *lcdemu_create(const char *chip, const char *bus, const char *panel,
                                         const char *settings, lcdemu_error *error);
LCDEMU_API void lcdemu_destroy(lcdemu_display *display);

/* ---- Time ---- */

LCDEMU_API lcdemu_time lcdemu_now(const lcdemu_display *display);
LCDEMU_API void lcdemu_advance(lcdemu_display *display, lcdemu_time duration);

/* Advances to the start of the next frame. Returns false, with no time passed, if none will come.
 */
LCDEMU_API bool lcdemu_wait_frame(lcdemu_display *display);

/* ---- Whole transfers ----
 * Each takes its time on the bus. Where the bus frames in band the framing is added, and transfers
 * of one kind stay in one transaction until lcdemu_deselect(). */

/* The level of the D/C (RS, A0) line. Reading with LCDEMU_COMMAND reads the status. */
typedef enum lcdemu_dc { LCDEMU_COMMAND, LCDEMU_DATA } lcdemu_dc;

/* Strobe rate, or bit rate on a serial bus. 0, the default, is the fastest that the chip allows. */
LCDEMU_API void lcdemu_set_clock(lcdemu_display *display, uint64_t hertz);

/* Holds the reset pin low for `duration`. */
LCDEMU_API void lcdemu_reset(lcdemu_display *display, lcdemu_time duration);

/* `value` is what stands on the data lines in use, right-aligned. */
LCDEMU_API void lcdemu_write(lcdemu_display *display, lcdemu_dc dc, uint32_t value);

/* `count` transfers, each big-endian in as many bytes as the bus needs: 1 for 8 bits and the serial
 * buses, 2 for 9 and 16 bits, 3 for 18. */
LCDEMU_API void lcdemu_write_block(lcdemu_display *display, lcdemu_dc dc, const void *values,
                                   size_t count);

LCDEMU_API uint32_t lcdemu_read(lcdemu_display *display, lcdemu_dc dc);

/* One raw word on i2c, spi-start or spi3 (D/C in bit 8), framing included. The first opens a
 * transaction. Returns what the chip sent, in a read transaction, else `word`. */
LCDEMU_API uint32_t lcdemu_exchange(lcdemu_display *display, uint32_t word);

/* Ends a serial transaction: chip select goes high, or I2C stops. */
LCDEMU_API void lcdemu_deselect(lcdemu_display *display);

/* ---- Pins ---- */

typedef uint64_t lcdemu_pins;
#define LCDEMU_PIN_RST (UINT64_C(1) << 0)
#define LCDEMU_PIN_CS (UINT64_C(1) << 1)
#define LCDEMU_PIN_DC (UINT64_C(1) << 2)
#define LCDEMU_PIN_WR (UINT64_C(1) << 3)
#define LCDEMU_PIN_RD (UINT64_C(1) << 4)
#define LCDEMU_PIN_E (UINT64_C(1) << 5)
#define LCDEMU_PIN_RW (UINT64_C(1) << 6)
#define LCDEMU_PIN_SCK (UINT64_C(1) << 7)
#define LCDEMU_PIN_SDA (UINT64_C(1) << 8)
#define LCDEMU_PIN_SDO (UINT64_C(1) << 9) /* output */
#define LCDEMU_PIN_VLD (UINT64_C(1) << 10)
#define LCDEMU_PIN_VSYNC (UINT64_C(1) << 11)
#define LCDEMU_PIN_HSYNC (UINT64_C(1) << 12)
#define LCDEMU_PIN_DOTCLK (UINT64_C(1) << 13)
#define LCDEMU_PIN_ENABLE (UINT64_C(1) << 14)
#define LCDEMU_PIN_TE (UINT64_C(1) << 15) /* output: TE or FMARK */
#define LCDEMU_DATA_SHIFT 16              /* the parallel bus, right-aligned */
#define LCDEMU_PD_SHIFT 34                /* the RGB bus, right-aligned */
#define LCDEMU_PINS_DATA (UINT64_C(0x3ffff) << LCDEMU_DATA_SHIFT)
#define LCDEMU_PINS_PD (UINT64_C(0x3ffff) << LCDEMU_PD_SHIFT)

/* Lets `delay` pass, then sets the pins in `mask` together. Until they are first set, strobes are
 * idle, RST is high and CS counts as tied low. */
LCDEMU_API void lcdemu_set_pins(lcdemu_display *display, lcdemu_time delay, lcdemu_pins mask,
                                lcdemu_pins levels);

/* The levels on the wires: the host's, overlaid with what the chip drives (read data, acknowledge,
 * TE). `driven`, if not NULL, receives the pins that the chip drives. */
LCDEMU_API lcdemu_pins lcdemu_get_pins(lcdemu_display *display, lcdemu_pins *driven);

/* ---- Pictures ---- */

typedef enum lcdemu_look {
    LCDEMU_IDEAL, /* exact levels; the default */
    LCDEMU_REAL   /* drive voltages through the panel's curve, tint and response time */
} lcdemu_look;

typedef enum lcdemu_view {
    LCDEMU_SETTLED, /* the glass after one more whole scan with no more traffic */
    LCDEMU_SCANNED, /* the glass at this instant, tearing included */
    LCDEMU_RAM      /* the whole display RAM, with no scan, wiring or optics */
} lcdemu_view;

typedef struct lcdemu_picture {
    unsigned width, height;
    const uint8_t *rgb; /* rows from the top, three bytes a pixel, no padding */
} lcdemu_picture;

/* Response time counts from this call. Returns false if memory ran out. */
LCDEMU_API bool lcdemu_set_look(lcdemu_display *display, lcdemu_look look);

/* Changes neither state nor time. The picture is the display's, and lasts until the next is taken.
 */
LCDEMU_API const lcdemu_picture *lcdemu_take_picture(lcdemu_display *display, lcdemu_view view);

/* ---- Diagnostics ---- */

typedef enum lcdemu_severity { LCDEMU_NOTE, LCDEMU_WARNING, LCDEMU_ERROR } lcdemu_severity;

typedef struct lcdemu_diagnostic {
    const char *code; /* stable, like "bad-window" */
    lcdemu_severity severity;
    const char *message; /* what happened */
    const char *advice;  /* what to change */
    const char *section; /* where the datasheet says so */
    lcdemu_time time;    /* of the first occurrence */
    uint64_t place;      /* of the first occurrence: see lcdemu_set_place() */
    uint64_t count;
    /* These two are settled by lcdemu_review(). */
    bool is_cause;                         /* it explains the picture: tell it first */
    const struct lcdemu_diagnostic *cause; /* the one that this is an effect of, or NULL */
} lcdemu_diagnostic;

/* Called at a diagnostic's first occurrence; repeats only raise its count. No handler of any kind
 * may call back into the display. */
typedef void lcdemu_diagnostic_handler(void *context, const lcdemu_diagnostic *diagnostic);
LCDEMU_API void lcdemu_on_diagnostic(lcdemu_display *display, lcdemu_diagnostic_handler *handler,
                                     void *context);

/* The diagnostics so far, oldest first; NULL past the last. Their number is bounded. */
LCDEMU_API const lcdemu_diagnostic *lcdemu_get_diagnostic(lcdemu_display *display, size_t index);
LCDEMU_API void lcdemu_clear_diagnostics(lcdemu_display *display);

/* Raises what only a finished picture can show: display off, unwritten RAM, voltages. Then it
 * looks for the cause of what went wrong, such as the wiring or the pixel format. */
LCDEMU_API void lcdemu_review(lcdemu_display *display);

/* Tags the traffic that follows with a number of the caller's, such as a source line. */
LCDEMU_API void lcdemu_set_place(lcdemu_display *display, uint64_t place);

#ifdef __cplusplus
}
#endif

#endif
