#ifndef LCDEMU_BENCH_BASELINE_H
#define LCDEMU_BENCH_BASELINE_H

#include <stddef.h>
#include <stdint.h>

/* Big-endian RGB565 to 32-bit pixels. */
void baseline_widen(const uint8_t *in, uint32_t *out, size_t pixels);

#endif
