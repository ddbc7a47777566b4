/* Supplies, the grey-scale voltages and the NVM (9.2.22 to 9.2.33, 13). */
#include "st7775r.h"

#define VDD 2.75 /* typical */
#define VGH_MAX 15.0
#define VGL_MIN (-12.4)
#define VCOM_MIN (-2.0)
#define VCOM_MAX (-0.425)
#define GATE_SWING_MAX 27.4
#define ROUNDING 0.001

enum { VMF_CENTRE = 0x10 };
enum { NVM_ERASE = 0xc5, NVM_PROGRAM = 0x3a, NVM_GO = 0xa5 };

static double avdd(const st7775r_registers *r)
{
    return 4.5 + 0.1 * r->AVDDS;
}

static double vgh(const st7775r_registers *r)
{
    const double by_vghbt[] = {2 * avdd(r) + VDD, 3 * avdd(r), 3 * avdd(r) + VDD, 4 * avdd(r)};
    return by_vghbt[r->VGHBT];
}

static double vgl(const st7775r_registers *r)
{
    static const double by_vglsel[] = {-7.5, -10, -12.5, -13};
    return by_vglsel[r->VGLSEL];
}

static double avcl(const st7775r_registers *r)
{
    return -4.5 - 0.1 * r->AVCLS;
}

/* An amplifier cannot go beyond its supply. */
static double gvdd(const st7775r_registers *r)
{
    return fmin(4.7 - 0.05 * r->VRHP, avdd(r));
}

static double gvcl(const st7775r_registers *r)
{
    return fmax(-4.7 + 0.05 * r->VRHN, avcl(r));
}

/* Guess: a positive offset makes VCOM more negative, as a higher VCM does. */
static vcom common(const chip *c)
{
    const st7775r *s = (const st7775r *)c;
    double volts = -0.425 - 0.025 * (s->r.VCM + s->vcom_offset - VMF_CENTRE);
    return (vcom){volts, volts, c->settings.value[SET_FEEDTHROUGH]};
}

static void check_vcom(chip *c)
{
    double volts = common(c).low;
    if (volts < VCOM_MIN - ROUNDING || volts > VCOM_MAX + ROUNDING) {
        report(c, WARNING(DIAG_OVER_VOLTAGE, 0, "7.2", "change VCM in RB0h, or VMF in RFEh"),
               "VCOM = %.3f V is outside its rating of %g to %g V", volts, VCOM_MIN, VCOM_MAX);
    }
}

void st7775r_check_supplies(chip *c)
{
    const st7775r_registers *r = st7775r_regs(c);
    problem p = WARNING(DIAG_OVER_VOLTAGE, 0, "7.1, 7.2",
                        "lower VGHBT or VGLSEL in RB0h, or AVDDS in RB2h");
    if (vgh(r) > VGH_MAX + ROUNDING) {
        report(c, p, "VGH = %.2f V exceeds %g V", vgh(r), VGH_MAX);
    }
    if (vgl(r) < VGL_MIN - ROUNDING) {
        report(c, p, "VGL = %.2f V is beyond the rating of %g V", vgl(r), VGL_MIN);
    }
    if (vgh(r) - vgl(r) > GATE_SWING_MAX + ROUNDING) {
        report(c, p, "VGH - VGL = %.2f V exceeds %g V; above 30 V the chip may be damaged",
               vgh(r) - vgl(r), GATE_SWING_MAX);
    }
    check_vcom(c);
}

/* An approximation: the datasheet's ladder is lost. Ten taps sit at shares of the reference voltage
 * that are usual for TN glass, and each step of a tap's field lowers it a little. */
static void ladder(double reference, const unsigned *steps, unsigned vrf, unsigned vos, double *v)
{
    static const struct {
        unsigned level;
        double share;
    } taps[] = {{0, 1.00},  {1, 0.94},  {4, 0.82},  {8, 0.72},  {20, 0.58},
                {31, 0.50}, {43, 0.42}, {55, 0.31}, {62, 0.16}, {63, 0.10}};
    double top = reference * (1 - 0.012 * vrf);
    double bottom = reference * 0.012 * vos;
    for (size_t i = 0; i < COUNT_OF(taps); i++) {
        v[taps[i].level] = bottom + (top - bottom) * (taps[i].share - 0.006 * steps[i]);
        ladder_fill(v, i ? taps[i - 1].level : 0, taps[i].level);
    }
}

