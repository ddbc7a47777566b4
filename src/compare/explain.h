/* Comparing a verdict's pictures, and finding out why they differ. */
#ifndef LCDEMU_COMPARE_EXPLAIN_H
#define LCDEMU_COMPARE_EXPLAIN_H

#include "compare/verdict.h"

/* Rules PASSED or DIFFERENT. */
void verdict_compare(verdict *v, const leeway *allowed);

/* If the panel shows nothing, notes why and returns true. */
bool verdict_explain_blank(verdict *v, lcdemu_display *display);

/* Adds what the display knows about a difference. It must still show the actual picture. */
void verdict_explain(verdict *v, lcdemu_display *display, const leeway *allowed,
                     const place_namer *places);

#endif
