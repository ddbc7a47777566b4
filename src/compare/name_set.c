#include "compare/name_set.h"

#include <search.h>
#include <stdlib.h>
#include <string.h>

static int by_name(const void *a, const void *b)
{
    return strcmp(((const named *)a)->name, ((const named *)b)->name);
}

named *name_set_find(const name_set *set, const char *name)
{
    named **node = tfind(&(named){.name = name}, &set->root, by_name);
    return node ? *node : NULL;
}

named *name_set_add(name_set *set, const char *name)
{
    named *entry = name_set_find(set, name);
    if (entry) {
        return entry;
    }
    size_t size = strlen(name) + 1;
    entry = malloc(sizeof *entry + size);
    if (!entry) {
        return NULL;
    }
    *entry = (named){.name = memcpy(entry + 1, name, size)};
    if (!tsearch(entry, &set->root, by_name)) {
        free(entry);
        return NULL;
    }
    set->count++;
    return entry;
}

void name_set_free(name_set *set)
{
    while (set->root) {
        named *entry = *(named **)set->root;
        tdelete(entry, &set->root, by_name);
        free(entry);
    }
    set->count = 0;
}
