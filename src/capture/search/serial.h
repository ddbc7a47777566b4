/* Enters the serial buses that the clock in hand could be part of. */
#ifndef LCDEMU_CAPTURE_SEARCH_SERIAL_H
#define LCDEMU_CAPTURE_SEARCH_SERIAL_H

#include "capture/search/contest.h"

/* `h` has its kind and its clock. */
void enter_spi(contest *c, hookup h);
void enter_i2c(contest *c, hookup h);

#endif
