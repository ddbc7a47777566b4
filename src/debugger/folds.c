#include "debugger/folds.h"

/* To bound their memory; later runs stay unfolded. */
enum { MOST_FOLDS = 200000 };

void folds_clear(folds *f)
{
    free(f->list.bytes);
    *f = (folds){0};
}

static size_t count_of(const folds *f)
{
    return f->list.size / sizeof(fold);
}

static void include(bounds *b, bounds more)
{
    b->left = more.left < b->left ? more.left : b->left;
    b->top = more.top < b->top ? more.top : b->top;
    b->right = more.right > b->right ? more.right : b->right;
    b->bottom = more.bottom > b->bottom ? more.bottom : b->bottom;
}

static void keep_run(folds *f)
{
    size_t count = count_of(f);
    bool known = count && ((fold *)f->list.bytes)[count - 1].first == f->run.first;
    if (!known && count < MOST_FOLDS && buffer_room(&f->list, sizeof(fold))) {
        f->list.size += sizeof(fold);
        known = true;
    }
    if (known) {
        ((fold *)f->list.bytes)[count_of(f) - 1] = f->run;
    }
}

void folds_note(folds *f, uint64_t row, const decoded_line *line)
{
    bool small = line->pixels && line->pixels <= FOLD_MOST_PIXELS;
    if (!f->running) {
        f->run = (fold){.first = row, .addressed = {~0U, ~0U, 0, 0}};
    }
    f->running = small || (line->kind.aims && !line->pixels);
    if (small) {
        f->run.last = row;
        f->run.pixels += line->pixels;
        include(&f->run.addressed, line->footprint.addressed);
        if (++f->run.writes >= FOLD_LEAST_WRITES) {
            keep_run(f);
        }
    }
}

/* The index of the first fold that does not end before the row. */
static size_t index_from(const folds *f, uint64_t row)
{
    size_t low = 0;
    for (size_t high = count_of(f); low < high;) {
        size_t middle = low + (high - low) / 2;
        if (((const fold *)f->list.bytes)[middle].last < row) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

void folds_forget(folds *f, uint64_t first_row)
{
    size_t gone = index_from(f, first_row) * sizeof(fold);
    if (gone) {
        memmove(f->list.bytes, f->list.bytes + gone, f->list.size -= gone);
    }
}

const fold *fold_of(const folds *f, uint64_t row)
{
    size_t index = index_from(f, row);
    const fold *found = index < count_of(f) ? (const fold *)f->list.bytes + index : NULL;
    return found && found->first <= row ? found : NULL;
}
