/* A thread, with the lock and the condition that it shares with the one that started it. */
#ifndef LCDEMU_OS_THREAD_H
#define LCDEMU_OS_THREAD_H

#include <stdbool.h>

typedef struct thread thread;

/* `work` begins with the lock held, and must return with it held. The thread takes no signals.
 * NULL if there is no memory or thread to be had. */
thread *thread_start(void (*work)(thread *self, void *context), void *context);

/* Waits for `work` to return, and frees the thread. */
void thread_join(thread *t);

void thread_lock(thread *t);
void thread_unlock(thread *t);

/* Both need the lock. The first gives it up until the other side calls the second, or sooner. */
void thread_wait(thread *t);
void thread_wake(thread *t);

/* Whether this process may run on two processors or more. */
bool thread_has_own_processor(void);

#endif
