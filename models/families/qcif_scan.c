/* What the gates and sources show (9.2.3, 9.2.6, 9.2.17 to 9.2.20). */
#include "families/qcif.h"

/* Guess: RTN adds to 16 clocks, as on the ILI9225; the datasheet's "0 clocks" cannot be all. */
enum { LINE_CLOCKS = 16 };

/* Under the RGB interface the outputs follow the sync signals by this many lines (9.2.7). */
enum { RGB_DELAY = 2 };

/* Guess: the reserved NL=0 drives all lines, since a working driver leaves it so. */
static unsigned lines(const qcif_registers *r)
{
    return r->NL == 0 || r->NL * 8 > QCIF_ROWS ? QCIF_ROWS : r->NL * 8U;
}

/* The back porch begins as FMARK falls (9.2.7). Guess: the pulse is one line long. */
scan_timing qcif_timing(const chip *c)
{
    const qcif_registers *r = qcif_regs(c);
    const qcif *q = (const qcif *)c;
    bool halted = r->D == 0 || q->rest || (!r->OSC_EN && !r->DM);
    return (scan_timing){.mode = halted ? SCAN_HALTED : (r->DM ? SCAN_RGB : SCAN_FREE),
                         .line_period = clocks_at(LINE_CLOCKS + r->RTN, q->variant->oscillator(c)),
                         .back_porch = r->BP + (r->DM ? RGB_DELAY : 0U),
                         .lines = lines(r),
                         .front_porch =
                             r->DM && r->FP >= RGB_DELAY ? r->FP - (unsigned)RGB_DELAY : r->FP,
                         .pulse = r->TEMON ? PULSE_LAST_SLOT : PULSE_OFF};
}

/* With SM=1 the odd gates come first, and SCN=0Eh starts the even ones. */
static unsigned gate(const qcif_registers *r, unsigned n)
{
    enum { FIRST_EVEN_SCN = 0x0e, HALF = QCIF_ROWS / 2 };
    bool second_half = r->SM && r->SCN >= FIRST_EVEN_SCN;
    unsigned position = n + (second_half ? HALF + 8U * (r->SCN - FIRST_EVEN_SCN) : 8U * r->SCN);
    if (position >= QCIF_ROWS) {
        return QCIF_ROWS; /* guess: the scan does not wrap round */
    }
    if (r->SM) {
        position = position < HALF ? 2 * position : 2 * (position - HALF) + 1;
    }
    return r->GS ? QCIF_ROWS - 1 - position : position;
}

/* The scroll area is cut to the partial area (9.2.18). */
static unsigned scroll_first(const qcif_registers *r)
{
    return r->SSA > r->SS1 ? r->SSA : r->SS1;
}

static unsigned scroll_last(const qcif_registers *r)
{
    unsigned last = r->SEA < r->SE1 ? r->SEA : r->SE1;
    return last < QCIF_ROWS ? last : QCIF_ROWS - 1;
}

static bool scroll_fits(const qcif_registers *r)
{
    return scroll_first(r) + r->SST <= scroll_last(r);
}

/* Guess: the partial area counts scan lines, so it moves with SCN and GS. */
scan_line qcif_line(const chip *c, unsigned bank, unsigned n)
{
    (void)bank;
    const qcif_registers *r = qcif_regs(c);
    const qcif_variant *variant = ((const qcif *)c)->variant;
    if (!r->DM && variant->interlaced && variant->interlaced(c)) {
        n = indexed_interlaced_row(n, lines(r));
    }
    scan_line line = {gate(r, n), n,
                      LINE_DRIVEN | (r->CL ? LINE_TOP_BIT : 0U) | (r->REV ? LINE_INVERT : 0U)};
    if (r->DM) {
        return line; /* no partial display or scroll under the RGB interface (8.4.6) */
    }
    if (n < r->SS1 || n > r->SE1) {
        line.style = LINE_DRIVEN | LINE_FLAT;
    } else if (scroll_fits(r)) {
        line.row = scrolled(n, scroll_first(r), scroll_last(r), r->SST);
    }
    return line;
}

void qcif_why_stopped(const chip *c, remark *missing)
{
    const qcif_registers *r = qcif_regs(c);
    blank_if(missing, r->STB, "STB=1 in R10h (standby)");
    blank_if(missing, !r->OSC_EN && !r->DM, "OSC_EN=0 in R0Fh");
}

void qcif_why_blank(const chip *c, remark *missing)
{
    const qcif_registers *r = qcif_regs(c);
    blank_if(missing, !r->GON, "GON=0 in R07h");
    blank_if(missing, r->D != 3, "D1,D0 in R07h are not 11");
}

void qcif_review(chip *c)
{
    const qcif_registers *r = qcif_regs(c);
    forbid(c, gate(r, lines(r) - 1) == QCIF_ROWS, qcif_section(c, R_GATE_SCAN),
           "SCN and NL together scan past the last gate", "keep 8 x SCN + lines at or below 220");
    forbid(c, r->SS1 > r->SE1, qcif_section(c, R_PARTIAL_END),
           "the partial area ends (SE1) before it starts (SS1): no line is shown",
           "R34h holds the end, R35h the start");
    forbid(c, r->SST && !scroll_fits(r), qcif_section(c, R_SCROLL_STEP),
           "SSA + SST lies beyond SEA, which switches scrolling off",
           "keep SST below the height of the scroll area; R31h holds its end, R32h its start");
    forbid(c, r->DM && (r->SST || r->SS1 || r->SE1 < QCIF_ROWS - 1),
           qcif_of(c)->variant->sections.rgb_limits,
           "scroll and partial display do not work under the RGB interface",
           "switch them off, or clear DM");
    if (r->HSA > r->HEA || r->VSA > r->VEA) {
        ram_check_window(c, &(counter){.x = {.start = r->HSA, .end = r->HEA},
                                       .y = {.start = r->VSA, .end = r->VEA}});
    }
}
