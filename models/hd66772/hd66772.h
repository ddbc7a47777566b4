/* Renesas HD66772: 176 x 240 TFT source driver with 18-bit RAM and 16-bit registers. A companion
 * chip, set up through R0Ah, drives the gates and makes the supplies.
 *
 * Pins: RESET CS RS WR RD DB17..0 SDI SDO VLD; VSYNC HSYNC DOTCLK ENABLE PD17..0.
 * Follows datasheet 1.1-3, whose sections have names and no numbers. Not modelled: the gate
 * supplies, polarity inversion, timing within a line. See docs/chips/hd66772.md. */
#ifndef LCDEMU_HD66772_H
#define LCDEMU_HD66772_H

#include "families/indexed.h"
#include "families/vcom.h"

enum { COLUMNS = 176, ROWS = 240, GROUP = 4 };
enum {
    SET_OSC = SET_OWN,
    SET_ID,
    SET_VCC,
    SET_VDH,
    SET_GATE,
    SET_GATES,
    SET_SPI_DUMMY,
    SET_VCI,
    SET_FEEDTHROUGH
};
enum {
    R_OSCILLATOR = 0x00,
    R_DISPLAY = 0x07,
    R_GATE = 0x0a,
    R_FRAME = 0x0b,
    R_RAM = 0x22,
    R_SCROLL = 0x41,
    R_END = 0x46
};
enum { DM_INTERNAL, DM_RGB, DM_VSYNC };
enum { FIELDS_INTERLACED = 3 };
enum { LG_REPLACE = 0, LG_IF_EQUAL = 6, LG_IF_DIFFERENT = 7 };
enum { AC_BELOW_2V4 = 1 << 0, AC_BELOW_2V7 = 1 << 1, AC_HWM = 1 << 2, AC_RGB_6 = 1 << 3 };

typedef struct hd66772_registers {
    uint16_t OSC, EPL, GS, SS, NL, FLD, BC, EOR, NW, BGR, HWM, ID, AM, LG, CP17_12, CP11_6, CP5_0;
    uint16_t PT, VLE2, VLE1, SPT, GON, DTE, CL, REV, D, FP, BP, TE, IDX, NO, SDT, EQ, DIV, RTN;
    uint16_t RM, DM, RIM, CLW, SHW, STG, SAP, BT, DC, AP, SLP, STB, CAD, VRN, VRP;
    uint16_t VC, VRL, PON, VRH, VCOMG, VDV, VCM, AD15_8, AD7_0, WM17_12, WM11_6, WM5_0;
    uint16_t PKP0, PKP1, PKP2, PKP3, PKP4, PKP5, PRP0, PRP1;
    uint16_t PKN0, PKN1, PKN2, PKN3, PKN4, PKN5, PRN0, PRN1, VDR;
    uint16_t SCN, VL, SE1, SS1, SE2, SS2, HEA, HSA, VEA, VSA;
} hd66772_registers;

/* The companion chip. Only the fields that R0Ah can send mean anything in these copies. */
typedef struct hd66772_gate {
    hd66772_registers has, had; /* after and before the last transfer */
    bool sending;
    unsigned index;
    lcdemu_time done_at;
    bool vdh_set, vcom_set; /* by the driver, since reset */
} hd66772_gate;

/* To tell whether a driver sets everything up again after standby. */
typedef struct hd66772_standby {
    hd66772_registers shown; /* when there last was a picture */
    bool was_shown, to_check;
    bool rewritten[R_END], restored[R_END]; /* since standby: at all, and to the value shown */
    uint64_t row_versions[ROWS];            /* before standby */
} hd66772_standby;

typedef struct hd66772 {
    chip chip;
    hd66772_registers r;
    indexed bus;
    unsigned zero_indexes; /* bytes in a row */
    counter address;
    bool read_latch_full;
    cell group[GROUP];
    unsigned grouped;
    bool oscillating;
    hd66772_gate gate;
    hd66772_standby standby;
    bool needs_address;               /* HWM has changed since the last one */
    cell written_bits[ROWS][COLUMNS]; /* of the cells that only masked writes have reached */
} hd66772;

static inline hd66772 *hd66772_of(chip *c)
{
    return (hd66772 *)c;
}

static inline const hd66772_registers *hd66772_regs(const chip *c)
{
    return &((const hd66772 *)c)->r;
}

/* NULL while the chip is awake. */
static inline const indexed_rest *hd66772_asleep(const hd66772 *h)
{
    return h->r.STB ? &indexed_standby : (h->r.SLP ? &indexed_sleep : NULL);
}

/* Guess: the prohibited DM=11 runs on the internal clock. */
static inline bool hd66772_is_external(const hd66772_registers *r)
{
    return r->DM == DM_RGB || r->DM == DM_VSYNC;
}

/* registers.c */
extern const reg hd66772_table[];
void hd66772_set_ports(chip *c);

/* interface.c */
void hd66772_write(chip *c, lcdemu_dc dc, uint32_t value);
uint32_t hd66772_read(chip *c, lcdemu_dc dc);
void hd66772_deselect(chip *c);
void hd66772_finish(chip *c);
void hd66772_select(chip *c, unsigned index);

/* gram.c */
void hd66772_load_address(chip *c);
void hd66772_open_ram(chip *c);
void hd66772_report_lost_group(chip *c);
void hd66772_stream(chip *c, const uint8_t *transfers, size_t count);
uint32_t hd66772_fetch_pixel(chip *c);
void hd66772_video_frame(chip *c);
void hd66772_video_pixel(chip *c, cell pixel);

/* companion.c */
const hd66772_registers *hd66772_gate_in_force(const chip *c);
void hd66772_gate_control(chip *c);
void hd66772_gate_catch_up(chip *c);
void hd66772_gate_abort(chip *c, const char *cause);
void hd66772_gate_watch(chip *c);
void hd66772_gate_review(chip *c);

/* standby.c */
void hd66772_standby_watch(chip *c, const reg *written);
void hd66772_standby_review(chip *c);

/* scan.c */
unsigned hd66772_lines(const hd66772_registers *r);
scan_timing hd66772_timing(const chip *c);
unsigned hd66772_raster_row(const chip *c, unsigned n);
scan_line hd66772_line(const chip *c, unsigned bank, unsigned n);
void hd66772_why_blank(const chip *c, remark *missing);

/* review.c */
void hd66772_review(chip *c);

/* supplies.c */
double hd66772_vdh(const chip *c);
vcom hd66772_vcom(const chip *c);

/* gamma.c */
void hd66772_voltages(const chip *c, double *volts);
void hd66772_figures(const chip *c, figures *f);
void hd66772_gamma_review(chip *c);

#endif
