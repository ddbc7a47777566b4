/* What a DCS controller shows, and when: partial mode, scrolling, idle mode, inversion, the order
 * of the outputs, and TE. */
#include "families/dcs_internal.h"

/* The least that the ST7735S's table 13 allows. */
#define LINE_PULSE (25 * LCDEMU_US)

/* ---- Commands ---- */

/* PTLON and NORON also end ALLPOFF and ALLPON. */
void dcs_end_scrolling(chip *c)
{
    dcs_set_at_vsync(c, &dcs_regs(c)->scrolling, false);
    dcs_set_at_vsync(c, &dcs_regs(c)->ALLP, false);
}

void dcs_scroll_area(chip *c)
{
    const dcs_registers *r = dcs_regs(c);
    unsigned rows = ram_rows(&c->ram);
    unsigned sum = (unsigned)r->TFA + r->VSA + r->BFA;
    if (sum > rows || (sum < rows && !dcs_has(c, DCS_NO_BOTTOM_AREA))) {
        report(c,
               WARNING(DIAG_FORBIDDEN_SETTING, 0, c->model->sections.commands,
                       "make them add up to the height of the RAM, not of the glass"),
               "%s's scroll areas sum to %u, but the RAM has %u rows",
               command_name(&dcs_of(c)->bus), sum, rows);
    }
}

/* An area that is longer than the RAM ends at its last row. */
static unsigned scroll_end(const chip *c)
{
    unsigned end = (unsigned)dcs_regs(c)->TFA + dcs_regs(c)->VSA;
    return end < ram_rows(&c->ram) ? end : ram_rows(&c->ram);
}

static bool start_is_in_area(const chip *c)
{
    return dcs_regs(c)->SSA >= dcs_regs(c)->TFA && dcs_regs(c)->SSA < scroll_end(c);
}

void dcs_scroll_start(chip *c)
{
    dcs_registers *r = dcs_regs(c);
    dcs_set_at_vsync(c, &r->scrolling, r->NORON || !dcs_has(c, DCS_NO_PARTIAL_SCROLL));
    if (!r->scrolling) {
        report(c, NOTE(DIAG_HINT, 0, dcs_of(c)->bus.current->section, "send NORON (13h) first"),
               "37h does not scroll in partial mode");
    }
    forbid(c, !start_is_in_area(c), c->model->sections.commands,
           "VSCSAD points outside the scroll area, which then stands still",
           "it is a RAM row: add the height of the top fixed area");
}

void dcs_tearing_off(chip *c)
{
    dcs_regs(c)->TEON = 0;
}

void dcs_tear_line(chip *c)
{
    dcs_set_at_vsync(c, &dcs_regs(c)->TEON, 1);
    dcs_set_at_vsync(c, &dcs_regs(c)->TEM, 0);
}

/* ---- Timing ---- */

static unsigned driven_lines(const chip *c)
{
    unsigned lines = 8 * (dcs_regs(c)->NL + 1U);
    return lines < ram_rows(&c->ram) ? lines : ram_rows(&c->ram);
}

static scan_mode clock_source(const chip *c)
{
    const dcs_registers *r = dcs_regs(c);
    if (r->DM == DCS_DM_RGB || (dcs_port_has_ram(c) && dcs_has(c, DCS_RM_SELECTS_CLOCK))) {
        return SCAN_RGB;
    }
    return r->DM == DCS_DM_VSYNC ? SCAN_VSYNC : SCAN_FREE;
}

static dcs_pace pace_now(const chip *c)
{
    const dcs_registers *r = dcs_regs(c);
    dcs_mode mode = r->IDMON ? DCS_IDLE : (r->NORON ? DCS_NORMAL : DCS_PARTIAL);
    dcs_pace pace = dcs_seen(c)->is->pace(c, mode);
    return clock_source(c) == SCAN_FREE ? pace : (dcs_pace){pace.line_clocks, 0, r->VBP};
}

