/* Decoded lines, kept packed in pages, each under a row number that never changes. */
#ifndef LCDEMU_DEBUGGER_JOURNAL_H
#define LCDEMU_DEBUGGER_JOURNAL_H

#include "debugger/line.h"
#include "debugger/shelf.h"

#define NO_ROW UINT64_MAX

/* Fill in the shelf's limits; the rest starts as zero. */
typedef struct journal {
    shelf pages;
    uint64_t first, end;         /* of the rows that are kept */
    const decoded_line *growing; /* may be set: it is then found as one more row */
    struct kind_table *kinds;
    decoded_line line;
} journal;

void journal_clear(journal *j);

/* Returns false if memory ran out. */
bool journal_add(journal *j, const decoded_line *line);

/* Forgets the rows before this one, and gives back the memory of whole pages. */
void journal_forget(journal *j, uint64_t row);

static inline uint64_t journal_end(const journal *j)
{
    return j->end + (j->growing != NULL);
}

/* Lasts until the next call on the journal. NULL if there is no such row. */
const decoded_line *journal_get(journal *j, uint64_t row);

typedef bool kind_test(const line_kind *kind, const void *context);
typedef enum search_way { BACKWARDS = -1, FORWARDS = 1 } search_way;

/* The nearest row that passes, from this one on. NO_ROW if none does, or if `from` is that. */
uint64_t journal_find(journal *j, uint64_t from, search_way way, kind_test *test,
                      const void *context);

/* A command, or more of one. */
kind_test kind_is_command;

/* The first row that is past some point, or else journal_end(). All later rows must be too. */
uint64_t journal_bisect(journal *j, bool (*is_past)(const decoded_line *line, const void *point),
                        const void *point);

/* The last row up to a time and, among those of that very time, a place; or NO_ROW. */
uint64_t journal_row_at(journal *j, lcdemu_time time, uint64_t place);

#endif
