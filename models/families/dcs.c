/* DCS commands and pixel writes. */
#include "families/dcs.h"

#include "base/units.h"

#define COMMAND_WAIT (5 * LCDEMU_MS) /* after SWRESET, SLPIN and SLPOUT */
#define SLEEP_WAIT (120 * LCDEMU_MS) /* from a reset to SLPOUT, and from there to SLPIN */

void dcs_power_on(chip *c, uint32_t id)
{
    dcs *d = dcs_of(c);
    c->register_files[0] = &d->r;
    d->id = id;
}

/* The default table is what widening by repeated bits gives. */
static void reset_lut(dcs *d)
{
    for (unsigned i = 0; i < DCS_LUT_GREEN; i++) {
        d->lut[i] = d->lut[DCS_LUT_BLUE + i] = (uint8_t)(i << 1 | i >> 4);
    }
    for (unsigned i = 0; i < DCS_LUT_BLUE - DCS_LUT_GREEN; i++) {
        d->lut[DCS_LUT_GREEN + i] = (uint8_t)i;
    }
    d->lut_loaded = false;
}

static void reset_registers(dcs *d)
{
    registers_reset(&d->chip, &d->r);
    d->scrolling = d->awake = false;
    d->woke_at = d->reset_at = NEVER;
    d->chip.ac_mode = 0;
}

void dcs_reset(chip *c)
{
    dcs *d = dcs_of(c);
    reset_registers(d);
    reset_lut(d);
    d->bus = (commands){0};
}

/* No driver on the 9-bit bus would have chosen another depth. */
void dcs_resume(chip *c)
{
    dcs *d = dcs_of(c);
    d->awake = d->r.SLPOUT;
    d->r.IFPF = c->bus->bits == 9 ? DCS_18_BIT : d->r.IFPF;
    dcs_write(c, LCDEMU_COMMAND, DCS_RAMWR);
}

/* MADCTL and COLMOD survive it. Guess: so does the look-up table. */
void dcs_software_reset(chip *c)
{
    dcs *d = dcs_of(c);
    dcs_registers kept = d->r;
    reset_registers(d);
    d->r.MY = kept.MY;
    d->r.MX = kept.MX;
    d->r.MV = kept.MV;
    d->r.ML = kept.ML;
    d->r.BGR = kept.BGR;
    d->r.MH = kept.MH;
    d->r.IFPF = kept.IFPF;
    d->reset_at = c->now;
    chip_hold_off(c, COMMAND_WAIT, "SWRESET", c->model->sections.reset);
}

static void check_wait(chip *c, lcdemu_severity severity, lcdemu_time since, const char *after)
{
    if (since != NEVER && c->now - since < SLEEP_WAIT) {
        const char *name = command_name(&dcs_of(c)->bus);
        report(c,
               (problem){DIAG_TOO_SOON, severity, text_hash(name), c->model->sections.reset,
                         "wait 120 ms"},
               "%s came %s after %s; it may be lost on a cold start", name,
               format_time(c->now - since).text, after);
    }
}

void dcs_sleep(chip *c)
{
    dcs *d = dcs_of(c);
    if (d->awake == d->r.SLPOUT) {
        return;
    }
    d->awake = d->r.SLPOUT;
    if (d->awake) {
        check_wait(c, LCDEMU_WARNING, d->reset_at != NEVER ? d->reset_at : c->reset_ended,
                   "a reset");
        d->woke_at = c->now;
    } else {
        check_wait(c, LCDEMU_WARNING, d->woke_at, "SLPOUT");
    }
    chip_hold_off(c, COMMAND_WAIT, command_name(&d->bus), c->model->sections.reset);
}

/* Legal, but known to fail on related chips. */
void dcs_access_control(chip *c)
{
    check_wait(c, LCDEMU_NOTE, dcs_of(c)->woke_at, "SLPOUT");
}

void dcs_display(chip *c)
{
    if (dcs_regs(c)->DISPON && !dcs_regs(c)->SLPOUT) {
        report(c, NOTE(DIAG_START_UP_ORDER, 0, c->model->sections.display_on, "send SLPOUT first"),
               "DISPON came while the chip was still asleep");
    }
}

void dcs_gamma(chip *c)
{
    const dcs_registers *r = dcs_regs(c);
    forbid(c, r->GC != 1U << dcs_curve(r), c->model->sections.commands,
           "GAMSET selects no single curve", "send 01h, 02h, 04h or 08h");
}

void dcs_tearing_off(chip *c)
{
    dcs_of(c)->r.TEON = 0;
}

