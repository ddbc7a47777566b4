/* What some compilers offer beyond C11, each with a fallback for the others. */
#ifndef LCDEMU_BASE_COMPILER_H
#define LCDEMU_BASE_COMPILER_H

#include <stdio.h>

/* The tests define LCDEMU_PLAIN_C to try the fallbacks. */
#if defined(__GNUC__) && !defined(LCDEMU_PLAIN_C)
#define HAS_GNU_C 1
#else
#define HAS_GNU_C 0
#endif

#if HAS_GNU_C

#ifdef __MINGW_PRINTF_FORMAT
#define PRINTF_STYLE __MINGW_PRINTF_FORMAT
#else
#define PRINTF_STYLE printf
#endif
#define PRINTF_LIKE(index) __attribute__((format(PRINTF_STYLE, index, (index) + 1)))
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define NEVER_INLINE __attribute__((noinline))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)

#else

#define PRINTF_LIKE(index)
#define ALWAYS_INLINE inline
#define NEVER_INLINE
#define LIKELY(condition) (condition)

#endif

#endif
