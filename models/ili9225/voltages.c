/* The supplies (8.2.13 to 8.2.16, 13.5) and the resistor ladders that make V0 to V63 (12). */
#include "ili9225.h"

#include "families/vcom.h"

/* The real voltages are lower than the calculated ones (13.5). The usual drivers rely on that: they
 * ask for 5.52 V and 16.56 V. Guess: by 1 %. */
#define LOSSES 1.01
#define DDVDH_MOST 5.5
#define DDVDH_LEAST 4.5
#define VGH_MOST 16.5
#define VCOM_SWING_MOST 6.0
#define HEADROOM 0.499 /* half a volt, less rounding */

enum { LEAST_VML = 0x10 };

/* Guess: VCI is high enough for each. */
static double vci1(const ili9225_registers *r)
{
    static const double by_vc[] = {1.35, 1.75, 2.07, 2.16, 2.25, 2.34, 2.43, 2.52,
                                   2.58, 2.64, 2.70, 2.76, 2.82, 2.88, 2.94, 3.00};
    return by_vc[r->VC];
}

static double ddvdh(const ili9225_registers *r)
{
    return 2 * vci1(r);
}

static double vgh(const ili9225_registers *r)
{
    static const int by_bt[] = {4, 4, 5, 5, 5, 6, 6, 6};
    return by_bt[r->BT] * vci1(r);
}

static double vgl(const ili9225_registers *r)
{
    static const int by_bt[] = {-3, -4, -3, -4, -5, -3, -4, -5};
    return by_bt[r->BT] * vci1(r);
}

/* The ten lowest codes give the highest voltages. An amplifier cannot rise above its supply. */
static double gvdd(const ili9225_registers *r)
{
    return fmin(r->GVD < 10 ? 5.05 + 0.05 * r->GVD : 2.66 + 0.02 * (r->GVD - 10), ddvdh(r));
}

static double vcom_swing(const ili9225_registers *r)
{
    return gvdd(r) * (0.534 + 0.006 * (r->VML - LEAST_VML));
}

static vcom common(const chip *c)
{
    const ili9225_registers *r = ili9225_regs(c);
    double high = fmin(gvdd(r) * (0.4015 + 0.0055 * (r->VCM_SEL ? r->VCM_D : r->VCM)), ddvdh(r));
    double low = r->VCOMG ? 0 : fmax(high - vcom_swing(r), -vci1(r));
    return (vcom){low, high, c->settings.value[SET_FEEDTHROUGH]};
}

static void check_rating(chip *c, lcdemu_severity severity, const char *name, double volts,
                         double most, const char *advice)
{
    if (volts > most * LOSSES) {
        report(c, (problem){DIAG_OVER_VOLTAGE, severity, text_hash(name), "8.2.14, 8.2.16", advice},
               "%s = %.2f V exceeds %g V", name, volts, most);
    }
}

/* Every supply comes from the first booster. DDVDH gets only a note: 14.2 allows the 6 V of the
 * highest VC, which working drivers set. */
void ili9225_check_ratings(chip *c)
{
    const ili9225_registers *r = ili9225_regs(c);
    if (!r->shared.APON && !r->PON) {
        return;
    }
    check_rating(c, LCDEMU_NOTE, "DDVDH", ddvdh(r), DDVDH_MOST, "lower VC in R11h");
    check_rating(c, LCDEMU_WARNING, "VGH", vgh(r), VGH_MOST, "lower BT in R12h, or VC in R11h");
    check_rating(c, LCDEMU_WARNING, "the VCOM amplitude", r->VCOMG ? 0 : vcom_swing(r),
                 VCOM_SWING_MOST, "lower VML in R14h, or GVD in R13h");
}

/* Module vendors tune these by eye and cut the margins, so they are only notes. */
static void review_margins(chip *c, const ili9225_registers *r)
{
    double low = common(c).low;
    if (ddvdh(r) - gvdd(r) < HEADROOM) {
        report(c, NOTE(DIAG_HINT, 0, "13.5", "lower GVD in R13h, or raise VC in R11h"),
               "GVDD = %.2f V is less than 0.5 V below DDVDH = %.2f V", gvdd(r), ddvdh(r));
    }
    if (low > 0 || low + vci1(r) < HEADROOM) {
        report(c, NOTE(DIAG_HINT, 0, "8.2.16", "change VML or VCM in R14h"),
               "VCOML = %.2f V is not between 0 V and VCL + 0.5 V = %.2f V", low, 0.5 - vci1(r));
    }
}

