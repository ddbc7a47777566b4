/* Ilitek ILI9225: 176 x 220 TFT controller with 18-bit RAM and 16-bit registers.
 *
 * Pins: nRESET nCS RS nWR nRD DB17..0 SDI SDO; VSYNC HSYNC DOTCLK ENABLE; FLM.
 * Follows datasheet 0.22, sections 7 to 14; spi4, spi3 and R66h are a later edition's, and act as
 * on the ST7775R. Not modelled: polarity inversion, timing within a line, the boosters' ramps and
 * losses. See docs/chips/ili9225.md. */
#ifndef LCDEMU_ILI9225_H
#define LCDEMU_ILI9225_H

#include "families/qcif.h"

enum { SET_OSC = SET_OWN, SET_ID, SET_DEVICE_CODE, SET_FEEDTHROUGH };

typedef struct ili9225_registers {
    qcif_registers shared;
    uint16_t OSC, INV, FLD, NO, SDT, FOSC, SAP, DSTB, PON3, PON2, PON1, PON, AON, VCI1EN, VC;
    uint16_t BT, DC1, DC2, DC3, GVD, VCOMG, VCM, VML, VCIR;
    uint16_t KP0, KP1, KP2, KP3, KP4, KP5, RP0, RP1, VRP0, VRP1;
    uint16_t KN0, KN1, KN2, KN3, KN4, KN5, RN0, RN1, VRN0, VRN1;
    uint16_t NVM_D, VCM_SEL, ID_PGM_EN, VCM_PGM_EN, PGM_CNT, VCM_D, KEY;
    uint16_t TEST_KEY, MTP_MODE, MTP_EX, MTP_SEL, MTP_ERB, MTP_WRB, MTP_LOAD, MTP_DIN;
} ili9225_registers;

typedef struct ili9225_nvm {
    uint16_t vcm, vcm_times, id;
} ili9225_nvm;

typedef struct ili9225 {
    qcif qcif;
    ili9225_registers r;
    ili9225_nvm nvm;
    bool lost_registers, lost_ram; /* to deep standby */
} ili9225;

static inline ili9225 *ili9225_of(chip *c)
{
    return (ili9225 *)c;
}

static inline const ili9225_registers *ili9225_regs(const chip *c)
{
    return &((const ili9225 *)c)->r;
}

/* voltages.c */
void ili9225_check_ratings(chip *c);
void ili9225_review_supplies(chip *c);
void ili9225_voltages(const chip *c, double *volts);
void ili9225_figures(const chip *c, figures *f);

/* nvm.c */
void ili9225_load_nvm(chip *c);
void ili9225_nvm_control(chip *c);

#endif
