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
    const char *title; /* as in the datasheet */
    const char *alias;
    const char *default_panel;
    size_t size; /* of the model's state, which begins with a `chip` */

    unsigned families, widths; /* of its buses */
    lcdemu_pins extra_pins;    /* beyond those of the bus */
    ac_table ac;
    lcdemu_time reset_time; /* from the end of reset until the first access */

    unsigned columns, rows; /* of RAM, and of outputs */
    bool icon_row;          /* one more of each, at the end */
    bool cascades;          /* two can drive one glass */
    bool color;
    unsigned levels;
    bool ram_is_ink; /* high levels are dark on the bare panel */

    bool indexed; /* 16-bit registers behind an index, not commands with parameters */
    const reg *registers;
    const lookalike *lookalikes;
    const setting *settings;
    sections sections;
    const char *causes[LCDEMU_BANDS_TURNED + 1];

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

    scan_timing (*timing)(const chip *c);
    scan_line (*line)(const chip *c, unsigned bank, unsigned n);
    void (*why_blank)(const chip *c, remark *missing); /* lists what keeps the glass blank */
    void (*voltages)(const chip *c, double *volts);    /* on a pixel, for each drive level */
    void (*figures)(const chip *c, figures *f);
    double (*describe_drive)(const chip *c, remark *how); /* passive matrix only; returns V0 */

    void (*review)(chip *c); /* judges the settings behind a picture that shows something */
    void (*explain_unwritten)(const chip *c, box rows, remark *why); /* optional */
};

#endif
