/* Long runs of small writes, which a graphics library makes of lines and text. A run holds nothing
 * but such writes and the commands that aim them. */
#ifndef LCDEMU_DEBUGGER_FOLDS_H
#define LCDEMU_DEBUGGER_FOLDS_H

#include "debugger/bytes.h"
#include "debugger/line.h"

enum { FOLD_LEAST_WRITES = 8, FOLD_MOST_PIXELS = 512 /* in one write */ };

typedef struct fold {
    uint64_t first, last; /* rows */
    uint64_t writes, pixels;
    bounds addressed;
} fold;

/* Zeroed, there are none. */
typedef struct folds {
    byte_buffer list;
    fold run;
    bool running;
} folds;

void folds_clear(folds *f);

/* Takes every row, in order. */
void folds_note(folds *f, uint64_t row, const decoded_line *line);
void folds_forget(folds *f, uint64_t first_row);

/* NULL if no fold holds the row. */
const fold *fold_of(const folds *f, uint64_t row);

#endif
