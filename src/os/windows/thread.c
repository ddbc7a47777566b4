#include "os/thread.h"

#include <process.h>
#include <stdlib.h>
#include <windows.h>

struct thread {
    void (*work)(thread *self, void *context);
    void *context;
    SRWLOCK lock;
    CONDITION_VARIABLE changed;
    HANDLE handle;
};

static unsigned __stdcall run(void *self)
{
    thread *t = self;
    thread_lock(t);
    t->work(t, t->context);
    thread_unlock(t);
    return 0;
}

thread *thread_start(void (*work)(thread *self, void *context), void *context)
{
    thread *t = malloc(sizeof *t);
    if (!t) {
        return NULL;
    }
    *t = (thread){work, context, SRWLOCK_INIT, CONDITION_VARIABLE_INIT, NULL};
    t->handle = (HANDLE)_beginthreadex(NULL, 0, run, t, 0, NULL);
    if (!t->handle) {
        free(t);
        return NULL;
    }
    return t;
}

void thread_join(thread *t)
{
    WaitForSingleObject(t->handle, INFINITE);
    CloseHandle(t->handle);
    free(t);
}

void thread_lock(thread *t)
{
    AcquireSRWLockExclusive(&t->lock);
}

void thread_unlock(thread *t)
{
    ReleaseSRWLockExclusive(&t->lock);
}

void thread_wait(thread *t)
{
    SleepConditionVariableSRW(&t->changed, &t->lock, INFINITE, 0);
}

void thread_wake(thread *t)
{
    WakeConditionVariable(&t->changed);
}

bool thread_has_own_processor(void)
{
    DWORD_PTR allowed = 0;
    DWORD_PTR all = 0;
    return !GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all) || allowed & (allowed - 1);
}
