#include "os/memory.h"

#include <stdlib.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

void memory_keep_freed(void)
{
#ifdef __GLIBC__
    enum { ENOUGH_FOR_A_CASE = 16 * 1024 * 1024 };
    mallopt(M_TRIM_THRESHOLD, ENOUGH_FOR_A_CASE);
    mallopt(M_MMAP_THRESHOLD, ENOUGH_FOR_A_CASE);
#endif
}
