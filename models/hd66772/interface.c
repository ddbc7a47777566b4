/* The system interface. On the 8- and 9-bit buses one counter tells upper from lower transfers,
 * whatever RS is, so a lost transfer garbles all that follows until four zero index bytes come. */
#include "hd66772.h"

enum { DEVICE_CODE = 0x0772, RESYNC_BYTES = 4, INDEX_MASK = 0x7f };

void hd66772_select(chip *c, unsigned index)
{
    hd66772 *h = hd66772_of(c);
    hd66772_report_lost_group(c);
    h->grouped = 0;
    indexed_select(c, &h->bus, index & INDEX_MASK);
    if (index & (INDEX_MASK + 1)) {
        report(c,
               WARNING(DIAG_UNKNOWN_COMMAND, index & 0xff, "Index",
                       "check that the driver is for this chip"),
               "the HD66772 has no register R%02Xh; its index has 7 bits, so this selects %s",
               index & 0xff, reg_id_of(c, h->bus.index).text);
    }
    if (indexed_at_ram(&h->bus)) {
        hd66772_open_ram(c);
    }
}

/* Half a pixel is an upper transfer like any other. */
static void take_over_half_pixel(hd66772 *h)
{
    pixel_stream *p = &h->chip.pixels;
    if (p->held_count) {
        h->bus.has_half = true;
        h->bus.half_dc = LCDEMU_DATA;
        h->bus.half = h->chip.bus->bytes == 2 ? (uint32_t)p->held[0] << 8 | p->held[1] : p->held[0];
        p->held_count = 0;
    }
    h->chip.streaming = false;
}

static void stream_transfer(chip *c, uint32_t value)
{
    uint8_t bytes[2] = {(uint8_t)(value >> 8), (uint8_t)value};
    hd66772_stream(c, bytes + sizeof bytes - c->bus->bytes, 1);
}

static void check_phase(hd66772 *h, lcdemu_dc dc)
{
    if (h->bus.has_half && h->bus.half_dc != dc) {
        report(&h->chip,
               WARNING(
                   DIAG_INCOMPLETE, 0, "80-system 8-bit interface",
                   "send both halves of every index and value; four 00h index bytes resynchronise"),
               "RS changed after half a word (%02Xh), so upper and lower transfers are now out of "
               "step",
               indexed_bits(&h->chip, h->bus.half));
    }
}

/* Returns whether this transfer ends a resynchronisation; an upper transfer follows the fourth
 * zero. Guess: the number of further zeros does not matter, as the last is taken for an index's
 * upper byte if a lower one follows. */
static bool resynchronise(hd66772 *h, lcdemu_dc dc, unsigned byte)
{
    bool spare_zero = h->zero_indexes > RESYNC_BYTES;
    h->zero_indexes = dc == LCDEMU_COMMAND && byte == 0 ? h->zero_indexes + !spare_zero : 0;
    if (spare_zero && dc == LCDEMU_COMMAND) {
        h->bus.has_half = true;
        h->bus.half = 0;
        h->bus.half_dc = LCDEMU_COMMAND;
    }
    return h->zero_indexes >= RESYNC_BYTES;
}

static void write_register(chip *c, unsigned word)
{
    hd66772 *h = hd66772_of(c);
    const reg *r = h->bus.selected;
    if (indexed_write(c, &h->bus, word, hd66772_asleep(h)) && !(r->flags & REG_QUIET)) {
        hd66772_gate_watch(c);
        hd66772_standby_watch(c, r);
    }
}

void hd66772_write(chip *c, lcdemu_dc dc, uint32_t value)
{
    hd66772 *h = hd66772_of(c);
    unsigned word = 0;
    if (indexed_is_narrow(c)) {
        take_over_half_pixel(h);
        if (c->bus->family == BUS_8080 && resynchronise(h, dc, indexed_bits(c, value))) {
            hd66772_select(c, 0);
            return;
        }
        check_phase(h, dc);
    }
    if (!indexed_pair(c, &h->bus, dc, value, &word)) {
        return;
    }
    if (dc == LCDEMU_COMMAND) {
        hd66772_select(c, word);
    } else if (indexed_at_ram(&h->bus)) {
        stream_transfer(c, h->bus.half);
        stream_transfer(c, value);
        c->streaming = true;
    } else {
        write_register(c, word);
    }
}

static uint32_t fetch(chip *c, lcdemu_dc dc)
{
    hd66772 *h = hd66772_of(c);
    if (dc == LCDEMU_COMMAND) {
        c->answer_unknown = true;
        return indexed_lines(hd66772_raster_row(c, scan_position(&c->scan)) << 8);
    }
    if (indexed_at_ram(&h->bus)) {
        return hd66772_fetch_pixel(c);
    }
    if (h->bus.index == R_OSCILLATOR) {
        return indexed_lines(DEVICE_CODE);
    }
    if (h->bus.index == R_GATE || !h->bus.selected) {
        return indexed_register_lines(c, &h->bus);
    }
    c->answer_unknown = true;
    report(c, WARNING(DIAG_BAD_ACCESS, 0, "Instructions", "keep a copy of the value in the driver"),
           "%s cannot be read; only R00h, R0Ah and R22h can. The model answers 0000h",
           reg_id_of(c, h->bus.index).text);
    return 0;
}

/* Guess: on the serial bus only RAM reads have dummy bytes. */
uint32_t hd66772_read(chip *c, lcdemu_dc dc)
{
    hd66772 *h = hd66772_of(c);
    bool serial_ram =
        c->bus->family == BUS_SPI_START && dc == LCDEMU_DATA && indexed_at_ram(&h->bus);
    h->zero_indexes = 0;
    return indexed_read(c, &h->bus, dc, serial_ram ? (unsigned)c->settings.value[SET_SPI_DUMMY] : 0,
                        fetch);
}

void hd66772_deselect(chip *c)
{
    indexed_end_transaction(c, &hd66772_of(c)->bus);
}

void hd66772_finish(chip *c)
{
    hd66772_report_lost_group(c);
    indexed_finish(c, &hd66772_of(c)->bus);
}
