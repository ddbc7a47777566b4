#include "chip/ram.h"

#include "chip/chip.h"
#include "chip/vector.h"

#include <inttypes.h>
#include <stdlib.h>

/* A hash of the position, so that the loop has no chain from cell to cell. */
static uint32_t noise(uint32_t position, uint32_t seed)
{
    uint32_t v = position * 0x9e3779b1U + seed * 0x85ebca77U;
    v = (v ^ v >> 15) * 0x2c1b3c6dU;
    v = (v ^ v >> 12) * 0x297a2d39U;
    return v ^ v >> 15;
}

void ram_lose(chip *c)
{
    ram *r = &c->ram;
    cell *cells = r->cells;
    uint32_t count = r->width * r->height;
    cell bits = c->model->color ? CELL_COLOR : c->model->levels - 1;
    cell random_bits = c->settings.value[SET_RAM] == 0 ? bits : 0;
    uint32_t seed = (uint32_t)c->settings.value[SET_SEED];
    for (uint32_t i = 0; i < count; i++) {
        cells[i] = CELL_UNWRITTEN | (noise(i, seed) & random_bits);
    }
    for (unsigned y = 0; y < r->height; y++) {
        r->version[y]++;
    }
}

bool ram_create(chip *c, unsigned width, unsigned height)
{
    c->ram = (ram){.width = width,
                   .height = height,
                   .reach = {0, 0, width - 1, height - 1},
                   .cells = malloc((size_t)width * height * sizeof(cell)),
                   .burst.area = BOX_EMPTY};
    if (c->ram.cells) {
        ram_lose(c);
    }
    return c->ram.cells != NULL;
}

void ram_narrow(chip *c, box reach, cell fill)
{
    ram *r = &c->ram;
    r->reach = reach;
    for (unsigned y = 0; y < r->height; y++) {
        for (unsigned x = 0; x < r->width; x++) {
            if (x < reach.left || x > reach.right || y < reach.top || y > reach.bottom) {
                ram_row(r, y)[x] = fill;
            }
        }
    }
}

void ram_destroy(ram *r)
{
    free(r->cells);
    free(r->stamps);
}

/* Returns false if the counter points past the RAM. */
static bool locate(const ram *r, const counter *k, unsigned *x, unsigned *y)
{
    unsigned column = r->placement.transposed ? k->y.at : k->x.at;
    unsigned row = r->placement.transposed ? k->x.at : k->y.at;
    *x = r->placement.mirror_x ? r->reach.right - column : r->reach.left + column;
    *y = r->placement.mirror_y ? r->reach.bottom - row : r->reach.top + row;
    return column < ram_columns(r) && row < ram_rows(r);
}

cell ram_peek(const ram *r, const counter *k)
{
    unsigned x = 0;
    unsigned y = 0;
    return locate(r, k, &x, &y) ? ram_row(r, y)[x] : CELL_UNWRITTEN;
}

static void report_tearing(chip *c, unsigned row)
{
    c->ram.burst.torn = true;
    report(c,
           NOTE(DIAG_TEARING, 0, c->model->sections.scan,
                "start at the frame pulse and stay on one side of the scan, or write with the "
                "display off"),
           "the scan crossed a write at RAM row %u: frame %" PRIu64 " shows it part old, part new",
           row, c->scan.frame);
}

static void stamp_cells(chip *c, box b)
{
    stamp now = {c->now, c->place, c->ram.burst.window, (uint16_t)c->command};
    for (unsigned y = b.top; y <= b.bottom; y++) {
        for (unsigned x = b.left; x <= b.right; x++) {
            c->ram.stamps[y * c->ram.width + x] = now;
        }
    }
}

/* A write tears if its rows first appear in different frames. They are visited in the order of
 * writing, so that the row reported does not depend on how the data was cut into blocks. */
