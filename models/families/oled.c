#include "families/oled.h"

enum { CURRENT_CLOCKS = 50, HALF = PAGED_ROWS / 2 };

static const oled_traits *traits_of(const chip *c)
{
    return (const oled_traits *)((const paged *)c)->traits;
}

void oled_power_on(chip *c, const oled_traits *traits)
{
    paged_power_on(c, &traits->paged);
    paged_strap_address(c, c->settings.value[SET_ADDRESS], 2);
}

/* The datasheets leave the low bits open; firmware tells the chips apart by them. */
uint32_t oled_status(const chip *c)
{
    enum { BUSY = 0x80, OFF = 0x40 };
    return (chip_is_resetting(c) ? BUSY : 0U) | (paged_registers_of(c)->ON ? 0U : OFF) |
           (uint32_t)c->settings.value[SET_ID];
}

/* ---- The scan ---- */

static unsigned clocks_a_row(const paged_registers *r)
{
    return (unsigned)r->DISCHARGE + r->PRECHARGE + CURRENT_CLOCKS;
}

static double oscillator(const chip *c)
{
    const oled_traits *t = traits_of(c);
    double steps = (double)paged_registers_of(c)->FOSC - t->fosc_nominal;
    return c->settings.value[SET_OSC] * (1 + t->fosc_step * steps);
}

/* Guess: the frame rate leaves no time for a porch, so FR is high during the last row. */
scan_timing oled_timing(const chip *c)
{
    const paged_registers *r = paged_registers_of(c);
    return (scan_timing){.mode = r->ON ? SCAN_FREE : SCAN_HALTED,
                         .line_period = clocks_at((r->DIVIDE + 1) * clocks_a_row(r), oscillator(c)),
                         .lines = r->MUX + 1U,
                         .pulse =
                             c->model->extra_pins & LCDEMU_PIN_TE ? PULSE_LAST_SLOT : PULSE_OFF};
}

/* Half of the COM pads are on each side of the die. Outputs are numbered as on glass that takes
 * its rows from the two sides in turn, which is what the reset state expects. */
static unsigned output_of(const paged_registers *r, unsigned n)
{
    unsigned com = (n - r->OFFSET) % PAGED_ROWS;
    com = r->COM_REVERSE ? (r->MUX - com) % PAGED_ROWS : com;
    unsigned side = r->ALTERNATIVE ? com % 2 : com / HALF;
    unsigned place = r->ALTERNATIVE ? com / 2 : com % HALF;
    return 2 * place + (side ^ r->LEFT_RIGHT);
}

scan_line oled_line(const chip *c, unsigned bank, unsigned n)
{
    (void)bank;
    return paged_line(c, n, output_of(paged_registers_of(c), n));
}

/* ---- The drive ---- */

static double supply_volts(const chip *c)
{
    const paged_registers *r = paged_registers_of(c);
    double pump = r->PUMP ? traits_of(c)->pump_volts[r->PUMP_LEVEL] : 0;
    return pump > c->settings.value[SET_SUPPLY] ? pump : c->settings.value[SET_SUPPLY];
}

void oled_why_blank(const chip *c, remark *missing)
{
    blank_if(missing, supply_volts(c) == 0, traits_of(c)->pump_off);
    blank_if(missing, !paged_registers_of(c)->ON, "display off (needs AFh)");
}

static double segment_microamps(const chip *c)
{
    const paged_registers *r = paged_registers_of(c);
    double internal = r->IREF_HIGH ? 30 : 19;
    double iref = r->IREF_INTERNAL ? internal : c->settings.value[SET_IREF];
    return r->CONTRAST / 256.0 * iref * traits_of(c)->current_scale;
}

/* The mean current of a dark and of a lit pixel, which gets one row's time in each frame. Guess:
 * the pre-charge phase gives light too, so that a contrast of 0 is dim and not dark. */
void oled_currents(const chip *c, double *microamps)
{
    const double precharge_microamps_a_volt = 3;
    const paged_registers *r = paged_registers_of(c);
    double charge = segment_microamps(c) * CURRENT_CLOCKS +
                    precharge_microamps_a_volt * supply_volts(c) * r->PRECHARGE;
    microamps[0] = 0;
    microamps[1] = charge / clocks_a_row(r) / (r->MUX + 1);
}

void oled_figures(const chip *c, figures *f)
{
    figures_add(f, "oscillator_hz", oscillator(c));
    figures_add(f, "supply_v", supply_volts(c));
    figures_add(f, "vcomh_v", supply_volts(c) * traits_of(c)->vcomh(paged_registers_of(c)->VCOMH));
    figures_add(f, "segment_current_ua", segment_microamps(c));
}

/* ---- The review ---- */

static bool glass_takes_both_sides(const chip *c)
{
    bool sides[2] = {false, false};
    for (unsigned output = 0; output < PAGED_ROWS; output++) {
        sides[output % 2] |= c->glass.rows[output];
    }
    return sides[0] && sides[1];
}

/* A panel that the user did not name may not be theirs, and the bare one is nobody's. */
static void review_layout(chip *c)
{
    const paged_registers *r = paged_registers_of(c);
    bool both_sides = glass_takes_both_sides(c);
    bool sure = c->glass.named && !text_same(c->glass.panel, "bare");
    problem p = {DIAG_HINT, sure ? LCDEMU_WARNING : LCDEMU_NOTE, 0, traits_of(c)->com_layout,
                 "give the driver the height of this glass, or name your panel"};
    if (both_sides && !r->ALTERNATIVE) {
        report(c, p, "%s: the COM layout is sequential, and this glass needs DAh 12h",
               r->MUX < HALF ? "every second row stays dark, as under the init for 128x32 glass"
                             : "the picture's two halves are interleaved");
    } else if (!both_sides && r->ALTERNATIVE && !r->ZOOM) {
        report(c, p,
               "only every second row of the picture shows, as under the init for 128x64 glass: "
               "the COM layout is alternative, and this glass needs DAh 02h");
    }
}

void oled_review(chip *c)
{
    review_layout(c);
    paged_review(c);
}
