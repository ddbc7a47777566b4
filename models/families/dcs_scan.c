/* What a DCS controller shows: partial mode, scrolling, idle mode and inversion. */
#include "families/dcs.h"

/* Guess: of several bits, the lowest counts. */
unsigned dcs_curve(const dcs_registers *r)
{
    return r->GC & 0xf ? (unsigned)__builtin_ctz(r->GC) : 0;
}

void dcs_end_scrolling(chip *c)
{
    dcs_of(c)->scrolling = false;
}

void dcs_scroll_area(chip *c)
{
    const dcs_registers *r = dcs_regs(c);
    unsigned sum = (unsigned)r->TFA + r->VSA + r->BFA;
    if (sum != c->model->rows) {
        report(c,
               WARNING(DIAG_FORBIDDEN_SETTING, 0, c->model->sections.commands,
                       "make them add up to the height of the RAM, not of the glass"),
               "SCRLAR's scroll areas sum to %u, but the RAM has %u rows", sum, c->model->rows);
    }
}

static bool start_is_in_area(const dcs_registers *r)
{
    return r->SSA >= r->TFA && r->SSA < r->TFA + r->VSA;
}

void dcs_scroll_start(chip *c)
{
    dcs_of(c)->scrolling = true;
    forbid(c, !start_is_in_area(dcs_regs(c)), c->model->sections.commands,
           "VSCSAD points outside the scroll area, which then stands still",
           "it is a RAM row: add the height of the top fixed area");
}

/* TE is high through the blank lines, so they all count as the back porch. */
scan_timing dcs_timing(const chip *c, lcdemu_time line_period, unsigned blank_lines)
{
    const dcs_registers *r = dcs_regs(c);
    frame_pulse pulse = r->TEM ? PULSE_BACK_PORCH_AND_LINES : PULSE_BACK_PORCH;
    return (scan_timing){.mode = r->SLPOUT ? SCAN_FREE : SCAN_HALTED,
                         .line_period = line_period,
                         .back_porch = blank_lines,
                         .lines = c->model->rows,
                         .pulse = r->TEON ? pulse : PULSE_OFF};
}

/* With ML set the scan runs upwards, and the partial and scroll areas count from the bottom. White
 * is the weakest drive. Guesses: BGR acts here, as on related chips, and not on access; lines
 * outside the partial area get the weakest drive, inverted or not. */
scan_line dcs_line(const chip *c, unsigned bank, unsigned n)
{
    (void)bank;
    const dcs_registers *r = dcs_regs(c);
    unsigned last = c->model->rows - 1;
    unsigned row = n;
    if (((const dcs *)c)->scrolling && start_is_in_area(r)) {
        row = scrolled(n, r->TFA, r->TFA + r->VSA - 1U, (unsigned)r->SSA - r->TFA);
    }
    unsigned style =
        (r->IDMON ? LINE_TOP_BIT : 0U) | (r->INVON ? 0U : LINE_INVERT) | (r->BGR ? LINE_SWAP : 0U);
    if (!r->NORON && !in_partial(n, r->PSL, r->PEL)) {
        style = LINE_FLAT;
    }
    return (scan_line){r->ML ? last - n : n, r->ML ? last - row : row, LINE_DRIVEN | style};
}

void dcs_why_blank(const chip *c, remark *missing)
{
    blank_if(missing, !dcs_regs(c)->SLPOUT, "asleep (needs SLPOUT, 11h)");
    blank_if(missing, !dcs_regs(c)->DISPON, "display off (needs DISPON, 29h)");
}

void dcs_review(chip *c)
{
    const dcs_registers *r = dcs_regs(c);
    forbid(c, !r->NORON && (r->PSL >= c->model->rows || r->PEL >= c->model->rows),
           c->model->sections.commands, "PTLAR reaches past the last row",
           "keep both rows inside the RAM");
}
