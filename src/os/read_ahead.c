#include "os/read_ahead.h"

#include "os/file.h"
#include "os/thread.h"

#include <errno.h>
#include <stdlib.h>

enum { SLOTS = 6 };

struct read_ahead {
    int descriptor;
    size_t piece_size;
    thread *thread;         /* its lock is over all below but the bytes */
    uint64_t filled, taken; /* pieces so far; the last one taken is still in use */
    bool ended;
    int failure; /* an errno */
    size_t sizes[SLOTS];
    uint8_t bytes[];
};

static uint8_t *slot(read_ahead *r, uint64_t piece)
{
    return r->bytes + piece % SLOTS * r->piece_size;
}

static void fill_slot(read_ahead *r, thread *self)
{
    uint8_t *to = slot(r, r->filled);
    thread_unlock(self);
    ptrdiff_t got = descriptor_read(r->descriptor, to, r->piece_size);
    int cause = got < 0 ? errno : 0;
    thread_lock(self);
    if (got > 0) {
        r->sizes[r->filled++ % SLOTS] = (size_t)got;
    } else if (cause != EINTR) {
        r->failure = cause;
        r->ended = true;
    }
    thread_wake(self);
}

static void keep_filling(thread *self, void *context)
{
    read_ahead *r = context;
    while (!r->ended) {
        if (r->filled - r->taken < SLOTS - 1) {
            fill_slot(r, self);
        } else {
            thread_wait(self);
        }
    }
}

read_ahead *read_ahead_start(int descriptor, size_t piece_size)
{
    read_ahead *r = thread_has_own_processor() ? malloc(sizeof *r + SLOTS * piece_size) : NULL;
    if (!r) {
        return NULL;
    }
    *r = (read_ahead){.descriptor = descriptor, .piece_size = piece_size};
    r->thread = thread_start(keep_filling, r);
    if (!r->thread) {
        free(r);
        return NULL;
    }
    return r;
}

void read_ahead_stop(read_ahead *r)
{
    if (!r) {
        return;
    }
    thread_lock(r->thread);
    r->ended = true;
    thread_wake(r->thread);
    thread_unlock(r->thread);
    thread_join(r->thread);
    free(r);
}

ptrdiff_t read_ahead_next(read_ahead *r, const uint8_t **piece)
{
    thread_lock(r->thread);
    while (r->taken == r->filled && !r->ended) {
        thread_wait(r->thread);
    }
    ptrdiff_t size = r->failure ? -1 : 0;
    int cause = r->failure;
    *piece = slot(r, r->taken);
    if (r->taken < r->filled) {
        size = (ptrdiff_t)r->sizes[r->taken++ % SLOTS];
    }
    if (r->filled - r->taken <= SLOTS / 2) { /* waking the thread is dear, so let work gather */
        thread_wake(r->thread);
    }
    thread_unlock(r->thread);
    errno = cause;
    return size;
}
