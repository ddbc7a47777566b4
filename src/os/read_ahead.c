#include "os/read_ahead.h"

#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

enum { SLOTS = 6 };

struct read_ahead {
    int descriptor;
    size_t piece_size;
    pthread_t thread;
    pthread_mutex_t lock;   /* over all below but the bytes */
    pthread_cond_t changed; /* only one side ever waits: the ring is full or empty */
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

static void fill_slot(read_ahead *r)
{
    uint8_t *to = slot(r, r->filled);
    pthread_mutex_unlock(&r->lock);
    ssize_t got = read(r->descriptor, to, r->piece_size);
    int cause = got < 0 ? errno : 0;
    pthread_mutex_lock(&r->lock);
    if (got > 0) {
        r->sizes[r->filled++ % SLOTS] = (size_t)got;
    } else if (cause != EINTR) {
        r->failure = cause;
        r->ended = true;
    }
    pthread_cond_signal(&r->changed);
}

static void *keep_filling(void *context)
{
    read_ahead *r = context;
    pthread_mutex_lock(&r->lock);
    while (!r->ended) {
        if (r->filled - r->taken < SLOTS - 1) {
            fill_slot(r);
        } else {
            pthread_cond_wait(&r->changed, &r->lock);
        }
    }
    pthread_mutex_unlock(&r->lock);
    return NULL;
}

static bool has_second_processor(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return CPU_COUNT(&allowed) > 1;
    }
#endif
    return true;
}

read_ahead *read_ahead_start(int descriptor, size_t piece_size)
{
    read_ahead *r = has_second_processor() ? malloc(sizeof *r + SLOTS * piece_size) : NULL;
    if (!r) {
        return NULL;
    }
    *r = (read_ahead){.descriptor = descriptor,
                      .piece_size = piece_size,
                      .lock = PTHREAD_MUTEX_INITIALIZER,
                      .changed = PTHREAD_COND_INITIALIZER};
    if (pthread_create(&r->thread, NULL, keep_filling, r) != 0) {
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
    pthread_mutex_lock(&r->lock);
    r->ended = true;
    pthread_cond_signal(&r->changed);
    pthread_mutex_unlock(&r->lock);
    pthread_join(r->thread, NULL);
    pthread_cond_destroy(&r->changed);
    pthread_mutex_destroy(&r->lock);
    free(r);
}

ssize_t read_ahead_next(read_ahead *r, const uint8_t **piece)
{
    pthread_mutex_lock(&r->lock);
    while (r->taken == r->filled && !r->ended) {
        pthread_cond_wait(&r->changed, &r->lock);
    }
    ssize_t size = r->failure ? -1 : 0;
    int cause = r->failure;
    *piece = slot(r, r->taken);
    if (r->taken < r->filled) {
        size = (ssize_t)r->sizes[r->taken++ % SLOTS];
    }
    if (r->filled - r->taken <= SLOTS / 2) { /* waking the thread is dear, so let work gather */
        pthread_cond_signal(&r->changed);
    }
    pthread_mutex_unlock(&r->lock);
    errno = cause;
    return size;
}
