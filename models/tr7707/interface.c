/* The system interface and RAM access. Registers and RAM stay accessible in sleep and standby.
 *
 * An address is a word of 4 grey or 16 mono pixels. Guess: both modes store into the same pixels,
 * so a picture survives a change of mode. */
#include "tr7707.h"

#include <string.h>

static unsigned word_pixels(const tr7707 *t)
{
    return t->r.DSPM == DSPM_MONO ? 16 : 4;
}

/* R08h is the counter itself. */
static void show_address(tr7707 *t)
{
    t->r.AX = (uint16_t)t->address.x.at;
    t->r.AY = (uint16_t)t->address.y.at;
}

static void check_busy(chip *c)
{
    if (tr7707_is_busy(tr7707_of(c))) {
        report(c,
               WARNING(DIAG_TOO_SOON, 0, "OTP program start", "wait 10 ms, or until BUSY reads 0"),
               "%s was accessed while the OTP was being programmed",
               reg_id_of(c, tr7707_of(c)->bus.index).text);
    }
}

void tr7707_select(chip *c, unsigned index)
{
    tr7707 *t = tr7707_of(c);
    const tr7707_registers *r = &t->r;
    indexed_select(c, &t->bus, index);
    if (indexed_at_ram(&t->bus)) {
        t->address = (counter){.x = {r->AX, r->HSA, r->HEA, 0x7f, !(r->ID & 1)},
                               .y = {r->AY, r->VSA, r->VEA, 0xff, !(r->ID & 2)},
                               .vertical = r->AM};
        c->pixels.format = r->DSPM == DSPM_MONO ? PIXELS_MONO_WORD : PIXELS_GREY_WORD;
        c->streaming = true;
        check_busy(c);
    }
}

/* Guess: a change of RS drops half a word, and with half an index, the selection. */
static void check_phase(tr7707 *t, lcdemu_dc dc)
{
    if (!t->bus.has_half || t->bus.half_dc == dc) {
        return;
    }
    unsigned half = t->bus.half;
    indexed_drop_half(&t->chip, &t->bus, "RS changed");
    if (dc == LCDEMU_DATA) {
        t->bus =
            (indexed){.index = half, .selected = NULL, .lost = reg_find(&t->chip, half) != NULL};
        CHIP_NOTIFY(&t->chip, LCDEMU_SAW_COMMAND, .id = reg_id_of(&t->chip, half).text,
                    .value = half, .name = "half an index");
    }
}

static void write_index(chip *c, unsigned word)
{
    if (word > 0xff) {
        report(
            c,
            WARNING(DIAG_RESERVED_BITS, 0, "Index", "send 00h first, then the register's number"),
            "the index %04Xh has bits set in its high byte, which the chip ignores", word);
    }
    tr7707_select(c, word & 0xff);
}

void tr7707_write(chip *c, lcdemu_dc dc, uint32_t value)
{
    tr7707 *t = tr7707_of(c);
    unsigned word = 0;
    chip_end_ram_access(c);
    check_phase(t, dc);
    if (!indexed_pair(c, &t->bus, dc, value, &word)) {
        return;
    }
    if (dc == LCDEMU_COMMAND) {
        write_index(c, word);
        return;
    }
    check_busy(c);
    indexed_write(c, &t->bus, word, NULL);
}

static cell *word_cells(tr7707 *t)
{
    unsigned x = t->address.x.at * word_pixels(t);
    return x < COLUMNS && t->address.y.at < ROWS ? ram_row(&t->chip.ram, t->address.y.at) + x
                                                 : NULL;
}

/* Guess: a mono row is shorter than the window, but the counter still turns at HEA. */
static void spill(tr7707 *t)
{
    unsigned x = t->address.x.at;
    if (x < GREY_WORDS && t->address.y.at < ROWS) {
        report(&t->chip,
               WARNING(DIAG_BAD_WINDOW, 0, "RAM Addressing Mapping", "set HEA in R0Dh to 13h"),
               "data for AX=%02Xh is lost: in mono mode a row ends at 13h", x);
    } else {
        ram_spill(&t->chip, &t->address);
    }
}

/* Stores the words that follow each other in RAM, and returns how many. Guess: ID leaves the order
 * within a word alone. */
