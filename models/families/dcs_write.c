/* How pixels reach a DCS controller's RAM: the window, the formats, and the RGB port. */
#include "families/dcs_internal.h"

#include <string.h>

/* ---- The window ---- */

static placement placement_of(const dcs_registers *r)
{
    return (placement){
        .transposed = r->MV != r->XMV, .mirror_x = r->MX != r->XMX, .mirror_y = r->MY != r->XMY};
}

static void load_axis(const chip *c, axis *a, unsigned start, unsigned end, unsigned size)
{
    bool stops = end >= size && start < size && !dcs_has(c, DCS_COUNTS_PAST_RAM);
    axis_set(a, start, stops ? size - 1 : end, 0xffff, false);
    a->at = start;
}

/* How many addresses the columns of CASET have, or the rows of RASET. */
static unsigned extent(const chip *c, bool of_caset)
{
    const dcs_registers *r = dcs_regs(c);
    return of_caset == (r->MV == r->XMV) ? ram_columns(&c->ram) : ram_rows(&c->ram);
}

/* In place: a copy of what was just stored in pieces stalls the processor. */
static void load_counter(const chip *c, counter *k)
{
    const dcs_registers *r = dcs_regs(c);
    load_axis(c, &k->x, r->XS, r->XE, extent(c, true));
    load_axis(c, &k->y, r->YS, r->YE, extent(c, false));
}

void dcs_load_window(chip *c)
{
    dcs *d = dcs_of(c);
    load_counter(c, &d->address);
    d->room = (uint64_t)axis_size(&d->address.x) * axis_size(&d->address.y);
    c->ram.placement = placement_of(dcs_regs(c));
}

static void check_ends(chip *c, unsigned from)
{
    const dcs_registers *r = dcs_regs(c);
    if (r->XE >= from) {
        ram_check_address(c, "XE", r->XE, extent(c, true));
    }
    if (r->YE >= from) {
        ram_check_address(c, "YE", r->YE, extent(c, false));
    }
}

/* MADCTL may still change, so only what fits neither way round is wrong yet. Where the end stops
 * at the edge, working drivers set such windows and never use them. */
void dcs_window(chip *c)
{
    if (dcs_has(c, DCS_COUNTS_PAST_RAM)) {
        check_ends(c, c->model->rows > c->model->columns ? c->model->rows : c->model->columns);
    }
}

static bool window_moved(const chip *c)
{
    const counter *was = &dcs_seen(c)->address;
    counter now = {0};
    load_counter(c, &now);
    placement placed = placement_of(dcs_regs(c));
    return now.x.start != was->x.start || now.x.end != was->x.end || now.y.start != was->y.start ||
           now.y.end != was->y.end || memcmp(&placed, &c->ram.placement, sizeof placed) != 0;
}

/* Guess: after a new window, the commands that continue begin at its start. */
void dcs_open_window(chip *c, bool goes_on)
{
    if (goes_on && !window_moved(c)) {
        return;
    }
    if (goes_on) {
        report(c, NOTE(DIAG_HINT, 0, c->model->sections.window, "begin with RAMWR or RAMRD"),
               "%s came after the window or MADCTL changed; its address is undefined",
               command_name(&dcs_of(c)->bus));
    }
    check_ends(c, 0);
    dcs_load_window(c);
}

/* ---- Formats ---- */

bool dcs_bus_carries(const chip *c, unsigned depth)
{
    const dcs_chip *is = dcs_seen(c)->is;
    uint32_t depths = c->bus->family & BUS_SPI ? is->serial_depths : is->parallel_depths;
    if (c->bus->bits == 9) {
        depths &= VALUE(DCS_18_BIT) | (dcs_has(c, DCS_BYTES_ON_9_BITS) ? VALUE(DCS_16_BIT) : 0);
    } else if (c->bus->bits == 18 && dcs_has(c, DCS_ONLY_666_ON_18_BITS)) {
        depths &= VALUE(DCS_18_BIT);
    }
    return depths >> depth & 1;
}

static bool chip_knows(const chip *c, unsigned depth)
{
    return (dcs_seen(c)->is->serial_depths | dcs_seen(c)->is->parallel_depths) >> depth & 1;
}

static void report_reserved_depth(chip *c)
{
    report(c,
           WARNING(DIAG_FORBIDDEN_SETTING, 0, c->model->sections.commands,
                   "use one of the values that the datasheet lists for this field"),
           "IFPF=%02Xh in 3Ah (COLMOD) is a reserved or prohibited value", dcs_regs(c)->IFPF);
}

