/* Reads a regular file on a second thread. Copying it from the kernel takes as long as emulating
 * its pixels does, so the two run side by side. */
#ifndef LCDEMU_OS_READ_AHEAD_H
#define LCDEMU_OS_READ_AHEAD_H

#include <stddef.h>
#include <stdint.h>

typedef struct read_ahead read_ahead;

/* Goes on from the descriptor's position. NULL if there is no memory, thread or processor for it.
 */
read_ahead *read_ahead_start(int descriptor, size_t piece_size);
void read_ahead_stop(read_ahead *r);

/* Like read(): the size of the next piece, 0 at the end, or -1 with errno set. The piece lasts
 * until the next call. */
ptrdiff_t read_ahead_next(read_ahead *r, const uint8_t **piece);

#endif
