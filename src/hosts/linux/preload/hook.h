/* Functions that stand before the C library's. */
#ifndef LCDEMU_HOSTS_LINUX_PRELOAD_HOOK_H
#define LCDEMU_HOSTS_LINUX_PRELOAD_HOOK_H

#include <dlfcn.h>
#include <stdatomic.h>
#include <stddef.h>

typedef void any_function(void);

static inline any_function *find_next(any_function *_Atomic *found, const char *name)
{
    if (!*found) {
        union {
            void *object;
            any_function *function;
        } symbol = {dlsym(RTLD_NEXT, name)};
        *found = symbol.function;
    }
    return *found;
}

/* Begins the definition of one. It has another name in C, as the library's headers declare,
 * redirect and wrap the real one in many ways. */
#define HOOK(type, name, ...)                                                                      \
    static any_function *_Atomic next_##name;                                                      \
    __attribute__((visibility("default"))) type hook_##name(__VA_ARGS__) __asm__(#name);           \
    type hook_##name(__VA_ARGS__)

/* The function that it stands before. */
#define NEXT(name) ((__typeof__(&hook_##name))find_next(&next_##name, #name))

#endif
