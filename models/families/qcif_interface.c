/* The system interface (8.2 to 8.10), and RAM access through it and the RGB interface. */
#include "families/qcif.h"

/* On the buses with one data line, R66h turns that line round. Guess: only R66h stays writable. */
static bool line_is_turned(const chip *c, unsigned index)
{
    return c->bus->family & (BUS_SPI3 | BUS_SPI4) && qcif_regs(c)->RWX && index != R_SPI_CONTROL;
}

/* Guesses: the unavailable MDT=01 packs two pixels in three words on a 16-bit bus and acts as 00
 * elsewhere; on the serial buses 10 acts as 11. */
static pixel_format format(const chip *c, unsigned mdt)
{
    static const pixel_format serial[] = {PIXELS_565, PIXELS_565, PIXELS_666_IN_BYTES,
                                          PIXELS_666_IN_BYTES};
    static const pixel_format bits8[] = {PIXELS_565, PIXELS_565, PIXELS_666_IN_BYTES,
                                         PIXELS_565_IN_BYTES};
    static const pixel_format bits16[] = {PIXELS_565, PIXELS_666_IN_BYTES, PIXELS_666_IN_16_2,
                                          PIXELS_666_IN_2_16};
    if (c->bus->family & BUS_SPI) {
        return serial[mdt];
    }
    if (c->bus->bits % 9 == 0) {
        return indexed_plain_format(c);
    }
    return (c->bus->bits == 8 ? bits8 : bits16)[mdt];
}

/* SS and BGR act on access, not on the scan, and the index does not move the counter. Guess: nor
 * does a new window. */
static void load_window(chip *c)
{
    qcif *q = qcif_of(c);
    const qcif_registers *r = qcif_regs(c);
    axis_set(&q->address.x, r->HSA, r->HEA, 0xff, !(r->ID & 1));
    axis_set(&q->address.y, r->VSA, r->VEA, 0xff, !(r->ID & 2));
    q->address.vertical = r->AM;
    c->ram.placement = (placement){.mirror_x = r->SS, .swap = r->BGR};
}

static void open_ram(chip *c)
{
    const qcif_registers *r = qcif_regs(c);
    load_window(c);
    c->pixels.format = format(c, r->MDT);
    c->streaming = true;
    forbid(c, r->MDT == 1 || (r->MDT && c->bus->bits % 9 == 0), qcif_section(c, R_ENTRY_MODE),
           "MDT in R03h selects a format that is not available on this bus", "set MDT=00");
    if (r->ID != 3) {
        report(
            c,
            NOTE(DIAG_HINT, 0, qcif_section(c, R_ENTRY_MODE),
                 "to be safe on all of them, rotate with SS and GS"),
            "R03h uses a decrementing I/D; some compatible chips mirror the address in this mode");
    }
}

void qcif_select(chip *c, unsigned index)
{
    qcif *q = qcif_of(c);
    q->zero_index_pending = false;
    indexed_select(c, &q->bus, index);
    c->talk = line_is_turned(c, index) ? TALK_ON_DATA : TALK_NEVER;
    if (indexed_at_ram(&q->bus)) {
        open_ram(c);
    }
}

/* Every byte with RS low becomes the index and restarts the byte phase, which also serves the
 * resynchronisation by four zeros. A zero is held back only to keep it out of the reports. */
static void index_byte(chip *c, unsigned byte)
{
    qcif *q = qcif_of(c);
    indexed_drop_half(c, &q->bus, "an index followed");
    if (byte != 0 || q->zero_index_pending) {
        qcif_select(c, byte);
        return;
    }
    chip_end_ram_access(c);
    q->zero_index_pending = true;
    c->talk = line_is_turned(c, 0) ? TALK_ON_DATA : TALK_NEVER;
}

static void settle_index(chip *c)
{
    if (qcif_of(c)->zero_index_pending) {
        qcif_select(c, 0);
    }
}

static void report_turned_line(chip *c)
{
    report(
        c,
        ERROR(DIAG_BAD_ACCESS, 0, qcif_section(c, R_SPI_CONTROL), "write R66h=0000h after reading"),
        "a write is lost: with R/WX=1 in R66h the chip drives SDA");
}

