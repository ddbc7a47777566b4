#include "view/pixel_card.h"

#include "base/text.h"
#include "view/theme.h"

#include <ctype.h>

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
        flow_text(f, colon && isdigit((unsigned char)colon[1]) ? "line " : "", THEME_QUIET);
        flow_text(f, colon ? colon + 1 : data.text, THEME_QUIET);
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

/* Clear of the pixel: at the foot of the stage, at its head, or else over what is below it. */
static int top_of_card(const window *w, area room, int height)
{
    int gap = w->screen.cell.height;
    area pixel = camera_area_of(&w->camera, (area){w->pixel.x, w->pixel.y, 1, 1});
    int foot = room.y + room.height - height;
    int below = pixel.y + pixel.height + gap;
    if (foot >= room.y && (below <= foot || room.y + height + gap <= pixel.y)) {
        return below <= foot ? foot : room.y;
    }
    return MOST(LEAST(MOST(below, room.y), w->screen.size.height - gap / 2 - height), 0);
}

void pixel_card_draw(window *w)
{
    screen *s = &w->screen;
    pixel_story story = pixel_card_story(w);
    area room = area_inset(w->layout.stage, 2 * s->cell.width, s->cell.height);
    area text = area_centred(room, (extent){CARD_COLUMNS * s->cell.width, 0});
    text.height = write_card(w, (area){.width = text.width}, &story);
    text.y = top_of_card(w, room, text.height);

    area card = area_inset(text, -s->cell.width, -s->cell.height / 3);
    intent go = {story.writer == NO_ROW ? ACTION_NONE : ACTION_GO_TO_ROW, story.writer};
    bool hovered = screen_offer(s, card, go) && go.action;
    screen_fill(s, card, hovered ? THEME_BEHIND_CURRENT : THEME_BAR);
    screen_outline(s, card, s->scale, THEME_FAINT);
    write_card(w, text, &story);
}
