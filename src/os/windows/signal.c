#include "os/signal.h"

#include <signal.h>
#include <windows.h>

enum { STUCK_AFTER_MS = 2000 };

/* The handler runs on a thread of its own, and can reach nothing but globals. */
static volatile LONG listening, waiting;
static volatile ULONGLONG waiting_since;
static SRWLOCK lock = SRWLOCK_INIT;
static unsigned holds;

/* Returns false if the process is stuck. */
static bool note_request(int number)
{
    if (!InterlockedExchange(&waiting, number)) {
        waiting_since = GetTickCount64();
    }
    return GetTickCount64() - waiting_since <= STUCK_AFTER_MS;
}

static BOOL WINAPI on_control(DWORD event)
{
    bool is_key = event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT;
    if (listening && note_request(is_key ? SIGINT : SIGTERM)) {
        Sleep(is_key ? 0 : INFINITE); /* after a closed console, to return is to end the process */
        return TRUE;
    }
    AcquireSRWLockExclusive(&lock); /* waits for signal_release() */
    return TerminateProcess(GetCurrentProcess(), STATUS_CONTROL_C_EXIT);
}

void signal_start(void)
{
    SetConsoleCtrlHandler(on_control, TRUE);
}

void signal_hold(void)
{
    if (holds++ == 0) {
        AcquireSRWLockExclusive(&lock);
    }
}

void signal_release(void)
{
    if (--holds == 0) {
        ReleaseSRWLockExclusive(&lock);
    }
}

/* A process in a group of its own starts with Ctrl-C ignored. */
void signal_listen(void)
{
    listening = true;
    SetConsoleCtrlHandler(NULL, FALSE);
}

bool signal_take(stop_request *request)
{
    DWORD processes[2];
    int number = (int)InterlockedExchange(&waiting, 0);
    *request = (stop_request){number, number && GetConsoleProcessList(processes, 2) > 1};
    return number != 0;
}
