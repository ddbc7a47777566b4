#include "view/command_pane.h"

#include "base/text.h"
#include "view/theme.h"

#include <inttypes.h>

enum { DETAIL_LINES = 4, LEAST_LINES_FOR_DETAIL = 18, LABEL_COLUMNS = 6, FILTER_COLUMNS = 22 };

void command_pane_draw_filter(window *w, area bar)
{
    screen *s = &w->screen;
    const char *filter = w->list.filter;
    area box =
        area_inset(area_cut_right(&bar, FILTER_COLUMNS * s->cell.width), 0, s->cell.height / 4);
    bool hovered = screen_offer(s, box, (intent){ACTION_FILTER, 0});
    screen_fill(s, box, THEME_STAGE);
    screen_outline(s, box, s->scale, w->typing ? THEME_ACCENT : hovered ? THEME_FAINT : THEME_RULE);
    box = area_inset(box, s->cell.width / 2, 0);
    int hidden = MOST((int)strlen(filter) + 1 - box.width / s->cell.width, 0);
    screen_text(s, &box, filter + LEAST(hidden, (int)strlen(filter)), THEME_TEXT);
    if (w->typing) {
        screen_fill(s, area_inset(area_cut_left(&box, s->scale), 0, 3 * s->scale), THEME_TEXT);
    } else if (!filter[0]) {
        screen_text(s, &box, "/ filter by name", THEME_TO_COME);
    }
}

/* In milliseconds, as wide as the latest time needs. */
static void draw_time(window *w, area *bar, lcdemu_time time)
{
    char text[48];
    int digits = snprintf(NULL, 0, "%" PRIu64, w->debugger->history.head.time / LCDEMU_MS);
    snprintf(text, sizeof text, "%*" PRIu64 ".%03" PRIu64 " ", LEAST(digits, 12), time / LCDEMU_MS,
             time % LCDEMU_MS / LCDEMU_US);
    screen_text(&w->screen, bar, text, THEME_TO_COME);
}

/* What does not fit ends in dots, since half a number would mislead. */
static void draw_cut(screen *s, area *bar, const char *text, uint32_t colour)
{
    int room = bar->width / s->cell.width;
    char cut[256];
    if (text_columns(text, strlen(text)) > room) {
        int size = clamped(room - 3, 0, (int)sizeof cut - 4);
        while (size > 0 && text[size] != ' ') {
            size--;
        }
        snprintf(cut, sizeof cut, "%.*s...", size, text);
        screen_text(s, bar, cut, colour);
        bar->width = 0;
    }
    screen_text(s, bar, text, colour);
}

/* 0 for a plain command. */
static uint32_t colour_of(const decoded_line *line)
{
    if (line->kind.type == DECODED_DIAGNOSTIC) {
        return severity_colour(line->diagnostic.severity);
    }
    return line->kind.type == DECODED_FRAME ? THEME_CHANGED : 0;
}

static void draw_row(window *w, area bar, uint64_t row)
{
    screen *s = &w->screen;
    line_words words;
    const decoded_line *line = desk_line(w, row, &words);
    if (!line) {
        return;
    }
    bool to_come = w->debugger->row == NO_ROW || row > w->debugger->row;
    uint32_t all = colour_of(line) ? colour_of(line) : to_come ? THEME_TO_COME : 0;
    char label[24];
    snprintf(label, sizeof label, "%-*s ", LABEL_COLUMNS - 1, words.label);
    draw_time(w, &bar, line_time(line));
    screen_text(s, &bar, label, all ? all : THEME_ACCENT);
    bool is_diagnostic = line->kind.type == DECODED_DIAGNOSTIC;
    draw_cut(s, &bar, is_diagnostic ? line->kind.name : words.name, all ? all : THEME_TEXT);
    draw_cut(s, &bar, words.rest, all ? all : THEME_QUIET);
}

static void draw_fold(window *w, area bar, uint64_t row)
{
    screen *s = &w->screen;
    const fold *f = fold_of(&w->debugger->history.folds, row);
    const decoded_line *line = journal_get(&w->debugger->history.journal, row);
    char text[160] = "";
    text_append(text, sizeof text, "%s small writes", format_count(f->writes).text);
    draw_time(w, &bar, line ? line->at.time : 0);
    screen_text(s, &bar, list_fold_is_open(&w->list, f) ? "[-]   " : "[+]   ", THEME_NOTE);
    draw_cut(s, &bar, text, THEME_NOTE);
    snprintf(text, sizeof text, "  to %s", format_bounds(f->addressed).text);
    draw_cut(s, &bar, text, THEME_FAINT);
}

