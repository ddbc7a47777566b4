/* What the page-addressed STN chips share: the strapped duty, the bias and V0. */
#ifndef LCDEMU_FAMILIES_PAGED_LCD_H
#define LCDEMU_FAMILIES_PAGED_LCD_H

#include "families/paged.h"

/* Each chip's settings begin with these. */
enum { SET_OSC = SET_OWN, SET_DUTY, SET_VDD, SET_LCD_OWN };

typedef struct paged_lcd_traits {
    paged_traits paged;
    double osc_scale; /* its typical oscillator, over the ST7565R's */
    double v0_most;
    const char *rating_section;
} paged_lcd_traits;

typedef struct paged_lcd {
    paged paged;
    /* How the module is built; 0 leaves each to the registers. */
    double most_boost, outside_ratio, outside_vout;
} paged_lcd;

/* clang-format off */
#define PAGED_LCD_SETTING_OSC \
    {{"osc", "clock of the scan (default: the typical one for the duty)"}, \
     SETTING_HERTZ, 0, 1e3, 1e6, {0}}
#define PAGED_LCD_SETTING_VDD \
    {{"vdd", "the booster's supply VDD2 in volts, which limits V0 (default 3.3)"}, \
     SETTING_NUMBER, 3.3, 2.4, 3.6, {0}}
/* clang-format on */

/* In the order of the SEL pins' value. A chip with two of them lacks the last, "53". */
#define PAGED_LCD_DUTIES "65", "49", "33", "55"

enum { RR_RESET = 4, EV_RESET = 0x20 };

#define PAGED_LCD_POWER FIELDS(OPCODE_BIT(VB, 2), OPCODE_BIT(VR, 1), OPCODE_BIT(VF, 0))
#define PAGED_LCD_RATIO FIELDS(PARAM(0, RR, 2, 0, .reset = RR_RESET))
#define PAGED_LCD_VOLUME                                                                           \
    FIELDS(IGNORED(1, 7, 6), BITS(EV, 5, 0, .reset = EV_RESET)), .parameters = 1

/* The limits that the datasheets agree on, for a supply of 3.3 V. */
/* clang-format off */
#define PAGED_LCD_AC_ROWS \
    {BUS_8080, AC_WRITE_DC_SETUP, "tAW8", 0, 0}, \
    {BUS_8080, AC_READ_DC_SETUP, "tAW8", 0, 0}, \
    {BUS_8080, AC_WRITE_CYCLE, "tCYC8", 240, 0}, \
    {BUS_8080, AC_WRITE_ACTIVE, "tCCLW", 80, 0}, \
    {BUS_8080, AC_WRITE_IDLE, "tCCHW", 80, 0}, \
    {BUS_8080, AC_READ_CYCLE, "tCYC8", 240, 0}, \
    {BUS_8080, AC_READ_ACTIVE, "tCCLR", 140, 0}, \
    {BUS_8080, AC_READ_IDLE, "tCCHR", 80, 0}, \
    {BUS_8080, AC_DATA_SETUP, "tDS8", 40, 0}, \
    {BUS_6800, AC_WRITE_DC_SETUP, "tAW6", 0, 0}, \
    {BUS_6800, AC_READ_DC_SETUP, "tAW6", 0, 0}, \
    {BUS_6800, AC_WRITE_CYCLE, "tCYC6", 240, 0}, \
    {BUS_6800, AC_WRITE_ACTIVE, "tEWHW", 80, 0}, \
    {BUS_6800, AC_WRITE_IDLE, "tEWLW", 80, 0}, \
    {BUS_6800, AC_READ_CYCLE, "tCYC6", 240, 0}, \
    {BUS_6800, AC_READ_ACTIVE, "tEWHR", 140, 0}, \
    {BUS_6800, AC_READ_IDLE, "tEWLR", 80, 0}, \
    {BUS_6800, AC_DATA_SETUP, "tDS6", 40, 0}, \
    {BUS_SPI, AC_WRITE_CYCLE, "tSCYC", 50, 0}, \
    {BUS_SPI, AC_WRITE_IDLE, "tSHW", 25, 0}, \
    {BUS_SPI, AC_WRITE_ACTIVE, "tSLW", 25, 0}, \
    {BUS_SPI4, AC_WRITE_DC_SETUP, "tSAS", 20, 0}, \
    {BUS_SPI4, AC_DC_HOLD, "tSAH", 10, 0}, \
    {BUS_SPI, AC_DATA_SETUP, "tSDS", 20, 0}, \
    {BUS_SPI, AC_DATA_HOLD, "tSDH", 10, 0}, \
    {BUS_SPI, AC_WRITE_CS_SETUP, "tCSS", 20, 0}, \
    {BUS_SPI, AC_CS_HOLD, "tCSH", 40, 0}, \
    {BUS_ANY, AC_RESET_LOW, "tRW", 1000, 0}
/* clang-format on */

#define PAGED_LCD_MODEL                                                                            \
    PAGED_MODEL, .size = sizeof(paged_lcd), .default_bus = "spi4", .reset_time = LCDEMU_US,        \
                 .status_in_reset = true, .columns = 132, .icon_row = true, .ram_is_ink = true,    \
                 PAGED_CAUSES("C0h or C8h; E2h goes back to C0h",                                  \
                              "the first column: 0 with one of A0h and A1h, and 4 with the other", \
                              "the start line (40h-7Fh), the page, or the duty setting"),          \
                 .reset = paged_reset, .write = paged_write, .timing = paged_lcd_timing,           \
                 .line = paged_lcd_line, .why_blank = paged_lcd_why_blank,                         \
                 .voltages = paged_lcd_voltages, .figures = paged_lcd_figures,                     \
                 .describe_drive = paged_lcd_describe_drive

void paged_lcd_soft_reset(chip *c);
uint32_t paged_lcd_status(const chip *c);
scan_timing paged_lcd_timing(const chip *c);
scan_line paged_lcd_line(const chip *c, unsigned bank, unsigned n);
void paged_lcd_why_blank(const chip *c, remark *missing);
double paged_lcd_v0(const chip *c);
unsigned paged_lcd_bias(const chip *c);
void paged_lcd_voltages(const chip *c, double *volts);
void paged_lcd_figures(const chip *c, figures *f);
double paged_lcd_describe_drive(const chip *c, remark *how);
void paged_lcd_review(chip *c);

#endif
