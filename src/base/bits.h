/* Bit counts and checked arithmetic. */
#ifndef LCDEMU_BASE_BITS_H
#define LCDEMU_BASE_BITS_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stdint.h>

static inline unsigned count_bits(uint64_t bits)
{
#if HAS_GNU_C
    return (unsigned)__builtin_popcountll(bits);
#else
    unsigned count = 0;
    for (; bits; bits &= bits - 1) {
        count++;
    }
    return count;
#endif
}

/* The number of the lowest bit that is set; one must be. */
static inline unsigned lowest_bit(uint64_t bits)
{
#if HAS_GNU_C
    return (unsigned)__builtin_ctzll(bits);
#else
    return count_bits(~bits & (bits - 1));
#endif
}

/* These two store the result's low 64 bits, and return whether there were more. */
static inline bool add_overflows(uint64_t a, uint64_t b, uint64_t *sum)
{
    *sum = a + b;
    return *sum < a;
}

static inline bool multiply_overflows(uint64_t a, uint64_t b, uint64_t *product)
{
#if HAS_GNU_C
    return __builtin_mul_overflow(a, b, product);
#else
    *product = a * b;
    return b && a > UINT64_MAX / b;
#endif
}

#endif
