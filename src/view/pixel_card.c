#include "view/pixel_card.h"

#include "base/text.h"
#include "view/theme.h"

enum { CARD_COLUMNS = 60 };

pixel_story pixel_card_story(const window *w)
{
    return pixel_trace(desk_display(w), &w->debugger->history.journal, desk_view(w),
                       (unsigned)w->pixel.x, (unsigned)w->pixel.y);
}

static void write_writer(flow *f, const window *w, const pixel_story *story)
{
    line_words words;
    const decoded_line *line = desk_line(w, story->writer, &words);
    char text[3 * sizeof(place_text)] = "";
    text_append(text, sizeof text, "%s %s  %s", words.label, words.name,
                desk_place(w, line->place).text);
    flow_text(f, "written by ", THEME_QUIET);
    flow_text(f, text, THEME_ACCENT);
    if (story->cell.place != line->place) {
        place_text data = desk_place(w, story->cell.place);
        bool same_file = (story->cell.place ^ line->place) >> LCDEMU_PLACE_INPUT_SHIFT == 0;
        const char *colon = same_file ? strrchr(data.text, ':') : NULL;
        flow_text(f, ", data at ", THEME_QUIET);
        flow_text(f, colon ? colon : data.text, THEME_QUIET);
    }
    flow_break(f, 0);
}

/* Returns the height. */
static int write_card(window *w, area box, const pixel_story *story)
{
    flow f = {.screen = &w->screen, .box = box};
    pixel_words words = pixel_put_in_words(story);
    char title[48];
    snprintf(title, sizeof title, "Pixel %d,%d  ", w->pixel.x, w->pixel.y);
    flow_text(&f, title, THEME_TEXT);
    flow_text(&f, words.cell, THEME_QUIET);
    flow_break(&f, 0);
    if (story->writer != NO_ROW) {
        write_writer(&f, w, story);
    }
    flow_text(&f, words.origin, THEME_QUIET);
    flow_break(&f, 0);
    if (story->writer != NO_ROW && story->writer != w->debugger->row) {
        flow_text(&f, "Click here, or the pixel again, to go there.", THEME_FAINT);
        flow_break(&f, 0);
    }
    return f.top;
}

void pixel_card_draw(window *w)
{
    screen *s = &w->screen;
    pixel_story story = pixel_card_story(w);
    area room = area_inset(w->layout.stage, 2 * s->cell.width, s->cell.height);
    int width = LEAST(CARD_COLUMNS * s->cell.width, room.width);
    area text = area_centred(room, (extent){width, write_card(w, (area){.width = width}, &story)});
    area pixel = camera_area_of(&w->camera, (area){w->pixel.x, w->pixel.y, 1, 1});
    text.y = room.y + room.height - text.height;
    text.y = pixel.y + pixel.height + s->cell.height > text.y ? room.y : text.y;

    area card = area_inset(text, -s->cell.width, -s->cell.height / 3);
    intent go = {story.writer == NO_ROW ? ACTION_NONE : ACTION_GO_TO_ROW, story.writer};
    bool hovered = screen_offer(s, card, go) && go.action;
    screen_fill(s, card, hovered ? THEME_BEHIND_CURRENT : THEME_BAR);
    screen_outline(s, card, s->scale, THEME_FAINT);
    write_card(w, text, &story);
}
