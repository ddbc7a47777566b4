/* Gathers words, and folds them into the runs of an event. A zeroed list is empty. */
#ifndef LCDEMU_CAPTURE_WORD_LIST_H
#define LCDEMU_CAPTURE_WORD_LIST_H

#include "trace/values.h"

enum { WORD_LIST_SIZE = 6 * 4096 }; /* whole pixels of two words or of three */

typedef struct word_list {
    size_t count;
    uint32_t words[WORD_LIST_SIZE];
    uint8_t bytes[WORD_LIST_SIZE * VALUE_MOST_BYTES];
    lcdemu_run runs[WORD_LIST_SIZE / 2];
} word_list;

static inline void word_list_add(word_list *list, uint32_t word)
{
    list->words[list->count++] = word;
}

/* Empties the list. The values last until the next call. */
lcdemu_values word_list_take(word_list *list);

#endif
