#include "debugger/pixel.h"

#include "base/text.h"

#include <stdio.h>

static unsigned gap(unsigned from, unsigned to)
{
    return to > from ? to - from : 0;
}

/* Takes four margins from the addresses' sides to the cells'. */
static bounds turned(const footprint *f, bounds m)
{
    m = f->transposed ? (bounds){m.top, m.left, m.bottom, m.right} : m;
    m = f->mirror_x ? (bounds){m.right, m.top, m.left, m.bottom} : m;
    return f->mirror_y ? (bounds){m.left, m.bottom, m.right, m.top} : m;
}

bounds footprint_window_cells(const footprint *f)
{
    bounds w = f->window;
    bounds a = f->addressed;
    bounds c = f->cells;
    bounds m = turned(f, (bounds){gap(w.left, a.left), gap(w.top, a.top), gap(a.right, w.right),
                                  gap(a.bottom, w.bottom)});
    return f->by_pixel ? (bounds){gap(m.left, c.left), gap(m.top, c.top), c.right + m.right,
                                  c.bottom + m.bottom}
                       : c;
}

static void find_address(pixel_story *s)
{
    const footprint *f = &s->footprint;
    unsigned x = f->mirror_x ? f->cells.right - s->cell.column : s->cell.column - f->cells.left;
    unsigned y = f->mirror_y ? f->cells.bottom - s->cell.row : s->cell.row - f->cells.top;
    s->has_address = f->by_pixel;
    s->address_x = f->addressed.left + (f->transposed ? y : x);
    s->address_y = f->addressed.top + (f->transposed ? x : y);
}

static bool covers(const decoded_line *line, const ram_cell *c)
{
    bounds b = line->footprint.cells;
    return line->pixels && c->column >= b.left && c->column <= b.right && c->row >= b.top &&
           c->row <= b.bottom;
}

/* A chip that gathers pixels may store the last of them only as the next command comes. */
static void find_writer(pixel_story *s, journal *j)
{
    uint64_t row = journal_row_at(j, s->cell.time, s->cell.place);
    for (int tries = 0; tries < 2 && row != NO_ROW && s->writer == NO_ROW; tries++) {
        row = journal_find(j, row - (tries > 0), BACKWARDS, kind_is_command, NULL);
        const decoded_line *line = journal_get(j, row);
        if (line && covers(line, &s->cell)) {
            s->writer = row;
            s->footprint = line->footprint;
            find_address(s);
        }
    }
}

pixel_story pixel_trace(lcdemu_display *display, journal *j, lcdemu_view view, unsigned x,
                        unsigned y)
{
    pixel_story story = {.writer = NO_ROW};
    story.shows_ram = probe_cell(display, view, x, y, &story.cell);
    if (story.shows_ram && story.cell.written && (story.cell.time || story.cell.place)) {
        find_writer(&story, j);
    }
    return story;
}

static const char *why_no_writer(const pixel_story *s)
{
    if (!s->shows_ram) {
        return "the display is off, or this line is blank or outside the partial area";
    }
    if (!s->cell.written) {
        return "never written since power-on";
    }
    return s->cell.time || s->cell.place ? "written before the history that is kept"
                                         : "set by the chip itself";
}

/* A driver thinks in addresses, so they come first. A chip may store them mirrored or turned. */
pixel_words pixel_put_in_words(const pixel_story *story)
{
    const ram_cell *c = &story->cell;
    unsigned x = story->has_address ? story->address_x : c->column;
    unsigned y = story->has_address ? story->address_y : c->row;
    pixel_words w = {"shows no RAM", ""};
    if (story->shows_ram) {
        snprintf(w.cell, sizeof w.cell,
                 story->has_address ? "RAM address %u,%u holds " : "RAM column %u, row %u holds ",
                 x, y);
    }
    for (unsigned i = 0; i < c->channels; i++) {
        text_append(w.cell, sizeof w.cell, "%s%u", i ? "," : "", c->levels[i]);
    }
    if (story->writer == NO_ROW) {
        snprintf(w.origin, sizeof w.origin, "%s", why_no_writer(story));
    } else {
        snprintf(w.origin, sizeof w.origin, "window %s%s",
                 format_bounds(story->footprint.window).text,
                 story->has_address ? "" : " in the chip's addresses");
    }
    if (x != c->column || y != c->row) {
        text_append(w.origin, sizeof w.origin, "; stored in column %u, row %u", c->column, c->row);
    }
    return w;
}

typedef struct names_seen {
    size_t count;
    const char *names[MOST_AIMING_ROWS];
} names_seen;

static bool is_news(const line_kind *kind, const void *context)
{
    const names_seen *seen = context;
    for (size_t i = 0; i < seen->count; i++) {
        if (seen->names[i] == kind->name) {
            return false;
        }
    }
    return (kind->aims && !kind->continued) || kind->type == DECODED_RESET;
}

size_t pixel_find_aiming(journal *j, uint64_t writer, uint64_t rows[MOST_AIMING_ROWS])
{
    names_seen seen = {0};
    for (uint64_t row = writer; seen.count < MOST_AIMING_ROWS;) {
        row = journal_find(j, row - 1, BACKWARDS, is_news, &seen);
        const decoded_line *line = journal_get(j, row);
        if (!line || line->kind.type == DECODED_RESET) {
            break;
        }
        memmove(rows + 1, rows, seen.count * sizeof *rows);
        rows[0] = row;
        seen.names[seen.count++] = line->kind.name;
    }
    return seen.count;
}
