/* A decoded line in a few dozen bytes. Lines of one kind share their names in a table. */
#ifndef LCDEMU_DEBUGGER_LINE_PACKING_H
#define LCDEMU_DEBUGGER_LINE_PACKING_H

#include "debugger/bytes.h"
#include "debugger/line.h"

enum { MOST_KINDS = 1024 };

typedef struct kind_table kind_table;

/* To free. */
kind_table *kind_table_create(void);

/* NULL past the last. */
const line_kind *kind_at(const kind_table *table, size_t index);

/* A line is packed as its distance from this. */
typedef struct line_origin {
    moment at;
    uint64_t place, commands;
} line_origin;

/* Returns false if memory ran out. */
bool line_pack(byte_buffer *to, kind_table *table, const line_origin *origin,
               const decoded_line *line);

static inline size_t packed_kind(const uint8_t *packed)
{
    return (size_t)take_number(&packed);
}

/* The line's texts point into the bytes. Of a diagnostic, the advice and the section are lost. */
void line_unpack(const uint8_t *packed, const kind_table *table, const line_origin *origin,
                 decoded_line *line);

#endif
