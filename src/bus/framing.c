/* In-band framing: the start byte, and I2C's address and control bytes. */
#include "bus/internal.h"

/* A start byte is six bits of ID, RS and R/W; an I2C address byte, seven bits and R/W. */
static unsigned address_shift(const bus *b)
{
    return b->family == BUS_I2C ? 1 : 2;
}

unsigned framing_address(const bus *b, lcdemu_dc dc, direction d)
{
    unsigned rs = b->family == BUS_SPI_START && dc == LCDEMU_DATA ? 2 : 0;
    return b->chip->address << address_shift(b) | rs | (d == READING);
}

/* An I2C bus is often shared, or searched address by address. So only a near miss is a warning
 * there, and only if no other address was tried before. */
static void report_wrong_address(bus *b, unsigned byte)
{
    chip *c = b->chip;
    problem p = WARNING(DIAG_WRONG_ADDRESS, 0, c->model->sections.bus,
                        "match the driver to the chip's address or ID pins");
    if (b->family == BUS_SPI_START) {
        report(c, p,
               "the chip ignored a transaction with start byte %02Xh; it takes %02Xh to %02Xh",
               byte, c->address << 2, (c->address | (~c->address_mask & 1)) << 2 | 3);
        return;
    }
    b->framing.searching |= b->framing.refused && b->framing.refused != (byte | 1);
    b->framing.refused = byte | 1;
    if ((byte >> 1 ^ c->address) > 3 || b->framing.searching) {
        p.severity = LCDEMU_NOTE;
    }
    report(c, p, "the chip ignored a transaction for I2C address %02Xh; it is at %02Xh%s",
           byte >> 1, c->address,
           byte >> 1 == c->address << 1 ? ": was the address shifted twice?" : "");
}

static frame_state after_address(bus *b, unsigned byte)
{
    if ((byte >> address_shift(b) & b->chip->address_mask) != b->chip->address) {
        report_wrong_address(b, byte);
        return FRAME_IGNORED;
    }
    if (b->family == BUS_SPI_START) {
        b->framing.dc = byte & 2 ? LCDEMU_DATA : LCDEMU_COMMAND;
    }
    if (byte & 1) {
        return FRAME_READING; /* on I2C, with the A0 of the last control byte */
    }
    return b->family == BUS_I2C ? FRAME_CONTROL : FRAME_WRITING;
}

bool framing_write(bus *b, unsigned byte)
{
    framing *f = &b->framing;
    f->busy = true;
    bus_sketch(b, RUN_RAW, byte);
    switch (f->state) {
    case FRAME_ADDRESS:
        f->state = after_address(b, byte);
        break;
    case FRAME_CONTROL:
        f->dc = byte & I2C_A0 ? LCDEMU_DATA : LCDEMU_COMMAND;
        f->state = byte & I2C_CO ? FRAME_ONE_BYTE : FRAME_WRITING;
        break;
    case FRAME_ONE_BYTE:
        f->state = FRAME_CONTROL;
        bus_deliver(b, f->dc, byte);
        break;
    case FRAME_WRITING:
        bus_deliver(b, f->dc, byte);
        break;
    default:
        break;
    }
    return f->state != FRAME_IGNORED && !b->chip->in_reset;
}

void framing_end(bus *b)
{
    if (sketches_words(b) && b->family & BUS_ADDRESSED) {
        sketch_close_run(&b->sketch->words);
    }
    if (b->framing.busy) {
        chip_deselect(b->chip);
    }
    b->framing.busy = false;
    b->framing.state = FRAME_ADDRESS;
}

void framing_end_on_pins(bus *b)
{
    if (b->framing.busy) {
        CHIP_NOTIFY(b->chip, LCDEMU_WIRE_END);
    }
    framing_end(b);
}
