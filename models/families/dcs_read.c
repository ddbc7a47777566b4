/* What a DCS controller answers. A parallel read begins with a dummy transfer; a serial one has a
 * dummy clock if it is longer than a byte. */
#include "families/dcs_internal.h"

/* Either a `value`, the first byte at the top, or the fields of a `row`. */
typedef struct answer {
    unsigned bytes; /* 0 if the command has none */
    uint32_t value;
    const reg *row;
    bool unknown; /* it differs from chip to chip, or from run to run */
} answer;

static uint32_t bit(bool set, unsigned position)
{
    return (uint32_t)set << position;
}

static unsigned madctl(const chip *c)
{
    return reg_read(c->registers, reg_find(c, DCS_MADCTL), 1);
}

static uint32_t status(const chip *c)
{
    const dcs *d = dcs_seen(c);
    const dcs_registers *r = dcs_regs(c);
    bool normal = r->NORON && !(r->scrolling && dcs_has(c, DCS_SCROLL_CLEARS_NORON));
    uint32_t all = bit(r->SLPOUT, 31) | madctl(c) << 23 | (uint32_t)r->IFPF << 20 |
                   bit(r->IDMON, 19) | bit(!r->NORON, 18) | bit(r->SLPOUT, 17) | bit(normal, 16) |
                   bit(r->scrolling, 15) | bit(r->INVON, 13) | bit(r->DISPON, 10) |
                   bit(r->TEON, 9) | (uint32_t)r->curve << 6 | bit(r->TEM, 5);
    return all & ~d->is->status_zeros;
}

static answer byte_of(uint32_t value)
{
    return (answer){.bytes = 1, .value = value};
}

static answer fields_of(const reg *row)
{
    answer a = {.bytes = row->parameters, .row = row, .unknown = !row->fields};
    EACH_FIELD (f, row) {
        a.bytes = f->word > a.bytes ? f->word : a.bytes;
    }
    a.bytes += a.bytes == 0;
    return a;
}

static answer identity(const dcs_registers *r, unsigned code)
{
    uint32_t id = (uint32_t)r->ID1 << 16 | (uint32_t)r->ID2 << 8 | r->ID3;
    return code == DCS_RDDID ? (answer){3, id, NULL, true}
                             : (answer){1, id >> 8 * (DCS_RDID3 - code), NULL, true};
}

static answer standard_answer(const chip *c, const reg *row)
{
    const dcs_registers *r = dcs_regs(c);
    switch (row->code) {
    case DCS_RDDID:
    case DCS_RDID1:
    case DCS_RDID2:
    case DCS_RDID3:
        return identity(r, row->code);
    case DCS_RDDST:
        return (answer){.bytes = 4, .value = status(c)};
    case DCS_RDDPM:
        return byte_of(bit(r->SLPOUT, 7) | (status(c) >> 16 & 0xf) << 3 | bit(r->DISPON, 2));
    case DCS_RDDMADCTL:
        return byte_of(madctl(c));
    case DCS_RDDCOLMOD:
        return byte_of((dcs_has(c, DCS_HIDES_DPI) ? 0U : (unsigned)r->DPI << 4) | r->IFPF);
    case DCS_RDDIM:
        return byte_of((status(c) & (DCS_STATUS_SCROLLING | DCS_STATUS_INVERTED)) >> 8 | r->curve);
    case DCS_RDDSM:
        return byte_of(bit(r->TEON, 7) | bit(r->TEM, 6));
    case DCS_RDDSDR:
    case DCS_RDABCSDR:
        return byte_of(dcs_seen(c)->self_test);
    case DCS_GSCAN:
        return (answer){2, dcs_seen(c)->read_latch, NULL, true};
    case DCS_RDDISBV:
        return byte_of(r->BCTRL ? r->DBV : 0);
    case DCS_RDCABC:
        return byte_of(r->C);
    default:
        return fields_of(row);
    }
}

