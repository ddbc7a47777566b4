#include "families/paged_lcd.h"

#include <math.h>

typedef struct duty {
    unsigned lines;   /* with the icon row */
    unsigned bias[2]; /* by BS */
    unsigned clocks;  /* of a line */
    double osc;
} duty;

/* The ST7565R's Tables 18 and 23. Guess: the ST7567 divides its clock likewise. */
static const duty *duty_of(const chip *c)
{
    static const duty duties[] = {{65, {9, 7}, 4, 20e3},
                                  {49, {8, 6}, 4, 30e3},
                                  {33, {6, 5}, 8, 20e3},
                                  {55, {8, 6}, 4, 30e3},
                                  {53, {8, 6}, 4, 30e3}};
    return &duties[(size_t)c->settings.value[SET_DUTY]];
}

static const paged_lcd_traits *traits_of(const chip *c)
{
    return (const paged_lcd_traits *)((const paged *)c)->traits;
}

/* It leaves the display, ADC, the bias and the power circuits as they are. */
void paged_lcd_soft_reset(chip *c)
{
    paged_registers *r = c->registers;
    r->RMW = r->START_LINE = r->COLUMN = r->PAGE = r->COM_REVERSE = 0;
    r->RR = RR_RESET;
    r->EV = EV_RESET;
    paged_address_set(c);
}

uint32_t paged_lcd_status(const chip *c)
{
    const paged_registers *r = paged_registers_of(c);
    return (uint32_t)(r->ADC << 6 | !r->ON << 5 | chip_is_resetting(c) << 4);
}

/* ---- The scan ---- */

static bool in_power_save(const paged_registers *r)
{
    return !r->ON && r->ALL_ON;
}

scan_timing paged_lcd_timing(const chip *c)
{
    const duty *d = duty_of(c);
    double given = c->settings.value[SET_OSC];
    double osc = given > 0 ? given : d->osc * traits_of(c)->osc_scale;
    return (scan_timing){.mode = in_power_save(paged_registers_of(c)) ? SCAN_HALTED : SCAN_FREE,
                         .line_period = clocks_at(d->clocks, osc),
                         .lines = d->lines};
}

/* The icon row takes the last line, and never scrolls. At a lower duty the datasheets number the
 * pads that remain from COM0 again, and so do the outputs here. */
scan_line paged_lcd_line(const chip *c, unsigned bank, unsigned n)
{
    (void)bank;
    unsigned rows = duty_of(c)->lines - 1;
    scan_line line = paged_line(c, n, paged_registers_of(c)->COM_REVERSE ? rows - 1 - n : n);
    return n < rows ? line : (scan_line){PAGED_ICON_ROW, PAGED_ICON_ROW, line.style};
}

void paged_lcd_why_blank(const chip *c, remark *missing)
{
    const paged_registers *r = paged_registers_of(c);
    bool has_vout = r->VB || ((const paged_lcd *)c)->outside_vout > 0;
    blank_if(missing, !has_vout || !r->VR || !r->VF,
             "power circuits off (needs 2Fh: booster, regulator and follower)");
    blank_if(missing, in_power_save(r), "in power save (needs A4h and AFh)");
    blank_if(missing, !r->ON && !in_power_save(r), "display off (needs AFh)");
}

/* ---- The drive ---- */

static double v0_asked(const chip *c)
{
    const paged_registers *r = paged_registers_of(c);
    double outside = ((const paged_lcd *)c)->outside_ratio;
    double vreg = 2.1 * (1 - 0.0005 * (c->settings.value[SET_TEMPERATURE] - 25));
    return (outside > 0 ? outside : 3 + 0.5 * r->RR) * vreg * (99 + r->EV) / 162;
}

/* An approximation: the booster has no losses. Guess: BL=2, which no table has, gives 5 times. */
static double vout(const chip *c)
{
    static const double boosts[] = {4, 5, 5, 6};
    const paged_lcd *lcd = (const paged_lcd *)c;
    double boost = boosts[paged_registers_of(c)->BL];
    boost = lcd->most_boost > 0 ? fmin(boost, lcd->most_boost) : boost;
    return lcd->outside_vout > 0 ? lcd->outside_vout : boost * c->settings.value[SET_VDD];
}

double paged_lcd_v0(const chip *c)
{
    return fmin(v0_asked(c), vout(c));
}

unsigned paged_lcd_bias(const chip *c)
{
    return duty_of(c)->bias[paged_registers_of(c)->BS];
}

void paged_lcd_voltages(const chip *c, double *volts)
{
    for (unsigned on = 0; on <= 1; on++) {
        volts[on] = stn_rms(paged_lcd_v0(c), paged_lcd_bias(c), duty_of(c)->lines, on);
    }
}

void paged_lcd_figures(const chip *c, figures *f)
{
    figures_add(f, "lcd_voltage_v", paged_lcd_v0(c));
    figures_add(f, "booster_v", vout(c));
    figures_add(f, "bias", paged_lcd_bias(c));
    figures_add(f, "duty", duty_of(c)->lines);
}

double paged_lcd_describe_drive(const chip *c, remark *how)
{
    const paged_registers *r = paged_registers_of(c);
    text_append(how->text, sizeof how->text,
                "(ratio %02Xh, volume %02Xh%s) at duty %u, bias 1/%u (%02Xh)", 0x20U | r->RR, r->EV,
                v0_asked(c) > vout(c) ? ", limited by the booster" : "", duty_of(c)->lines,
                paged_lcd_bias(c), 0xa2U | r->BS);
    return paged_lcd_v0(c);
}

/* Drivers set the ratio and the volume in any order, so V0 is judged only behind a picture. Where
 * the settings give the module's VOUT, that has the same rating, and V0 cannot pass it. */
void paged_lcd_review(chip *c)
{
    const paged_lcd_traits *t = traits_of(c);
    const paged_lcd *lcd = (const paged_lcd *)c;
    bool known = lcd->most_boost > 0 || lcd->outside_vout > 0;
    double highest = known ? vout(c) : v0_asked(c);
    if (highest > t->v0_most) {
        report(c,
               WARNING(DIAG_OVER_VOLTAGE, 0, t->rating_section,
                       known ? "lower the booster ratio (F8h)"
                             : "lower the ratio (20h-27h) or the volume (81h)"),
               "%s = %.2f V exceeds the rating of %.1f V", known ? "VOUT" : "V0", highest,
               t->v0_most);
    }
    paged_review(c);
}
