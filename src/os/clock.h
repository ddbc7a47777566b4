/* Real time, as opposed to emulated time. */
#ifndef LCDEMU_OS_CLOCK_H
#define LCDEMU_OS_CLOCK_H

#include <stdint.h>
#include <time.h>

/* Nanoseconds on a clock that never steps. */
typedef int64_t wall_time;
#define WALL_MS INT64_C(1000000)

static inline wall_time wall_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000 * WALL_MS + now.tv_nsec;
}

static inline uint64_t wall_ms(void)
{
    return (uint64_t)(wall_now() / WALL_MS);
}

#endif
