#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for CPU_COUNT */
#include "os/thread.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>

struct thread {
    void (*work)(thread *self, void *context);
    void *context;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    pthread_t id;
};

static void *run(void *self)
{
    thread *t = self;
    thread_lock(t);
    t->work(t, t->context);
    thread_unlock(t);
    return NULL;
}

static bool create_without_signals(thread *t)
{
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    bool good = pthread_create(&t->id, NULL, run, t) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return good;
}

thread *thread_start(void (*work)(thread *self, void *context), void *context)
{
    thread *t = malloc(sizeof *t);
    if (!t) {
        return NULL;
    }
    *t = (thread){.work = work,
                  .context = context,
                  .lock = PTHREAD_MUTEX_INITIALIZER,
                  .changed = PTHREAD_COND_INITIALIZER};
    if (!create_without_signals(t)) {
        free(t);
        return NULL;
    }
    return t;
}

void thread_join(thread *t)
{
    pthread_join(t->id, NULL);
    pthread_cond_destroy(&t->changed);
    pthread_mutex_destroy(&t->lock);
    free(t);
}

void thread_lock(thread *t)
{
    pthread_mutex_lock(&t->lock);
}

void thread_unlock(thread *t)
{
    pthread_mutex_unlock(&t->lock);
}

void thread_wait(thread *t)
{
    pthread_cond_wait(&t->changed, &t->lock);
}

void thread_wake(thread *t)
{
    pthread_cond_signal(&t->changed);
}

bool thread_has_own_processor(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return CPU_COUNT(&allowed) > 1;
    }
#endif
    return true;
}