/* The chip ignores the half of COLMOD whose interface is not used. */
static bool is_for_video_alone(const dcs_registers *r)
{
    return r->DPI && !r->IFPF;
}

void dcs_pixel_format(chip *c)
{
    dcs_set_video_port(c);
    if (!chip_knows(c, dcs_regs(c)->IFPF) && !is_for_video_alone(dcs_regs(c))) {
        report_reserved_depth(c);
    }
}

static void report_depth(chip *c, unsigned depth)
{
    static const unsigned bits[8] = {
        [DCS_3_BIT] = 3, [DCS_12_BIT] = 12, [DCS_16_BIT] = 16, [DCS_24_BIT] = 24};
    bool serial = c->bus->family & BUS_SPI;
    problem p = {DIAG_FORBIDDEN_SETTING, serial ? LCDEMU_ERROR : LCDEMU_WARNING, depth,
                 c->model->sections.bus, "send COLMOD 66h, and 18-bit pixels"};
    const char *bus = c->bus->bits == 9 ? "9-bit" : (c->bus->bits == 18 ? "18-bit" : "parallel");
    report(c, p, "COLMOD asks for %u-bit pixels, which the %s's %s bus does not carry; %s",
           bits[depth], c->model->title, serial ? "serial" : bus,
           serial ? "the chip takes three bytes a pixel" : "the chip takes 18 bits a pixel");
}

/* Guess: a depth that the chip or its bus lacks means 18 bits. */
static unsigned usable_depth(chip *c)
{
    unsigned depth = dcs_regs(c)->IFPF;
    if (dcs_bus_carries(c, depth)) {
        return depth;
    }
    if (chip_knows(c, depth)) {
        report_depth(c, depth);
    } else if (is_for_video_alone(dcs_regs(c)) && !c->video.writes) {
        report_reserved_depth(c);
    }
    return DCS_18_BIT;
}

static pixel_format format_565(const chip *c)
{
    bool swapped =
        dcs_regs(c)->ENDIAN && (c->bus->family & BUS_PARALLEL || dcs_has(c, DCS_ENDIAN_ON_SERIAL));
    switch (c->bus->bits) {
    case 8:
        return swapped ? PIXELS_565_SWAPPED : PIXELS_565;
    case 9:
        return swapped ? PIXELS_565_SWAPPED_IN_9 : PIXELS_565_IN_9;
    default:
        return c->bus->bits == 16 ? PIXELS_565 : PIXELS_565_IN_18;
    }
}

static pixel_format format_666(const chip *c, unsigned mdt)
{
    static const pixel_format bits16[] = {PIXELS_666_IN_BYTES, PIXELS_666_IN_4_BYTES,
                                          PIXELS_666_IN_16_2, PIXELS_666_IN_2_16};
    switch (c->bus->bits) {
    case 8:
        return PIXELS_666_IN_BYTES;
    case 9:
        return mdt == 1 && dcs_has(c, DCS_BYTES_ON_9_BITS) ? PIXELS_666_IN_BYTES_IN_9
                                                           : PIXELS_666_IN_9_9;
    default:
        return c->bus->bits == 16 ? bits16[mdt] : PIXELS_666_IN_18;
    }
}

static pixel_format format(const chip *c, unsigned depth)
{
    unsigned bits = c->bus->bits;
    switch (depth) {
    case DCS_3_BIT:
        return PIXELS_111_PAIRS;
    case DCS_12_BIT:
        return bits == 8 ? PIXELS_444_PACKED : (bits == 16 ? PIXELS_444_IN_16 : PIXELS_444_IN_18);
    case DCS_16_BIT:
        return format_565(c);
    default:
        return format_666(c, depth == DCS_18_BIT ? dcs_regs(c)->MDT : 0);
    }
}

void dcs_memory_write(chip *c)
{
    dcs *d = dcs_of(c);
    unsigned depth = usable_depth(c);
    dcs_open_window(c, d->bus.code == DCS_RAMWRC);
    d->looks_up = d->lut_loaded && (depth == DCS_12_BIT || depth == DCS_16_BIT);
    d->widening = depth == DCS_16_BIT ? d->is->widening[dcs_regs(c)->EPF] : WIDEN_TOP_BIT;
    c->ram.burst.continued = d->bus.code == DCS_RAMWRC;
    c->pixels.format = format(c, depth);
    c->streaming = true;
}

