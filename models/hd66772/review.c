/* The rules that tie several registers together. They are judged when a picture is taken, so that
 * the order in which a driver writes the registers does not matter. */
#include "hd66772.h"

enum { SCREEN_END_AT_RESET = 0xff };

static void review_scan(chip *c, const hd66772_registers *r)
{
    forbid(c, 8U * r->SCN + hd66772_lines(r) > c->settings.value[SET_GATES],
           "Gate Scan Position (R40h)", "SCN and NL together scan past the last gate",
           "lower one of them");
    forbid(c, r->FLD == FIELDS_INTERLACED && (r->BP != 3 || r->FP != 5), "Table 16",
           "interlace (FLD=11) needs BP=3 and FP=5", "write R08h=0503h");
    forbid(c, c->settings.value[SET_OSC] < 100e3 || c->settings.value[SET_OSC] > 600e3, "Table 69",
           "the clock is outside its rating of 100 to 600 kHz", "change the oscillator's resistor");
}

static void review_screens(chip *c, const hd66772_registers *r)
{
    static const char section[] = "Screen-division Driving Function";
    forbid(c, r->SS1 > r->SE1 || (r->SPT && r->SS2 > r->SE2), section,
           "a screen ends before it starts", "R42h and R43h hold the end in the high byte");
    forbid(c, r->SPT && r->SS2 <= r->SE1, section,
           "with SPT=1 the second screen must start after the first ends", "keep SE1 below SS2");
    unsigned last = r->SPT ? r->SE2 : r->SE1;
    forbid(c, last != SCREEN_END_AT_RESET && last > r->SS1 + hd66772_lines(r), section,
           "the screens span more lines than NL drives", "end them earlier, or raise NL in R01h");
}

static void review_external(chip *c, const hd66772_registers *r)
{
    bool partial = r->SPT || r->SS1 || r->SE1 + 1U < hd66772_lines(r);
    forbid(c, partial || r->VLE1 || r->VLE2 || r->FLD == FIELDS_INTERLACED || r->LG, "Table 41",
           "screens, scroll, interlace and compare writes do not work under the RGB or VSYNC "
           "interface",
           "switch them off, or set DM=00");
    forbid(c, r->RM && (r->WM17_12 || r->WM11_6 || r->WM5_0), "RAM Write Data Mask (R23h)",
           "the write mask does not act on the RGB interface", "clear R23h and R24h");
    forbid(c, r->DM == DM_VSYNC && r->BP + r->FP != 16, "Table 16",
           "the VSYNC interface needs FP + BP = 16", "change R08h");
    forbid(c, r->DM == DM_VSYNC && r->AM, "Usage on VSYNC Interface",
           "the VSYNC interface needs AM=0", "write row by row");
    lcdemu_time scan_time = (r->BP + hd66772_lines(r)) * c->scan.timing.line_period;
    forbid(c, r->DM == DM_VSYNC && c->scan.vsync_period && c->scan.vsync_period < scan_time,
           "VSYNC Interface", "VSYNC comes again before the internal clock has scanned all lines",
           "slow VSYNC down, or lower RTN and DIV in R0Bh");
    if (!r->HWM) {
        report(c, NOTE(DIAG_HINT, 0, "Table 25", "set HWM in R03h"),
               "the RGB and VSYNC interfaces are meant for high-speed write mode, but HWM=0");
    }
}

/* Whether a written pixel has a level other than 0 and 63: then two neighbouring bits differ. */
static bool has_greys(const cell *row)
{
    enum { BELOW_TOP_BITS = 0x1f7df };
    for (unsigned x = 0; x < COLUMNS; x++) {
        if (!(row[x] & CELL_UNWRITTEN) && (row[x] ^ row[x] >> 1) & BELOW_TOP_BITS) {
            return true;
        }
    }
    return false;
}

static void review_eight_colors(chip *c)
{
    bool greys = false;
    for (unsigned gate = 0; gate < ROWS && !greys; gate++) {
        const scan_line *line = &c->scan.settled[0][gate];
        greys = line_shows_ram(line) && has_greys(ram_row(&c->ram, line->row));
    }
    forbid(c, greys, "8-color Display Mode",
           "CL=1 stops V1 to V62, but the GRAM holds levels other than 0 and 63",
           "rewrite the picture in the eight pure colours before setting CL");
}

void hd66772_review(chip *c)
{
    const hd66772_registers *r = hd66772_regs(c);
    review_scan(c, r);
    review_screens(c, r);
    forbid(c, r->RM && r->DM != DM_RGB, "Table 25",
           "RM=1 gives the GRAM to the RGB interface, which needs DM=01", "set DM=01, or clear RM");
    if (hd66772_is_external(r)) {
        review_external(c, r);
    }
    if (r->CL) {
        review_eight_colors(c);
    }
    hd66772_gate_review(c);
    hd66772_standby_review(c);
    hd66772_gamma_review(c);
}
