#include "playback/backlog.h"

#include <stdlib.h>
#include <string.h>

struct backlog_entry {
    input_item item; /* first, for backlog_next() */
    backlog_entry *next;
    size_t size;
    uint64_t storage[]; /* of all that the item points to */
};

/* Copies into an entry's storage; or, with none, only counts. */
typedef struct packer {
    uint64_t *storage;
    size_t words;
} packer;

static void *pack(packer *p, const void *bytes, size_t size)
{
    if (!bytes) {
        return NULL;
    }
    size_t at = p->words;
    p->words += (size + sizeof *p->storage - 1) / sizeof *p->storage;
    return p->storage ? memcpy(p->storage + at, bytes, size) : NULL;
}

static input_item pack_item(packer *p, const input_item *item)
{
    input_item copy = *item;
    copy.fault = pack(p, item->fault, sizeof *item->fault);
    copy.error = pack(p, item->error, sizeof *item->error);
    if (item->status != SOURCE_EVENT) {
        copy.event = (lcdemu_event){.place = item->event.place};
        return copy;
    }
    const lcdemu_event *e = &item->event;
    copy.event.text = pack(p, e->text, e->text ? strlen(e->text) + 1 : 0);
    copy.event.changes = pack(p, e->changes, e->change_count * sizeof *e->changes);
    lcdemu_run *runs = pack(p, e->values.runs, e->values.run_count * sizeof *runs);
    for (size_t i = 0; i < e->values.run_count; i++) {
        const lcdemu_run *run = &e->values.runs[i];
        const uint8_t *bytes = pack(p, run->bytes, run->count * e->values.width);
        if (runs) {
            runs[i].bytes = bytes;
        }
    }
    copy.event.values.runs = runs;
    return copy;
}

static backlog_entry *new_entry(backlog *b, const input_item *item)
{
    packer counter = {0};
    pack_item(&counter, item);
    size_t size = sizeof(backlog_entry) + counter.words * sizeof *counter.storage;
    backlog_entry *entry = calloc(1, size);
    if (entry) {
        entry->size = size;
        entry->item = pack_item(&(packer){.storage = entry->storage}, item);
        b->bytes += size;
    }
    return entry;
}

bool backlog_append(backlog *b, const input_item *item)
{
    backlog_entry *entry = new_entry(b, item);
    if (entry) {
        *(b->first ? &b->last->next : &b->first) = entry;
        b->last = entry;
    }
    return entry != NULL;
}

bool backlog_prepend(backlog *b, const input_item *item)
{
    backlog_entry *entry = new_entry(b, item);
    if (entry) {
        entry->next = b->first;
        b->last = b->first ? b->last : entry;
        b->first = entry;
    }
    return entry != NULL;
}

bool backlog_take(backlog *b, input_item *item)
{
    free(b->lent);
    b->lent = b->first;
    if (b->lent) {
        b->first = b->lent->next;
        b->bytes -= b->lent->size;
        *item = b->lent->item;
    }
    return b->lent != NULL;
}

const input_item *backlog_next(const backlog *b, const input_item *item)
{
    const backlog_entry *next = item ? ((const backlog_entry *)item)->next : b->first;
    return next ? &next->item : NULL;
}

void backlog_clear(backlog *b)
{
    for (input_item item; backlog_take(b, &item);) {
    }
}
