/* What the COMs and SEGs show, and how often (7.3.8 to 7.3.10, 7.6, 9.2.16, 9.2.42). */
#include "st75256.h"

#include <math.h>

enum { SCM_CENTRE, SCM_TOP, SCM_BOTTOM, SCM_WHOLE };

/* Each switching point has 5 degrees of hysteresis. Guess: the chip came from room temperature. */
static unsigned rate_code(const st75256_registers *r, double celsius)
{
    enum { ROOM = 25, HYSTERESIS = 5, ZERO_CODE = 40 };
    double sensed = ZERO_CODE + (celsius > ROOM ? fmax(ROOM, celsius - HYSTERESIS) : celsius);
    if (sensed < r->TA) {
        return r->FRA;
    }
    if (sensed < r->TB) {
        return r->FRB;
    }
    return sensed < r->TC ? r->FRC : r->FRD;
}

/* Guesses: codes 10h to 13h, which the table lacks, lie between their neighbours; and a duty that
 * the table is not made for has the line period of the next larger one that it is. */
static double frame_rate(const chip *c, const st75256_registers *r)
{
    static const double hertz[32] = {5,  10, 20,  34.5, 41.5, 46,  46,  49,  51,  53, 55,
                                     55, 69, 73,  76.5, 76.5, 80,  80,  80,  80,  83, 92,
                                     92, 98, 102, 106,  110,  110, 138, 146, 153, 153};
    static const unsigned duties[] = {32, 64, 80, 128, 160, ROWS};
    const unsigned *listed = duties;
    while (*listed < st75256_duty(r)) {
        listed++;
    }
    double rate = hertz[rate_code(r, c->settings.value[SET_TEMPERATURE])] / (r->CLD ? 2 : 1);
    return rate * *listed / st75256_duty(r) * c->settings.value[SET_OSC] / NOMINAL_OSC;
}

/* Guess: the icon row takes the frame's last line. */
scan_timing st75256_timing(const chip *c)
{
    const st75256_registers *r = &st75256_unit_at(c, MASTER)->r;
    unsigned lines = st75256_duty(r) + 1;
    return (scan_timing){.mode = r->SLP || !r->OSC ? SCAN_HALTED : SCAN_FREE,
                         .line_period = clocks_at(1.0 / lines, frame_rate(c, r)),
                         .lines = lines};
}

/* The RAM rows top..bottom scroll through the display lines top..last_line. */
typedef struct scroll_area {
    unsigned top, bottom, last_line;
} scroll_area;

static scroll_area area_of(const st75256_registers *r)
{
    bool top_fixed = r->SCM == SCM_CENTRE || r->SCM == SCM_BOTTOM;
    bool bottom_fixed = r->SCM == SCM_CENTRE || r->SCM == SCM_TOP;
    return (scroll_area){top_fixed ? r->TL : 0, bottom_fixed ? r->BL : LAST_LINE,
                         bottom_fixed ? r->NSL : LAST_LINE};
}

static bool start_is_in(scroll_area a, unsigned start)
{
    return start >= a.top && start <= a.bottom;
}

/* Guess: an area or a start line that breaks the datasheet's rules does not scroll. */
static unsigned scrolled_row(const st75256_registers *r, unsigned n)
{
    scroll_area a = area_of(r);
    if (n < a.top || a.top > a.bottom) {
        return n;
    }
    if (n > a.last_line) {
        return a.bottom + n - a.last_line;
    }
    unsigned by = start_is_in(a, r->SL) ? r->SL - a.top : 0;
    return scrolled(a.top, a.top, a.bottom, by + n - a.top);
}

/* Guesses: INV leaves All Pixel ON/OFF alone, and swaps the two greys as well. */
static unsigned style_of(const st75256_unit *u)
{
    const st75256_registers *r = &u->r;
    if (!r->DSP || r->SLP) {
        return 0;
    }
    if (u->all_pixels && !r->DM) {
        return LINE_DRIVEN | LINE_FLAT | (r->AP ? LINE_INVERT : 0U);
    }
    return LINE_DRIVEN | (r->DM ? 0U : LINE_TOP_BIT) | (r->INV ? LINE_INVERT : 0U);
}

/* Guess: a hidden line has no voltage, so it stays blank also when inverted. */
static bool is_hidden(const st75256_unit *u, unsigned n)
{
    return u->partial.on && !u->all_pixels && !in_partial(n, u->partial.first, u->partial.last);
}

/* The master drives the COMs, and COMSCN turns them round over the duty. */
scan_line st75256_line(const chip *c, unsigned bank, unsigned n)
{
    const st75256_unit *u = st75256_unit_at(c, bank);
    unsigned duty = st75256_duty(&st75256_unit_at(c, MASTER)->r);
    if (n == duty) {
        return (scan_line){ICON_ROW, ICON_ROW, style_of(u)};
    }
    scan_line line = {c->settings.value[SET_COMSCN] != 0 ? duty - 1 - n : n, scrolled_row(&u->r, n),
                      style_of(u)};
    if (line.row >= ROWS || is_hidden(u, n)) {
        line = (scan_line){.output = line.output};
    }
    return line;
}

void st75256_why_blank(const chip *c, remark *missing)
{
    const st75256_unit *u = st75256_unit_at(c, MASTER);
    const st75256_registers *r = &u->r;
    blank_if(missing, r->SLP, "in sleep (needs 94h)");
    blank_if(missing, !r->SLP && !r->OSC, "oscillator off (needs D1h)");
    blank_if(missing, !r->VR || !r->VF || (!r->VB && !r->DS),
             "power circuits off (needs 20h 0Bh: VB, VR, VF)");
    blank_if(missing, r->Vop == 0, "no Vop (81h)");
    blank_if(missing, r->DT == 0, "no duty (CAh)");
    blank_if(missing, !r->DSP, "display off (needs AFh)");
    blank_if(missing, u->all_pixels && !r->AP && !r->DM, "all pixels off (22h)");
}

static void review_unit(chip *c, const st75256_unit *u)
{
    scroll_area a = area_of(&u->r);
    forbid(c, a.top >= a.bottom || a.last_line < a.top || a.last_line > a.bottom, "9.2.16",
           "the scroll area's lines are out of order", "keep TL < BL, and NSL between them");
    forbid(c, u->r.SL && !start_is_in(a, u->r.SL), "9.2.17",
           "the start line lies outside the scroll area, which then stands still",
           "keep SL between TL and BL");
}

void st75256_review(chip *c)
{
    const st75256_registers *master = &st75256_unit_at(c, MASTER)->r;
    const st75256_registers *slave = &st75256_unit_at(c, SLAVE)->r;
    for (unsigned bank = 0; bank < c->banks; bank++) {
        review_unit(c, st75256_unit_at(c, bank));
    }
    if (c->banks > 1 && (slave->SLP || !slave->DSP)) {
        report(c,
               WARNING(DIAG_DISPLAY_OFF, 0, "16.2",
                       "send 6Fh, and set the slave up before the master"),
               "the slave's half of the panel shows nothing: it needs %s",
               slave->SLP ? "94h" : "AFh");
    }
    forbid(c, c->banks > 1 && slave->DT != master->DT, "16.2",
           "master and slave have different duties", "send both the same CAh");
    st75256_review_power(c);
    st75256_review_ram(c);
}