/* Returns whether the pointer is on it. */
static bool draw_item(window *w, area bar, list_item item)
{
    screen *s = &w->screen;
    uint64_t row = item_row(item);
    bool is_fold = item_is_fold(item);
    bool hovered = screen_offer(s, bar, (intent){is_fold ? ACTION_FOLD : ACTION_GO_TO_ROW, row});
    if (item == item_of_row(w->list.current)) {
        screen_fill(s, bar, THEME_BEHIND_CURRENT);
        screen_fill(s, (area){bar.x, bar.y, 3 * s->scale, bar.height}, THEME_ACCENT);
    } else if (hovered) {
        screen_fill(s, bar, THEME_HOVER);
    }
    if (!is_fold && !w->list.filter[0] && fold_of(&w->debugger->history.folds, row)) {
        screen_fill(s, (area){bar.x + 5 * s->scale, bar.y, s->scale, bar.height}, THEME_NOTE);
    }
    (is_fold ? draw_fold : draw_row)(w, area_inset(bar, 3 * s->cell.width / 2, 0), row);
    return hovered && !is_fold;
}

static void draw_detail(window *w, area a, uint64_t row)
{
    screen *s = &w->screen;
    line_words words;
    const decoded_line *line = desk_line(w, row, &words);
    screen_fill(s, area_cut_top(&a, s->scale), THEME_RULE);
    if (!line) {
        return;
    }
    flow f = {.screen = s, .box = area_inset(a, 3 * s->cell.width / 2, s->cell.height / 4)};
    screen_clip(s, &f.box);
    flow_text(&f, desk_place(w, line->place).text, THEME_ACCENT);
    f.column += 2;
    flow_text(&f, words.label, colour_of(line) ? colour_of(line) : THEME_TEXT);
    f.column++;
    flow_text(&f, words.name, colour_of(line) ? colour_of(line) : THEME_TEXT);
    flow_text(&f, words.rest, THEME_QUIET);
    footprint write;
    if (line->kind.type == DECODED_COMMAND && debugger_find_write(w->debugger, row, &write)) {
        flow_break(&f, 0);
        flow_text(&f, "window ", THEME_OUTLINE);
        flow_text(&f, format_bounds(write.window).text, THEME_OUTLINE);
    }
    screen_clip(s, NULL);
}

static void keep_up(window *w, int height)
{
    command_list *l = &w->list;
    bool resized = l->height != height;
    l->height = height;
    if (w->followed != w->debugger->moves || resized) {
        list_follow(l, w->debugger->row);
        w->followed = w->debugger->moves;
    }
    list_scroll(l, 0);
}

/* Returns the row under the pointer, or else the current one. */
static uint64_t draw_items(window *w, area a)
{
    screen *s = &w->screen;
    command_list *l = &w->list;
    uint64_t told = l->current;
    list_item first = list_nearest(l, l->top, FORWARDS);
    list_item item = first;
    if (first == NO_ITEM) {
        area bar = area_inset(area_cut_top(&a, s->cell.height), 3 * s->cell.width / 2, 0);
        screen_text(s, &bar, l->filter[0] ? "No command has such a name." : "", THEME_FAINT);
    }
    for (int n = 0; n < l->height && item != NO_ITEM; n++) {
        told = draw_item(w, area_cut_top(&a, s->cell.height), item) ? item_row(item) : told;
        item = list_nearest(l, item + 1, FORWARDS);
    }
    bool at_top = first == NO_ITEM || list_nearest(l, first - 1, BACKWARDS) == NO_ITEM;
    if (!at_top || item != NO_ITEM) {
        area box = w->list_box;
        draw_scroll_bar(s, box, list_part(l, first), list_part(l, item));
        screen_offer(s, area_cut_right(&box, 3 * s->cell.width / 2),
                     (intent){ACTION_SCROLL_BAR, 0});
    }
    return told;
}

void command_pane_draw(window *w, area a)
{
    extent cell = w->screen.cell;
    bool roomy = a.height >= LEAST_LINES_FOR_DETAIL * cell.height;
    area detail = area_cut_bottom(&a, roomy ? DETAIL_LINES * cell.height + cell.height / 2 + 1 : 0);
    area_cut_top(&a, cell.height / 4);
    w->list_box = a;
    if (a.height >= cell.height) {
        keep_up(w, a.height / cell.height);
        uint64_t told = draw_items(w, a);
        if (roomy) {
            draw_detail(w, detail, told);
        }
    }
}
