#include "base/name_set.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

/* The slot that has the name, or would. The factor spreads names that differ only at their end. */
static name_entry **slot_for(const name_set *set, const char *name)
{
    size_t at = (size_t)(text_hash(name) * UINT64_C(0x9e3779b97f4a7c15) >> 32) % set->room;
    while (set->slots[at] && strcmp(set->slots[at]->name, name) != 0) {
        at = (at + 1) % set->room;
    }
    return &set->slots[at];
}

static bool grow(name_set *set)
{
    name_set larger = {.count = set->count, .room = 2 * set->room + 63};
    larger.slots = (name_entry **)calloc(larger.room, sizeof(name_entry *));
    if (!larger.slots) {
        return false;
    }
    for (size_t i = 0; i < set->room; i++) {
        if (set->slots[i]) {
            *slot_for(&larger, set->slots[i]->name) = set->slots[i];
        }
    }
    free((void *)set->slots);
    *set = larger;
    return true;
}

name_entry *name_set_find(const name_set *set, const char *name)
{
    return set->room ? *slot_for(set, name) : NULL;
}

name_entry *name_set_add(name_set *set, const char *name)
{
    if (2 * set->count >= set->room && !grow(set)) {
        return NULL;
    }
    name_entry **slot = slot_for(set, name);
    size_t size = strlen(name) + 1;
    if (!*slot && (*slot = calloc(1, sizeof(name_entry) + size))) {
        memcpy((*slot)->name, name, size);
        set->count++;
    }
    return *slot;
}

void name_set_free(name_set *set)
{
    for (size_t i = 0; i < set->room; i++) {
        free(set->slots[i]);
    }
    free((void *)set->slots);
    *set = (name_set){0};
}
