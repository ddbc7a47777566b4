/* Which lines of a history the list shows, and where it is scrolled to. */
#ifndef LCDEMU_DEBUGGER_COMMAND_LIST_H
#define LCDEMU_DEBUGGER_COMMAND_LIST_H

#include "debugger/history.h"

/* A line of the list: a row of the journal, or the head of the fold that begins with that row. */
typedef uint64_t list_item;
#define NO_ITEM UINT64_MAX

static inline list_item item_of_row(uint64_t row)
{
    return row == NO_ROW ? NO_ITEM : 2 * row + 1;
}

static inline uint64_t item_row(list_item item)
{
    return item / 2;
}

static inline bool item_is_fold(list_item item)
{
    return item % 2 == 0;
}

typedef struct command_list {
    history *history;
    char filter[48];    /* see line_is_named(); with one, nothing is folded */
    uint64_t open_fold; /* any of its rows; or NO_ROW */
    uint64_t current;   /* a row that shows even in a closed fold; or NO_ROW */
    list_item top;
    int height; /* in lines */
} command_list;

command_list list_start(history *h);

/* The item that shows from this one on, or back; NO_ITEM if there is none. */
list_item list_nearest(const command_list *l, list_item from, search_way way);

bool list_fold_is_open(const command_list *l, const fold *f);
void list_toggle_fold(command_list *l, uint64_t row);

/* Down, or up if negative. The list never ends above its last line. */
void list_scroll(command_list *l, int lines);

/* From 0 to 1. */
void list_scroll_to(command_list *l, double part);
double list_part(const command_list *l, list_item item);

/* Makes a row the current one, and scrolls so that it shows with a few lines around it. */
void list_follow(command_list *l, uint64_t row);

#endif
