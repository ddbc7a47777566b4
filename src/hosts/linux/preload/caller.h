/* Makes calls on the board; see call.h. Nothing here takes a lock or allocates, so it is safe in
 * threads, in signal handlers and after fork(). A failure returns -1 and sets errno. */
#ifndef LCDEMU_HOSTS_LINUX_PRELOAD_CALLER_H
#define LCDEMU_HOSTS_LINUX_PRELOAD_CALLER_H

#include "hosts/linux/call.h"

#include <sys/uio.h>

enum { MOST_PIECES = 514 }; /* a head, the longest SPI message, and a buffer for each transfer */

/* The memory that goes in or comes out. The first piece is kept for the head. */
typedef struct pieces {
    size_t count, size;
    struct iovec list[MOST_PIECES];
} pieces;

static inline void pieces_clear(pieces *p)
{
    p->count = 1;
    p->size = 0;
}

static inline void pieces_add(pieces *p, uintptr_t address, size_t size)
{
    p->list[p->count++] =
        (struct iovec){(void *)address, size}; /* NOLINT(performance-no-int-to-ptr) */
    p->size += size;
}

/* Whether this process runs under `lcdemu run`. */
bool board_exists(void);

/* Leaves errno alone. */
bool board_owns(int descriptor);

/* `name` is as in call.h; `flags` are those of open(). */
int board_open(uint32_t name, int flags);

/* Gives the reply with a result of -1 for a failure. */
reply board_call(int descriptor, call c, pieces *in, pieces *out);

#endif
