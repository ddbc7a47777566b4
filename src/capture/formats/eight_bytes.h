/* Eight bytes as one word, the first lowest, for looking at them all at once. */
#ifndef LCDEMU_CAPTURE_FORMATS_EIGHT_BYTES_H
#define LCDEMU_CAPTURE_FORMATS_EIGHT_BYTES_H

#include <stdint.h>

#define EACH_BYTE(value) (UINT64_C(0x0101010101010101) * (value))

/* Compilers make one load of this. */
static inline uint64_t load_eight(const unsigned char *b)
{
    return b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 | (uint64_t)b[3] << 24 |
           (uint64_t)b[4] << 32 | (uint64_t)b[5] << 40 | (uint64_t)b[6] << 48 |
           (uint64_t)b[7] << 56;
}

#endif
