/* What a chip model provides. */
#ifndef LCDEMU_CHIP_MODEL_H
#define LCDEMU_CHIP_MODEL_H

#include "chip/bus_type.h"
#include "chip/drive.h"
#include "chip/registers.h"
#include "chip/scan.h"
#include "chip/settings.h"

/* Room for a sentence that a model adds to. */
typedef struct remark {
    char text[240];
} remark;

/* Where the datasheet treats the matters that shared code reports on. */
typedef struct sections {
    const char *bus, *commands, *window, *scan, *display_on, *reset, *voltage;
} sections;

struct model {
    lcdemu_entry entry;
    const char *title;   /* as in the datasheet */
    const char *aliases; /* other names, with spaces between */
    const char *family;  /* how the names of its nearest relatives begin, like "ili934 hx83" */
    const char *default_panel;
    const char *default_bus; /* NULL for the first that it has */
    size_t size;             /* of the model's state, which begins with a `chip` */

    unsigned families, widths; /* of its buses */
    lcdemu_pins extra_pins;    /* beyond those of the bus */
    ac_table ac;
    const ac_row *ac_maxima;    /* optional: serial cycles, parallel pulses, I2C's data hold */
    const ac_leeway *ac_leeway; /* optional */
    lcdemu_time reset_spike;    /* a shorter pulse resets nothing */
    lcdemu_time reset_time;     /* from the end of reset until the first access */

    unsigned columns, rows; /* of RAM, and of outputs */
    bool icon_row;          /* one more of each, at the end */
    bool cascades;          /* two can drive one glass */
    bool color;
    unsigned levels;
    bool emits;      /* an OLED: `voltages` gives a pixel's mean current, in microamperes */
    bool ram_is_ink; /* high levels are dark on the bare panel */

    bool status_in_reset; /* can be read while the pin is low, and during `reset_time` */
    bool indexed;         /* 16-bit registers behind an index, not commands with parameters */
    const reg *registers;
    const lookalike *lookalikes;
    const setting *settings;
    sections sections;
    const char *causes[LCDEMU_SHEARED + 1];

    /* Hooks marked "optional" may be NULL. */
    void (*power_on)(chip *c); /* sets `register_files` and what the straps decide */
    void (*reset)(chip *c);
    void (*resume)(chip *c); /* registers were set from outside: go on as after a driver's init */

    void (*write)(chip *c, lcdemu_dc dc, uint32_t value);
    void (*stream)(chip *c, const uint8_t *transfers, size_t count); /* data, while `streaming` */
    uint32_t (*read)(chip *c, lcdemu_dc dc);
    void (*deselect)(chip *c); /* optional: a serial transaction ended */
    void (*catch_up)(chip *c); /* optional: clears busy bits whose time is over */
    void (*finish)(chip *c);   /* reports what the traffic left half done */

    void (*video_frame)(chip *c);             /* optional: VSYNC, while `video.writes` */
    void (*video_pixel)(chip *c, cell pixel); /* optional */

    /* Optional, for what moves by itself. `count` may be huge. Returns whether a line, a voltage or
     * the RAM changed; the timing must not. */
    bool (*frames_began)(chip *c, uint64_t count);

    scan_timing (*timing)(const chip *c);
    scan_line (*line)(const chip *c, unsigned bank, unsigned n);
    void (*why_blank)(const chip *c, remark *missing); /* lists what keeps the glass blank */
    void (*voltages)(const chip *c, double *volts);    /* on a pixel, for each drive level */
    void (*figures)(const chip *c, figures *f);
    double (*describe_drive)(const chip *c, remark *how); /* passive matrix only; returns V0 */

    void (*review)(chip *c); /* judges the settings behind a picture that shows something */
    void (*explain_unwritten)(const chip *c, box rows, remark *why); /* optional */
};

bool model_offers(const model *m, const bus_type *type);

/* The row that begins a RAM write. NULL on a page-addressed chip, which needs none. */
const reg *model_ram_command(const model *m);

/* By its name or an alias, in any letter case. */
bool model_is_named(const model *m, const char *name);

/* How many letters of another chip's name mark that chip as a relative; 0 if it is none. */
size_t model_kinship(const model *m, const char *name);

#endif
