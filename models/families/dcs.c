/* A DCS controller's commands, resets and waits. */
#include "base/bits.h"
#include "base/units.h"
#include "families/dcs_internal.h"

#define SLEEP_WAIT (120 * LCDEMU_MS) /* between SLPIN and SLPOUT, either way */

enum { WAKING_PULSES = 6, SELF_TEST_PASSED = 0xc0 };

void dcs_power_on(chip *c, const dcs_chip *description)
{
    dcs *d = dcs_of(c);
    d->is = description;
    c->register_files[0] = d + 1;
}

/* ---- Resets ---- */

/* For the chips whose tables lack these fields. */
static void set_neutral_values(dcs_registers *r)
{
    r->REV = r->GON = r->DTE = r->WEMODE = r->TMG = r->GC = 1;
    r->scrolling = r->curve = 0;
    r->NL = RAM_MAX_ROWS / 8 - 1;
}

static void fit_to_ram(chip *c)
{
    dcs_registers *r = dcs_regs(c);
    unsigned columns = ram_columns(&c->ram);
    unsigned rows = ram_rows(&c->ram);
    r->XE = (uint16_t)((r->MV ? rows : columns) - 1);
    r->YE = (uint16_t)((r->MV ? columns : rows) - 1);
    r->PEL = (uint16_t)(rows - 1);
    r->VSA = (uint16_t)rows;
}

static void load_id(chip *c)
{
    dcs_registers *r = dcs_regs(c);
    uint32_t id = (uint32_t)c->settings.value[DCS_SET_ID];
    r->ID1 = id >> 16 & 0xff;
    r->ID2 = id >> 8 & 0xff;
    r->ID3 = id & 0xff;
}

static void reset_registers(chip *c, unsigned spared_flags)
{
    c->scan.held_count = 0;
    set_neutral_values(dcs_regs(c));
    for (const reg *r = c->model->registers; r->name; r++) {
        if (!(r->flags & spared_flags)) {
            reg_reset(c->registers, r);
        }
    }
    fit_to_ram(c);
    load_id(c);
}

static void note_scan_order(chip *c)
{
    dcs_of(c)->old_ML = dcs_regs(c)->ML;
    dcs_of(c)->old_BGR = dcs_regs(c)->BGR;
}

static void reset_state(chip *c, unsigned spared_flags)
{
    dcs *d = dcs_of(c);
    reset_registers(c, spared_flags);
    if (d->is->reset) {
        d->is->reset(c);
    }
    d->awake = false;
    d->self_test = 0;
    d->woke_at = d->slept_at = d->reset_at = d->standby_at = NEVER;
    dcs_load_window(c);
    dcs_set_video_port(c);
    note_scan_order(c);
}

void dcs_reset(chip *c)
{
    reset_state(c, 0);
    dcs_reset_lut(c);
    dcs_of(c)->bus = (commands){0};
}

/* Guess: the look-up table survives it on every chip, as on the ST7735. */
void dcs_software_reset(chip *c)
{
    dcs *d = dcs_of(c);
    bool quick = !d->awake && dcs_has(c, DCS_QUICK_SWRESET);
    reset_state(c, DCS_KEPT);
    d->reset_at = quick ? NEVER : c->now;
    chip_hold_off(c, d->is->command_wait, "SWRESET", c->model->sections.reset);
}

/* No driver would have chosen a depth that its bus cannot carry. */
void dcs_resume(chip *c)
{
    dcs *d = dcs_of(c);
    dcs_registers *r = dcs_regs(c);
    d->awake = r->SLPOUT;
    d->self_test = d->awake ? SELF_TEST_PASSED : 0;
    r->curve = r->GC & 0xf ? (uint16_t)lowest_bit(r->GC) : 0;
    note_scan_order(c);
    r->IFPF = dcs_bus_carries(c, r->IFPF) ? r->IFPF : DCS_18_BIT;
    dcs_set_video_port(c);
    dcs_write(c, LCDEMU_COMMAND, DCS_RAMWR);
}

/* ---- Sleep ---- */

static void check_wait(chip *c, lcdemu_severity severity, lcdemu_time since, lcdemu_time wait,
                       const char *after)
{
    if (since != NEVER && c->now - since < wait) {
        const char *name = command_name(&dcs_of(c)->bus);
        report(c,
               (problem){DIAG_TOO_SOON, severity, text_hash(name) ^ text_hash(after),
                         c->model->sections.reset, "wait 120 ms"},
               "%s came %s after %s; it may be lost on a cold start", name,
               format_time(c->now - since).text, after);
    }
}

static void wake(chip *c)
{
    dcs *d = dcs_of(c);
    check_wait(c, LCDEMU_WARNING, d->reset_at != NEVER ? d->reset_at : c->reset_ended,
               d->is->wake_wait, "a reset");
    check_wait(c, LCDEMU_WARNING, d->slept_at, SLEEP_WAIT, "SLPIN");
    d->woke_at = c->now;
}

/* Each SLPOUT runs the self-test, which inverts its two bits when it passes. */
void dcs_sleep(chip *c)
{
    dcs *d = dcs_of(c);
    bool awake = dcs_regs(c)->SLPOUT;
    d->self_test ^= awake ? SELF_TEST_PASSED : 0;
    if (d->awake == awake) {
        return;
    }
    d->awake = awake;
    if (awake) {
        wake(c);
    } else {
        check_wait(c, LCDEMU_WARNING, d->woke_at, SLEEP_WAIT, "SLPOUT");
        d->slept_at = dcs_has(c, DCS_QUICK_SLPOUT) ? NEVER : c->now;
    }
    chip_hold_off(c, d->is->command_wait, command_name(&d->bus), c->model->sections.reset);
}

