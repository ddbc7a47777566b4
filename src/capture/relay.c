#include "capture/relay.h"

#include "os/thread.h"

#include <stdint.h>
#include <stdlib.h>

struct relay {
    thread *thread;
    relay_filler *fill;
    void *context;
    uint64_t filled, taken; /* the last one taken is still in use */
    bool stopping;
};

static void work(thread *self, void *context)
{
    relay *r = context;
    for (bool goes_on = true; goes_on && !r->stopping;) {
        if (r->filled + 1 >= r->taken + RELAY_SLOTS) {
            thread_wait(self);
            continue;
        }
        thread_unlock(self);
        goes_on = r->fill(r->context, (unsigned)(r->filled % RELAY_SLOTS));
        thread_lock(self);
        r->filled++;
        thread_wake(self);
    }
}

relay *relay_start(relay_filler *fill, void *context)
{
    relay *r = thread_has_own_processor() ? malloc(sizeof *r) : NULL;
    if (r) {
        *r = (relay){.fill = fill, .context = context};
        r->thread = thread_start(work, r);
    }
    if (r && !r->thread) {
        free(r);
        return NULL;
    }
    return r;
}

unsigned relay_next(relay *r)
{
    thread_lock(r->thread);
    while (r->filled == r->taken) {
        thread_wait(r->thread);
    }
    unsigned slot = (unsigned)(r->taken++ % RELAY_SLOTS);
    thread_wake(r->thread);
    thread_unlock(r->thread);
    return slot;
}

void relay_stop(relay *r)
{
    if (r) {
        thread_lock(r->thread);
        r->stopping = true;
        thread_wake(r->thread);
        thread_unlock(r->thread);
        thread_join(r->thread);
        free(r);
    }
}