static answer answer_now(const chip *c)
{
    const reg *row = dcs_seen(c)->bus.current;
    if (row && row->flags & DCS_READS_PREVIOUS) {
        return fields_of(reg_find(c, row->code - 1U));
    }
    if (row && row->flags & DCS_ANSWERS) {
        return standard_answer(c, row);
    }
    bool reads_back = row && row->flags & DCS_OF_VENDOR && dcs_has(c, DCS_READS_BACK) &&
                      (c->bus->family & BUS_PARALLEL || c->talk == TALK_NOW);
    return reads_back ? fields_of(row) : (answer){0};
}

static bool reads_ram(const dcs *d)
{
    return d->bus.current && (d->bus.code == DCS_RAMRD || d->bus.code == DCS_RAMRDC);
}

static unsigned dummy_clocks(const chip *c)
{
    const dcs *d = dcs_seen(c);
    if (reads_ram(d)) {
        return c->bus->family == BUS_SPI3 ? d->is->spi3_read_clock : d->is->spi4_read_clock;
    }
    return d->read_index < 0 && (d->bus.current->flags & DCS_OF_VENDOR || answer_now(c).bytes > 1);
}

void dcs_offer_answer(chip *c)
{
    dcs *d = dcs_of(c);
    dcs_registers *r = dcs_regs(c);
    unsigned flags = d->bus.current->flags;
    bool selected = r->SPI_READ && c->bus->family & BUS_SPI && !(flags & DCS_SELECTS_READ);
    d->read_latch = d->bus.code == DCS_GSCAN ? dcs_scan_line(c) : 0; /* its bytes must agree */
    d->read_index = selected && dcs_has(c, DCS_INDEXED_SPI_READ) ? r->SPI_INDEX : -1;
    if (selected && dcs_has(c, DCS_ONE_SPI_READ)) {
        r->SPI_READ = 0;
    }
    if (selected || (flags & DCS_ANSWERS && c->bus->family & BUS_SPI)) {
        c->talk = TALK_NOW;
        c->ac_mode |= DCS_AC_SERIAL_READ;
        c->dummy_clocks = dummy_clocks(c);
    }
}

/* ---- Pixels ---- */

void dcs_memory_read(chip *c)
{
    dcs_open_window(c, dcs_of(c)->bus.code == DCS_RAMRDC);
    c->ac_mode |= DCS_AC_RAM_READ;
}

/* Part `n` of the pixels, each of which has `parts`, and takes the next from RAM when it is due. */
static cell pixel_for(chip *c, unsigned n, unsigned parts)
{
    dcs *d = dcs_of(c);
    if (n % parts == 0) {
        d->read_latch = ram_peek(&c->ram, &d->address);
        counter_advance(&d->address, 1);
    }
    c->answer_unknown |= (d->read_latch & CELL_UNWRITTEN) != 0;
    return d->read_latch & CELL_COLOR;
}

static uint32_t colour_byte(chip *c, unsigned n)
{
    return (pixel_for(c, n, 3) >> (12 - 6 * (n % 3)) & 0x3f) << 2;
}

static uint32_t transfer_565(chip *c, unsigned n)
{
    unsigned parts = c->bus->bits < 16 ? 2 : 1;
    unsigned word = cell_to_565(pixel_for(c, n, parts));
    return parts == 1 ? word : (n % 2 ? word & 0xff : word >> 8);
}

static bool reads_565(const chip *c)
{
    return (dcs_has(c, DCS_READS_565_ON_16_BITS) && c->bus->bits == 16) ||
           (dcs_has(c, DCS_READS_565_AS_WRITTEN) && dcs_regs(c)->IFPF == DCS_16_BIT &&
            dcs_bus_carries(c, DCS_16_BIT));
}

/* Chips differ in this, so a driver for a relative reads a whole window in the other format. */
void dcs_end_read(chip *c)
{
    const dcs *d = dcs_of(c);
    uint64_t pixels = (uint64_t)axis_size(&d->address.x) * axis_size(&d->address.y);
    unsigned given = reads_565(c) ? 2 : 3;
    unsigned other = reads_565(c) ? 3 : 2;
    if (reads_ram(d) && d->bus.code == DCS_RAMRD && c->bus->bits == 8 &&
        d->bus.reads == 1 + other * pixels) {
        report(c,
               NOTE(DIAG_PIXEL_FORMAT, 0, c->model->sections.bus,
                    "read as many bytes a pixel as this chip gives"),
               "the host read %u bytes for each pixel of its window, but RAMRD gives %u", other,
               given);
    }
}