static void enter_deep_standby(chip *c)
{
    ram_lose(c);
    chip_reset_now(c);
    dcs_of(c)->standby_at = c->selects;
}

/* Guess: only CS pulses with no traffic in them count towards its end. */
static bool stays_in_standby(chip *c)
{
    dcs *d = dcs_of(c);
    d->standby_at = c->selects - d->standby_at >= WAKING_PULSES ? NEVER : c->selects;
    return d->standby_at != NEVER;
}

/* ---- Other commands ---- */

/* ML waits for the next frame, and BGR does not. Soon after SLPOUT the command is legal, but known
 * to fail on the ST7789. */
void dcs_access_control(chip *c)
{
    dcs *d = dcs_of(c);
    dcs_registers *r = dcs_regs(c);
    check_wait(c, LCDEMU_NOTE, d->woke_at, SLEEP_WAIT, "SLPOUT");
    if (r->ML != d->old_ML) {
        r->ML = d->old_ML;
        dcs_set_at_vsync(c, &r->ML, !r->ML);
    }
    if (r->ML != d->old_ML || r->BGR != d->old_BGR) {
        scan_replan(c);
    }
    note_scan_order(c);
}

void dcs_display(chip *c)
{
    if (dcs_regs(c)->DISPON && !dcs_regs(c)->SLPOUT) {
        report(c, NOTE(DIAG_START_UP_ORDER, 0, c->model->sections.display_on, "send SLPOUT first"),
               "DISPON came while the chip was still asleep");
    }
}

/* ---- The bus ---- */

void dcs_refuse(chip *c, const char *why, const char *advice)
{
    commands *cs = &dcs_of(c)->bus;
    report(c, WARNING(DIAG_START_UP_ORDER, 0, cs->current->section, advice),
           "%s (%s) is ignored: %s", reg_id_of(c, cs->code).text, command_name(cs), why);
    command_ignore(cs);
}

/* The parameters that came are stored, so a list that working drivers cut short takes effect. */
static void end_short_list(chip *c)
{
    const commands *cs = &dcs_of(c)->bus;
    const reg *r = cs->current;
    if (cs->received && r->flags & COMMAND_MAY_BE_SHORT && r->written) {
        r->written(c);
        scan_replan(c);
    }
}

static bool is_start_alone(const dcs *d)
{
    return d->is->takes_start_alone && d->bus.received == 2 &&
           (d->bus.code == DCS_CASET || d->bus.code == DCS_RASET);
}

/* The note takes the place of the warning about a list that was cut short. */
static void end_start_alone(chip *c)
{
    commands *cs = &dcs_of(c)->bus;
    report(c,
           NOTE(DIAG_INCOMPLETE, cs->code | REG_CODES, c->model->sections.bus,
                "to set the end too, send both values with 16 bits each"),
           "%s (%s) got 2 of 4 parameters: the window starts anew, and keeps its end",
           reg_id_of(c, cs->code).text, command_name(cs));
    command_ignore(cs);
}

static NEVER_INLINE void take_command(chip *c, unsigned code)
{
    dcs *d = dcs_of(c);
    if (command_wants_more(&d->bus) && is_start_alone(d)) {
        end_start_alone(c);
    } else if (command_wants_more(&d->bus)) {
        end_short_list(c);
    }
    if (d->bus.reads) {
        dcs_end_read(c);
    }
    c->ac_mode &= ~(unsigned)(DCS_AC_RAM_READ | DCS_AC_SERIAL_READ);
    d->previous = d->bus.code;
    command_begin(c, &d->bus, code);
    if (!d->bus.current) {
        reg_report_unknown(c, code);
    } else if (d->bus.current->flags & (DCS_ANSWERS | DCS_OF_VENDOR)) {
        dcs_offer_answer(c);
    }
    if (d->is->command) {
        d->is->command(c, code);
    }
}

static NEVER_INLINE void take_parameter(chip *c, unsigned byte)
{
    dcs *d = dcs_of(c);
    const reg *r = d->bus.current;
    if (r && r->code == DCS_RGBSET && d->bus.received < DCS_LUT_SIZE) {
        d->lut[d->bus.received] = byte & 0x3f;
        d->lut_loaded = true;
    }
    bool first = d->bus.received == 0;
    command_parameter(c, &d->bus, byte);
    if (r && r->flags & DCS_OF_VENDOR) {
        dcs_set_video_port(c);
        if (first && d->is->first_parameter) {
            d->is->first_parameter(c);
        }
        if (dcs_regs(c)->DSTB) {
            enter_deep_standby(c);
        }
    }
}

static NEVER_INLINE void take_in_standby(chip *c, lcdemu_dc dc, unsigned byte)
{
    if (stays_in_standby(c)) {
        report(c,
               WARNING(DIAG_IGNORED_ASLEEP, 0, c->model->sections.commands,
                       "pulse the reset pin, or CS six times, and send the init sequence again"),
               "the chip dropped a write in deep standby (DSTB=1)");
    } else {
        (dc == LCDEMU_COMMAND ? take_command : take_parameter)(c, byte);
    }
}

/* Commands and parameters use D7..0 at every width. */
void dcs_write(chip *c, lcdemu_dc dc, uint32_t value)
{
    dcs *d = dcs_of(c);
    if (d->standby_at != NEVER) {
        take_in_standby(c, dc, value & 0xff);
    } else if (dc == LCDEMU_COMMAND) {
        take_command(c, value & 0xff);
    } else if (command_takes_plainly(c, &d->bus, value & 0xff)) {
        command_plain_parameter(c, &d->bus, value & 0xff);
    } else {
        take_parameter(c, value & 0xff);
    }
}

void dcs_finish(chip *c)
{
    dcs_end_read(c);
    command_finish(c, &dcs_of(c)->bus);
}
