/* Scroll, fade and zoom (10.2; the SSD1315's 1.3.6 and 1.4). Any number of frames is one sum, so
 * idle time costs nothing. */
#include "ssd1306.h"

#include "base/units.h"

#include <string.h>

enum { COLUMNS = 128, VERTICAL_AND_LEFT = 0x2a };

/* Guess: the datasheet gives the time of a step, but not their number. */
enum { FADE_STEPS = 16 };

static ssd1306_motion *motion_of(chip *c)
{
    return &((ssd1306 *)c)->motion;
}

static const ssd1306_motion *motion_in(const chip *c)
{
    return &((const ssd1306 *)c)->motion;
}

/* ---- Sideways: the RAM itself moves ---- */

/* Moves the last `by` of `count` items to the front. */
static void rotate(void *items, size_t size, unsigned count, unsigned by)
{
    stamp spare[COLUMNS]; /* the larger of the two kinds of item */
    char *bytes = items;
    memcpy(spare, bytes + (count - by) * size, by * size);
    memmove(bytes + by * size, bytes, (count - by) * size);
    memcpy(bytes, spare, by * size);
}

/* Guesses: "right" is towards higher column addresses, so it turns round with A1h. Columns that are
 * out of order are dummy bytes, as in Rev 1.1, and pages that are out of order do not move. */
static void move_sideways(chip *c, uint64_t steps)
{
    const paged_registers *r = paged_registers_of(c);
    bool whole = r->FIRST_COLUMN >= r->LAST_COLUMN;
    unsigned first = whole ? 0 : r->FIRST_COLUMN;
    unsigned count = whole ? COLUMNS : r->LAST_COLUMN - first + 1;
    unsigned left = r->ADC ? COLUMNS - first - count : first;
    unsigned by = (unsigned)(steps % count);
    by = r->SCROLL_LEFT != r->ADC ? count - by : by;
    for (unsigned y = r->FIRST_PAGE * PAGE_ROWS; y < (r->LAST_PAGE + 1U) * PAGE_ROWS; y++) {
        rotate(ram_row(&c->ram, y) + left, sizeof(cell), count, by);
        if (c->ram.stamps) {
            rotate(c->ram.stamps + y * COLUMNS + left, sizeof(stamp), count, by);
        }
        c->ram.version[y]++;
    }
}

static void check_setup(chip *c)
{
    const paged_registers *r = paged_registers_of(c);
    forbid(c, r->SCROLL, "10.2.4",
           "a scroll is set up while one is running, which may corrupt the RAM", "send 2Eh first");
    forbid(c, r->FIRST_PAGE > r->LAST_PAGE, "Table 9-1",
           "the scroll's start page is above its end page, so nothing moves sideways",
           "keep the start page at or below the end page");
}

void ssd1306_set_up_horizontal(chip *c)
{
    ((paged *)c)->r.ROW_STEP = 0;
    motion_of(c)->set_up = true;
    check_setup(c);
}

void ssd1306_set_up_diagonal(chip *c)
{
    paged *p = (paged *)c;
    p->r.SCROLL_LEFT = p->bus.code == VERTICAL_AND_LEFT;
    p->r.FIRST_COLUMN = 0;
    p->r.LAST_COLUMN = COLUMNS - 1;
    motion_of(c)->set_up = true;
    check_setup(c);
}

/* Guess: the column moves at once, and 2Fh needs a new setup afterwards. */
void ssd1306_scroll_content(chip *c)
{
    ssd1306_motion *m = motion_of(c);
    lcdemu_time two_frames = 2 * c->scan.timing.line_period * c->scan.timing.lines;
    if (c->now < m->content_scroll_ends) {
        report(c,
               WARNING(DIAG_TOO_SOON, 0, "the SSD1315's 1.3.6",
                       "wait two frames after each 2Ch or 2Dh, or real glass loses steps"),
               "a content scroll came %s too soon after the one before",
               format_time(m->content_scroll_ends - c->now).text);
    }
    m->content_scroll_ends = c->now + two_frames;
    m->set_up = false;
    check_setup(c);
    move_sideways(c, 1);
}

/* ---- Upwards: only the scan moves ---- */

/* Guess: an area that reaches past the RAM ends with it. */
static unsigned scroll_rows(const paged_registers *r)
{
    unsigned room = PAGED_ROWS - r->FIXED_ROWS;
    return r->SCROLL_ROWS < room ? r->SCROLL_ROWS : room;
}