static unsigned store_run(tr7707 *t, const cell *pixels, size_t words)
{
    const counter *k = &t->address;
    cell *to = word_cells(t);
    if (!to) {
        spill(t);
        return 1;
    }
    unsigned each = word_pixels(t);
    unsigned x = k->x.at * each;
    unsigned n = k->vertical || k->x.down ? 1 : axis_left(&k->x);
    n = n < words ? n : (unsigned)words;
    n = x + n * each <= COLUMNS ? n : (COLUMNS - x) / each;
    memcpy(to, pixels, n * each * sizeof(cell));
    ram_touch(&t->chip, (box){x, k->y.at, x + n * each - 1, k->y.at});
    return n;
}

static void store(chip *c, cell *pixels, size_t count)
{
    tr7707 *t = tr7707_of(c);
    for (size_t words = count / word_pixels(t); words;) {
        unsigned n = store_run(t, pixels, words);
        ram_step(c, &t->address, n);
        pixels += n * word_pixels(t);
        words -= n;
    }
    show_address(t);
}

void tr7707_stream(chip *c, const uint8_t *transfers, size_t count)
{
    tr7707 *t = tr7707_of(c);
    t->bus.reads = 0;
    t->read_latch_full = false;
    pixels_feed(c, transfers, count, store);
}

/* Guess: a dummy word is due after R08h and after a write, but not after R09h alone. */
static unsigned fetch_ram_word(tr7707 *t)
{
    const cell *from = t->read_latch_full ? word_cells(t) : NULL;
    unsigned bits = 16 / word_pixels(t);
    unsigned word = 0;
    t->chip.answer_unknown = !from;
    for (unsigned i = 0; from && i < word_pixels(t); i++) {
        word = word << bits | (from[i] & 15) >> (4 - bits);
        t->chip.answer_unknown |= (from[i] & CELL_UNWRITTEN) != 0;
    }
    if (t->read_latch_full) {
        counter_advance(&t->address, 1);
        show_address(t);
    }
    t->read_latch_full = true;
    return word;
}

static uint32_t fetch_register(tr7707 *t)
{
    chip *c = &t->chip;
    if (t->bus.index != R_OTP_ENABLE && t->bus.index != R_OTP_START) {
        return indexed_register_lines(c, &t->bus);
    }
    c->answer_unknown = true;
    report(c, WARNING(DIAG_BAD_ACCESS, t->bus.index, "Command Table", "BUSY is in the status word"),
           "%s is write-only; the model answers 0000h", reg_id_of(c, t->bus.index).text);
    return 0;
}

/* Guess: every bit of the status word is BUSY, so that any mask works. */
static uint32_t fetch(chip *c, lcdemu_dc dc)
{
    tr7707 *t = tr7707_of(c);
    if (dc == LCDEMU_DATA) {
        return indexed_at_ram(&t->bus) ? indexed_lines(fetch_ram_word(t)) : fetch_register(t);
    }
    c->answer_unknown = true;
    report(c, NOTE(DIAG_HINT, 0, "Status read", "wait 10 ms instead of relying on one bit"),
           "no source gives the status word's layout; as a guess, all bits are BUSY");
    return indexed_lines(tr7707_is_busy(t) ? 0xffff : 0);
}

uint32_t tr7707_read(chip *c, lcdemu_dc dc)
{
    tr7707 *t = tr7707_of(c);
    if (c->bus->family == BUS_SPI4) {
        t->bus.untouched = false;
        report(c, ERROR(DIAG_BAD_ACCESS, 0, "System Interface", "use a parallel bus to read"),
               "a read gets no answer: the serial interface is write-only");
        return 0;
    }
    return indexed_read(c, &t->bus, dc, 0, fetch);
}

/* Guess: the pairing of bytes survives it. */
void tr7707_deselect(chip *c)
{
    if (tr7707_of(c)->bus.has_half || c->pixels.held_count) {
        report(c, WARNING(DIAG_HINT, 0, "System Interface", "raise CS only between whole words"),
               "CS rose after half a word; whether a real chip keeps that half is not known");
    }
}

void tr7707_finish(chip *c)
{
    indexed_finish(c, &tr7707_of(c)->bus);
}
