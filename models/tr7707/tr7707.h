/* TR7707, also sold as IST3088: 320 x 240 STN controller with 16 greys and 16-bit registers.
 *
 * Pins: RESETB CSB RS EWRB_SCL RWRDB_SDA DB15..0.
 * Follows the datasheet, whose sections have names and no numbers. Not modelled: polarity
 * inversion, the V1 and V4 trim, the pattern of the frame-rate control. See docs/chips/tr7707.md.
 */
#ifndef LCDEMU_TR7707_H
#define LCDEMU_TR7707_H

#include "families/indexed.h"

enum { COLUMNS = 320, ROWS = 240, GREY_WORDS = COLUMNS / 4 };
enum { SET_OSC = SET_OWN, SET_VCC, SET_SUPPLY, SET_V0 };
enum { R_RAM = 0x09, R_OTP_ENABLE = 0x30, R_OTP_START = 0x31 };
enum { DSPM_GREY = 3, DSPM_MONO = 4 };

typedef struct tr7707_registers {
    uint16_t SHL, SGS, NL, EOR, BC, NW, VC, VR, VF, SLP, STB, TC, BS, BT, VRG, CT, AM, ID, BW, REV,
        D;
    uint16_t AY, AX, VL, HEA, HSA, VEA, VSA, DSPM, TEST1, CSEL2, CTN, CSEL, TEST2, CTE, PGM, CTO,
        VFR4, VFR1;
} tr7707_registers;

typedef struct tr7707_otp {
    unsigned times;
    uint16_t offset;
    lcdemu_time busy_until;
} tr7707_otp;

typedef struct tr7707 {
    chip chip;
    tr7707_registers r;
    indexed bus;
    counter address;
    bool read_latch_full;
    tr7707_otp otp;
} tr7707;

static inline tr7707 *tr7707_of(chip *c)
{
    return (tr7707 *)c;
}

static inline const tr7707_registers *tr7707_regs(const chip *c)
{
    return &((const tr7707 *)c)->r;
}

static inline bool tr7707_is_busy(const tr7707 *t)
{
    return t->chip.now < t->otp.busy_until;
}

/* registers.c */
extern const reg tr7707_table[];

/* interface.c */
void tr7707_select(chip *c, unsigned index);
void tr7707_write(chip *c, lcdemu_dc dc, uint32_t value);
void tr7707_stream(chip *c, const uint8_t *transfers, size_t count);
uint32_t tr7707_read(chip *c, lcdemu_dc dc);
void tr7707_deselect(chip *c);
void tr7707_finish(chip *c);

/* drive.c */
scan_timing tr7707_timing(const chip *c);
scan_line tr7707_line(const chip *c, unsigned bank, unsigned n);
void tr7707_why_blank(const chip *c, remark *missing);
void tr7707_check_voltages(chip *c);
void tr7707_voltages(const chip *c, double *volts);
void tr7707_figures(const chip *c, figures *f);
double tr7707_describe_drive(const chip *c, remark *how);
void tr7707_review(chip *c);

#endif
