/* The two resistor ladders that make V0 to V63 (Tables 54 to 61). Resistances are in units of R. */
#include "hd66772.h"

typedef struct ladder {
    unsigned pk[6];
    unsigned vrh, vrl, vr;
} ladder;

static unsigned total(const ladder *l)
{
    return 128 + l->vrh + l->vrl + l->vr;
}

/* The voltage `share` of the way from `low` up to `high`. */
static double between(double low, double high, double share)
{
    return low + (high - low) * share;
}

/* The eight reference voltages (Tables 58, 59). */
static void taps(const ladder *l, double top, double *v)
{
    double per_r = top / total(l);
    v[0] = top;
    v[1] = top - per_r * (5 + 4 * l->pk[0]);
    v[8] = top - per_r * (33 + l->vrh + l->pk[1]);
    v[20] = top - per_r * (45 + l->vrh + l->pk[2]);
    v[43] = top - per_r * (68 + l->vrh + l->pk[3]);
    v[55] = top - per_r * (80 + l->vrh + l->pk[4]);
    v[62] = top - per_r * (87 + l->vrh + l->vrl + 4 * l->pk[5]);
    v[63] = top - per_r * (120 + l->vrh + l->vrl);
}

/* The levels between them (Table 60). */
static void levels(const ladder *l, double top, double *v)
{
    taps(l, top, v);
    v[3] = between(v[8], v[1], 450.0 / 800);
    v[2] = between(v[3], v[1], 8.0 / 24);
    v[4] = between(v[8], v[3], 16.0 / 24);
    v[60] = between(v[62], v[55], 350.0 / 800);
    v[59] = between(v[60], v[55], 8.0 / 24);
    v[61] = between(v[62], v[60], 16.0 / 24);
    ladder_fill(v, 4, 8);
    ladder_fill(v, 8, 20);
    ladder_fill(v, 20, 43);
    ladder_fill(v, 43, 55);
    ladder_fill(v, 55, 59);
}

/* Guess: the formulas' EXVR is VDR, the one resistor that the text puts above both ladders. */
static void both_ladders(const chip *c, double *positive, double *negative)
{
    const hd66772_registers *r = hd66772_regs(c);
    ladder p = {
        {r->PKP0, r->PKP1, r->PKP2, r->PKP3, r->PKP4, r->PKP5}, 4U * r->PRP0, 4U * r->PRP1, r->VRP};
    ladder n = {
        {r->PKN0, r->PKN1, r->PKN2, r->PKN3, r->PKN4, r->PKN5}, 4U * r->PRN0, 4U * r->PRN1, r->VRN};
    double parallel = (double)total(&p) * total(&n) / (total(&p) + total(&n));
    double top = hd66772_vdh(c) * parallel / (parallel + 4 * r->VDR);
    levels(&p, top, positive);
    levels(&n, top, negative);
}

/* Data d selects V(63-d) in one polarity and V(d) in the other (Table 31). */
void hd66772_voltages(const chip *c, double *volts)
{
    double positive[64];
    double negative[64];
    both_ladders(c, positive, negative);
    vcom v = hd66772_vcom(c);
    for (unsigned d = 0; d < 64; d++) {
        volts[d] = vcom_rms(v, positive[63 - d], negative[d]);
    }
}

void hd66772_figures(const chip *c, figures *f)
{
    double positive[64];
    double negative[64];
    both_ladders(c, positive, negative);
    vcom v = hd66772_vcom(c);
    figures_add(f, "vdh_v", hd66772_vdh(c));
    figures_add(f, "vcomh_v", v.high);
    figures_add(f, "vcoml_v", v.low);
    figures_add(f, "pixel_dc_v", vcom_dc(v, positive[63 - MID_GREY], negative[MID_GREY]));
    figures_add_list(f, "gamma_positive_v", positive, 64);
    figures_add_list(f, "gamma_negative_v", negative, 64);
}

/* DDVDH may be 5.5 V at most, and VDH must stay 0.5 V below it. */
void hd66772_gamma_review(chip *c)
{
    double positive[64];
    double negative[64];
    both_ladders(c, positive, negative);
    if (hd66772_vdh(c) > 5.0) {
        report(c, WARNING(DIAG_OVER_VOLTAGE, 0, "Table 1, Table 60", "lower VRH in R13h, or VCI"),
               "VDH = %.2f V (V0 = %.2f V) exceeds 5.0 V, which is 0.5 V below the highest DDVDH",
               hd66772_vdh(c), positive[0]);
    }
    forbid(c, positive[55] <= 1.1 || negative[55] <= 1.1, "Table 60",
           "the gamma settings put V55 at or below 1.1 V",
           "raise VRP and VRN in R11h, or lower PRP0 and PRN0");
}
