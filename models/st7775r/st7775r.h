/* Sitronix ST7775R: 176 x 220 TFT controller with 18-bit RAM and 16-bit registers.
 *
 * Pins: RESET CSX DCX WRX RDX DB17..0 SDA SDO; VSYNC HSYNC DOTCLK ENABLE; FMARK.
 * Follows datasheet 0.1, sections 8 to 13. Where that has lost a figure or says TBD, the ILI9225's
 * stands in. Not modelled: polarity inversion, the boosters' ramps. See docs/chips/st7775r.md. */
#ifndef LCDEMU_ST7775R_H
#define LCDEMU_ST7775R_H

#include "families/indexed.h"

enum { COLUMNS = 176, ROWS = 220 };
enum { SET_OSC = SET_OWN, SET_ID };
enum { R_DEVICE_CODE = 0x00, R_RAM = 0x22, R_ID_CODE = 0x65, R_SPI_CONTROL = 0x66 };

typedef struct st7775r_registers {
    uint16_t VSPL, HSPL, DPL, EPL, SM, GS, SS, NL, INV, BGR, MDT, ID, AM;
    uint16_t TEMON, GON, CL, REV, D, FP, BP, RTN, RM, DM, RIM, OSC_EN, SLP, STB, APON;
    uint16_t AD7_0, AD15_8, SWRST, SCN, SEA, SSA, SST, SE1, SS1, HEA, HSA, VEA, VSA;
    uint16_t KP0, KP1, KP2, KP3, KP4, KP5, SELV0P, SELV1P, SELV62P, SELV63P, VOS0P, VRF0P;
    uint16_t KN0, KN1, KN2, KN3, KN4, KN5, SELV0N, SELV1N, SELV62N, SELV63N, VOS0N, VRF0N;
    uint16_t ID_CODE, RWX, VCM, VGLSEL, VGHBT, VRHN, VRHP, AVCLS, BCLK_DIV, AVDDS;
    uint16_t NVM_ID, VMF_EN, NVM_CMD, PROG_MODE, NVM_PROG, VMF, CMD1_EN, CMD2_EN;
} st7775r_registers;

typedef struct st7775r_nvm {
    bool programmed;
    uint16_t id, vmf;
    uint16_t operation; /* what RDFh's next A5h carries out */
} st7775r_nvm;

typedef struct st7775r {
    chip chip;
    st7775r_registers r;
    indexed bus;
    bool zero_index_pending; /* it may be only the high byte of the next */
    counter address;
    bool read_latch_full;
    bool oscillating;
    uint16_t vcom_offset; /* the VMF in force */
    st7775r_nvm nvm;
} st7775r;

static inline st7775r *st7775r_of(chip *c)
{
    return (st7775r *)c;
}

static inline const st7775r_registers *st7775r_regs(const chip *c)
{
    return &((const st7775r *)c)->r;
}

/* registers.c */
extern const reg st7775r_table[];
void st7775r_set_video_port(chip *c);

/* interface.c */
void st7775r_write(chip *c, lcdemu_dc dc, uint32_t value);
void st7775r_stream(chip *c, const uint8_t *transfers, size_t count);
uint32_t st7775r_read(chip *c, lcdemu_dc dc);
void st7775r_deselect(chip *c);
void st7775r_finish(chip *c);
void st7775r_select(chip *c, unsigned index);
void st7775r_load_window(chip *c);
void st7775r_video_frame(chip *c);
void st7775r_video_pixel(chip *c, cell pixel);

/* scan.c */
scan_timing st7775r_timing(const chip *c);
scan_line st7775r_line(const chip *c, unsigned bank, unsigned n);
void st7775r_why_blank(const chip *c, remark *missing);
void st7775r_review(chip *c);

/* power.c */
void st7775r_check_supplies(chip *c);
void st7775r_voltages(const chip *c, double *volts);
void st7775r_figures(const chip *c, figures *f);
void st7775r_load_nvm(chip *c);
void st7775r_nvm_command(chip *c);

#endif
