/* Enters the parallel buses that the strobe in hand could be part of. */
#ifndef LCDEMU_CAPTURE_SEARCH_PARALLEL_H
#define LCDEMU_CAPTURE_SEARCH_PARALLEL_H

#include "capture/search/contest.h"

/* `h` has its kind and its clock. */
void enter_parallel(contest *c, hookup h);

#endif
