/* Display RAM, one cell a pixel, and the bookkeeping of writes to it. */
#ifndef LCDEMU_CHIP_RAM_H
#define LCDEMU_CHIP_RAM_H

#include "chip/counter.h"

#include <lcdemu/lcdemu.h>

typedef struct chip chip;

/* A grey level, or three 6-bit levels with the first source line's in bits 17..12. */
typedef uint32_t cell;
#define CELL_COLOR 0x3ffffU
#define CELL_UNWRITTEN 0x80000000U

enum { RAM_MAX_ROWS = 512, RAM_MAX_COLUMNS = 512 };

static inline cell cell_swap(cell v)
{
    return (v >> 12 & 0x3f) | (v & 0xfc0) | (v & 0x3f) << 12;
}

/* Inclusive. */
typedef struct box {
    unsigned left, top, right, bottom;
} box;

#define BOX_EMPTY ((box){~0U, ~0U, 0, 0})

static inline void box_include(box *b, box more)
{
    b->left = more.left < b->left ? more.left : b->left;
    b->top = more.top < b->top ? more.top : b->top;
    b->right = more.right > b->right ? more.right : b->right;
    b->bottom = more.bottom > b->bottom ? more.bottom : b->bottom;
}

/* How addresses land on cells: first exchanged, then mirrored. */
typedef struct placement {
    bool transposed, mirror_x, mirror_y;
    bool swap; /* red and blue */
} placement;

/* In addresses, inclusive. */
typedef struct ram_window {
    uint16_t left, top, right, bottom;
} ram_window;

typedef struct stamp {
    lcdemu_time time;
    uint64_t place;
    ram_window window;
    uint16_t command;
} stamp;

/* The writes since the last command. */
typedef struct burst {
    uint64_t steps, window_size;  /* in addresses */
    uint64_t pixels, pixels_told; /* to the listener */
    ram_window window;
    unsigned width, height;    /* of the window */
    unsigned first_x, first_y; /* the counter at the first write */
    uint64_t place;            /* of that write */
    box area;
    uint64_t frame; /* that first shows this pass over the window; 0 if none is known yet */
    bool torn, spilled;
    bool continued; /* it goes on where the burst before it stopped */
} burst;

typedef struct ram {
    unsigned width, height;
    box reach; /* the cells that have an address */
    cell *cells;
    stamp *stamps; /* one a cell, if writes are tracked */
    placement placement;
    burst burst;
    uint64_t pixels_written;
    uint64_t version[RAM_MAX_ROWS]; /* of a row: raised by each write */
    uint64_t due[RAM_MAX_ROWS];     /* the frame that scans a row next; 0 if it is not shown */
} ram;

bool ram_create(chip *c, unsigned width, unsigned height);
void ram_destroy(ram *r);

/* Leaves only `reach` with addresses. The other cells hold `fill`, and count as written. */
void ram_narrow(chip *c, box reach, cell fill);

/* Loses what was written, as at power-on. */
void ram_lose(chip *c);

static inline unsigned ram_columns(const ram *r)
{
    return r->reach.right - r->reach.left + 1;
}

static inline unsigned ram_rows(const ram *r)
{
    return r->reach.bottom - r->reach.top + 1;
}

static inline cell *ram_row(const ram *r, unsigned y)
{
    return r->cells + (size_t)y * r->width;
}

/* The cell behind the counter under the RAM's placement; an unwritten 0 if there is none. */
cell ram_peek(const ram *r, const counter *k);

/* Stores pixels where the counter leads. */
void ram_store(chip *c, counter *k, const cell *pixels, size_t count);

/* For a model that stores by itself. It marks what it wrote with ram_touch(), or calls ram_spill()
 * if the address has no RAM, and then moves on with ram_step(). */
void ram_touch(chip *c, box written);
void ram_spill(chip *c, const counter *k);
void ram_step(chip *c, counter *k, unsigned steps);

/* Tells the listener of the burst's pixels since it was last told. */
void ram_tell_pixels(chip *c);

/* A command, a reset or the end of the traffic closes the burst. */
void ram_end_burst(chip *c);

/* Reports an address register that points past the `size` addresses of its axis. */
void ram_check_address(chip *c, const char *name, unsigned value, unsigned size);

/* Reports a window that is inside out, or a counter that is outside it. */
void ram_check_window(chip *c, const counter *k);

#endif
