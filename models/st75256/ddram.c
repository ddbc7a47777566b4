/* DDRAM access (7.2, 7.3). A byte is a column of 8 rows, or of 4 in grey mode. MY turns only the
 * page number round. Guess: MX, MY, MV and DO act here and not on the scan. */
#include "chip/vector.h"
#include "st75256.h"

enum { BLACK = 3 };

/* The icon row has no pages to run through. */
static void begin_access(st75256_unit *u)
{
    u->address.vertical = u->r.MV && !u->r.ICON;
    u->bus_holder_full = false;
}

/* Guess: the counters have 8 bits and turn on equality, so a start above the end wraps at 255. */
void st75256_home(chip *c)
{
    st75256_unit *u = st75256_unit_of(c);
    const st75256_registers *r = &u->r;
    u->address =
        (counter){.x = {r->XS, r->XS, r->XE, 0xff, false}, .y = {r->YS, r->YS, r->YE, 0xff, false}};
    begin_access(u);
}

void st75256_open_ram(chip *c)
{
    st75256_unit *u = st75256_unit_of(c);
    begin_access(u);
    if (u->r.ICON) {
        u->address.y = (axis){.mask = 0xff};
    }
    c->streaming = true;
}

/* The cells of `count` bytes from the counter on. Returns false if there are none.
 * Guess: mono pages 21 to 40 have none, and are no aliases. */
static bool locate(const chip *c, const st75256_unit *u, unsigned count, box *cells)
{
    const st75256_registers *r = &u->r;
    unsigned page = u->address.y.at;
    unsigned left = r->MS * COLUMNS + (r->MX ? COLUMNS - u->address.x.at - count : u->address.x.at);
    unsigned top = (r->MY ? st75256_last_page(r) - page : page) * st75256_page_rows(r);
    unsigned bottom = top + st75256_page_rows(r) - 1;
    *cells = (box){left, top, left + count - 1, bottom < ROWS ? bottom : LAST_LINE};
    if (r->ICON) {
        cells->top = cells->bottom = ICON_ROW;
    }
    return r->MS < c->banks && (r->ICON || page <= st75256_last_page(r));
}

/* Where a page's `row` lies in its byte. With DO=0 the top row has the highest bits. */
static unsigned shift_of(const st75256_registers *r, unsigned row)
{
    unsigned rows = st75256_page_rows(r);
    return (r->DO ? row : rows - 1 - row) * 8 / rows;
}

VECTOR_LOOP(spread,
            (cell *restrict to, const uint8_t *restrict from, ptrdiff_t n, unsigned shift,
             bool grey, bool back),
            (to, from, n, shift, grey, back))
{
    cell mask = grey ? BLACK : 1;
    cell twice = grey ? 0 : 1; /* guess: a mono 1 is stored as black */
    if (back) {
        for (ptrdiff_t i = 0; i < n; i++) {
            cell v = (cell)from[i] >> shift & mask;
            to[n - 1 - i] = v | v << twice;
        }
    } else {
        for (ptrdiff_t i = 0; i < n; i++) {
            cell v = (cell)from[i] >> shift & mask;
            to[i] = v | v << twice;
        }
    }
}

/* Guess: which bit counts is not documented, so any does. */
static void store_icons(chip *c, const st75256_registers *r, box cells, const uint8_t *bytes)
{
    for (unsigned i = 0; i <= cells.right - cells.left; i++) {
        ram_row(&c->ram, ICON_ROW)[r->MX ? cells.right - i : cells.left + i] = bytes[i] ? BLACK : 0;
        forbid(c, r->DM && bytes[i] != 0 && bytes[i] != 0xff, "7.3.7",
               "icon data is neither black nor white", "write 00h or FFh");
    }
}

static void store_run(chip *c, const st75256_unit *u, const uint8_t *bytes, unsigned count)
{
    box cells;
    if (!locate(c, u, count, &cells)) {
        ram_spill(c, &u->address);
        return;
    }
    if (u->r.ICON) {
        store_icons(c, &u->r, cells, bytes);
    }
    for (unsigned y = cells.top; y <= cells.bottom && !u->r.ICON; y++) {
        spread[c->vector](ram_row(&c->ram, y) + cells.left, bytes, count,
                          shift_of(&u->r, y - cells.top), u->r.DM, u->r.MX);
    }
    ram_touch(c, cells);
}

