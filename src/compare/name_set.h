/* A set of names, each with a number. A zeroed set is empty. */
#ifndef LCDEMU_COMPARE_NAME_SET_H
#define LCDEMU_COMPARE_NAME_SET_H

#include <stddef.h>
#include <stdint.h>

typedef struct named {
    const char *name;
    uint64_t value;
} named;

typedef struct name_set {
    void *root;
    size_t count;
} name_set;

/* NULL if the name is not in the set. */
named *name_set_find(const name_set *set, const char *name);

/* Returns the name's entry, where a new one has a copy of the name and the value 0. NULL if memory
 * ran out. */
named *name_set_add(name_set *set, const char *name);

void name_set_free(name_set *set);

#endif
