#include "debugger/journal.h"

#include "debugger/line_packing.h"

enum { PAGE_ROWS = 2048, WORD_BITS = 64 };

typedef struct kind_set {
    uint64_t words[MOST_KINDS / WORD_BITS];
} kind_set;

/* A page's label. Its content is the offset of each row, and then the rows. */
typedef struct page {
    kind_set kinds;
    line_origin origin;
} page;

static void set_add(kind_set *set, size_t kind)
{
    set->words[kind / WORD_BITS] |= UINT64_C(1) << kind % WORD_BITS;
}

static bool set_has(const kind_set *set, size_t kind)
{
    return set->words[kind / WORD_BITS] >> kind % WORD_BITS & 1;
}

static bool sets_meet(const kind_set *a, const kind_set *b)
{
    uint64_t common = 0;
    for (size_t i = 0; i < MOST_KINDS / WORD_BITS; i++) {
        common |= a->words[i] & b->words[i];
    }
    return common != 0;
}

void journal_clear(journal *j)
{
    shelf_clear(&j->pages);
    free(j->kinds);
    *j = (journal){.pages = j->pages};
}

static page *page_of(const journal *j, uint64_t row)
{
    return shelf_parcel(&j->pages, row / PAGE_ROWS)->label;
}

static bool open_page(journal *j, const decoded_line *first)
{
    j->kinds = j->kinds ? j->kinds : kind_table_create();
    page *p = j->kinds ? shelf_add(&j->pages, sizeof *p) : NULL;
    if (!p || !buffer_room(shelf_open_content(&j->pages), PAGE_ROWS * sizeof(uint32_t))) {
        return false;
    }
    shelf_open_content(&j->pages)->size = PAGE_ROWS * sizeof(uint32_t);
    p->origin = (line_origin){first->at, first->place, first->commands};
    return true;
}

bool journal_add(journal *j, const decoded_line *line)
{
    if (j->end % PAGE_ROWS == 0 && !open_page(j, line)) {
        return false;
    }
    page *p = page_of(j, j->end);
    byte_buffer *content = shelf_open_content(&j->pages);
    uint32_t offset = (uint32_t)content->size;
    if (!line_pack(content, j->kinds, &p->origin, line)) {
        return false;
    }
    ((uint32_t *)content->bytes)[j->end++ % PAGE_ROWS] = offset;
    set_add(&p->kinds, packed_kind(content->bytes + offset));
    return true;
}

void journal_forget(journal *j, uint64_t row)
{
    j->first = row < j->first ? j->first : row < j->end ? row : j->end;
    while (j->pages.first < j->first / PAGE_ROWS && j->pages.first + 1 < j->pages.end) {
        shelf_drop_first(&j->pages);
    }
}

static const uint8_t *packed_row(journal *j, uint64_t row)
{
    const uint8_t *content = shelf_fetch(&j->pages, row / PAGE_ROWS);
    return content ? content + ((const uint32_t *)content)[row % PAGE_ROWS] : NULL;
}

const decoded_line *journal_get(journal *j, uint64_t row)
{
    if (row < j->first || row >= j->end) {
        return row == j->end ? j->growing : NULL;
    }
    const uint8_t *packed = packed_row(j, row);
    if (packed) {
        line_unpack(packed, j->kinds, &page_of(j, row)->origin, &j->line);
    }
    return packed ? &j->line : NULL;
}

static uint64_t find_kept(journal *j, uint64_t row, search_way way, const kind_set *wanted)
{
    for (; row >= j->first && row < j->end; row += (uint64_t)way) {
        const uint8_t *packed =
            sets_meet(&page_of(j, row)->kinds, wanted) ? packed_row(j, row) : NULL;
        if (!packed) {
            row = row / PAGE_ROWS * PAGE_ROWS + (way == FORWARDS ? PAGE_ROWS - 1 : 0);
        } else if (set_has(wanted, packed_kind(packed))) {
            return row;
        }
    }
    return NO_ROW;
}

uint64_t journal_find(journal *j, uint64_t from, search_way way, kind_test *test,
                      const void *context)
{
    kind_set wanted = {{0}};
    bool last_passes = j->growing && test(&j->growing->kind, context);
    if (from == NO_ROW) {
        return NO_ROW;
    }
    for (size_t kind = 0; j->kinds && kind_at(j->kinds, kind); kind++) {
        if (test(kind_at(j->kinds, kind), context)) {
            set_add(&wanted, kind);
        }
    }
    if (way == BACKWARDS) {
        bool is_last = from >= j->end && last_passes;
        return is_last ? j->end : find_kept(j, from < j->end ? from : j->end - 1, way, &wanted);
    }
    uint64_t row = find_kept(j, from > j->first ? from : j->first, way, &wanted);
    return row == NO_ROW && from <= j->end && last_passes ? j->end : row;
}

bool kind_is_command(const line_kind *kind, const void *context)
{
    (void)context;
    return kind->type == DECODED_COMMAND;
}

uint64_t journal_bisect(journal *j, bool (*is_past)(const decoded_line *line, const void *point),
                        const void *point)
{
    uint64_t low = j->first;
    uint64_t high = journal_end(j);
    while (low < high) {
        uint64_t middle = low + (high - low) / 2;
        const decoded_line *line = journal_get(j, middle);
        if (!line || is_past(line, point)) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

static bool is_later(const decoded_line *line, const void *point)
{
    const line_origin *o = point;
    return line->at.time > o->at.time || (line->at.time == o->at.time && line->place > o->place);
}

uint64_t journal_row_at(journal *j, lcdemu_time time, uint64_t place)
{
    uint64_t after = journal_bisect(j, is_later, &(line_origin){.at.time = time, .place = place});
    return after > j->first ? after - 1 : NO_ROW;
}
