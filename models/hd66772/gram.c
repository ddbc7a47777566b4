/* GRAM access: the window, write mask, compare writes, VLD and high-speed groups. */
#include "hd66772.h"

#define NOT_VALID CELL_UNWRITTEN /* marks a word that came with VLD high */

static const char high_speed[] = "High-Speed Burst RAM Write Function";

static bool in_groups_along_rows(const hd66772_registers *r)
{
    return r->HWM && !r->AM;
}

/* Guesses: SS and BGR act on access, since the datasheet wants the RAM rewritten after a change; in
 * high-speed mode the counter walks whole groups, and drops what lies outside the window. */
static void load_window(hd66772 *h)
{
    unsigned spare = in_groups_along_rows(&h->r) ? GROUP - 1 : 0;
    axis_set(&h->address.x, h->r.HSA & ~spare, h->r.HEA | spare, 0xff, !(h->r.ID & 1));
    axis_set(&h->address.y, h->r.VSA, h->r.VEA, 0xff, !(h->r.ID & 2));
    h->address.vertical = h->r.AM;
    h->chip.ram.placement = (placement){.mirror_x = h->r.SS, .swap = h->r.BGR};
}

void hd66772_load_address(chip *c)
{
    hd66772 *h = hd66772_of(c);
    h->address.x.at = h->r.AD7_0;
    h->address.y.at = h->r.AD15_8;
    h->read_latch_full = h->needs_address = false;
}

void hd66772_open_ram(chip *c)
{
    load_window(hd66772_of(c));
    c->pixels.format = indexed_plain_format(c);
    c->streaming = true;
}

/* Guess: the chip ignores the low address bits, which is what the datasheet's rule suggests. */
static void align_to_group(hd66772 *h)
{
    axis *x = &h->address.x;
    unsigned aligned = x->down ? x->at | (GROUP - 1) : x->at & ~(GROUP - 1U);
    forbid(&h->chip, x->at != aligned, high_speed,
           "in high-speed mode the address must end in 00, or in 11 when I/D0=0",
           "round the address to a group of four, and pad the row with dummy words");
    forbid(&h->chip, axis_size(x) < 2 * GROUP, "Table 50",
           "in high-speed mode a window row must take at least two groups of four",
           "widen the window, or clear HWM");
    x->at = aligned;
}

void hd66772_report_lost_group(chip *c)
{
    unsigned words = hd66772_of(c)->grouped;
    if (words) {
        report(c,
               WARNING(DIAG_INCOMPLETE, 0, high_speed, "pad each row to a multiple of four words"),
               "a high-speed write ended with %u of a group's 4 words, which are lost", words);
    }
}

/* The mask is not available to the RGB interface. */
static cell write_mask(const hd66772_registers *r)
{
    return r->RM ? 0 : (cell)r->WM17_12 << 12 | (cell)r->WM11_6 << 6 | r->WM5_0;
}

/* Guesses: 110 writes on a match, as on the HD66760, and the unlisted codes replace. */
static unsigned operation(const hd66772_registers *r)
{
    bool available = !r->RM && !r->HWM && !hd66772_is_external(r);
    return available && r->LG >= LG_IF_EQUAL ? r->LG : LG_REPLACE;
}

static bool is_wanted(const hd66772 *h, cell pixel)
{
    const hd66772_registers *r = &h->r;
    bool padding =
        in_groups_along_rows(r) && (h->address.x.at < r->HSA || h->address.x.at > r->HEA);
    bool equal = pixel == ((cell)r->CP17_12 << 12 | (cell)r->CP11_6 << 6 | r->CP5_0);
    return !padding && !(pixel & NOT_VALID) &&
           (operation(r) == LG_REPLACE || equal == (r->LG == LG_IF_EQUAL));
}

/* A cell counts as unwritten until each of its bits has been written. */
static void keep_unwritten(hd66772 *h, counter at, cell kept)
{
    if (at.x.at < COLUMNS && at.y.at < ROWS) {
        unsigned x = h->r.SS ? COLUMNS - 1 - at.x.at : at.x.at;
        cell *written = &h->written_bits[at.y.at][x];
        *written |= ~(h->r.BGR ? cell_swap(kept) : kept) & CELL_COLOR;
        ram_row(&h->chip.ram, at.y.at)[x] |= *written == CELL_COLOR ? 0 : CELL_UNWRITTEN;
    }
}