static ALWAYS_INLINE void touch(chip *c, box written, bool upwards)
{
    ram *r = &c->ram;
    burst *b = &r->burst;
    for (unsigned i = 0; i <= written.bottom - written.top; i++) {
        unsigned y = upwards ? written.bottom - i : written.top + i;
        r->version[y]++;
        if (r->due[y] != b->frame && r->due[y]) {
            if (b->frame && !b->torn) {
                report_tearing(c, y);
            }
            b->frame = r->due[y];
        }
    }
    b->pixels += (written.right - written.left + 1) * (written.bottom - written.top + 1);
    box_include(&b->area, written);
    if (r->stamps) {
        stamp_cells(c, written);
    }
}

void ram_touch(chip *c, box written)
{
    touch(c, written, false);
}

static problem window_problem(const chip *c, unsigned key)
{
    return WARNING(DIAG_BAD_WINDOW, key, c->model->sections.window,
                   "keep start <= address <= end, and the end inside the RAM");
}

void ram_spill(chip *c, const counter *k)
{
    if (!c->ram.burst.spilled) {
        c->ram.burst.spilled = true;
        report(c, window_problem(c, 0), "data for address %u,%u is lost: there is no RAM there",
               k->x.at, k->y.at);
    }
}

void ram_check_address(chip *c, const char *name, unsigned value, unsigned size)
{
    if (value >= size) {
        report(c, window_problem(c, text_hash(name)),
               "%s=%02Xh is beyond the last RAM address, %02Xh (%u against %u)", name, value,
               size - 1, value, size - 1);
    }
}

static bool axis_outside(const axis *a)
{
    return a->at < a->start || a->at > a->end;
}

void ram_check_window(chip *c, const counter *k)
{
    if (k->x.start > k->x.end || k->y.start > k->y.end) {
        report(c, window_problem(c, 0), "the window %u,%u..%u,%u ends before it starts", k->x.start,
               k->y.start, k->x.end, k->y.end);
    } else if (axis_outside(&k->x) || axis_outside(&k->y)) {
        report(c, window_problem(c, 0), "the address %u,%u is outside the window %u,%u..%u,%u",
               k->x.at, k->y.at, k->x.start, k->y.start, k->x.end, k->y.end);
    }
}

/* The first cells were stamped before their window was known. */
static NEVER_INLINE void begin_burst(chip *c, const counter *k)
{
    burst *b = &c->ram.burst;
    ram_check_window(c, k);
    b->window = (ram_window){(uint16_t)k->x.start, (uint16_t)k->y.start, (uint16_t)k->x.end,
                             (uint16_t)k->y.end};
    b->width = axis_size(&k->x);
    b->height = axis_size(&k->y);
    b->window_size = (uint64_t)b->width * b->height;
    b->place = c->place;
    b->first_x = k->x.at;
    b->first_y = k->y.at;
    if (c->ram.stamps && b->pixels) {
        stamp_cells(c, b->area);
    }
}

static ALWAYS_INLINE void advance(chip *c, counter *k, unsigned steps)
{
    burst *b = &c->ram.burst;
    if (b->steps == 0) {
        begin_burst(c, k);
    }
    b->steps += steps;
    if (counter_advance(k, steps)) {
        b->frame = 0; /* the next pass is another picture */
        b->torn = false;
    }
}

void ram_step(chip *c, counter *k, unsigned steps)
{
    advance(c, k, steps);
}

/* Each case is a loop of its own, so that the compiler can vectorise it. */
VECTOR_LOOP(copy_run,
            (cell *restrict to, ptrdiff_t step, const cell *restrict from, ptrdiff_t n, bool swap),
            (to, step, from, n, swap))
{
    if (step == 1 && swap) {
        for (ptrdiff_t i = 0; i < n; i++) {
            to[i] = cell_swap(from[i]);
        }
    } else if (step == 1) {
        for (ptrdiff_t i = 0; i < n; i++) {
            to[i] = from[i];
        }
    } else if (step == -1 && swap) {
        for (ptrdiff_t i = 0; i < n; i++) {
            to[-i] = cell_swap(from[i]);
        }
    } else if (step == -1) {
        for (ptrdiff_t i = 0; i < n; i++) {
            to[-i] = from[i];
        }
    } else {
        for (ptrdiff_t i = 0; i < n; i++) {
            to[i * step] = swap ? cell_swap(from[i]) : from[i];
        }
    }
}

