/* Sitronix ST75256: 256 x 162 STN controller with an icon row, mono or four greys. A second chip
 * can follow as a slave, for 512 columns.
 *
 * Pins: RSTB CSB A0 RWR ERD D7..0 (SCL, SDA); straps COMSCN, SA1, SA0.
 * Follows datasheet 1.6b, sections 7 to 10, 14 and 16. Not modelled: polarity inversion, the
 * booster's ramp. See docs/chips/st75256.md. */
#ifndef LCDEMU_ST75256_H
#define LCDEMU_ST75256_H

#include "families/commands.h"

enum { COLUMNS = 256, ROWS = 162, ICON_ROW = ROWS, LAST_LINE = ROWS - 1 };
enum { SET_OSC = SET_OWN, SET_COMSCN, SET_ADDRESS, SET_VCC };
enum { WRITE_DATA = 0x5c, READ_DATA = 0x5d, READ_STATUS = 0xfe };
enum { MASTER, SLAVE };

/* Guess: the datasheet gives no oscillator frequency; this is 32 clocks a line at 73 Hz. */
#define NOMINAL_OSC 378432.0

typedef struct st75256_registers {
    uint16_t EXT, DSP, INV, AP, CLD, DT, LF, FI, SLP, YS, YE, XS, XE, MV, MX, MY, PTS, PTE, PTL,
        RMW;
    uint16_t TL, BL, NSL, SCM, SL, OSC, VB, VF, VR, Vop, VOL, REG, DO, DM, ICON, MS;
    uint16_t GL, GD, BE, BS, BST, DS, XARD, WR_RD, Ctrl, EOTP, FRA, FRB, FRC, FRD, TA, TB, TC;
    uint16_t MT0, MT1, MT2, MT3, MT4, MT5, MT6, MT7, MT8, MT9, MTA, MTB, MTC, MTD, MTE, MTF;
} st75256_registers;

typedef struct st75256_partial {
    bool on;
    unsigned first, last;
} st75256_partial;

/* One of the two chips. */
typedef struct st75256_unit {
    st75256_registers r; /* first, so that the register file is the unit */
    counter address, address_before_rmw;
    bool bus_holder_full;
    st75256_partial partial; /* the last PTS and PTE that were accepted */
    bool all_pixels;         /* AP is in force */
    bool reading_vop;        /* in place of the status */
    int vop_steps;
    bool otp_access, otp_programmed;
    int otp_steps;
    bool was_on, was_awake;              /* before the command at hand */
    lcdemu_time dark_after, awake_after; /* when the waits that follow AEh and 94h end */
} st75256_unit;

typedef struct st75256 {
    chip chip;
    st75256_unit units[2];
    commands bus;
} st75256;

/* The chip that takes commands. */
static inline st75256_unit *st75256_unit_of(chip *c)
{
    return c->registers;
}

static inline const st75256_unit *st75256_unit_at(const chip *c, unsigned bank)
{
    return &((const st75256 *)c)->units[bank];
}

static inline unsigned st75256_page_rows(const st75256_registers *r)
{
    return r->DM ? 4 : 8;
}

static inline unsigned st75256_last_page(const st75256_registers *r)
{
    return LAST_LINE / st75256_page_rows(r);
}

static inline unsigned st75256_duty(const st75256_registers *r)
{
    return r->DT < ROWS ? r->DT + 1U : ROWS;
}

/* commands.c */
extern const reg st75256_table[];
void st75256_write(chip *c, lcdemu_dc dc, uint32_t value);
uint32_t st75256_read(chip *c, lcdemu_dc dc);

/* ddram.c */
void st75256_home(chip *c);
void st75256_open_ram(chip *c);
void st75256_stream(chip *c, const uint8_t *bytes, size_t count);
uint32_t st75256_read_ram(chip *c);
void st75256_explain_unwritten(const chip *c, box area, remark *why);
void st75256_review_ram(chip *c);

/* scan.c */
scan_timing st75256_timing(const chip *c);
scan_line st75256_line(const chip *c, unsigned bank, unsigned n);
void st75256_why_blank(const chip *c, remark *missing);
void st75256_review(chip *c);

/* power.c */
void st75256_check_v0(chip *c);
void st75256_review_power(chip *c);
void st75256_voltages(const chip *c, double *volts);
void st75256_figures(const chip *c, figures *f);
double st75256_describe_drive(const chip *c, remark *how);
void st75256_watch_modes(chip *c);
void st75256_power_control(chip *c);
void st75256_enable_otp(chip *c);
void st75256_otp_control(chip *c);
void st75256_otp_write(chip *c);
void st75256_otp_read(chip *c);

#endif