/* BGR turns CP and WM round with the pixel, so all of this works in the host's order. */
static void put(hd66772 *h, cell pixel)
{
    chip *c = &h->chip;
    if (!is_wanted(h, pixel)) {
        ram_step(c, &h->address, 1);
        return;
    }
    cell old = ram_peek(&c->ram, &h->address);
    cell kept = write_mask(&h->r);
    pixel = (pixel & ~kept) | ((h->r.BGR ? cell_swap(old) : old) & kept);
    counter at = h->address;
    ram_store(c, &h->address, &pixel, 1);
    if (kept && old & CELL_UNWRITTEN) {
        keep_unwritten(h, at, kept);
    }
}

static void put_in_group(hd66772 *h, cell pixel)
{
    h->group[h->grouped++] = pixel;
    if (h->grouped == GROUP) {
        h->grouped = 0;
        for (unsigned i = 0; i < GROUP; i++) {
            put(h, h->group[i]);
        }
    }
}

static bool is_plain_copy(const hd66772 *h)
{
    bool padded = h->address.x.start != h->r.HSA || h->address.x.end != h->r.HEA;
    return !padded && !h->chip.vld_high && !write_mask(&h->r) && operation(&h->r) == LG_REPLACE;
}

/* Guess: the counter goes on from where it was. */
static void report_missing_address(hd66772 *h)
{
    h->needs_address = false;
    report(&h->chip,
           WARNING(DIAG_START_UP_ORDER, 0, high_speed, "write R21h after each change of HWM"),
           "pixels came after HWM changed, with no new address in R21h");
}

static void store(chip *c, cell *pixels, size_t count)
{
    hd66772 *h = hd66772_of(c);
    h->read_latch_full = false;
    if (h->needs_address) {
        report_missing_address(h);
    }
    if (in_groups_along_rows(&h->r) && c->ram.burst.steps == 0 && h->grouped == 0) {
        align_to_group(h);
    }
    bool plain = is_plain_copy(h);
    while (count) {
        size_t n = plain && h->grouped == 0 ? count - (h->r.HWM ? count % GROUP : 0) : 0;
        if (n) {
            ram_store(c, &h->address, pixels, n);
        } else {
            (h->r.HWM ? put_in_group : put)(h, *pixels | (c->vld_high ? NOT_VALID : 0));
            n = 1;
        }
        pixels += n;
        count -= n;
    }
}

void hd66772_stream(chip *c, const uint8_t *transfers, size_t count)
{
    hd66772 *h = hd66772_of(c);
    h->bus.reads = h->zero_indexes = 0;
    if (hd66772_asleep(h)) {
        indexed_drop_pixels(c, hd66772_asleep(h));
    } else if (h->r.RM) {
        indexed_drop_for_video(c, "Table 24");
    } else {
        pixels_feed(c, transfers, count, store);
    }
}

/* Reads do not move the counter. Guesses: a write empties the read latch, and with BGR=1 red and
 * blue come back exchanged. */
uint32_t hd66772_fetch_pixel(chip *c)
{
    hd66772 *h = hd66772_of(c);
    bool dummy = !h->read_latch_full && c->bus->family != BUS_SPI_START;
    bool barred = h->r.HWM || h->r.RM || h->r.STB;
    h->read_latch_full = true;
    if (barred) {
        report(c, ERROR(DIAG_BAD_ACCESS, 0, "Table 50", "clear HWM, RM and STB before reading"),
               "the GRAM cannot be read with %s=1", h->r.HWM ? "HWM" : (h->r.RM ? "RM" : "STB"));
    }
    return indexed_pixel_lines(c,
                               dummy || barred ? CELL_UNWRITTEN : ram_peek(&c->ram, &h->address));
}

void hd66772_video_frame(chip *c)
{
    hd66772 *h = hd66772_of(c);
    hd66772_report_lost_group(c);
    ram_end_burst(c);
    h->grouped = 0;
    hd66772_load_address(c);
}

void hd66772_video_pixel(chip *c, cell pixel)
{
    hd66772 *h = hd66772_of(c);
    if (hd66772_asleep(h)) {
        indexed_drop_pixels(c, hd66772_asleep(h));
        return;
    }
    if (!indexed_at_ram(&h->bus)) {
        indexed_report_video_index(c, "RGB interface mode (2)");
        load_window(h);
    }
    store(c, &pixel, 1);
}
