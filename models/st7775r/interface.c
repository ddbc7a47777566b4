/* The system interface (8.2 to 8.10), and RAM access through it and the RGB interface. */
#include "st7775r.h"

static unsigned asleep(const st7775r *s)
{
    return s->r.STB ? REG_IN_STANDBY : (s->r.SLP ? REG_IN_SLEEP : 0);
}

/* On the buses with one data line, R66h turns that line round. Guess: only R66h stays writable. */
static bool line_is_turned(const st7775r *s, unsigned index)
{
    return s->chip.bus->family & (BUS_SPI3 | BUS_SPI4) && s->r.RWX && index != R_SPI_CONTROL;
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
void st7775r_load_window(chip *c)
{
    st7775r *s = st7775r_of(c);
    axis_set(&s->address.x, s->r.HSA, s->r.HEA, 0xff, !(s->r.ID & 1));
    axis_set(&s->address.y, s->r.VSA, s->r.VEA, 0xff, !(s->r.ID & 2));
    s->address.vertical = s->r.AM;
    c->ram.placement = (placement){.mirror_x = s->r.SS, .swap = s->r.BGR};
}

static void open_ram(chip *c)
{
    st7775r *s = st7775r_of(c);
    st7775r_load_window(c);
    c->pixels.format = format(c, s->r.MDT);
    c->streaming = true;
    forbid(c, s->r.MDT == 1 || (s->r.MDT && c->bus->bits % 9 == 0), "9.2.5",
           "MDT in R03h selects a format that is not available on this bus", "set MDT=00");
    if (s->r.ID != 3) {
        report(
            c, NOTE(DIAG_HINT, 0, "9.2.5", "to be safe on all of them, rotate with SS and GS"),
            "R03h uses a decrementing I/D; some compatible chips mirror the address in this mode");
    }
}

void st7775r_select(chip *c, unsigned index)
{
    st7775r *s = st7775r_of(c);
    s->zero_index_pending = false;
    indexed_select(c, &s->bus, index);
    c->talk = line_is_turned(s, index) ? TALK_ON_DATA : TALK_NEVER;
    if (indexed_at_ram(&s->bus)) {
        open_ram(c);
    }
}

/* Every byte with RS low becomes the index and restarts the byte phase, which also serves the
 * resynchronisation by four zeros. A zero is held back only to keep it out of the reports. */
static void index_byte(chip *c, unsigned byte)
{
    st7775r *s = st7775r_of(c);
    indexed_drop_half(c, &s->bus, "an index followed");
    if (byte != 0 || s->zero_index_pending) {
        st7775r_select(c, byte);
        return;
    }
    chip_end_ram_access(c);
    s->zero_index_pending = true;
    c->talk = line_is_turned(s, 0) ? TALK_ON_DATA : TALK_NEVER;
}

static void settle_index(chip *c)
{
    if (st7775r_of(c)->zero_index_pending) {
        st7775r_select(c, 0);
    }
}

static void report_turned_line(chip *c)
{
    report(c, ERROR(DIAG_BAD_ACCESS, 0, "9.2.24", "write R66h=0000h after reading"),
           "a write is lost: with R/WX=1 in R66h the chip drives SDA");
}

void st7775r_write(chip *c, lcdemu_dc dc, uint32_t value)
{
    st7775r *s = st7775r_of(c);
    unsigned word = 0;
    if (dc == LCDEMU_COMMAND && indexed_is_narrow(c) && c->bus->family != BUS_SPI_START) {
        index_byte(c, indexed_bits(c, value));
        return;
    }
    settle_index(c);
    if (!indexed_pair(c, &s->bus, dc, value, &word)) {
        return;
    }
    if (dc == LCDEMU_COMMAND) {
        st7775r_select(c, word & 0xff);
    } else if (line_is_turned(s, s->bus.index)) {
        s->bus.untouched = false;
        report_turned_line(c);
    } else {
        indexed_write(c, &s->bus, word, asleep(s));
    }
}

static void store(chip *c, cell *pixels, size_t count)
{
    st7775r *s = st7775r_of(c);
    s->read_latch_full = false;
    ram_store(c, &s->address, pixels, count);
}

void st7775r_stream(chip *c, const uint8_t *transfers, size_t count)
{
    st7775r *s = st7775r_of(c);
    s->bus.reads = 0;
    if (asleep(s)) {
        indexed_drop_pixels(c, asleep(s));
    } else if (s->r.RM) {
        indexed_drop_for_video(c, "9.2.9");
    } else if (line_is_turned(s, R_RAM)) {
        report_turned_line(c);
    } else {
        pixels_feed(c, transfers, count, store);
    }
}

/* Guesses: a read returns the RAM as stored, so with BGR=1 red and blue come back exchanged; MDT
 * does not apply to it; a write empties the read latch. */
static uint32_t fetch_pixel(chip *c)
{
    st7775r *s = st7775r_of(c);
    bool dummy = !s->read_latch_full && c->bus->family != BUS_SPI_START;
    s->read_latch_full = true;
    if (dummy) {
        c->answer_unknown = true;
        return 0;
    }
    cell pixel = ram_peek(&c->ram, &s->address);
    counter_advance(&s->address, 1);
    return indexed_pixel_lines(c, pixel);
}

static uint32_t fetch(chip *c, lcdemu_dc dc)
{
    st7775r *s = st7775r_of(c);
    if (dc == LCDEMU_COMMAND) { /* guess: the layout is the ILI9225's */
        c->answer_unknown = true;
        return indexed_lines(scan_position(&c->scan) << 8);
    }
    if (indexed_at_ram(&s->bus)) {
        return fetch_pixel(c);
    }
    c->answer_unknown = s->bus.index == R_ID_CODE;
    return indexed_register_lines(c, &s->bus);
}

/* Guesses, but for the 5: one driver skips two bytes on spi4, and a note on the ILI9225 says one
 * after a start byte. On spi3 and spi4 the two dummy bytes of a RAM read are its dummy word. */
static unsigned dummy_bytes(const st7775r *s, lcdemu_dc dc)
{
    bool pixels = dc == LCDEMU_DATA && indexed_at_ram(&s->bus);
    if (s->chip.bus->family == BUS_SPI_START) {
        return pixels ? 5 : 1;
    }
    return s->chip.bus->family & BUS_SPI && !pixels ? 2 : 0;
}

uint32_t st7775r_read(chip *c, lcdemu_dc dc)
{
    st7775r *s = st7775r_of(c);
    settle_index(c);
    if (c->bus->family & (BUS_SPI3 | BUS_SPI4) && !s->r.RWX) {
        s->bus.untouched = false;
        report(c,
               ERROR(DIAG_BAD_ACCESS, 0, "9.2.24", "write R66h=0001h, then the index, then read"),
               "a read gets no answer: on this bus the chip drives SDA only with R/WX=1 in R66h");
        return 0;
    }
    return indexed_read(c, &s->bus, dc, dummy_bytes(s, dc), fetch);
}

void st7775r_deselect(chip *c)
{
    indexed_end_transaction(c, &st7775r_of(c)->bus);
}

void st7775r_finish(chip *c)
{
    indexed_finish(c, &st7775r_of(c)->bus);
}

void st7775r_video_frame(chip *c)
{
    st7775r *s = st7775r_of(c);
    ram_end_burst(c);
    s->address.x.at = s->r.AD7_0;
    s->address.y.at = s->r.AD15_8;
}

void st7775r_video_pixel(chip *c, cell pixel)
{
    st7775r *s = st7775r_of(c);
    if (asleep(s)) {
        indexed_drop_pixels(c, asleep(s));
        return;
    }
    if (!indexed_at_ram(&s->bus)) {
        indexed_report_video_index(c, "8.4.3");
        st7775r_load_window(c);
    }
    store(c, &pixel, 1);
}