/* V0 to V63. */
static void ladders(const st7775r_registers *r, double *positive, double *negative)
{
    const unsigned p[] = {r->SELV0P, r->SELV1P, r->KP0, r->KP1,     r->KP2,
                          r->KP3,    r->KP4,    r->KP5, r->SELV62P, r->SELV63P};
    const unsigned n[] = {r->SELV0N, r->SELV1N, r->KN0, r->KN1,     r->KN2,
                          r->KN3,    r->KN4,    r->KN5, r->SELV62N, r->SELV63N};
    ladder(gvdd(r), p, r->VRF0P, r->VOS0P, positive);
    ladder(gvcl(r), n, r->VRF0N, r->VOS0N, negative);
}

void st7775r_voltages(const chip *c, double *volts)
{
    double positive[64];
    double negative[64];
    ladders(st7775r_regs(c), positive, negative);
    vcom v = common(c);
    for (unsigned level = 0; level < 64; level++) {
        volts[level] = vcom_rms(v, positive[63 - level], negative[63 - level]);
    }
}

void st7775r_figures(const chip *c, figures *f)
{
    const st7775r_registers *r = st7775r_regs(c);
    double positive[64];
    double negative[64];
    ladders(r, positive, negative);
    figures_add(f, "gvdd_v", gvdd(r));
    figures_add(f, "gvcl_v", gvcl(r));
    figures_add(f, "avdd_v", avdd(r));
    figures_add(f, "avcl_v", avcl(r));
    figures_add(f, "vgh_v", vgh(r));
    figures_add(f, "vgl_v", vgl(r));
    figures_add(f, "vcom_v", common(c).low);
    figures_add(f, "pixel_dc_v",
                vcom_dc(common(c), positive[63 - MID_GREY], negative[63 - MID_GREY]));
}

void st7775r_vcom_offset(chip *c)
{
    st7775r *s = st7775r_of(c);
    s->vcom_offset = s->r.VMF_EN ? s->r.VMF : s->vcom_offset;
    check_vcom(c);
}

void st7775r_load_nvm(chip *c)
{
    st7775r *s = st7775r_of(c);
    s->nvm.operation = 0;
    if (s->nvm.programmed) {
        s->r.shared.ID_CODE = s->r.NVM_ID = s->nvm.id;
        s->r.VMF = s->nvm.vmf;
    }
    s->vcom_offset = s->r.VMF;
}

/* Guesses: VPP is taken as applied, and programming only sets bits until the next erase. */
static void run_nvm_operation(st7775r *s)
{
    if (s->nvm.operation == NVM_ERASE) {
        s->nvm = (st7775r_nvm){0};
    } else {
        s->nvm = (st7775r_nvm){true, s->nvm.id | s->r.NVM_ID, s->nvm.vmf | s->vcom_offset, 0};
        chip_hold_off(&s->qcif.chip, 20 * LCDEMU_MS, "programming the NVM", "9.2.30");
        report(&s->qcif.chip,
               NOTE(DIAG_NVM, 0, "9.2.30", "a real chip needs 7.5 V on VPP for this"),
               "the NVM now holds ID=%Xh and VMF=%02Xh", s->nvm.id, s->nvm.vmf);
    }
    s->r.shared.ID_CODE = s->nvm.id;
}

void st7775r_nvm_command(chip *c)
{
    st7775r *s = st7775r_of(c);
    problem p =
        WARNING(DIAG_NVM, 0, "9.2.30",
                "write RFFh=01h and RFAh=86h, then RDFh=C5h, A5h to erase and 3Ah, A5h to program");
    if (!s->r.CMD2_EN || !s->r.PROG_MODE || !s->r.NVM_PROG) {
        report(c, p, "RDFh has no effect: CMD2_EN, PROG_MODE and NVM_PROG are not all set");
    } else if (s->r.NVM_CMD == NVM_ERASE || s->r.NVM_CMD == NVM_PROGRAM) {
        s->nvm.operation = s->r.NVM_CMD;
    } else if (s->r.NVM_CMD == NVM_GO && s->nvm.operation) {
        run_nvm_operation(s);
    } else {
        report(c, p, "RDFh=%02Xh is not the next step of an erase or a program", s->r.NVM_CMD);
    }
}
