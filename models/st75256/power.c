/* V0, the grey levels' voltages and the OTP (7.4, 7.5, 9.2.21, 10.3). */
#include "st75256.h"

#include "base/units.h"

#include <math.h>

#define V0_MOST 18.0
#define CELSIUS_MOST 80
#define SETTLING_TIME (50 * LCDEMU_MS)

/* Guess: the two codes that the table lacks act like its last. */
static unsigned bias(const st75256_registers *r)
{
    return r->BS <= 5 ? 14U - r->BS : 9;
}

/* Table 4: from 24 C, each band of 8 degrees adds its own slope on the way down, and takes it away
 * on the way up. */
static double compensation(const st75256_registers *r, double celsius)
{
    const unsigned slopes[] = {r->MT0, r->MT1, r->MT2, r->MT3, r->MT4, r->MT5, r->MT6, r->MT7,
                               r->MT8, r->MT9, r->MTA, r->MTB, r->MTC, r->MTD, r->MTE, r->MTF};
    double volts = 0;
    for (unsigned band = 0; band < COUNT_OF(slopes); band++) {
        double low = -40.0 + 8 * band;
        double from = fmin(fmax(celsius, low), low + 8);
        double to = fmin(fmax(24, low), low + 8);
        volts += 0.005 * slopes[band] * (to - from);
    }
    return volts;
}

static double v0_asked(const chip *c)
{
    const st75256_unit *u = st75256_unit_at(c, MASTER);
    return 3.6 + 0.04 * (u->r.Vop + u->vop_steps) +
           compensation(&u->r, c->settings.value[SET_TEMPERATURE]);
}

/* An approximation: the booster has no losses. */
static double booster_limit(const chip *c)
{
    const st75256_registers *r = &st75256_unit_at(c, MASTER)->r;
    return r->DS ? HUGE_VAL : c->settings.value[SET_VCC] * (r->BST ? 10 : 8);
}

static double v0(const chip *c)
{
    return fmax(0, fmin(v0_asked(c), booster_limit(c)));
}

void st75256_check_v0(chip *c)
{
    if (v0_asked(c) > V0_MOST + 1e-6) {
        report(c,
               WARNING(DIAG_OVER_VOLTAGE, 0, "7.4.2",
                       "keep Vop at or below 168h, and lower still for the cold"),
               "V0 = %.2f V exceeds the rating of %.0f V", v0_asked(c), V0_MOST);
    }
}

void st75256_review_power(chip *c)
{
    double vg = 2 * v0(c) / bias(&st75256_unit_at(c, MASTER)->r);
    st75256_check_v0(c);
    forbid(c, c->settings.value[SET_TEMPERATURE] > CELSIUS_MOST, "12",
           "the temperature is above the rating of 80 C", "keep the module cooler");
    if (vg < 1.8 - 1e-6) {
        report(
            c,
            WARNING(DIAG_FORBIDDEN_SETTING, 0, "7.4.2", "raise Vop, or choose a bias nearer 1/9"),
            "V0 = %.2f V gives VG = %.2f V, below the minimum of 1.8 V", v0(c), vg);
    } else if (vg > c->settings.value[SET_VCC] + 1e-6) {
        report(c, WARNING(DIAG_OVER_VOLTAGE, 0, "6.1", "lower Vop, or choose a bias nearer 1/14"),
               "VG = %.2f V exceeds the supply of %.2f V", vg, c->settings.value[SET_VCC]);
    }
}

/* Guess: a grey level selects the pixel for GL/31 or GD/31 of its line time. */
void st75256_voltages(const chip *c, double *volts)
{
    const st75256_registers *r = &st75256_unit_at(c, MASTER)->r;
    const double on[] = {0, r->GL / 31.0, r->GD / 31.0, 1};
    for (size_t code = 0; code < COUNT_OF(on); code++) {
        volts[code] = stn_rms(v0(c), bias(r), st75256_duty(r), on[code]);
    }
}