static uint32_t pixel_transfer(chip *c, unsigned n)
{
    unsigned bits = c->bus->bits;
    if (reads_565(c)) {
        return transfer_565(c, n);
    }
    if (bits == 16) {
        uint32_t high = colour_byte(c, 2 * n);
        return high << 8 | colour_byte(c, 2 * n + 1);
    }
    if (bits == 9) {
        return pixel_for(c, n, 2) >> (n % 2 ? 0 : 9) & 0x1ff;
    }
    return bits == 8 ? colour_byte(c, n) : pixel_for(c, n, 1);
}

/* ---- The bus ---- */

static uint32_t answer_byte(chip *c, const answer *a, unsigned n)
{
    c->answer_unknown = a->unknown || n >= a->bytes;
    if (n >= a->bytes && !dcs_has(c, DCS_REPEATS_LAST_BYTE)) {
        return 0;
    }
    n = n < a->bytes ? n : a->bytes - 1;
    return a->row ? reg_read(c->registers, a->row, n + 1)
                  : a->value >> 8 * (a->bytes - 1 - n) & 0xff;
}

/* Transfer `n` of an answer that begins with a dummy. */
static uint32_t after_dummy(chip *c, const answer *a, unsigned n)
{
    if (n > 0) {
        return answer_byte(c, a, n - 1);
    }
    uint32_t dummy = a->bytes == 1 && dcs_has(c, DCS_DUMMY_IS_ANSWER) ? answer_byte(c, a, 0) : 0;
    c->answer_unknown = true;
    return dummy;
}

/* A real ST7796 repeats a register of one byte, and C0h after 8 bytes. Guess: the other registers
 * fill a multiple of 8 too. */
static unsigned cycle_of(const answer *a)
{
    return a->bytes == 1 ? 1 : (a->bytes + 7) / 8 * 8;
}

static uint32_t register_transfer(chip *c, const answer *a, unsigned n)
{
    const dcs *d = dcs_of(c);
    if (d->read_index >= 0 && a->bytes > 1) {
        return after_dummy(c, a, (unsigned)d->read_index + n);
    }
    bool at_once = d->bus.current->flags & DCS_OF_VENDOR && dcs_has(c, DCS_READS_BACK_AT_ONCE);
    if (at_once) {
        return answer_byte(c, a, n % cycle_of(a));
    }
    return c->bus->family & BUS_SPI ? answer_byte(c, a, n) : after_dummy(c, a, n);
}

/* Libraries read NOP and other chips' vendor registers to tell controllers apart. */
static void report_no_answer(chip *c)
{
    const commands *cs = &dcs_of(c)->bus;
    bool probe =
        cs->any && (!cs->current || cs->code == DCS_NOP || cs->current->flags & DCS_OF_VENDOR);
    problem p = {DIAG_BAD_ACCESS, probe ? LCDEMU_NOTE : LCDEMU_WARNING, cs->code,
                 c->model->sections.bus, "send a read command, then read with D/C high"};
    c->answer_unknown = true;
    report(c, p, "a read after %s has nothing to fetch; the model answers 0",
           reg_id_of(c, cs->code).text);
}

/* RAMRD begins with a dummy transfer on every bus. */
uint32_t dcs_read(chip *c, lcdemu_dc dc)
{
    dcs *d = dcs_of(c);
    answer a = answer_now(c);
    if (!a.bytes || (c->bus->family & BUS_PARALLEL && dc == LCDEMU_COMMAND)) {
        report_no_answer(c);
        d->bus.reads++;
        return 0;
    }
    unsigned n = d->bus.reads++;
    c->dummy_clocks = 0;
    if (!reads_ram(d)) {
        return register_transfer(c, &a, n);
    }
    c->answer_unknown = n == 0;
    return n ? pixel_transfer(c, n - 1) : 0;
}
