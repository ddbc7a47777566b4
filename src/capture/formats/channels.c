#include "capture/formats/channels.h"

#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool make_room(channel_list *list)
{
    if (list->count < list->room) {
        return true;
    }
    size_t room = list->room ? 2 * list->room : 64;
    channel *items = realloc(list->items, room * sizeof *items);
    if (items) {
        list->items = items;
        list->room = room;
    }
    return items != NULL;
}

channel *channels_add(channel_list *list, const char *scope, const char *name, probe lowest,
                      lcdemu_error *error)
{
    size_t size = strlen(scope) + strlen(name) + 1;
    list->name_bytes += size;
    if (list->count == MOST_CHANNELS || list->name_bytes > MOST_NAME_BYTES) {
        fail(error, "the limit is %d channels, with %d MiB of names; record only the display's",
             MOST_CHANNELS, MOST_NAME_BYTES >> 20);
        return NULL;
    }
    char *path = make_room(list) ? malloc(size) : NULL;
    if (!path) {
        fail(error, "out of memory");
        return NULL;
    }
    snprintf(path, size, "%s%s", scope, name);
    for (char *c = path; *c; c++) { /* names are shown on terminals */
        if ((unsigned char)*c < ' ') {
            *c = ' ';
        }
    }
    channel *added = &list->items[list->count++];
    *added = (channel){.path = path, .name_at = strlen(scope), .lowest = lowest, .width = 1};
    return added;
}

void channels_free(channel_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        free(list->items[i].path);
    }
    free(list->items);
    *list = (channel_list){0};
}

bool channels_share_scope(const channel *a, const channel *b)
{
    return a->name_at == b->name_at && memcmp(a->path, b->path, a->name_at) == 0;
}

bool channels_are_one_net(const channel *a, const channel *b)
{
    size_t outer = a->name_at < b->name_at ? a->name_at : b->name_at;
    return (a->lowest.signal == b->lowest.signal && a->lowest.bit == b->lowest.bit) ||
           (a->name_at != b->name_at && memcmp(a->path, b->path, outer) == 0);
}

bool channels_have_scopes(const channel_list *list)
{
    for (size_t i = 1; i < list->count; i++) {
        if (!channels_share_scope(&list->items[i], &list->items[0])) {
            return true;
        }
    }
    return false;
}

void wiring_connect(wiring *w, unsigned pin_bit, const channel *c, unsigned bit)
{
    w->pins |= UINT64_C(1) << pin_bit;
    w->probes[pin_bit] = channel_bit(c, bit);
}

lcdemu_pins wiring_pins_on(const wiring *w, probe p)
{
    lcdemu_pins pins = 0;
    for (lcdemu_pins left = w->pins; left; left &= left - 1) {
        const probe *own = &w->probes[lowest_bit(left)];
        pins |= own->signal == p.signal && own->bit == p.bit ? left & -left : 0;
    }
    return pins;
}