void st75256_stream(chip *c, const uint8_t *bytes, size_t count)
{
    st75256_unit *u = st75256_unit_of(c);
    u->bus_holder_full = false;
    while (count) {
        unsigned n = u->address.vertical ? 1 : axis_left(&u->address.x);
        n = n < COLUMNS - u->address.x.at ? n : COLUMNS - u->address.x.at;
        n = n < count ? n : (unsigned)count;
        store_run(c, u, bytes, n);
        ram_step(c, &u->address, n);
        bytes += n;
        count -= n;
    }
}

static uint32_t gather(chip *c, const st75256_registers *r, box cells)
{
    uint32_t byte = 0;
    for (unsigned y = cells.top; y <= cells.bottom; y++) {
        cell v = ram_row(&c->ram, y)[cells.left];
        c->answer_unknown |= (v & CELL_UNWRITTEN) != 0;
        byte |= (r->DM ? v & BLACK : (v & BLACK) >> 1) << shift_of(r, y - cells.top);
    }
    return r->ICON && byte ? 0xff : byte;
}

/* The first read after an address or a write only fills the bus holder. */
uint32_t st75256_read_ram(chip *c)
{
    st75256_unit *u = st75256_unit_of(c);
    box cells;
    if (!u->bus_holder_full) {
        u->bus_holder_full = c->answer_unknown = true;
        return 0;
    }
    c->answer_unknown = !locate(c, u, 1, &cells);
    uint32_t byte = c->answer_unknown ? 0 : gather(c, &u->r, cells);
    if (!u->r.RMW) {
        counter_advance(&u->address, 1);
    }
    return byte;
}

static bool row_is_written(const chip *c, unsigned row)
{
    for (unsigned x = 0; x < c->ram.width; x++) {
        if (!(ram_row(&c->ram, row)[x] & CELL_UNWRITTEN)) {
            return true;
        }
    }
    return false;
}

void st75256_explain_unwritten(const chip *c, box area, remark *why)
{
    const st75256_registers *r = &st75256_unit_at(c, MASTER)->r;
    unsigned duty = st75256_duty(r);
    unsigned pages = (area.bottom + 1) / st75256_page_rows(r);
    bool written_past_duty = duty < ROWS && row_is_written(c, duty);
    if (area.top == 0 && written_past_duty && r->MY) {
        text_append(why->text, sizeof why->text,
                    ". MY=1 sends page p to %u-p, whatever the duty: add %u to the page address "
                    "and switch DO",
                    st75256_last_page(r), pages);
    } else if (area.top == 0 && written_past_duty) {
        text_append(why->text, sizeof why->text,
                    ". Rows outside duty %u were written instead: is the page address %u too high?",
                    duty, pages);
    } else if (area.top > 0 && area.bottom == duty - 1) {
        text_append(why->text, sizeof why->text,
                    ". Duty %u scans more rows than the pages that were written", duty);
    } else {
        text_append(why->text, sizeof why->text, ". If your glass is smaller, name its panel");
    }
}

/* Drawing code with 8-bit coordinates often stops at column 240. */
void st75256_review_ram(chip *c)
{
    enum { CLIP = 240 };
    const st75256_registers *r = &st75256_unit_at(c, MASTER)->r;
    unsigned mirror = r->MX ? COLUMNS - 1 : 0;
    cell before = 0;
    cell after = 0;
    for (unsigned y = 0; y < st75256_duty(r); y++) {
        before |= ram_row(&c->ram, y)[(CLIP - 1) ^ mirror];
        for (unsigned x = CLIP; x < COLUMNS; x++) {
            after |= ram_row(&c->ram, y)[x ^ mirror];
        }
    }
    if (c->banks == 1 && before && !(before & CELL_UNWRITTEN) && !after) {
        report(
            c,
            NOTE(DIAG_HINT, 0, "7.3", "if so, build the graphics library with 16-bit coordinates"),
            "the picture reaches column 239, and columns 240..255 are blank: does the host clip at "
            "240?");
    }
}