/* Stores up to `most` pixels in a straight line, and returns how many. */
static unsigned store_run(chip *c, const counter *k, const cell *pixels, unsigned most)
{
    ram *r = &c->ram;
    unsigned x = 0;
    unsigned y = 0;
    if (!locate(r, k, &x, &y)) {
        ram_spill(c, k);
        return 1;
    }
    bool along_row = k->vertical == r->placement.transposed;
    bool back = (k->vertical ? k->y.down : k->x.down) !=
                (along_row ? r->placement.mirror_x : r->placement.mirror_y);
    unsigned from = along_row ? x : y;
    unsigned room = back ? from + 1 - (along_row ? r->reach.left : r->reach.top)
                         : (along_row ? r->reach.right : r->reach.bottom) + 1 - from;
    unsigned n = most < room ? most : room;
    ptrdiff_t step = along_row ? 1 : (ptrdiff_t)r->width;
    if (n == 1) {
        ram_row(r, y)[x] = r->placement.swap ? cell_swap(*pixels) : *pixels;
    } else {
        copy_run[c->vector](ram_row(r, y) + x, back ? -step : step, pixels, n, r->placement.swap);
    }
    unsigned first = back ? from + 1 - n : from;
    if (along_row) {
        touch(c, (box){first, y, first + n - 1, y}, false);
    } else {
        touch(c, (box){x, first, x, first + n - 1}, back);
    }
    return n;
}

void ram_store(chip *c, counter *k, const cell *pixels, size_t count)
{
    while (count) {
        unsigned left = axis_left(k->vertical ? &k->y : &k->x);
        unsigned n = store_run(c, k, pixels, count < left ? (unsigned)count : left);
        advance(c, k, n);
        pixels += n;
        count -= n;
    }
}

static box as_addressed(const ram *r, box b)
{
    box all = r->reach;
    b = r->placement.mirror_x ? (box){all.right - b.right, b.top, all.right - b.left, b.bottom}
                              : (box){b.left - all.left, b.top, b.right - all.left, b.bottom};
    b = r->placement.mirror_y ? (box){b.left, all.bottom - b.bottom, b.right, all.bottom - b.top}
                              : (box){b.left, b.top - all.top, b.right, b.bottom - all.top};
    return r->placement.transposed ? (box){b.top, b.left, b.bottom, b.right} : b;
}

void ram_tell_pixels(chip *c)
{
    burst *b = &c->ram.burst;
    if (b->pixels > b->pixels_told) {
        box a = as_addressed(&c->ram, b->area);
        CHIP_NOTIFY(c, LCDEMU_SAW_PIXELS, .value = b->pixels - b->pixels_told, .left = a.left,
                    .top = a.top, .right = a.right, .bottom = a.bottom);
        b->pixels_told = b->pixels;
    }
}

void ram_end_burst(chip *c)
{
    burst *b = &c->ram.burst;
    if (b->steps == 0) {
        b->spilled = b->continued = false;
        return;
    }
    ram_tell_pixels(c);
    if (c->burst_ended) {
        c->burst_ended(c);
    }
    if (b->steps > b->window_size && b->steps % b->window_size) {
        uint64_t place = c->place;
        c->place = b->place;
        report(c,
               WARNING(DIAG_WINDOW_OVERRUN, 0, c->model->sections.window,
                       "send exactly width times height, or widen the window"),
               "%" PRIu64 " writes went to a window of %" PRIu64
               "; the counter wrapped and overwrote its beginning",
               b->steps, b->window_size);
        c->place = place;
    }
    c->ram.pixels_written += b->pixels;
    b->steps = b->pixels = b->pixels_told = b->frame = 0; /* begin_burst() sets the rest */
    b->torn = b->spilled = b->continued = false;
    b->area = BOX_EMPTY;
}
