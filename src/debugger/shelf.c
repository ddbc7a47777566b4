#include "debugger/shelf.h"

#include "os/file.h"

void shelf_drop_first(shelf *s)
{
    parcel *oldest = shelf_parcel(s, s->first);
    s->in_memory -= oldest->content.bytes ? oldest->content.size : 0;
    free(oldest->content.bytes);
    free(oldest->label);
    s->parcels.size -= sizeof *oldest;
    memmove(oldest, oldest + 1, s->parcels.size);
    if (++s->first >= s->filed) { /* nothing in the file is wanted now, so it is used anew */
        s->filed = s->first;
        s->on_disk = 0;
    }
}

void shelf_clear(shelf *s)
{
    for (uint64_t n = s->first; n < s->end; n++) {
        free(shelf_parcel(s, n)->content.bytes);
        free(shelf_parcel(s, n)->label);
    }
    for (size_t i = 0; i < SHELF_FETCHED; i++) {
        free(s->fetched[i].bytes);
    }
    if (s->file) {
        fclose(s->file);
    }
    free(s->parcels.bytes);
    *s = (shelf){.limits = s->limits};
}

static void close_last(shelf *s)
{
    byte_buffer *b = shelf_open_content(s);
    uint8_t *fitted = realloc(b->bytes, b->size + 1);
    *b = fitted ? (byte_buffer){fitted, b->size, b->size} : *b;
    s->in_memory += b->size;
}

void *shelf_add(shelf *s, size_t label_size)
{
    if (s->end > s->first) {
        close_last(s);
    }
    parcel added = {.label = calloc(1, label_size)};
    uint8_t *room = added.label ? buffer_room(&s->parcels, sizeof added) : NULL;
    if (!room) {
        free(added.label);
        return NULL;
    }
    memcpy(room, &added, sizeof added);
    s->parcels.size += sizeof added;
    s->end++;
    return added.label;
}

/* A file that cannot be made or written counts as full from then on. */
static bool file_oldest(shelf *s)
{
    parcel *p = shelf_parcel(s, s->filed);
    if (s->on_disk + p->content.size > s->limits.disk) {
        return false;
    }
    s->file = s->file ? s->file : file_temporary();
    if (!s->file || !file_seek(s->file, s->on_disk) ||
        fwrite(p->content.bytes, 1, p->content.size, s->file) != p->content.size ||
        fflush(s->file) != 0) {
        s->limits.disk = s->on_disk;
        return false;
    }
    free(p->content.bytes);
    p->content = (byte_buffer){.size = p->content.size};
    p->offset = s->on_disk;
    s->on_disk += p->content.size;
    s->in_memory -= p->content.size;
    s->filed++;
    return true;
}

bool shelf_is_full(shelf *s)
{
    while (s->in_memory > s->limits.memory) {
        if (!file_oldest(s)) {
            return true;
        }
    }
    return false;
}

const uint8_t *shelf_fetch(shelf *s, uint64_t number)
{
    const parcel *p = shelf_parcel(s, number);
    size_t slot = number % SHELF_FETCHED;
    if (number >= s->filed) {
        return p->content.bytes;
    }
    if (s->fetched_end[slot] != number + 1) {
        uint8_t *room = buffer_room(&s->fetched[slot], p->content.size);
        bool good = room && file_seek(s->file, p->offset) &&
                    fread(room, 1, p->content.size, s->file) == p->content.size;
        s->fetched_end[slot] = good ? number + 1 : 0;
    }
    return s->fetched_end[slot] ? s->fetched[slot].bytes : NULL;
}
