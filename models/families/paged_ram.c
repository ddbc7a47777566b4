/* RAM access of the page-addressed chips. ADC acts here and not on the scan, so a change of it
 * leaves the picture alone. */
#include "chip/vector.h"
#include "families/paged.h"

static axis column_axis(const paged *p)
{
    axis x = {p->r.COLUMN, p->r.COLUMN_START, p->r.COLUMN_END, p->traits->column_mask, false};
    x.start = p->traits->page_end == PAGE_END_STOPS ? x.end : x.start;
    x.end = p->traits->page_end == PAGE_END_RUNS_ON ? x.mask : x.end;
    return x;
}

/* In page mode the window is one page high. */
static counter load_counter(const paged *p)
{
    const paged_registers *r = &p->r;
    axis one_page = {r->PAGE, r->PAGE, r->PAGE, 0xf, false};
    axis pages = {r->PAGE, r->PAGE_START, r->PAGE_END, PAGED_ROWS / PAGE_ROWS - 1, false};
    return (counter){column_axis(p), paged_mode(r) == MODE_PAGE ? one_page : pages,
                     paged_mode(r) == MODE_VERTICAL};
}

static void store_counter(paged *p, const counter *k)
{
    p->r.COLUMN = (uint16_t)k->x.at;
    p->r.PAGE = (uint16_t)k->y.at;
}

/* The cells of `count` bytes from the counter on. Returns false if there are none. */
static bool locate(const chip *c, const counter *k, unsigned count, box *cells)
{
    unsigned left = paged_registers_of(c)->ADC ? c->ram.width - k->x.at - count : k->x.at;
    unsigned top = k->y.at * PAGE_ROWS;
    *cells = (box){left, top, left + count - 1, top == PAGED_ICON_ROW ? top : top + PAGE_ROWS - 1};
    return k->x.at < c->ram.width && top < c->ram.height;
}

/* Each bit of the bytes goes to its own row. They are widened once, in the order of the cells. */
VECTOR_LOOP(spread, (const ram *r, box cells, const uint8_t *restrict from, bool back),
            (r, cells, from, back))
{
    cell wide[RAM_MAX_COLUMNS];
    ptrdiff_t n = cells.right - cells.left + 1;
    if (back) {
        for (ptrdiff_t i = 0; i < n; i++) {
            wide[n - 1 - i] = from[i];
        }
    } else {
        for (ptrdiff_t i = 0; i < n; i++) {
            wide[i] = from[i];
        }
    }
    for (unsigned y = cells.top; y <= cells.bottom; y++) {
        cell *restrict to = ram_row(r, y) + cells.left;
        for (ptrdiff_t i = 0; i < n; i++) {
            to[i] = wide[i] >> (y - cells.top) & 1;
        }
    }
}

static void store(chip *c, const counter *k, const uint8_t *bytes, unsigned count)
{
    box cells;
    if (!locate(c, k, count, &cells)) {
        return;
    }
    spread[c->vector](&c->ram, cells, bytes, paged_registers_of(c)->ADC);
    ram_touch(c, cells);
}

static void check_not_scrolling(chip *c)
{
    if (paged_registers_of(c)->SCROLL) {
        report(c,
               WARNING(DIAG_BAD_ACCESS, 0, "10.2.4",
                       "stop the scroll with 2Eh, write the picture, and start it again with 2Fh"),
               "the RAM is accessed while a scroll is running, which garbles the picture");
    }
}

static void begin_run(chip *c, const counter *k)
{
    paged *p = (paged *)c;
    box cells;
    p->run = (paged_run){.column = k->x.at, .page = k->y.at};
    c->ram.burst.window =
        (ram_window){p->r.COLUMN_START, (uint16_t)k->y.start, p->r.COLUMN_END, (uint16_t)k->y.end};
    p->written_with_adc = p->r.ADC;
    p->bus_holder_known = false;
    check_not_scrolling(c);
    if (!locate(c, k, 1, &cells)) {
        ram_spill(c, k);
    } else if (paged_mode(&p->r) != MODE_PAGE) {
        ram_check_window(c, k);
    }
}

/* How many of `count` bytes go on in a straight line, and all into the RAM or all past it. */
static unsigned straight_bytes(const chip *c, const counter *k, size_t count)
{
    unsigned n = k->vertical ? 1 : axis_left(&k->x);
    unsigned edge = k->x.at < c->ram.width ? c->ram.width : k->x.mask + 1;
    n = n < edge - k->x.at ? n : edge - k->x.at;
    return n < count ? n : (unsigned)count;
}

/* Returns whether the byte at the counter exists and was ever written. */
static bool peek(const chip *c, const counter *k, unsigned *byte)
{
    box cells;
    bool exists = locate(c, k, 1, &cells);
    bool known = exists;
    *byte = 0;
    for (unsigned y = cells.top; exists && y <= cells.bottom; y++) {
        cell v = ram_row(&c->ram, y)[cells.left];
        *byte |= (v & 1) << (y - cells.top);
        known &= !(v & CELL_UNWRITTEN);
    }
    return known;
}

/* Of bytes past the end, before they are stored. */
static bool would_spoil(const paged *p, counter k, const uint8_t *bytes, unsigned count)
{
    enum { MOST_SURPLUS = 8 };
    unsigned width = ((p->r.COLUMN_END - p->r.COLUMN_START) & k.x.mask) + 1;
    if (p->run.bytes > width + MOST_SURPLUS) {
        return true;
    }
    for (unsigned i = 0; i < count; i++, k.x.at++) {
        unsigned own = 0;
        if (k.x.at >= p->run.column) {
            peek(&p->chip, &k, &own);
        }
        if (bytes[i] != own) {
            return true;
        }
    }
    return false;
}

static void follow_run(paged *p, const counter *k, const uint8_t *bytes, unsigned count)
{
    paged_run *run = &p->run;
    run->bytes += count;
    if (run->turned) {
        run->past_end += count;
        run->spoils =
            run->spoils || (paged_mode(&p->r) == MODE_PAGE && would_spoil(p, *k, bytes, count));
    }
    run->turned |= k->x.at + count - 1 == p->r.COLUMN_END;
}

/* Drivers rightly write less than a window here, so paged_end_run() judges the length, and to the
 * engine each burst fits its window. */
static void advance(chip *c, counter *k, unsigned steps)
{
    burst *b = &c->ram.burst;
    b->window_size = b->steps += steps;
    if (counter_advance(k, steps)) {
        b->frame = 0; /* the next pass is another picture */
        b->torn = false;
    }
}

void paged_stream(chip *c, const uint8_t *bytes, size_t count)
{
    paged *p = (paged *)c;
    counter k = load_counter(p);
    if (p->run.bytes == 0) {
        begin_run(c, &k);
    }
    while (count) {
        unsigned n = straight_bytes(c, &k, count);
        follow_run(p, &k, bytes, n);
        store(c, &k, bytes, n);
        advance(c, &k, n);
        p->bus_holder = bytes[n - 1];
        bytes += n;
        count -= n;
    }
    store_counter(p, &k);
}

/* Reads are a pipeline: each gets what the one before fetched, so the first is a dummy, and the
 * dummy steps the column too. */
uint32_t paged_read_ram(chip *c)
{
    paged *p = (paged *)c;
    counter k = load_counter(p);
    uint32_t answer = p->bus_holder;
    c->answer_unknown = !p->bus_holder_known;
    check_not_scrolling(c);
    p->bus_holder_known = peek(c, &k, &p->bus_holder);
    if (!p->r.RMW) {
        counter_advance(&k, 1);
        store_counter(p, &k);
    }
    return answer;
}