/* Drivers for lower glass leave the area at its 64 rows, and scroll all the RAM through it. */
static void check_vertical_area(chip *c)
{
    const paged_registers *r = paged_registers_of(c);
    bool as_reset = r->FIXED_ROWS == 0 && r->SCROLL_ROWS == PAGED_ROWS;
    forbid(c, !as_reset && r->FIXED_ROWS + r->SCROLL_ROWS > r->MUX + 1, "Table 9-1",
           "the vertical scroll area ends below the last row that is scanned",
           "keep the sum of A3h's two parameters within the multiplex ratio");
    forbid(c, r->ROW_STEP >= r->SCROLL_ROWS || r->START_LINE >= r->SCROLL_ROWS, "Table 9-1",
           "the vertical step or the start line is not less than the rows of the scroll area",
           "make the area of A3h larger");
}

/* Guess: 2Eh takes the vertical part back, since drivers do nothing to undo it. */
void ssd1306_switch_scroll(chip *c)
{
    paged_registers *r = c->registers;
    ssd1306_motion *m = motion_of(c);
    forbid(c, r->SCROLL && !m->set_up, "10.2.4", "2Fh starts a scroll that was never set up",
           "send 26h, 27h, 29h or 2Ah first; on an ST7565, 2Fh switches the power on");
    r->SCROLL = r->SCROLL && m->set_up;
    if (!r->SCROLL) {
        m->waited = m->rows_up = 0;
    } else if (r->ROW_STEP) {
        check_vertical_area(c);
    }
}

static bool scroll_on(chip *c, uint64_t frames)
{
    static const unsigned intervals[] = {5, 64, 128, 256, 3, 4, 25, 2};
    const paged_registers *r = paged_registers_of(c);
    ssd1306_motion *m = motion_of(c);
    unsigned interval = intervals[r->INTERVAL];
    uint64_t since_step = m->waited % interval + frames;
    uint64_t steps = since_step / interval;
    m->waited = (unsigned)(since_step % interval);
    if (steps) {
        unsigned rows = scroll_rows(r);
        move_sideways(c, steps);
        m->rows_up = rows ? (unsigned)((m->rows_up + steps % rows * r->ROW_STEP) % rows) : 0;
    }
    return steps != 0;
}

/* ---- Fade ---- */

/* From FADE_STEPS down to 0, which is dark. */
static unsigned fade_level(const chip *c)
{
    const paged_registers *r = paged_registers_of(c);
    uint64_t steps = motion_in(c)->fade_frames / (8 * (r->FADE_INTERVAL + 1U));
    if (r->FADE == FADE_BLINK) {
        unsigned phase = (unsigned)(steps % (2 * FADE_STEPS));
        return phase < FADE_STEPS ? FADE_STEPS - phase : phase - FADE_STEPS;
    }
    return steps < FADE_STEPS ? FADE_STEPS - (unsigned)steps : 0;
}

void ssd1306_restart_fade(chip *c)
{
    motion_of(c)->fade_frames = 0;
}

static bool fade_on(chip *c, uint64_t frames)
{
    unsigned before = fade_level(c);
    motion_of(c)->fade_frames += frames;
    return fade_level(c) != before;
}

/* ---- The model's hooks ---- */

bool ssd1306_frames_began(chip *c, uint64_t count)
{
    const paged_registers *r = paged_registers_of(c);
    bool moved = r->SCROLL && scroll_on(c, count);
    bool faded = r->FADE >= FADE_OUT && fade_on(c, count);
    return moved || faded;
}

scan_line ssd1306_line(const chip *c, unsigned bank, unsigned n)
{
    const paged_registers *r = paged_registers_of(c);
    scan_line line = paged_line(c, r->ZOOM ? n / 2 : n, oled_line(c, bank, n).output);
    if (scroll_rows(r)) {
        unsigned last = r->FIXED_ROWS + scroll_rows(r) - 1;
        line.row = scrolled(line.row, r->FIXED_ROWS, last, motion_in(c)->rows_up);
    }
    line.style = fade_level(c) ? line.style : LINE_DRIVEN | LINE_FLAT;
    return line;
}

/* The scan need not learn of the fade's end from here: its lines are dark already. */
void ssd1306_why_blank(const chip *c, remark *missing)
{
    oled_why_blank(c, missing);
    blank_if(missing, paged_registers_of(c)->FADE == FADE_OUT && fade_level(c) == 0,
             "faded out (needs 23h 00h)");
}

void ssd1306_currents(const chip *c, double *microamps)
{
    oled_currents(c, microamps);
    microamps[1] *= (double)fade_level(c) / FADE_STEPS;
}

void ssd1306_figures(const chip *c, figures *f)
{
    oled_figures(c, f);
    figures_add(f, "scrolled_rows", motion_in(c)->rows_up);
    figures_add(f, "fade", (double)fade_level(c) / FADE_STEPS);
}
