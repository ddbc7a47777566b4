/* Names the usual faults of addressing on the page-addressed chips. */
#include "families/paged.h"

#include <inttypes.h>

/* A related chip has up to this many columns more, so drivers are off by as much. */
enum { SPARE_COLUMNS = 4, SH1106_OFFSET = 2 };

/* ---- The length of a write ---- */

static unsigned window_width(const paged_registers *r)
{
    return ((r->COLUMN_END - r->COLUMN_START) & 0x7fU) + 1;
}

static unsigned window_pages(const paged_registers *r)
{
    return ((r->PAGE_END - r->PAGE_START) & 7U) + 1;
}

static bool is_for_an_sh1106(const paged *p)
{
    return p->traits->has_modes && p->run.column == SH1106_OFFSET &&
           p->run.past_end == SH1106_OFFSET && p->run.bytes == p->chip.ram.width;
}

static const char *overrun_advice(const paged *p)
{
    if (is_for_an_sh1106(p)) {
        return "this looks like a driver for the SH1106, which starts at column 2: start at 0";
    }
    if (p->run.past_end < p->chip.ram.width / 2) {
        return "check the first column and the number of bytes in a page";
    }
    return p->traits->has_modes
               ? "the page does not step in page mode: send B0h+page before each page, or 20h 00h"
               : "the page never steps on this chip: send B0h+page before each page";
}

/* Drivers send a few columns too many, so that they suit related chips too, or clear a whole page
 * from its middle on. In horizontal mode the rest lands in the next page before that is written. */
static bool is_harmless(const paged *p)
{
    return !p->run.spoils && !is_for_an_sh1106(p);
}

static void report_past_end(paged *p)
{
    static const char *const fates[] = {[PAGE_END_WRAPS] = "wrapped round to the first columns",
                                        [PAGE_END_STOPS] =
                                            "overwrote that column, where the counter stops",
                                        [PAGE_END_RUNS_ON] = "ran on to columns that have no RAM"};
    const paged_run *run = &p->run;
    const char *advice = overrun_advice(p);
    problem overrun = {DIAG_WINDOW_OVERRUN, is_harmless(p) ? LCDEMU_NOTE : LCDEMU_WARNING,
                       text_hash(advice), p->chip.model->sections.window, advice};
    report(&p->chip, overrun,
           "%" PRIu64 " bytes from column %u of page %u went past column %u; the last %" PRIu64
           " %s",
           run->bytes, run->column, run->page, p->r.COLUMN_END, run->past_end,
           fates[p->traits->page_end]);
}

/* In horizontal mode a write may well go on in the next page, but not one of a page's length that
 * the page commands have placed. */
static bool is_one_long_page(const paged *p)
{
    unsigned width = p->chip.ram.width;
    bool placed = p->bus.current && p->bus.current->flags & PAGED_POINTS;
    return placed && paged_mode(&p->r) == MODE_HORIZONTAL && window_width(&p->r) == width &&
           p->run.bytes >= width && p->run.past_end <= SPARE_COLUMNS;
}

/* Some drivers send frame after frame with no command, and a recording ends anywhere in them. */
static void check_window_overrun(paged *p, bool traffic_ended)
{
    uint64_t bytes = p->run.bytes;
    unsigned size = window_width(&p->r) * window_pages(&p->r);
    if (bytes > size && bytes % size && (!traffic_ended || bytes - size <= SPARE_COLUMNS)) {
        report(&p->chip,
               WARNING(DIAG_WINDOW_OVERRUN, 0, p->chip.model->sections.window,
                       "send exactly columns times pages, or widen the window with 21h and 22h"),
               "%" PRIu64 " bytes went to a window of %u; the counter wrapped and overwrote its "
               "beginning",
               bytes, size);
    }
}

/* Only a write of several pages is sheared by a window that is one too wide. */
static void check_window_underrun(paged *p)
{
    unsigned width = window_width(&p->r);
    uint64_t pages = width > 2 ? p->run.bytes / (width - 1) : 0;
    bool fits = pages > 1 && pages * (width - 1) == p->run.bytes && p->run.bytes % width &&
                window_pages(&p->r) - pages <= 1;
    if (fits && paged_mode(&p->r) == MODE_HORIZONTAL) {
        report(&p->chip,
               NOTE(DIAG_WINDOW_UNDERRUN, 0, p->chip.model->sections.window,
                    "the end addresses of 21h and 22h are inclusive: send start + size - 1"),
               "%" PRIu64 " bytes went to a window of %u columns and %u pages: they fit a window "
               "that is one less wide, so the pages are sheared",
               p->run.bytes, width, window_pages(&p->r));
    }
}

static void check_vertical_pages(paged *p)
{
    const paged_registers *r = &p->r;
    unsigned shown = r->MUX / PAGE_ROWS + 1U;
    if (paged_mode(r) == MODE_VERTICAL && window_pages(r) > shown &&
        p->run.bytes == window_width(r) * shown) {
        report(&p->chip,
               NOTE(DIAG_HINT, 0, p->chip.model->sections.window,
                    "set the end page of 22h to the last page of the glass"),
               "in vertical mode each column takes %u pages, but the data fits the %u pages that "
               "are shown",
               window_pages(r), shown);
    }
}

