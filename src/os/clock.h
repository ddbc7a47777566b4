/* Real time, as opposed to emulated time. */
#ifndef LCDEMU_OS_CLOCK_H
#define LCDEMU_OS_CLOCK_H

#include <stdint.h>

/* Nanoseconds on a clock that never steps. */
typedef int64_t wall_time;
#define WALL_MS INT64_C(1000000)

wall_time wall_now(void);

/* A signal may end it early. */
void wall_sleep(wall_time time);

static inline uint64_t wall_ms(void)
{
    return (uint64_t)(wall_now() / WALL_MS);
}

#endif
