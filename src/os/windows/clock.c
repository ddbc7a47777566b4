#include "os/clock.h"

#include <windows.h>

#define SECOND (1000 * WALL_MS)

wall_time wall_now(void)
{
    LARGE_INTEGER ticks;
    LARGE_INTEGER hertz;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&hertz);
    return ticks.QuadPart / hertz.QuadPart * SECOND +
           ticks.QuadPart % hertz.QuadPart * SECOND / hertz.QuadPart;
}

void wall_sleep(wall_time time)
{
    Sleep(time > 0 ? (DWORD)((time + WALL_MS - 1) / WALL_MS) : 0);
}
