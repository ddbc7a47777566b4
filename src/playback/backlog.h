/* What has been read ahead of the playing, as copies. A zeroed backlog is empty. */
#ifndef LCDEMU_PLAYBACK_BACKLOG_H
#define LCDEMU_PLAYBACK_BACKLOG_H

#include "capture/source.h"

/* One answer of a source. */
typedef struct input_item {
    source_status status;
    size_t file; /* its index among the inputs */
    lcdemu_event event;
    const source_fault *fault; /* with SOURCE_FAULT, and with a failure from damage; else NULL */
    const lcdemu_error *error; /* with SOURCE_FAILED; it names the file and the place */
} input_item;

typedef struct backlog_entry backlog_entry;

typedef struct backlog {
    backlog_entry *first, *last, *lent;
    size_t bytes;
} backlog;

/* These two return false if memory ran out. */
bool backlog_append(backlog *b, const input_item *item);
bool backlog_prepend(backlog *b, const input_item *item);

/* What the item points to lasts until the next call. Returns false if there is none. */
bool backlog_take(backlog *b, input_item *item);

/* The items in turn, from the one after NULL; NULL past the last. */
const input_item *backlog_next(const backlog *b, const input_item *item);

void backlog_clear(backlog *b);

#endif
