#include "os/clock.h"

#include <time.h>

#define SECOND (1000 * WALL_MS)

wall_time wall_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * SECOND + now.tv_nsec;
}

void wall_sleep(wall_time time)
{
    nanosleep(&(struct timespec){(time_t)(time / SECOND), (long)(time % SECOND)}, NULL);
}