void ili9225_review_supplies(chip *c)
{
    const ili9225_registers *r = ili9225_regs(c);
    if (ddvdh(r) < DDVDH_LEAST) {
        report(c, WARNING(DIAG_FORBIDDEN_SETTING, 0, "13.5", "raise VC in R11h"),
               "DDVDH = %.2f V is below the minimum of %g V", ddvdh(r), DDVDH_LEAST);
    }
    forbid(c, !r->VCOMG && r->VML < LEAST_VML, "8.2.16",
           "VML in R14h is below 10h, which is prohibited", "set VML to 10h or more");
    review_margins(c, r);
}

/* ---- Gamma ---- */

typedef struct ladder {
    unsigned fine[6], gradient[2], amplitude, reference;
} ladder;

static double between(double low, double high, double share)
{
    return low + (high - low) * share;
}

/* The eight reference voltages. Guess: the gradient goes in equal steps, as in figure 35; its table
 * skips one before the last two. */
static void taps(const ladder *l, double top, double *v)
{
    v[0] = top * (450 - 3 * l->amplitude) / 450;
    v[63] = top * (20 + 4 * l->reference) / 450;
    double upper = between(v[63], v[0], (270 - 5 * l->gradient[0]) / 350.0);
    double lower = between(v[63], v[0], (80 + 5 * l->gradient[1]) / 350.0);
    v[1] = between(upper, v[0], (45 - 3 * l->fine[0]) / 48.0);
    v[8] = between(lower, upper, (219 - 3 * l->fine[1]) / 222.0);
    v[20] = between(lower, upper, (171 - 3 * l->fine[2]) / 222.0);
    v[43] = between(lower, upper, (51 + 3 * l->fine[3]) / 222.0);
    v[55] = between(lower, upper, (3 + 3 * l->fine[4]) / 222.0);
    v[62] = between(v[63], lower, (3 + 3 * l->fine[5]) / 48.0);
}

static void levels(const ladder *l, double top, double *v)
{
    static const double from_v1[] = {28, 42, 60, 69, 78, 87};
    taps(l, top, v);
    for (unsigned i = 0; i < COUNT_OF(from_v1); i++) {
        v[2 + i] = between(v[1], v[8], from_v1[i] / 96);
        v[56 + i] = between(v[55], v[62], 9.0 * (i + 1) / 96);
    }
    ladder_fill(v, 8, 20);
    ladder_fill(v, 20, 43);
    ladder_fill(v, 43, 55);
}

static void both_ladders(const ili9225_registers *r, double *positive, double *negative)
{
    ladder p = {
        {r->KP0, r->KP1, r->KP2, r->KP3, r->KP4, r->KP5}, {r->RP0, r->RP1}, r->VRP0, r->VRP1};
    ladder n = {
        {r->KN0, r->KN1, r->KN2, r->KN3, r->KN4, r->KN5}, {r->RN0, r->RN1}, r->VRN0, r->VRN1};
    levels(&p, gvdd(r), positive);
    levels(&n, gvdd(r), negative);
}

/* Data d selects V(63-d) in one polarity and V(d) in the other (8.2.7). */
void ili9225_voltages(const chip *c, double *volts)
{
    double positive[64];
    double negative[64];
    vcom v = common(c);
    both_ladders(ili9225_regs(c), positive, negative);
    for (unsigned d = 0; d < 64; d++) {
        volts[d] = vcom_rms(v, positive[63 - d], negative[d]);
    }
}

void ili9225_figures(const chip *c, figures *f)
{
    const ili9225_registers *r = ili9225_regs(c);
    double positive[64];
    double negative[64];
    vcom v = common(c);
    both_ladders(r, positive, negative);
    figures_add(f, "vci1_v", vci1(r));
    figures_add(f, "ddvdh_v", ddvdh(r));
    figures_add(f, "vgh_v", vgh(r));
    figures_add(f, "vgl_v", vgl(r));
    figures_add(f, "gvdd_v", gvdd(r));
    figures_add(f, "vcomh_v", v.high);
    figures_add(f, "vcoml_v", v.low);
    figures_add(f, "pixel_dc_v", vcom_dc(v, positive[63 - MID_GREY], negative[MID_GREY]));
    figures_add_list(f, "gamma_positive_v", positive, 64);
    figures_add_list(f, "gamma_negative_v", negative, 64);
}
