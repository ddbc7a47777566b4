/* What the COMs and SEGs show, how often, and at which voltage. */
#include "tr7707.h"

#include <math.h>

#define V0_MOST 28.0
#define VOUT2_MOST 32.0

static const char regulator[] = "Voltage Regulator Circuits";

/* Guess: NL=11, the reset value that the table calls unavailable, scans all lines. */
static unsigned duty(const tr7707_registers *r)
{
    static const unsigned by_nl[] = {240, 128, 160, 240};
    return by_nl[r->NL];
}

scan_timing tr7707_timing(const chip *c)
{
    static const double hertz_by_ctn[] = {1800e3, 2700e3, 3500e3, 4300e3};
    const tr7707_registers *r = tr7707_regs(c);
    double external = c->settings.value[SET_OSC];
    double factor = r->CSEL2 ? 1 : 1.5 + 0.5 * r->CSEL;
    return (scan_timing){.mode = r->SLP || r->STB || !r->D ? SCAN_HALTED : SCAN_FREE,
                         .line_period =
                             clocks_at(64 * factor, external > 0 ? external : hertz_by_ctn[r->CTN]),
                         .lines = duty(r)};
}

/* Guesses: SGS acts on the scan; SHL starts from COM240, and VL wraps at 240, at every duty; BW
 * wins over REV. */
scan_line tr7707_line(const chip *c, unsigned bank, unsigned n)
{
    (void)bank;
    const tr7707_registers *r = tr7707_regs(c);
    unsigned style = (r->DSPM == DSPM_MONO ? LINE_TOP_BIT : 0U) | (r->REV ? LINE_INVERT : 0U) |
                     (r->SGS ? LINE_MIRROR : 0U);
    return (scan_line){r->SHL ? ROWS - 1 - n : n, scrolled(n, 0, ROWS - 1, r->VL),
                       LINE_DRIVEN | (r->BW ? LINE_FLAT : style)};
}

static bool has_external_supply(const chip *c)
{
    return c->settings.value[SET_SUPPLY] != 0;
}

void tr7707_why_blank(const chip *c, remark *missing)
{
    const tr7707_registers *r = tr7707_regs(c);
    blank_if(missing, r->STB, "STB=1 in R03h (standby)");
    blank_if(missing, r->SLP, "SLP=1 in R03h (sleep)");
    blank_if(missing, !(r->VC && r->VR && r->VF) && !has_external_supply(c),
             "VC, VR and VF in R03h are not all 1 (or set supply=external)");
    blank_if(missing, !r->D, "D=0 in R07h");
}

static unsigned bias(const tr7707_registers *r)
{
    return 9U + r->BS;
}

/* Guess: contrast and offset together stop at 0 and 255. */
static double v0_asked(const chip *c)
{
    const tr7707_registers *r = tr7707_regs(c);
    int offset = r->CTO < 64 ? r->CTO : r->CTO - 128;
    double alpha = fmin(fmax(r->CT + offset, 0), 255);
    double vref = 1.8 * (1 - 0.0005 * r->TC * (c->settings.value[SET_TEMPERATURE] - 25));
    return ((r->VRG ? 8 : 4) + alpha * 0.025) * vref;
}

/* An approximation: the booster has no losses. Guess: it ignores BT0. */
static double vout2(const chip *c)
{
    unsigned second_step = 2U + tr7707_regs(c)->BT / 2U;
    return c->settings.value[SET_VCC] * 2 * second_step;
}

static bool booster_is_used(const chip *c)
{
    return tr7707_regs(c)->VC || !has_external_supply(c);
}

static double v0(const chip *c)
{
    if (booster_is_used(c)) {
        return fmin(v0_asked(c), vout2(c));
    }
    return tr7707_regs(c)->VR ? v0_asked(c) : c->settings.value[SET_V0];
}

void tr7707_check_voltages(chip *c)
{
    if (v0(c) > V0_MOST) {
        report(c, WARNING(DIAG_OVER_VOLTAGE, 0, "DC Characters", "lower CT in R05h"),
               "V0 = %.2f V exceeds the rating of %.0f V", v0(c), V0_MOST);
    }
    if (booster_is_used(c) && vout2(c) > VOUT2_MOST + 1e-6) {
        report(
            c,
            WARNING(DIAG_OVER_VOLTAGE, 0, "Voltage Converter Circuits", "lower BT in R04h, or VCI"),
            "VOUT2 = %.1f V exceeds the rating of %.0f V", vout2(c), VOUT2_MOST);
    }
}

/* Guess: frame-rate control selects a pixel in `level` of 15 frames. */
void tr7707_voltages(const chip *c, double *volts)
{
    const tr7707_registers *r = tr7707_regs(c);
    for (unsigned level = 0; level < 16; level++) {
        volts[level] = stn_rms(v0(c), bias(r), duty(r), level / 15.0);
    }
}

void tr7707_figures(const chip *c, figures *f)
{
    figures_add(f, "lcd_voltage_v", v0(c));
    figures_add(f, "vout2_v", vout2(c));
    figures_add(f, "bias", bias(tr7707_regs(c)));
    figures_add(f, "duty", duty(tr7707_regs(c)));
}

double tr7707_describe_drive(const chip *c, remark *how)
{
    const tr7707_registers *r = tr7707_regs(c);
    text_append(how->text, sizeof how->text, "(VOUT2 = %.1f V) at duty %u, bias 1/%u", vout2(c),
                duty(r), bias(r));
    return v0(c);
}

void tr7707_review(chip *c)
{
    const tr7707_registers *r = tr7707_regs(c);
    forbid(c, r->NL == 3, "Driver control",
           "the display is on with NL=11, a duty that is not available", "write R01h before R07h");
    forbid(c, (r->VC && !r->VR) || (r->VR && !r->VF), "Table 1",
           "VC, VR and VF are none of the recommended combinations", "use 111, 011, 001 or 000");
    forbid(c, !r->VC && r->VR && c->settings.value[SET_VCC] < 3.0, "Table 1",
           "with VC=0 and VR=1, VCC must be 3.0 V or more", "use the booster, or raise VCC");
    forbid(c, c->settings.value[SET_TEMPERATURE] > 85, "Absolute Maximum Ratings",
           "the temperature is above the rating of 85 C", "keep the module cooler");
    tr7707_check_voltages(c);
    if (booster_is_used(c) && vout2(c) < v0_asked(c)) {
        report(c, WARNING(DIAG_CONTRAST, 0, regulator, "raise BT in R04h"),
               "V0 = %.2f V is asked for, but the booster gives only VOUT2 = %.1f V", v0_asked(c),
               vout2(c));
    }
}
