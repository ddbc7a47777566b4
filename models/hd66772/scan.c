/* What the gates and sources show. */
#include "hd66772.h"

enum { LINE_CLOCKS = 16 };

/* Under the RGB interface the outputs follow the sync signals by this many lines. */
enum { RGB_DELAY = 2 };

/* Guess: as drivers use NL; the last rows of Table 6 disagree. */
unsigned hd66772_lines(const hd66772_registers *r)
{
    return r->NL < ROWS / 8 ? 8U * (r->NL + 1U) : ROWS;
}

scan_timing hd66772_timing(const chip *c)
{
    static const scan_mode by_dm[] = {SCAN_FREE, SCAN_RGB, SCAN_VSYNC, SCAN_FREE};
    const hd66772_registers *r = hd66772_regs(c);
    bool halted = r->D == 0 || r->SLP || r->STB || !((const hd66772 *)c)->oscillating;
    unsigned delay = r->DM == DM_RGB ? RGB_DELAY : 0;
    return (scan_timing){
        .mode = halted ? SCAN_HALTED : by_dm[r->DM],
        .line_period = clocks_at((LINE_CLOCKS + r->RTN) << r->DIV, c->settings.value[SET_OSC]),
        .back_porch = r->BP + delay,
        .lines = hd66772_lines(r),
        .front_porch = r->FP > delay ? r->FP - delay : 0};
}

unsigned hd66772_raster_row(const chip *c, unsigned n)
{
    const hd66772_registers *r = hd66772_regs(c);
    bool interlaced = hd66772_gate_in_force(c)->FLD == FIELDS_INTERLACED && !hd66772_is_external(r);
    return interlaced ? indexed_interlaced_row(n, hd66772_lines(r)) : n;
}

static unsigned gate(const chip *c, unsigned row)
{
    const hd66772_registers *g = hd66772_gate_in_force(c);
    unsigned gates = (unsigned)c->settings.value[SET_GATES];
    unsigned position = 8U * g->SCN + row;
    if (position >= gates || row >= hd66772_lines(g)) {
        return ROWS; /* guess: the scan does not wrap round */
    }
    return g->GS ? gates - 1 - position : position;
}

/* Guesses: eight colours follow each level's top bit; VLE1 scrolls the first screen (Table 9 has
 * it the other way round), and through the whole RAM. */
scan_line hd66772_line(const chip *c, unsigned bank, unsigned n)
{
    (void)bank;
    const hd66772_registers *r = hd66772_regs(c);
    unsigned row = hd66772_raster_row(c, n);
    scan_line line = {gate(c, row), row,
                      LINE_DRIVEN | (r->CL ? LINE_TOP_BIT : 0U) | (r->REV ? LINE_INVERT : 0U)};
    if (hd66772_is_external(r)) {
        return line; /* Table 41: no screens, no scroll */
    }
    bool first_screen = row >= r->SS1 && row <= r->SE1;
    bool second_screen = r->SPT && row >= r->SS2 && row <= r->SE2;
    if (!first_screen && !second_screen) {
        line.style = r->PT == 0 ? LINE_DRIVEN | LINE_FLAT : 0; /* else the gates stay off */
    } else if (first_screen ? r->VLE1 : r->VLE2) {
        line.row = scrolled(row, 0, ROWS - 1, r->VL);
    }
    return line;
}

void hd66772_why_blank(const chip *c, remark *missing)
{
    const hd66772_registers *r = hd66772_regs(c);
    const hd66772_registers *g = hd66772_gate_in_force(c);
    blank_if(missing, r->STB, "STB=1 in R10h (standby)");
    blank_if(missing, r->SLP, "SLP=1 in R10h (sleep)");
    blank_if(missing, !((const hd66772 *)c)->oscillating,
             "no R00h=0001h restarted the oscillator after standby");
    blank_if(missing, !r->GON, "GON=0 in R07h");
    blank_if(missing, !r->DTE, "DTE=0 in R07h");
    blank_if(missing, r->D != 3, "D1,D0 in R07h are not 11");
    if (g != r) {
        blank_if(missing, !r->SAP || !r->AP, "SAP or AP in R10h is 0 (amplifiers off)");
        blank_if(missing, (r->GON && !g->GON) || (r->AP && !g->AP) || (!r->SLP && g->SLP),
                 "no R0Ah=0100h sent GON, AP and SLP to the gate driver");
    }
}
