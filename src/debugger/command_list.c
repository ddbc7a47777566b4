#include "debugger/command_list.h"

enum { MARGIN_LINES = 3 };

command_list list_start(history *h)
{
    return (command_list){.history = h, .open_fold = NO_ROW, .current = NO_ROW, .height = 1};
}

static bool passes(const line_kind *kind, const void *filter)
{
    return line_is_named(kind, filter);
}

bool list_fold_is_open(const command_list *l, const fold *f)
{
    return l->open_fold >= f->first && l->open_fold <= f->last;
}

void list_toggle_fold(command_list *l, uint64_t row)
{
    const fold *f = fold_of(&l->history->folds, row);
    l->open_fold = f && !list_fold_is_open(l, f) ? row : NO_ROW;
}

/* Within a fold, or else the first item beyond it. */
static list_item nearest_in_fold(const command_list *l, const fold *f, list_item from,
                                 search_way way)
{
    uint64_t first = l->history->journal.first;
    list_item head = 2 * (f->first > first ? f->first : first);
    list_item current = item_of_row(l->current);
    bool holds_current = current > head && l->current <= f->last;
    if (from == head) {
        return head;
    }
    if (list_fold_is_open(l, f)) {
        return item_is_fold(from) ? from + (list_item)way : from;
    }
    if (holds_current && (way == FORWARDS ? from <= current : from >= current)) {
        return current;
    }
    return way == FORWARDS ? 2 * (f->last + 1) : head;
}

static list_item nearest_unfiltered(const command_list *l, list_item from, search_way way)
{
    const journal *j = &l->history->journal;
    while (item_row(from) >= j->first && item_row(from) < journal_end(j)) {
        const fold *f = fold_of(&l->history->folds, item_row(from));
        list_item next = f                    ? nearest_in_fold(l, f, from, way)
                         : item_is_fold(from) ? from + (list_item)way
                                              : from;
        if (next == from) {
            return from;
        }
        from = next;
    }
    return NO_ITEM;
}

list_item list_nearest(const command_list *l, list_item from, search_way way)
{
    journal *j = &l->history->journal;
    list_item last = 2 * journal_end(j) - 1;
    if (from == NO_ITEM || j->first == journal_end(j)) {
        return NO_ITEM;
    }
    from = way == FORWARDS && from < 2 * j->first ? 2 * j->first : from;
    from = way == BACKWARDS && from > last ? last : from;
    if (!l->filter[0]) {
        return nearest_unfiltered(l, from, way);
    }
    uint64_t row = item_row(from) - (way == BACKWARDS && item_is_fold(from));
    return item_of_row(journal_find(j, row, way, passes, l->filter));
}

/* Moves the item by so many lines or to the end, and returns how many that were. */
static int walk(const command_list *l, list_item *item, int lines, search_way way)
{
    int done = 0;
    for (; done < lines; done++) {
        list_item next = list_nearest(l, *item + (list_item)way, way);
        if (next == NO_ITEM) {
            break;
        }
        *item = next;
    }
    return done;
}

void list_scroll(command_list *l, int lines)
{
    list_item top = list_nearest(l, l->top, BACKWARDS);
    top = top != NO_ITEM ? top : list_nearest(l, l->top, FORWARDS);
    if (top == NO_ITEM) {
        return;
    }
    walk(l, &top, abs(lines), lines < 0 ? BACKWARDS : FORWARDS);
    list_item bottom = top;
    walk(l, &top, l->height - 1 - walk(l, &bottom, l->height - 1, FORWARDS), BACKWARDS);
    l->top = top;
}

void list_scroll_to(command_list *l, double part)
{
    const journal *j = &l->history->journal;
    l->top = 2 * (j->first + (uint64_t)(part * (double)(journal_end(j) - j->first)));
    list_scroll(l, 0);
}

double list_part(const command_list *l, list_item item)
{
    const journal *j = &l->history->journal;
    if (item_row(item) >= journal_end(j) || item_row(item) < j->first) {
        return item_row(item) >= journal_end(j);
    }
    return (double)(item_row(item) - j->first) / (double)(journal_end(j) - j->first);
}

void list_follow(command_list *l, uint64_t row)
{
    int margin = (l->height - 1) / 2 < MARGIN_LINES ? (l->height - 1) / 2 : MARGIN_LINES;
    l->current = row;
    list_item highest = list_nearest(l, item_of_row(row), BACKWARDS);
    list_item lowest = highest;
    if (highest == NO_ITEM) {
        l->top = 0;
    } else {
        walk(l, &lowest, margin, BACKWARDS);
        walk(l, &highest, l->height - 1 - margin, BACKWARDS);
        l->top = l->top > lowest ? lowest : l->top < highest ? highest : l->top;
    }
    list_scroll(l, 0);
}
