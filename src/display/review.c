/* What only a finished picture can show. */
#include "display/display.h"

#include "display/fit.h"

#include <math.h>

/* How far the strongest level must switch the glass, and how far the weakest may. */
#define FAINT_BELOW 0.4
#define BLACK_ABOVE 0.6

static void suggest_panels(const lcdemu_display *d, remark *why)
{
    panel_fit fit = fit_panels(d->chip->model, &d->causes.sketch.words, d->chip);
    for (size_t i = 0; i < MOST_FITS && fit.names[i]; i++) {
        text_append(why->text, sizeof why->text, "%s%s",
                    i ? " or " : "; what was written fits the panel ", fit.names[i]);
    }
}

static void report_unwritten(const lcdemu_display *d, box area, unsigned count)
{
    chip *c = d->chip;
    remark why = {""};
    if (c->model->explain_unwritten) {
        c->model->explain_unwritten(c, area, &why);
    }
    if (!diagnostics_have(&c->diagnostics, DIAG_UNWRITTEN_RAM)) { /* a repeat is only counted */
        suggest_panels(d, &why);
    }
    report(
        c,
        WARNING(DIAG_UNWRITTEN_RAM, 0, c->model->sections.reset,
                "fill all of the RAM that the glass shows, before switching the display on"),
        "%u visible pixels were never written since power-on, in RAM rows %u..%u, columns %u..%u%s",
        count, area.top, area.bottom, area.left, area.right, why.text);
}

/* A quick look at the whole RAM row, which clears nearly every row of a good picture. */
static bool may_show_unwritten(const glass *g, unsigned y)
{
    const chip *c = g->chip;
    cell any = 0;
    for (unsigned bank = 0; bank < c->banks; bank++) {
        unsigned shown = c->scan.settled[bank][panel_output(&g->panel, c->model, y)].row;
        const cell *row = ram_row(&c->ram, shown);
        for (unsigned x = 0; x < c->ram.width; x++) {
            any |= row[x];
        }
    }
    return any & CELL_UNWRITTEN;
}

/* Returns whether any pixel of the glass is driven from RAM or with a flat level. */
static bool review_pixels(const lcdemu_display *d)
{
    const glass *g = &d->glass;
    chip *c = g->chip;
    box area = BOX_EMPTY;
    unsigned count = 0;
    bool driven = false;
    for (unsigned y = 0; y < panel_rows(&g->panel); y++) {
        driven |= c->scan.settled[0][panel_output(&g->panel, c->model, y)].style & LINE_DRIVEN;
        unsigned width = may_show_unwritten(g, y) ? g->panel.width : 0;
        for (unsigned x = 0; x < width; x++) {
            const cell *source = glass_source(g, x, y);
            if (source && *source & CELL_UNWRITTEN && panel_has_pixel(&g->panel, x, y)) {
                unsigned at = (unsigned)(source - c->ram.cells);
                unsigned column = at % c->ram.width;
                box_include(&area, (box){column, at / c->ram.width, column, at / c->ram.width});
                count++;
            }
        }
    }
    if (count) {
        report_unwritten(d, area, count);
    }
    return driven;
}

/* The voltage at which the glass is half switched. */
static double middle_volts(const optics *o)
{
    double low = 0;
    double high = o->curve[o->points - 1].volts;
    for (int i = 0; i < 30; i++) {
        double middle = (low + high) / 2;
        *(optics_switched(o, middle) < 0.5 ? &low : &high) = middle;
    }
    return low;
}

/* On a passive matrix all levels scale with V0, so the curve tells which V0 the glass wants. The
 * default panel may not be the user's, so there it is only a note. */
static void review_contrast(const lcdemu_display *d)
{
    chip *c = d->chip;
    const panel *p = &d->glass.panel;
    if (!p->has_own_curve || !c->model->describe_drive) {
        return;
    }
    double volts[MAX_LEVELS];
    c->model->voltages(c, volts);
    double off = volts[0];
    double on = volts[c->model->levels - 1];
    bool faint = optics_switched(&p->optics, on) < FAINT_BELOW;
    if (on > 0 && (faint || optics_switched(&p->optics, off) > BLACK_ABOVE)) {
        remark drive = {""};
        double v0 = c->model->describe_drive(c, &drive);
        problem contrast = {DIAG_CONTRAST, c->glass.named ? LCDEMU_WARNING : LCDEMU_NOTE, faint,
                            c->model->sections.voltage,
                            "change the contrast setting, or name your panel"};
        report(c, contrast,
               "V0 = %.2f V %s; the panel %s wants about %.1f V: the glass will look %s", v0,
               drive.text, p->name, v0 * middle_volts(&p->optics) / ((off + on) / 2),
               faint ? "faint or blank" : (p->normally_white ? "black" : "washed out"));
    }
}

static void report_blank(chip *c, const char *why)
{
    const char *more = "";
    if (c->transfers == 0) {
        more = ". No transfer reached the chip: check the bus, CS and the address";
    } else if (chip_pixels(c) == 0) {
        more = ". No RAM was written either: wrong driver, or wrong bus mode?";
    }
    const char *advice =
        c->transfers && c->reset_ended == NEVER && c->settings.value[SET_START] == 0
            ? "add what is missing to the init sequence; for traffic that begins "
              "after the init, set start=on"
            : "add what is missing to the init sequence";
    report(c, WARNING(DIAG_DISPLAY_OFF, text_hash(why), c->model->sections.display_on, advice),
           "the panel shows nothing: %s%s", why, more);
}

static void review_picture(lcdemu_display *display)
{
    chip *c = display_flush(display);
    scan_catch_up(c);
    scan_settle(c);
    ram_tell_pixels(c);
    remark missing = {""};
    blank_if(&missing, c->in_reset, "the reset pin is low");
    c->model->why_blank(c, &missing);
    if (!missing.text[0]) {
        blank_if(&missing, !review_pixels(display),
                 "no line that the chip drives is wired to this glass");
    }
    if (missing.text[0]) {
        report_blank(c, missing.text);
        return;
    }
    if (c->model->timing(c).mode != SCAN_FREE && c->scan.last_vsync == NEVER) {
        report(
            c,
            WARNING(DIAG_NO_FRAME_PULSE, 0, c->model->sections.scan,
                    "supply the sync signals, or go back to the internal clock with DM=0"),
            "the scan waits for VSYNC, and none has come; real glass would not show this picture");
    }
    review_contrast(display);
    c->model->review(c);
}

void lcdemu_review(lcdemu_display *display)
{
    display_flush(display);
    bus_review(&display->bus);
    review_picture(display);
    causes_review(&display->causes, display->chip);
}

void lcdemu_cut_off(lcdemu_display *display)
{
    display_flush(display)->cut_off = true;
}

/* A RAM write that is under way stays open, since more traffic may follow. */
void lcdemu_finish(lcdemu_display *display)
{
    chip *c = display_flush(display);
    if (display->bus.waveform.on) {
        bus_deselect(&display->bus);
    }
    pixels_report_unfinished(c);
    ram_end_burst(c);
    c->model->finish(c);
    lcdemu_review(display);
}
