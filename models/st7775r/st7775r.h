/* Sitronix ST7775R: 176 x 220 TFT controller with 18-bit RAM and 16-bit registers.
 *
 * Pins: RESET CSX DCX WRX RDX DB17..0 SDA SDO; VSYNC HSYNC DOTCLK ENABLE; FMARK.
 * Follows datasheet 0.1, sections 8 to 13. Where that has lost a figure or says TBD, the ILI9225's
 * stands in. Not modelled: polarity inversion, the boosters' ramps. See docs/chips/st7775r.md. */
#ifndef LCDEMU_ST7775R_H
#define LCDEMU_ST7775R_H

#include "families/qcif.h"
#include "families/vcom.h"

enum { SET_OSC = SET_OWN, SET_ID, SET_FEEDTHROUGH };

typedef struct st7775r_registers {
    qcif_registers shared;
    uint16_t INV, SLP;
    uint16_t KP0, KP1, KP2, KP3, KP4, KP5, SELV0P, SELV1P, SELV62P, SELV63P, VOS0P, VRF0P;
    uint16_t KN0, KN1, KN2, KN3, KN4, KN5, SELV0N, SELV1N, SELV62N, SELV63N, VOS0N, VRF0N;
    uint16_t VCM, VGLSEL, VGHBT, VRHN, VRHP, AVCLS, BCLK_DIV, AVDDS;
    uint16_t NVM_ID, VMF_EN, NVM_CMD, PROG_MODE, NVM_PROG, VMF, CMD1_EN, CMD2_EN;
} st7775r_registers;

typedef struct st7775r_nvm {
    bool programmed;
    uint16_t id, vmf;
    uint16_t operation; /* what RDFh's next A5h carries out */
} st7775r_nvm;

typedef struct st7775r {
    qcif qcif;
    st7775r_registers r;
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

/* power.c */
void st7775r_check_supplies(chip *c);
void st7775r_voltages(const chip *c, double *volts);
void st7775r_figures(const chip *c, figures *f);
void st7775r_vcom_offset(chip *c);
void st7775r_load_nvm(chip *c);
void st7775r_nvm_command(chip *c);

#endif