/* Guess: an end beyond the RAM is kept, and the pixels out there are dropped. */
static void check_ends(chip *c, unsigned from)
{
    const dcs_registers *r = dcs_regs(c);
    if (r->XE >= from) {
        ram_check_address(c, "XE", r->XE, r->MV ? c->model->rows : c->model->columns);
    }
    if (r->YE >= from) {
        ram_check_address(c, "YE", r->YE, r->MV ? c->model->columns : c->model->rows);
    }
}

/* MADCTL may still change, so only what fits neither way round is wrong yet. */
void dcs_window(chip *c)
{
    check_ends(c, c->model->rows > c->model->columns ? c->model->rows : c->model->columns);
}

static void load_window(dcs *d)
{
    chip *c = &d->chip;
    const dcs_registers *r = &d->r;
    check_ends(c, 0);
    d->address = (counter){.x = {r->XS, r->XS, r->XE, 0xffff, false},
                           .y = {r->YS, r->YS, r->YE, 0xffff, false}};
    c->ram.placement = (placement){.transposed = r->MV, .mirror_x = r->MX, .mirror_y = r->MY};
}

/* Guesses: the 16-bit bus takes two 18-bit pixels in three words; an unlisted IFPF means 18 bits.
 */
static pixel_format format(const chip *c, unsigned ifpf)
{
    static const pixel_format narrow[] = {PIXELS_444_PACKED, PIXELS_565, PIXELS_666_IN_BYTES};
    static const pixel_format bits16[] = {PIXELS_444_IN_16, PIXELS_565, PIXELS_666_IN_BYTES};
    static const pixel_format bits18[] = {PIXELS_444_IN_18, PIXELS_565_IN_18, PIXELS_666_IN_18};
    unsigned depth = ifpf == DCS_12_BIT ? 0 : (ifpf == DCS_16_BIT ? 1 : 2);
    switch (c->bus->bits) {
    case 9:
        return PIXELS_666_IN_9_9;
    case 16:
        return bits16[depth];
    case 18:
        return bits18[depth];
    default:
        return narrow[depth];
    }
}

void dcs_memory_write(chip *c)
{
    dcs *d = dcs_of(c);
    load_window(d);
    forbid(c, c->bus->bits == 9 && d->r.IFPF != DCS_18_BIT, c->model->sections.bus,
           "the 9-bit bus carries only 18-bit pixels", "send COLMOD 06h");
    c->pixels.format = format(c, d->r.IFPF);
    c->streaming = true;
}

void dcs_memory_read(chip *c)
{
    load_window(dcs_of(c));
    dcs_answer(c);
    c->ac_mode = DCS_AC_RAM_READ;
}

void dcs_write(chip *c, lcdemu_dc dc, uint32_t value)
{
    dcs *d = dcs_of(c);
    unsigned byte = value & 0xff; /* on every bus width */
    if (dc == LCDEMU_COMMAND) {
        c->ac_mode = 0;
        command_begin(c, &d->bus, byte);
        if (!d->bus.current) {
            reg_report_unknown(c, byte);
        }
        return;
    }
    if (d->bus.code == DCS_RGBSET && d->bus.received < DCS_LUT_SIZE) {
        d->lut[d->bus.received] = byte & 0x3f;
        d->lut_loaded = true;
    }
    command_parameter(c, &d->bus, byte);
}

/* The pixels arrive widened by repeated bits, so their top bits are the table's index.
 * Guess: 12-bit pixels use the first 16 entries of each colour. */
static void look_up(const dcs *d, cell *pixels, size_t count)
{
    unsigned spare = d->r.IFPF == DCS_12_BIT ? 2 : 1;
    unsigned green_spare = d->r.IFPF == DCS_12_BIT ? 2 : 0;
    for (size_t i = 0; i < count; i++) {
        cell v = pixels[i];
        pixels[i] = (cell)d->lut[(v >> 12) >> spare] << 12 |
                    (cell)d->lut[DCS_LUT_GREEN + ((v >> 6 & 0x3f) >> green_spare)] << 6 |
                    d->lut[DCS_LUT_BLUE + ((v & 0x3f) >> spare)];
    }
}

static void store(chip *c, cell *pixels, size_t count)
{
    dcs *d = dcs_of(c);
    if (d->lut_loaded && c->bus->bits != 9 &&
        (d->r.IFPF == DCS_12_BIT || d->r.IFPF == DCS_16_BIT)) {
        look_up(d, pixels, count);
    }
    ram_store(c, &d->address, pixels, count);
}

void dcs_stream(chip *c, const uint8_t *transfers, size_t count)
{
    pixels_feed(c, transfers, count, store);
}

void dcs_finish(chip *c)
{
    command_finish(c, &dcs_of(c)->bus);
}
