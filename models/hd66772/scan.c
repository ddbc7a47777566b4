/* What the gates and sources show. */
#include "hd66772.h"

enum { LINE_CLOCKS = 16, FIELDS_INTERLACED = 3 };

/* Under the RGB interface the outputs follow the sync signals by this many lines. */
enum { RGB_DELAY = 2 };

static unsigned lines(const hd66772_registers *r)
{
    return r->NL < ROWS / 8 ? 8U * (r->NL + 1U) : ROWS;
}

/* Guess: the prohibited DM=11 runs on the internal clock. */
static bool is_external(const hd66772_registers *r)
{
    return r->DM == DM_RGB || r->DM == DM_VSYNC;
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
        .lines = lines(r),
        .front_porch = r->FP > delay ? r->FP - delay : 0};
}

/* Interlace drives every third row in each of three fields. Guess: the porches stay in one piece.
 */
unsigned hd66772_raster_row(const chip *c, unsigned n)
{
    const hd66772_registers *r = hd66772_regs(c);
    if (hd66772_gate_in_force(c)->FLD != FIELDS_INTERLACED || is_external(r)) {
        return n;
    }
    unsigned first = 0;
    for (;; first++) {
        unsigned in_field = (lines(r) - first + FIELDS_INTERLACED - 1) / FIELDS_INTERLACED;
        if (n < in_field || first == FIELDS_INTERLACED - 1) {
            return first + FIELDS_INTERLACED * n;
        }
        n -= in_field;
    }
}

static unsigned gate(const chip *c, unsigned row)
{
    const hd66772_registers *g = hd66772_gate_in_force(c);
    unsigned gates = (unsigned)c->settings.value[SET_GATES];
    unsigned position = 8U * g->SCN + row;
    if (position >= gates || row >= lines(g)) {
        return ROWS; /* guess: the scan does not wrap round */
    }
    return g->GS ? gates - 1 - position : position;
}

scan_line hd66772_line(const chip *c, unsigned bank, unsigned n)
{
    (void)bank;
    const hd66772_registers *r = hd66772_regs(c);
    unsigned row = hd66772_raster_row(c, n);
    scan_line line = {gate(c, row), row,
                      LINE_DRIVEN | (r->CL ? LINE_TOP_BIT : 0U) | (r->REV ? LINE_INVERT : 0U)};
    if (is_external(r)) {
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

static void review_screens(chip *c, const hd66772_registers *r)
{
    static const char section[] = "Screen-division Driving Function";
    forbid(c, r->SS1 > r->SE1 || (r->SPT && r->SS2 > r->SE2), section,
           "a screen ends before it starts", "R42h and R43h hold the end in the high byte");
    forbid(c, r->SPT && r->SS2 <= r->SE1, section,
           "with SPT=1 the second screen must start after the first ends", "keep SE1 below SS2");
    forbid(c,
           is_external(r) &&
               (r->SPT || r->VLE1 || r->VLE2 || r->FLD == FIELDS_INTERLACED || r->LG || r->SS1),
           "Table 41",
           "screens, scroll, interlace and compare writes do not work under the RGB or VSYNC "
           "interface",
           "switch them off, or set DM=00");
}

void hd66772_review(chip *c)
{
    const hd66772_registers *r = hd66772_regs(c);
    forbid(c, 8U * r->SCN + lines(r) > c->settings.value[SET_GATES], "Gate Scan Position (R40h)",
           "SCN and NL together scan past the last gate", "lower one of them");
    forbid(c, r->DM == DM_VSYNC && r->BP + r->FP != 16, "Table 16",
           "the VSYNC interface needs FP + BP = 16", "change R08h");
    forbid(c, r->DM == DM_VSYNC && r->AM, "Usage on VSYNC Interface",
           "the VSYNC interface needs AM=0", "write row by row");
    forbid(c, r->FLD == FIELDS_INTERLACED && (r->BP != 3 || r->FP != 5), "Table 16",
           "interlace (FLD=11) needs BP=3 and FP=5", "write R08h=0503h");
    review_screens(c, r);
    hd66772_gate_review(c);
    hd66772_standby_review(c);
    hd66772_gamma_review(c);
}
