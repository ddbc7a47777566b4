/* A DCS controller's grey-scale voltages: GAMSET's curves, and the ladders of the vendors. */
#include "base/bits.h"
#include "families/dcs_internal.h"

#include <math.h>

#define MONITOR_GAMMA 2.2

/* A value that selects no curve changes nothing. */
void dcs_gamma(chip *c)
{
    dcs *d = dcs_of(c);
    dcs_registers *r = dcs_regs(c);
    bool valid = count_bits(r->GC) == 1 && r->GC < 16 && d->is->gammas[lowest_bit(r->GC)] > 0;
    forbid(c, !valid, c->model->sections.commands,
           "GAMSET selects no single curve that the chip has, and is ignored",
           d->is->gammas[1] > 0 ? "send 01h, 02h, 04h or 08h" : "send 01h");
    dcs_set_at_vsync(c, &r->curve, valid ? lowest_bit(r->GC) : r->curve);
    r->GC = (uint16_t)(1U << r->curve);
}

/* ---- Ladders ---- */

void dcs_ladder(const dcs_tap *taps, const uint16_t *values, double top, double bottom,
                double *volts)
{
    double v[DCS_BOTTOM + 1] = {[DCS_TOP] = top, [DCS_BOTTOM] = bottom};
    bool is_tap[DCS_LEVELS] = {false};
    for (const dcs_tap *t = taps; t->steps; t++) {
        double share = (double)(t->base - values[t->level]) / t->steps;
        volts[t->level] = v[t->level] = v[t->below] + (v[t->above] - v[t->below]) * share;
        is_tap[t->level] = true;
    }
    for (unsigned from = 0, level = 1; level < DCS_LEVELS; level++) {
        if (is_tap[level]) {
            ladder_fill(volts, from, level);
            from = level;
        }
    }
}

/* clang-format off */

/* ST7789VW 8.19. */
static const dcs_tap sitronix_taps[] = {
    {0, DCS_TOP, DCS_BOTTOM, 129, 129}, {1, DCS_TOP, DCS_BOTTOM, 128, 129},
    {2, DCS_TOP, DCS_BOTTOM, 128, 129}, {20, DCS_TOP, DCS_BOTTOM, 128, 129},
    {43, DCS_TOP, DCS_BOTTOM, 128, 129}, {61, DCS_TOP, DCS_BOTTOM, 64, 129},
    {62, DCS_TOP, DCS_BOTTOM, 64, 129}, {63, DCS_TOP, DCS_BOTTOM, 23, 129},
    {4, 2, 20, 57, 60}, {6, 2, 20, 47, 60}, {13, 2, 20, 21, 60},
    {27, 20, 43, 20, 25}, {36, 20, 43, 11, 25},
    {50, 43, 61, 54, 60}, {57, 43, 61, 44, 60}, {59, 43, 61, 34, 60},
    {.steps = 0},
};

/* The levels that J0 (below 32) or J1 bends, in per cent of the way up between two taps. */
static const struct {
    uint8_t level, above, below, percent[4];
} sitronix_bends[] = {
    {3, 2, 4, {50, 56, 50, 60}}, {5, 4, 6, {50, 44, 50, 42}},
    {7, 6, 13, {86, 71, 80, 66}}, {8, 6, 13, {71, 57, 63, 49}},
    {9, 6, 13, {57, 40, 49, 34}}, {10, 6, 13, {43, 29, 34, 23}},
    {11, 6, 13, {29, 17, 20, 14}}, {12, 6, 13, {14, 6, 9, 6}},
    {51, 50, 57, {86, 86, 86, 89}}, {52, 50, 57, {71, 71, 77, 80}},
    {53, 50, 57, {57, 60, 63, 69}}, {54, 50, 57, {43, 46, 46, 51}},
    {55, 50, 57, {29, 34, 31, 37}}, {56, 50, 57, {14, 17, 14, 20}},
    {58, 57, 59, {50, 56, 47, 47}}, {60, 59, 61, {50, 50, 50, 53}},
};

/* clang-format on */

void dcs_sitronix_ladder(const chip *c, unsigned polarity, double top, double bottom, double *volts)
{
    const dcs_registers *r = dcs_regs(c);
    dcs_ladder(sitronix_taps, r->tap[polarity], top, bottom, volts);
    for (size_t i = 0; i < COUNT_OF(sitronix_bends); i++) {
        unsigned level = sitronix_bends[i].level;
        double low = volts[sitronix_bends[i].below];
        double share = sitronix_bends[i].percent[r->J[polarity][level >= DCS_LEVELS / 2]] / 100.0;
        volts[level] = low + (volts[sitronix_bends[i].above] - low) * share;
    }
}

/* ---- The voltage on a pixel ---- */

static double gamma_of(const chip *c)
{
    double gamma = dcs_seen(c)->is->gammas[dcs_regs(c)->curve];
    return gamma > 0 ? gamma : MONITOR_GAMMA;
}

/* An approximation, for a chip whose ladder is not known: it suits glass that goes evenly from
 * white at 1 V to black at 4 V. */
static void even_ladders(const chip *c, dcs_ladders *l)
{
    (void)c;
    for (unsigned level = 0; level < DCS_LEVELS; level++) {
        l->volts[DCS_POSITIVE][level] = l->volts[DCS_NEGATIVE][level] = 4 - 3 * level / 63.0;
    }
}

static double mean_volts(const dcs_ladders *l, unsigned level)
{
    return (l->volts[DCS_POSITIVE][level] + l->volts[DCS_NEGATIVE][level]) / 2;
}

/* Guess: the ladders give gamma 2.2, and GAMSET's other curves move each level along them. */
void dcs_voltages(const chip *c, double *volts)
{
    const dcs_chip *is = dcs_seen(c)->is;
    double bend = gamma_of(c) / MONITOR_GAMMA;
    dcs_ladders l;
    (is->ladders ? is->ladders : even_ladders)(c, &l);
    for (unsigned level = 0; level < DCS_LEVELS; level++) {
        double at = bend == 1 ? level : 63 * pow(level / 63.0, bend);
        unsigned below = at < 63 ? (unsigned)at : 62;
        double from = mean_volts(&l, below);
        volts[63 - level] = from + (mean_volts(&l, below + 1) - from) * (at - below);
    }
}

void dcs_figures(const chip *c, figures *f)
{
    const dcs_chip *is = dcs_seen(c)->is;
    if (is->gammas[0] > 0) {
        figures_add(f, "gamma", gamma_of(c));
    }
    if (is->figures) {
        is->figures(c, f);
    }
    if (is->ladders) {
        dcs_ladders l;
        is->ladders(c, &l);
        figures_add_list(f, "gamma_positive_v", l.volts[DCS_POSITIVE], DCS_LEVELS);
        figures_add_list(f, "gamma_negative_v", l.volts[DCS_NEGATIVE], DCS_LEVELS);
    }
}
