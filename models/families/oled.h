/* What the page-addressed OLED chips share: the COM layout, the clock and the segment current. */
#ifndef LCDEMU_FAMILIES_OLED_H
#define LCDEMU_FAMILIES_OLED_H

#include "families/paged.h"

/* Each chip's settings, in this order. */
enum { SET_OSC = SET_OWN, SET_ADDRESS, SET_ID, SET_SUPPLY, SET_IREF };

typedef struct oled_traits {
    paged_traits paged;
    unsigned fosc_nominal;  /* the FOSC at which the oscillator has the `osc` setting's rate */
    double fosc_step;       /* of that rate, for each step of FOSC */
    double current_scale;   /* ISEG over IREF, at a contrast of 256 */
    double pump_volts[4];   /* by PUMP_LEVEL */
    const char *pump_off;   /* what to say when the glass has no supply */
    const char *com_layout; /* the datasheet's section on DAh */
    double (*vcomh)(unsigned code); /* as a part of the supply */
} oled_traits;

/* clang-format off */
#define OLED_SETTING_ADDRESS \
    {{"address", "7-bit I2C address, 3c or 3d (default: answers to both)"}, \
     SETTING_HEX, SETTING_UNSET, 0x3c, 0x3d, {0}}
#define OLED_SETTING_IREF \
    {{"iref", "reference current in uA that the module's resistor sets (default 12.5)"}, \
     SETTING_NUMBER, 12.5, 0, 30, {0}}
/* clang-format on */

#define OLED_CLOCK(fosc_reset)                                                                     \
    FIELDS(BITS(FOSC, 7, 4, .reset = (fosc_reset)), BITS(DIVIDE, 3, 0)), .parameters = 1
#define OLED_PHASE(name, high, low) BITS(name, high, low, .reset = 2, .forbidden = VALUE(0))
#define OLED_OFFSET FIELDS(IGNORED(1, 7, 6), BITS(OFFSET, 5, 0)), .parameters = 1

#define SSD1305_AREA_COLOR                                                                         \
    "; this is the SSD1305's area colour mode, which module makers' code sends"

#define OLED_MODEL                                                                                 \
    PAGED_MODEL,                                                                                   \
        .families = BUS_PARALLEL | BUS_SPI4 | BUS_SPI3 | BUS_I2C, .default_bus = "i2c",            \
        .emits = true,                                                                             \
        PAGED_CAUSES("C0h or C8h",                                                                 \
                     "the first column: 0 on most SSD1306 modules, 2 on most SH1106 ones",         \
                     "the start line (40h-7Fh), the offset (D3h), the rows (A8h) or the page"),    \
        .timing = oled_timing

void oled_power_on(chip *c, const oled_traits *traits);
uint32_t oled_status(const chip *c);
scan_timing oled_timing(const chip *c);
scan_line oled_line(const chip *c, unsigned bank, unsigned n);
void oled_why_blank(const chip *c, remark *missing);
void oled_currents(const chip *c, double *microamps);
void oled_figures(const chip *c, figures *f);
void oled_review(chip *c);

#endif