void paged_end_run(chip *c, bool traffic_ended)
{
    paged *p = (paged *)c;
    if (p->run.bytes == 0) {
        return;
    }
    bool in_pages = paged_mode(&p->r) == MODE_PAGE;
    if (p->run.past_end && (in_pages || is_one_long_page(p))) {
        report_past_end(p);
    } else if (!in_pages) {
        check_window_overrun(p, traffic_ended);
        check_window_underrun(p);
        check_vertical_pages(p);
    }
    chip_end_ram_access(c);
    p->run = (paged_run){0};
}

/* ---- Where the picture lies in the RAM ---- */

/* The box round the cells that were written, or only round those that were set. */
static box extent(const chip *c, bool only_set)
{
    box found = BOX_EMPTY;
    for (unsigned y = 0; y < PAGED_ROWS; y++) {
        for (unsigned x = 0; x < c->ram.width; x++) {
            cell v = ram_row(&c->ram, y)[x];
            if (!(v & CELL_UNWRITTEN) && (v || !only_set)) {
                box_include(&found, (box){x, y, x, y});
            }
        }
    }
    return found;
}

/* `picture` has left the glass on one side. */
static void advise_shift(const chip *c, box picture, remark *why)
{
    bool high = picture.right > c->glass.right;
    unsigned first = high ? c->glass.right + 1 : picture.left;
    unsigned last = high ? picture.right : c->glass.left - 1;
    bool add = high == (paged_registers_of(c)->ADC != 0);
    text_append(why->text, sizeof why->text,
                "SEG%u..%u are off the glass: %s %u %s the column, whose offset is too %s for "
                "this panel",
                first, last, add ? "add" : "subtract", last - first + 1, add ? "to" : "from",
                add ? "low" : "high");
}

static bool is_shifted(const chip *c, box unwritten, box written)
{
    return written.right - written.left == c->glass.right - c->glass.left &&
           (unwritten.right < written.left || unwritten.left > written.right);
}

static bool fills_its_window(const paged_registers *r, box written)
{
    return paged_mode(r) != MODE_PAGE && written.right - written.left + 1 == window_width(r) &&
           written.bottom - written.top + 1 == window_pages(r) * PAGE_ROWS;
}

/* A host that drew one line of text and no more has also written only one page. */
static bool is_one_page_over_and_over(const chip *c, box written)
{
    unsigned width = written.right - written.left + 1;
    return paged_mode(paged_registers_of(c)) == MODE_PAGE &&
           written.bottom - written.top < PAGE_ROWS && width > c->glass.right - c->glass.left &&
           chip_pixels(c) >= 2 * width * PAGE_ROWS;
}

void paged_explain_unwritten(const chip *c, box area, remark *why)
{
    const paged_registers *r = paged_registers_of(c);
    box written = extent(c, false);
    bool outside = area.top > written.bottom || area.bottom < written.top ||
                   area.left > written.right || area.right < written.left;
    if (written.left > written.right) {
        return;
    }
    if (is_shifted(c, area, written)) {
        text_append(why->text, sizeof why->text,
                    ". SEG%u..%u are shown but were never written, and ", area.left, area.right);
        advise_shift(c, written, why);
    } else if (outside && fills_its_window(r, written)) {
        text_append(why->text, sizeof why->text,
                    ". The window of 21h and 22h holds only columns %u..%u of pages %u..%u, and "
                    "lasts until the next reset",
                    r->COLUMN_START, r->COLUMN_END, r->PAGE_START, r->PAGE_END);
    } else if (is_one_page_over_and_over(c, written)) {
        text_append(why->text, sizeof why->text,
                    ". Only page %u was written: the page does not step by itself",
                    written.top / PAGE_ROWS);
    }
}

/* Where all the RAM was cleared first, a wrong offset leaves nothing unwritten: the picture only
 * hangs over one edge of the glass, and leaves as much blank at the other. */
static void review_offset(chip *c, box set)
{
    box written = extent(c, false);
    bool cleared = written.left <= c->glass.left && written.right >= c->glass.right &&
                   written.bottom - written.top >= PAGE_ROWS;
    bool hangs_over = (set.left < c->glass.left && c->glass.left - set.left <= SPARE_COLUMNS) ||
                      (set.right > c->glass.right && set.right - c->glass.right <= SPARE_COLUMNS);
    if (cleared && hangs_over && set.right - set.left <= c->glass.right - c->glass.left) {
        remark shift = {""};
        advise_shift(c, set, &shift);
        report(c,
               NOTE(DIAG_HINT, 0, c->model->sections.window,
                    "use the driver's setting for this module, or name your panel"),
               "pixels that were set in %s", shift.text);
    }
}

void paged_review(chip *c)
{
    const paged *p = (paged *)c;
    box set = extent(c, true);
    if (set.left > set.right) {
        return;
    }
    review_offset(c, set);
    if (p->written_with_adc != p->r.ADC) {
        report(c, NOTE(DIAG_HINT, 0, c->model->sections.window, "send the picture again"),
               "%02Xh came after the last write: it turns only later writes, so the picture is "
               "not mirrored left to right",
               0xa0U | p->r.ADC);
    }
}
