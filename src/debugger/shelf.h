/* Numbered parcels of bytes, each with a small label. Only the newest is open and can grow. When
 * memory is short the oldest go to a temporary file, and when that is full too, the shelf is. */
#ifndef LCDEMU_DEBUGGER_SHELF_H
#define LCDEMU_DEBUGGER_SHELF_H

#include "debugger/bytes.h"

#include <stdio.h>

enum { SHELF_FETCHED = 2 };

typedef struct shelf_limits {
    uint64_t memory, disk;
} shelf_limits;

typedef struct parcel {
    void *label;
    byte_buffer content; /* only its size, once it is in the file */
    uint64_t offset;     /* there */
} parcel;

/* Fill in the limits; the rest starts as zero. */
typedef struct shelf {
    shelf_limits limits;
    uint64_t first, end; /* the numbers of the parcels that are kept */
    uint64_t filed;      /* those before this one are in the file */
    byte_buffer parcels;
    uint64_t in_memory, on_disk;
    FILE *file;
    byte_buffer fetched[SHELF_FETCHED];
    uint64_t fetched_end[SHELF_FETCHED]; /* the number, plus 1 */
} shelf;

/* Leaves it empty, with the same limits. */
void shelf_clear(shelf *s);

/* Closes the open parcel, and opens one. Returns its zeroed label, or NULL if memory ran out;
 * then nothing more may be added. */
void *shelf_add(shelf *s, size_t label_size);

static inline parcel *shelf_parcel(const shelf *s, uint64_t number)
{
    return (parcel *)s->parcels.bytes + (number - s->first);
}

static inline byte_buffer *shelf_open_content(const shelf *s)
{
    return &shelf_parcel(s, s->end - 1)->content;
}

/* Lasts until the next call that takes the shelf. NULL if the file cannot be read. */
const uint8_t *shelf_fetch(shelf *s, uint64_t number);

/* Whether it needs more memory than it may have. The open parcel does not count. */
bool shelf_is_full(shelf *s);

/* Not the open one. */
void shelf_drop_first(shelf *s);

#endif