/* ---- Pixels ---- */

/* Guess: until it is loaded, the table is what widening by repeated bits gives. */
void dcs_reset_lut(chip *c)
{
    dcs *d = dcs_of(c);
    for (unsigned i = 0; i < DCS_LUT_GREEN; i++) {
        d->lut[i] = d->lut[DCS_LUT_BLUE + i] = (uint8_t)(i << 1 | i >> 4);
    }
    for (unsigned i = 0; i < DCS_LUT_BLUE - DCS_LUT_GREEN; i++) {
        d->lut[DCS_LUT_GREEN + i] = (uint8_t)i;
    }
    d->lut_loaded = false;
}

/* The pixels arrive widened by repeated bits, so their top bits are the table's index. 12-bit
 * pixels use the first 16 entries of each colour. */
static void look_up(const chip *c, cell *pixels, size_t count)
{
    const uint8_t *lut = dcs_seen(c)->lut;
    unsigned spare = dcs_regs(c)->IFPF == DCS_12_BIT ? 2 : 1;
    unsigned green_spare = spare & 2;
    for (size_t i = 0; i < count; i++) {
        cell v = pixels[i];
        pixels[i] = (cell)lut[(v >> 12) >> spare] << 12 |
                    (cell)lut[DCS_LUT_GREEN + ((v >> 6 & 0x3f) >> green_spare)] << 6 |
                    lut[DCS_LUT_BLUE + ((v & 0x3f) >> spare)];
    }
}

/* Returns how many of the pixels lie before the window's end. */
static size_t take_room(chip *c, size_t count)
{
    dcs *d = dcs_of(c);
    size_t fitting = count < d->room ? count : (size_t)d->room;
    if (fitting < count) {
        report(c,
               WARNING(DIAG_WINDOW_OVERRUN, 0, c->model->sections.window,
                       "send exactly width times height, or set WEMODE"),
               "pixels came after the window's last; with WEMODE=0 they are dropped");
    }
    d->room = fitting < count ? NEVER : d->room - fitting;
    return fitting;
}

static void store(chip *c, cell *pixels, size_t count)
{
    dcs *d = dcs_of(c);
    if (d->looks_up) {
        look_up(c, pixels, count);
    } else if (d->widening != WIDEN_TOP_BIT) {
        pixels_widen(c, d->widening, pixels, count);
    }
    if (!dcs_regs(c)->WEMODE) {
        count = d->room == NEVER ? 0 : take_room(c, count);
    }
    ram_store(c, &d->address, pixels, count);
}

static void drop_pixels(chip *c)
{
    if (!c->ram.burst.spilled) {
        c->ram.burst.spilled = true;
        report(c,
               ERROR(DIAG_BAD_ACCESS, 0, c->model->sections.bus,
                     "clear RM in the init sequence, unless the RGB interface is wired"),
               "pixels from the MCU bus are lost: RM=1 gives the RAM to the RGB interface");
    }
}

void dcs_stream(chip *c, const uint8_t *transfers, size_t count)
{
    if (dcs_port_has_ram(c)) {
        drop_pixels(c);
    } else {
        pixels_feed(c, transfers, count, store);
    }
}

/* ---- The RGB port ---- */

/* Guess: pixels that bypass the RAM look the same as those that go through it. */
void dcs_set_video_port(chip *c)
{
    const dcs_registers *r = dcs_regs(c);
    c->video = (video_port){
        .writes = dcs_port_has_ram(c) || (r->BYPASS && r->DM == DCS_DM_RGB),
        .bits = r->RIM ? 6 : (r->DPI == DCS_16_BIT ? 16 : 18),
        .active_high = (r->VSPL ? LCDEMU_PIN_VSYNC : 0) | (r->HSPL ? LCDEMU_PIN_HSYNC : 0) |
                       (r->EPL ? 0 : LCDEMU_PIN_ENABLE) | (r->DPL ? 0 : LCDEMU_PIN_DOTCLK)};
    c->ac_mode = r->RIM ? DCS_AC_6_BIT_RGB : 0;
}

void dcs_video_frame(chip *c)
{
    ram_end_burst(c);
    dcs_open_window(c, false);
}

void dcs_video_pixel(chip *c, cell pixel)
{
    if (c->video.bits == 16) {
        pixels_widen(c, dcs_of(c)->is->widening[dcs_regs(c)->EPF], &pixel, 1);
    }
    ram_store(c, &dcs_of(c)->address, &pixel, 1);
}
