/* Reset, and what writing a shared register sets off. */
#include "families/qcif.h"

#include "base/units.h"

#define BOOSTER_TIME (40 * LCDEMU_MS)

enum { SOFTWARE_RESET_KEY = 0x00ce };

/* The 6800 bus has the same limit on E low, which is also its idle state. */
const ac_row qcif_ac_maxima[] = {{BUS_8080, AC_WRITE_ACTIVE, "PWLW", 500, 0}, {.symbol = NULL}};

void qcif_set_video_port(chip *c)
{
    static const unsigned bits_by_rim[] = {18, 16, 6, 18};
    const qcif_registers *r = qcif_regs(c);
    c->video = (video_port){
        .writes = r->RM,
        .bits = bits_by_rim[r->RIM],
        .active_high = (r->VSPL ? LCDEMU_PIN_VSYNC : 0) | (r->HSPL ? LCDEMU_PIN_HSYNC : 0) |
                       (r->EPL ? LCDEMU_PIN_ENABLE : 0) | (r->DPL ? 0 : LCDEMU_PIN_DOTCLK)};
    c->ac_mode = c->video.bits == 6 ? QCIF_RGB_6_BIT : 0;
}

void qcif_interface_control(chip *c)
{
    qcif_registers *r = qcif_regs(c);
    if (qcif_of(c)->variant->rgb_waits_for_frame && r->DM && c->scan.timing.mode == SCAN_FREE) {
        r->DM = 0;
        scan_hold(c, &r->DM);
        r->DM = 1;
    }
    qcif_set_video_port(c);
}

void qcif_boosters(chip *c)
{
    qcif *q = qcif_of(c);
    bool before = q->boosting;
    q->boosting = q->variant->boosting(c);
    if (q->boosting && !before) {
        q->supplies_settle = c->now + BOOSTER_TIME;
    }
}

void qcif_display_control(chip *c)
{
    const qcif *q = qcif_of(c);
    bool on = qcif_regs(c)->D == 3 && qcif_regs(c)->GON;
    if (on && !q->boosting) {
        report(c,
               WARNING(DIAG_START_UP_ORDER, 0, q->variant->sections.power_up,
                       "set APON in R11h first, and let the supplies settle"),
               "R07h switched the display on before the boosters (APON=0)");
    } else if (on && c->now < q->supplies_settle) {
        report(c,
               NOTE(DIAG_TOO_SOON, 0, q->variant->sections.boosters,
                    "wait longer, or the first frames may flash"),
               "R07h switched the display on %s after the boosters; they need %s to settle",
               format_time(c->now + BOOSTER_TIME - q->supplies_settle).text,
               format_time(BOOSTER_TIME).text);
    }
}

/* 9.2.7 gives this limit both ways round; the ILI9225 has it this way. */
void qcif_porches(chip *c)
{
    const qcif_registers *r = qcif_regs(c);
    forbid(c, r->FP + r->BP > 16, qcif_section(c, R_PORCHES), "FP + BP in R08h exceeds 16 lines",
           "shorten the porches");
}

/* The module vendor's own init does not wait when the oscillator is running already. */
void qcif_oscillator(chip *c)
{
    qcif *q = qcif_of(c);
    const qcif_registers *r = qcif_regs(c);
    if (r->OSC_EN) {
        const char *after = q->bus.index == R_OSCILLATOR ? "the oscillator start (R0Fh)"
                                                         : "the oscillator start (R00h)";
        chip_hold_off(c, 10 * LCDEMU_MS, after, q->bus.selected->section);
        c->hold_off.harmless = q->oscillating && !r->STB;
    }
    q->oscillating = r->OSC_EN;
}

void qcif_power_control(chip *c)
{
    qcif *q = qcif_of(c);
    q->rest = q->variant->resting(c);
}

/* With RM=1 the address waits for VSYNC (8.4.6). Guess: each half of the address loads alone, and
 * the counter keeps its other half. */
static void load_address(chip *c, axis *half, unsigned value)
{
    half->at = qcif_regs(c)->RM ? half->at : value;
    qcif_of(c)->read_latch_full = false;
}

void qcif_address_x(chip *c)
{
    ram_check_address(c, "R20h", qcif_regs(c)->AD7_0, QCIF_COLUMNS);
    load_address(c, &qcif_of(c)->address.x, qcif_regs(c)->AD7_0);
}

void qcif_address_y(chip *c)
{
    ram_check_address(c, "R21h", qcif_regs(c)->AD15_8, QCIF_ROWS);
    load_address(c, &qcif_of(c)->address.y, qcif_regs(c)->AD15_8);
}

void qcif_window(chip *c)
{
    const qcif_registers *r = qcif_regs(c);
    ram_check_address(c, "HEA", r->HEA, QCIF_COLUMNS);
    ram_check_address(c, "HSA", r->HSA, QCIF_COLUMNS);
    ram_check_address(c, "VEA", r->VEA, QCIF_ROWS);
    ram_check_address(c, "VSA", r->VSA, QCIF_ROWS);
}

/* Guess: it needs the same wait as the reset pin. */
void qcif_software_reset(chip *c)
{
    qcif *q = qcif_of(c);
    unsigned key = qcif_regs(c)->SWRST;
    qcif_regs(c)->SWRST = 0;
    forbid(c, key != SOFTWARE_RESET_KEY && key != 0, qcif_section(c, R_SOFTWARE_RESET),
           "R28h resets the chip only when written with 00CEh", "write 00CEh");
    if (key == SOFTWARE_RESET_KEY) {
        chip_reset_now(c);
        chip_hold_off(c, c->model->reset_time, "the software reset",
                      q->variant->sections.reset_time);
    }
}

void qcif_power_on(chip *c, const qcif_variant *variant, qcif_registers *file, double id)
{
    qcif_of(c)->variant = variant;
    c->register_files[0] = file;
    indexed_set_id(c, id);
}

void qcif_reset(chip *c)
{
    qcif *q = qcif_of(c);
    registers_reset(c, c->registers);
    q->bus = (indexed){.selected = reg_find(c, R_DEVICE_CODE)};
    q->address = (counter){0};
    q->zero_index_pending = q->read_latch_full = false;
    q->oscillating = true;
    q->boosting = false;
    q->supplies_settle = 0;
    q->rest = NULL;
    qcif_set_video_port(c);
}

void qcif_resume(chip *c)
{
    qcif *q = qcif_of(c);
    q->boosting = q->variant->boosting(c);
    qcif_set_video_port(c);
    qcif_power_control(c);
    qcif_select(c, R_RAM);
    counter_home(&q->address);
}
