/* The yardstick. This file is built with plain -O2, and on its own so that it is not inlined. */
#include "baseline.h"

void baseline_widen(const uint8_t *in, uint32_t *out, size_t pixels)
{
    for (size_t i = 0; i < pixels; i++) {
        uint32_t v = (uint32_t)in[2 * i] << 8 | in[2 * i + 1];
        uint32_t r = v >> 11;
        uint32_t g = v >> 5 & 63;
        uint32_t b = v & 31;
        out[i] = (r << 3 | r >> 2) << 16 | (g << 2 | g >> 4) << 8 | b << 3 | b >> 2;
    }
}