void st75256_figures(const chip *c, figures *f)
{
    const st75256_unit *u = st75256_unit_at(c, MASTER);
    figures_add(f, "lcd_voltage_v", v0(c));
    figures_add(f, "vop_steps", u->vop_steps);
    figures_add(f, "bias", bias(&u->r));
    figures_add(f, "duty", st75256_duty(&u->r));
}

double st75256_describe_drive(const chip *c, remark *how)
{
    const st75256_registers *r = &st75256_unit_at(c, MASTER)->r;
    text_append(how->text, sizeof how->text, "at duty %u, bias 1/%u", st75256_duty(r), bias(r));
    return v0(c);
}

void st75256_watch_modes(chip *c)
{
    st75256_unit *u = st75256_unit_of(c);
    u->dark_after = u->was_on && !u->r.DSP ? c->now + SETTLING_TIME : u->dark_after;
    u->awake_after = !u->was_awake && !u->r.SLP ? c->now + SETTLING_TIME : u->awake_after;
    u->was_on = u->r.DSP;
    u->was_awake = !u->r.SLP;
}

static void check_settled(chip *c, lcdemu_severity severity, lcdemu_time end, const char *what,
                          const char *after)
{
    if (c->now < end) {
        report(c, (problem){DIAG_TOO_SOON, severity, 0, "10.3.2", "wait longer"},
               "%s came %s after %s; the datasheet's flow waits %s", what,
               format_time(c->now + SETTLING_TIME - end).text, after,
               format_time(SETTLING_TIME).text);
    }
}

/* Most drivers do not wait here, and work. */
void st75256_power_control(chip *c)
{
    const st75256_unit *u = st75256_unit_of(c);
    if (u->r.VB || u->r.VF || u->r.VR) {
        check_settled(c, LCDEMU_NOTE, u->awake_after, "Power Control", "Sleep Out");
    }
}

void st75256_enable_otp(chip *c)
{
    const st75256_unit *u = st75256_unit_of(c);
    if (u->r.EOTP) {
        check_settled(c, LCDEMU_WARNING, u->dark_after, "Enable OTP", "Display OFF");
    }
}

void st75256_otp_control(chip *c)
{
    st75256_unit *u = st75256_unit_of(c);
    u->otp_access = true;
    if (u->r.WR_RD) {
        chip_hold_off(c, 100 * LCDEMU_MS, "enabling OTP Write", "10.3.2");
    } else {
        chip_hold_off(c, 10 * LCDEMU_MS, "enabling OTP Read", "10.3.2");
    }
}

/* Guesses: VPP is taken as applied, and the OTP holds the Vop steps, once. */
void st75256_otp_write(chip *c)
{
    st75256_unit *u = st75256_unit_of(c);
    problem p = WARNING(DIAG_NVM, 0, "10.3.2",
                        "send 39h D6h 10h, then 31h E4h 99h, E5h 0Fh, E0h 20h and E2h, once");
    if (!u->r.EOTP || u->r.Ctrl || !u->otp_access || !u->r.WR_RD) {
        report(c, p, "OTP Write has no effect: it needs EOTP=1, Ctrl=0 and WR/RD=1");
    } else if (u->otp_programmed) {
        report(c, p, "OTP Write has no effect: the OTP was programmed before");
    } else {
        forbid(c, u->r.DSP, "10.3.2", "the OTP was programmed with the display on",
               "send AEh, and wait 50 ms, first");
        u->otp_programmed = true;
        u->otp_steps = u->vop_steps;
        chip_hold_off(c, 100 * LCDEMU_MS, "OTP Write", "10.3.2");
        report(c, NOTE(DIAG_NVM, 0, "10.3", "a real chip needs 6.5 V on VPP for this"),
               "the OTP now holds a Vop offset of %d steps", u->otp_steps);
    }
}

void st75256_otp_read(chip *c)
{
    st75256_unit *u = st75256_unit_of(c);
    if (!u->otp_access || u->r.WR_RD) {
        report(c, WARNING(DIAG_NVM, 0, "10.3.2", "send E0h 00h first"),
               "OTP Read has no effect: reading is not enabled");
        return;
    }
    u->vop_steps = u->otp_steps;
    chip_hold_off(c, 20 * LCDEMU_MS, "OTP Read", "10.3.2");
}
