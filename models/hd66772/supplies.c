/* VDH and Vcom, which the companion makes (Power Control 3 to 5).
 *
 * The datasheet gives each factor's range and leaves the steps to the companion's. Guess: they are
 * as below, in the manner of this family's power supply chips. */
#include "hd66772.h"

enum { VCM_BY_RESISTOR = 0x0f }; /* in its low four bits */

/* The settings of the one known driver for this chip. */
static const hd66772_registers usual = {
    .VC = 1, .VRH = 6, .VCOMG = 1, .VDV = 12, .VCM = VCM_BY_RESISTOR};

/* Drivers for related chips have other fields in R12h and R13h, and no R14h. So by default a supply
 * is taken as right until the driver shows that it means to set it. */
static const hd66772_registers *in_force(const chip *c, bool was_set)
{
    return was_set || c->settings.value[SET_GATE] != 0 ? hd66772_gate_in_force(c) : &usual;
}

double hd66772_vdh(const chip *c)
{
    static const double by_vc[] = {0.92, 0.83, 0.73, 0.68, 1, 1, 1, 1};
    static const double by_vrh[] = {1.45,  1.55,  1.65,  1.75,  1.80, 1.85,  1.90, 1.90,
                                    2.175, 2.325, 2.475, 2.625, 2.70, 2.775, 2.85, 2.85};
    const hd66772_registers *r = in_force(c, ((const hd66772 *)c)->gate.vdh_set);
    double given = c->settings.value[SET_VDH];
    return given == SETTING_UNSET ? c->settings.value[SET_VCI] * by_vc[r->VC] * by_vrh[r->VRH]
                                  : given;
}

/* Code 0Fh is no step. */
static unsigned steps(unsigned code)
{
    return code - (code > 0x0f);
}

/* Guess: a resistor on VcomR is trimmed to cancel the feed-through. */
vcom hd66772_vcom(const chip *c)
{
    const hd66772_registers *r = in_force(c, ((const hd66772 *)c)->gate.vcom_set);
    double vdh = hd66772_vdh(c);
    double feedthrough = c->settings.value[SET_FEEDTHROUGH];
    double swing = vdh * fmin(0.6 + 0.03 * steps(r->VDV), 1.23);
    double trimmed = r->VCOMG ? (vdh + swing) / 2 - feedthrough : vdh - 2 * feedthrough;
    bool by_resistor = (r->VCM & VCM_BY_RESISTOR) == VCM_BY_RESISTOR;
    double high = by_resistor ? trimmed : vdh * (0.4 + 0.02 * steps(r->VCM));
    return (vcom){r->VCOMG ? high - swing : 0, high, feedthrough};
}