/* TE is high through both porches, so the engine's frame begins with the front porch. */
scan_timing dcs_timing(const chip *c)
{
    const dcs_registers *r = dcs_regs(c);
    dcs_pace pace = pace_now(c);
    lcdemu_time period = clocks_at(pace.line_clocks, c->settings.value[DCS_SET_OSC]);
    frame_pulse pulse = r->TEM ? PULSE_BACK_PORCH_AND_LINES : PULSE_BACK_PORCH;
    return (scan_timing){.mode = r->SLPOUT ? clock_source(c) : SCAN_HALTED,
                         .line_period = period,
                         .back_porch = pace.front_porch + pace.back_porch,
                         .lines = driven_lines(c),
                         .pulse = r->TEON ? pulse : PULSE_OFF,
                         .pulse_delay = r->STS && !r->TEM ? pace.front_porch + r->STS : 0,
                         .pulse_slots = r->te_width ? r->te_width + 1U : 0,
                         .pulse_inverted = r->te_pol,
                         .line_pulse = LINE_PULSE};
}

unsigned dcs_scan_line(const chip *c)
{
    unsigned slots = scan_slots(&c->scan.timing);
    unsigned front = pace_now(c).front_porch % slots;
    return dcs_seen(c)->awake ? (c->scan.slot + slots - front) % slots : 0;
}

/* ---- Lines ---- */

/* The gate of the line at `place` from the top of the RAM. */
static unsigned gate_of(const chip *c, unsigned place)
{
    const dcs_registers *r = dcs_regs(c);
    unsigned lines = driven_lines(c);
    unsigned first = 8U * r->SCN;
    if (r->SM) {
        place = place < lines / 2 ? 2 * place : 2 * (place - lines / 2) + 1;
    }
    if (r->GS == r->XGS) {
        return first + place;
    }
    return r->TMG ? ram_rows(&c->ram) - 1 - first - place : first + lines - 1 - place;
}

/* White is the weakest drive. Guess: outside the partial area, inversion does not count. */
static unsigned style_of(const dcs_registers *r, unsigned line)
{
    static const unsigned outside[] = {LINE_DRIVEN | LINE_FLAT,
                                       LINE_DRIVEN | LINE_FLAT | LINE_INVERT, 0, 0};
    if (r->ALLP) { /* guess: inversion counts, so that IPS glass obeys too */
        return outside[r->ALLPON ^ r->INVON ^ 1];
    }
    if (!r->NORON && !in_partial(line, r->PSL, r->PEL)) {
        return outside[r->PT];
    }
    return LINE_DRIVEN | (r->IDMON ? LINE_TOP_BIT : 0U) |
           (r->INVON ^ r->XINV ^ r->REV ? LINE_INVERT : 0U) | (r->BGR ^ r->XBGR ? LINE_SWAP : 0U) |
           (r->SS ? LINE_MIRROR : 0U);
}

/* With ML set the scan runs upwards, and the partial and scroll areas count from the bottom. */
scan_line dcs_line(const chip *c, unsigned bank, unsigned n)
{
    (void)bank;
    const dcs_registers *r = dcs_regs(c);
    unsigned last = ram_rows(&c->ram) - 1;
    unsigned place = r->ML ? driven_lines(c) - 1 - n : n;
    unsigned line = r->ML ? last - place : place;
    unsigned row = line;
    if (r->scrolling && start_is_in_area(c)) {
        row = scrolled(line, r->TFA, scroll_end(c) - 1, (unsigned)r->SSA - r->TFA);
    }
    unsigned top = c->ram.reach.top;
    return (scan_line){top + gate_of(c, place), top + (r->ML ? last - row : row),
                       style_of(r, line)};
}

void dcs_why_blank(const chip *c, remark *missing)
{
    const dcs_registers *r = dcs_regs(c);
    blank_if(missing, dcs_seen(c)->standby_at != NEVER, "in deep standby (needs a reset)");
    blank_if(missing, !r->SLPOUT, "asleep (needs SLPOUT, 11h)");
    blank_if(missing, !r->DISPON && !r->ALLP, "display off (needs DISPON, 29h)");
    blank_if(missing, !r->GON || !r->DTE, "the gates are stopped (needs GON=1 and DTE=1)");
}
