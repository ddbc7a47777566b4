/* Finds a display's bus among channels whose use is not known.
 *
 * Each lane is tried as the clock of each kind of bus. Lanes that move in step with it make hookups
 * (serial.c, parallel.c), whose words are decoded and held against the chips' tables. The words
 * that make most sense win, and among equals the bus that is best in shape (contest.c). */
#ifndef LCDEMU_CAPTURE_SEARCH_SEARCH_H
#define LCDEMU_CAPTURE_SEARCH_SEARCH_H

#include "capture/search/contest.h"

/* Returns false if the traffic does not tell. */
bool search_bus(const sample *samples, size_t count, const search_terms *terms, hookup *found);

/* The sense of the words that a hookup carries, whatever its shape. */
int search_sense_of(const sample *samples, size_t count, const hookup *h);

#endif