void qcif_write(chip *c, lcdemu_dc dc, uint32_t value)
{
    qcif *q = qcif_of(c);
    unsigned word = 0;
    if (dc == LCDEMU_COMMAND && indexed_is_narrow(c) && c->bus->family != BUS_SPI_START) {
        index_byte(c, indexed_bits(c, value));
        return;
    }
    settle_index(c);
    if (!indexed_pair(c, &q->bus, dc, value, &word)) {
        return;
    }
    if (dc == LCDEMU_COMMAND) {
        qcif_select(c, word & 0xff);
    } else if (line_is_turned(c, q->bus.index)) {
        q->bus.untouched = false;
        report_turned_line(c);
    } else {
        indexed_write(c, &q->bus, word, q->rest);
    }
}

static void store(chip *c, cell *pixels, size_t count)
{
    qcif *q = qcif_of(c);
    q->read_latch_full = false;
    ram_store(c, &q->address, pixels, count);
}

void qcif_stream(chip *c, const uint8_t *transfers, size_t count)
{
    qcif *q = qcif_of(c);
    q->bus.reads = 0;
    if (q->rest) {
        indexed_drop_pixels(c, q->rest);
    } else if (qcif_regs(c)->RM) {
        indexed_drop_for_video(c, qcif_section(c, R_INTERFACE));
    } else if (line_is_turned(c, R_RAM)) {
        report_turned_line(c);
    } else {
        pixels_feed(c, transfers, count, store);
    }
}

/* Guesses: a read returns the RAM as stored, so with BGR=1 red and blue come back exchanged; MDT
 * does not apply to it; a write empties the read latch. */
static uint32_t fetch_pixel(chip *c)
{
    qcif *q = qcif_of(c);
    bool dummy = !q->read_latch_full && c->bus->family != BUS_SPI_START;
    q->read_latch_full = true;
    if (dummy) {
        c->answer_unknown = true;
        return 0;
    }
    cell pixel = ram_peek(&c->ram, &q->address);
    if (q->variant->reads_step) {
        counter_advance(&q->address, 1);
    }
    return indexed_pixel_lines(c, pixel);
}

static uint32_t fetch(chip *c, lcdemu_dc dc)
{
    qcif *q = qcif_of(c);
    if (dc == LCDEMU_COMMAND) { /* guess: the layout is the ILI9225's */
        c->answer_unknown = true;
        return indexed_lines(scan_position(&c->scan) << 8);
    }
    if (indexed_at_ram(&q->bus)) {
        return fetch_pixel(c);
    }
    if (q->bus.index == R_DEVICE_CODE && q->variant->device_code) {
        return indexed_lines(q->variant->device_code(c));
    }
    c->answer_unknown = q->bus.index == R_ID_CODE;
    return indexed_register_lines(c, &q->bus);
}

/* Guesses, but for the 5: one driver skips two bytes on spi4, and a note on the ILI9225 says one
 * after a start byte. On spi3 and spi4 the two dummy bytes of a RAM read are its dummy word. */
static unsigned dummy_bytes(const qcif *q, lcdemu_dc dc)
{
    bool pixels = dc == LCDEMU_DATA && indexed_at_ram(&q->bus);
    if (q->chip.bus->family == BUS_SPI_START) {
        return pixels ? 5 : 1;
    }
    return q->chip.bus->family & BUS_SPI && !pixels ? 2 : 0;
}

uint32_t qcif_read(chip *c, lcdemu_dc dc)
{
    qcif *q = qcif_of(c);
    settle_index(c);
    if (c->bus->family & (BUS_SPI3 | BUS_SPI4) && !qcif_regs(c)->RWX) {
        q->bus.untouched = false;
        report(c,
               ERROR(DIAG_BAD_ACCESS, 0, qcif_section(c, R_SPI_CONTROL),
                     "write R66h=0001h, then the index, then read"),
               "a read gets no answer: on this bus the chip drives SDA only with R/WX=1 in R66h");
        return 0;
    }
    return indexed_read(c, &q->bus, dc, dummy_bytes(q, dc), fetch);
}

void qcif_deselect(chip *c)
{
    indexed_end_transaction(c, &qcif_of(c)->bus);
}

void qcif_finish(chip *c)
{
    indexed_finish(c, &qcif_of(c)->bus);
}

void qcif_video_frame(chip *c)
{
    qcif *q = qcif_of(c);
    ram_end_burst(c);
    q->address.x.at = qcif_regs(c)->AD7_0;
    q->address.y.at = qcif_regs(c)->AD15_8;
}

void qcif_video_pixel(chip *c, cell pixel)
{
    qcif *q = qcif_of(c);
    if (q->rest) {
        indexed_drop_pixels(c, q->rest);
        return;
    }
    if (!indexed_at_ram(&q->bus)) {
        indexed_report_video_index(c, q->variant->sections.rgb_access);
        load_window(c);
    }
    store(c, &pixel, 1);
}
