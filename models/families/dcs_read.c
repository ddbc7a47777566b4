/* What a DCS controller answers. A parallel read begins with a dummy transfer; a serial one has a
 * dummy clock if it is longer than a byte. */
#include "families/dcs.h"

typedef struct answer {
    unsigned bytes; /* 0 if the command has none */
    uint32_t value;
} answer;

static unsigned madctl(const dcs *d)
{
    return reg_read(&d->r, reg_find(&d->chip, DCS_MADCTL), 1);
}

static uint32_t bit(bool set, unsigned position)
{
    return (uint32_t)set << position;
}

/* Guess: scrolling shows in bit 15, and clears the bit for normal mode. */
static uint32_t status(const dcs *d)
{
    const dcs_registers *r = &d->r;
    return bit(r->SLPOUT, 31) | madctl(d) << 23 | (uint32_t)r->IFPF << 20 | bit(r->IDMON, 19) |
           bit(!r->NORON, 18) | bit(r->SLPOUT, 17) | bit(r->NORON && !d->scrolling, 16) |
           bit(d->scrolling, 15) | bit(r->INVON, 13) | bit(r->DISPON, 10) | bit(r->TEON, 9) |
           dcs_curve(r) << 6 | bit(r->TEM, 5);
}

static answer answer_to(const dcs *d, unsigned code)
{
    const dcs_registers *r = &d->r;
    switch (code) {
    case DCS_RDDID:
        return (answer){3, d->id};
    case DCS_RDID1:
    case DCS_RDID2:
    case DCS_RDID3:
        return (answer){1, d->id >> 8 * (DCS_RDID3 - code)};
    case DCS_RDDST:
        return (answer){4, status(d)};
    case DCS_RDDPM:
        return (answer){1, bit(r->SLPOUT, 7) | (status(d) >> 16 & 0xf) << 3 | bit(r->DISPON, 2)};
    case DCS_RDDMADCTL:
        return (answer){1, madctl(d)};
    case DCS_RDDCOLMOD:
        return (answer){1, r->IFPF};
    case DCS_RDDIM:
        return (answer){1, bit(d->scrolling, 7) | bit(r->INVON, 5) | dcs_curve(r)};
    case DCS_RDDSM:
        return (answer){1, bit(r->TEON, 7) | bit(r->TEM, 6)};
    case DCS_RDDSDR:
        return (answer){1, 0};
    default:
        return (answer){0, 0};
    }
}

void dcs_answer(chip *c)
{
    if (c->bus->family & BUS_SPI) {
        c->talk = TALK_NOW;
        c->dummy_clocks = answer_to(dcs_of(c), dcs_of(c)->bus.code).bytes > 1;
    }
}

/* Transfer `n` of the pixels. Whatever COLMOD says, a narrow bus gets all 18 bits.
 * Guess: and the 16-bit bus gets 5-6-5. */
static uint32_t pixel_transfer(dcs *d, unsigned n)
{
    chip *c = &d->chip;
    unsigned bits = c->bus->bits;
    unsigned phase = n % (bits == 8 ? 3 : (bits == 9 ? 2 : 1));
    if (phase == 0) {
        d->read_latch = ram_peek(&c->ram, &d->address);
        counter_advance(&d->address, 1);
    }
    c->answer_unknown = d->read_latch & CELL_UNWRITTEN;
    cell pixel = d->read_latch & CELL_COLOR;
    switch (bits) {
    case 8:
        return (pixel >> (12 - 6 * phase) & 0x3f) << 2;
    case 9:
        return phase ? pixel & 0x1ff : pixel >> 9;
    case 16:
        return cell_to_565(pixel);
    default:
        return pixel;
    }
}

/* Guess: a serial RAMRD begins with a dummy byte. */
uint32_t dcs_read(chip *c, lcdemu_dc dc)
{
    dcs *d = dcs_of(c);
    unsigned code = d->bus.code;
    answer a = answer_to(d, code);
    bool parallel = c->bus->family & BUS_PARALLEL;
    c->answer_unknown = true;
    if ((!a.bytes && code != DCS_RAMRD) || (parallel && dc == LCDEMU_COMMAND)) {
        report(c,
               WARNING(DIAG_BAD_ACCESS, code, c->model->sections.bus,
                       "send a read command, then read with D/C high"),
               "a read after %s has nothing to fetch; the model answers 0",
               reg_id_of(c, code).text);
        return 0;
    }
    unsigned n = d->bus.reads++;
    c->dummy_clocks = 0;
    if ((parallel || code == DCS_RAMRD) && n-- == 0) {
        return 0;
    }
    if (code == DCS_RAMRD) {
        return pixel_transfer(d, n);
    }
    c->answer_unknown = n >= a.bytes || code == DCS_RDDID || code >= DCS_RDID1;
    return n < a.bytes ? a.value >> 8 * (a.bytes - 1 - n) & 0xff : 0;
}
