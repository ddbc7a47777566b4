/* Loops that are compiled twice from one source: for any processor, and for AVX2. The chip's
 * `vector` flag, set at run time, picks one. */
#ifndef LCDEMU_CHIP_VECTOR_H
#define LCDEMU_CHIP_VECTOR_H

#include "base/compiler.h"

#if defined(__x86_64__) && HAS_GNU_C
#define VECTOR_TARGET __attribute__((target("avx2")))
#define vector_available() (__builtin_cpu_supports("avx2") != 0)
#else
#define VECTOR_TARGET
#define vector_available() false
#endif

/* Defines `name`, an array of the two builds of the function whose body follows. */
#define VECTOR_LOOP(name, parameters, arguments)                                                   \
    static ALWAYS_INLINE void name##_body parameters;                                              \
    static void name##_portable parameters                                                         \
    {                                                                                              \
        name##_body arguments;                                                                     \
    }                                                                                              \
    VECTOR_TARGET static void name##_avx2 parameters                                               \
    {                                                                                              \
        name##_body arguments;                                                                     \
    }                                                                                              \
    /* NOLINTNEXTLINE(bugprone-macro-parentheses): a parameter list */                             \
    static void(*const name[2]) parameters = {name##_portable, name##_avx2};                       \
    static inline void name##_body parameters

#endif
