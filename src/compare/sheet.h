/* Pictures of a failure. Both functions make a canvas, and return false if memory ran out. */
#ifndef LCDEMU_COMPARE_SHEET_H
#define LCDEMU_COMPARE_SHEET_H

#include "compare/verdict.h"
#include "image/canvas.h"

/* The actual picture, faded, with colours for what differs, is tolerated and is ignored. */
bool sheet_mark(canvas *marked, const verdict *v, const leeway *allowed);

/* Expected, actual and marked side by side, above the summary. */
bool sheet_draw(canvas *sheet, const verdict *v);

#endif
