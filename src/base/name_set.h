/* A set of names, each with a number and a pointer. A zeroed set is empty. */
#ifndef LCDEMU_BASE_NAME_SET_H
#define LCDEMU_BASE_NAME_SET_H

#include <stddef.h>
#include <stdint.h>

typedef struct name_entry {
    uint64_t value;
    const void *data;
    char name[];
} name_entry;

typedef struct name_set {
    name_entry **slots;
    size_t count, room;
} name_set;

/* NULL if the name is not in the set. */
name_entry *name_set_find(const name_set *set, const char *name);

/* Returns the name's entry, which lasts as long as the set; a new one is zeroed. NULL if memory ran
 * out. */
name_entry *name_set_add(name_set *set, const char *name);

void name_set_free(name_set *set);

#endif
