#include "view/repaint.h"

#include "base/text.h"
#include "debugger/agenda.h"
#include "playback/diagnostics.h"
#include "view/command_pane.h"
#include "view/diagnostic_pane.h"
#include "view/keys.h"
#include "view/pixel_card.h"
#include "view/stage.h"
#include "view/status_line.h"
#include "view/theme.h"
#include "view/timeline_bar.h"

#include <ctype.h>

typedef struct banner {
    char text[1280]; /* empty if there is none */
    bool is_error;
    intent click;
} banner;

static const char *trouble_of(const window *w)
{
    if (w->debugger->history.out_of_memory || w->debugger->cursor.failed) {
        return "the history stops here: memory ran out, or its temporary file cannot be read";
    }
    return w->scene.error;
}

/* A cause is always told here, and so is the first of the others while no pane lists them. */
static void choose_banner(const window *w, bool has_pane, banner *b)
{
    agenda all = {.display = desk_original(w)};
    const lcdemu_diagnostic *d = agenda_next(&all);
    *b = (banner){.is_error = trouble_of(w) != NULL};
    if (b->is_error) {
        text_append(b->text, sizeof b->text, "%s", trouble_of(w));
    } else if (d && all.urgency <= (has_pane ? URGENCY_CAUSE : URGENCY_WINDOW)) {
        text_append(b->text, sizeof b->text, "%s: %s: %s", desk_place(w, d->place).text,
                    severity_name(d->severity), d->message);
        b->is_error = d->severity == LCDEMU_ERROR;
        b->click = (intent){ACTION_GO_TO_DIAGNOSTIC, all.next - 1};
    }
}

static layout_needs needs_of(const window *w, const lcdemu_picture *picture)
{
    extent size = picture ? (extent){(int)picture->width, (int)picture->height} : (extent){0};
    return (layout_needs){w->screen.cell, size, (int)w->options.zoom, !w->pane_hidden, 0};
}

/* The banner's height follows from its width, so with one it takes two goes. */
static void arrange(window *w, const lcdemu_picture *picture, banner *b)
{
    screen *s = &w->screen;
    layout_needs needs = needs_of(w, picture);
    layout l = layout_arrange(&needs, s->size);
    choose_banner(w, l.pane.width > 0, b);
    needs.banner_height = b->text[0] ? stage_message_height(s, b->text, l.stage.width) : 0;
    w->layout = layout_arrange(&needs, s->size);
    w->list_box = w->diagnostics.box = w->registers.scroller.box = w->camera.glass = (area){0};
    w->registers.stale_at = 0;
    if (picture) {
        camera_aim(&w->camera, w->layout.stage, s->cell.width, needs.picture);
        w->has_pixel &= w->pixel.x < needs.picture.width && w->pixel.y < needs.picture.height;
    }
}

static void draw_messages(window *w, const banner *b)
{
    screen *s = &w->screen;
    const char *notice = w->notice.message;
    int width = w->layout.stage.width;
    if (b->text[0]) {
        screen_offer(s, w->layout.banner, b->click);
        stage_draw_message(s, w->layout.banner, b->text, b->is_error ? THEME_ERROR : THEME_WARNING,
                           b->is_error ? THEME_BEHIND_ERROR : THEME_BEHIND_WARNING);
    }
    if (notice[0]) {
        int height = MOST(stage_message_height(s, notice, width), w->layout.caption.height);
        stage_draw_message(s, (area){0, 0, width, height}, notice, THEME_TEXT, THEME_RULE);
    }
}

static void draw_chip_name(window *w, area bar)
{
    const lcdemu_info *info = lcdemu_get_info(desk_display(w));
    char text[128];
    snprintf(text, sizeof text, "%s", info->chip);
    for (char *c = text; *c; c++) {
        *c = (char)toupper((unsigned char)*c);
    }
    screen_text(&w->screen, &bar, text, THEME_TEXT);
    snprintf(text, sizeof text, "  %s  %s", info->bus, info->panel);
    screen_text(&w->screen, &bar, text, THEME_QUIET);
}

static void draw_registers(window *w, area a)
{
    register_pane_draw(&w->registers, &w->screen, a, desk_display(w), w->debugger->paused);
}

static void draw_side_by_side(window *w, area a)
{
    screen *s = &w->screen;
    area right = area_cut_right(&a, w->layout.register_width);
    area edge = {right.x, right.y, s->scale, right.height};
    area bar = draw_heading(s, &a);
    screen_text(s, &bar, "Commands", THEME_TEXT);
    screen_text(s, &bar, "  times in ms", THEME_TO_COME);
    command_pane_draw_filter(w, bar);
    command_pane_draw(w, a);
    draw_chip_name(w, draw_heading(s, &right));
    draw_registers(w, right);
    screen_fill(s, edge, THEME_RULE);
}

static void draw_in_turns(window *w, area a)
{
    screen *s = &w->screen;
    bool registers = w->shows_registers;
    area bar = draw_heading(s, &a);
    draw_word(s, &bar, "Commands", registers ? THEME_TO_COME : THEME_TEXT, ACTION_TAB);
    draw_word(s, &bar, "Registers", registers ? THEME_TEXT : THEME_TO_COME, ACTION_TAB);
    if (registers) {
        draw_chip_name(w, bar);
        draw_registers(w, a);
    } else {
        command_pane_draw_filter(w, bar);
        command_pane_draw(w, a);
    }
}

static void draw_pane(window *w)
{
    area a = w->layout.pane;
    area edge = {a.x, a.y, LEAST(w->screen.scale, a.width), a.height};
    screen_fill(&w->screen, a, THEME_PANE);
    if (a.width && desk_display(w)) {
        diagnostic_pane_draw(w, &a);
        (w->layout.register_width ? draw_side_by_side : draw_in_turns)(w, a);
    }
    screen_fill(&w->screen, edge, THEME_RULE);
}

static void take_first_size(window *w, const lcdemu_picture *picture)
{
    layout_needs needs = needs_of(w, picture);
    banner b;
    choose_banner(w, true, &b);
    extent size = layout_first_size(&needs, w->screen.desktop);
    int width = layout_arrange(&needs, size).stage.width;
    needs.banner_height = b.text[0] ? stage_message_height(&w->screen, b.text, width) : 0;
    w->screen.backend->resize(layout_first_size(&needs, w->screen.desktop));
    w->sized = true;
}

void repaint(window *w)
{
    static const char for_client[] = "The program takes the pointer on the glass, the letters, the "
                                     "digits and the arrows. Hold Ctrl to give them to the window.";
    screen *s = &w->screen;
    const lcdemu_picture *picture = desk_picture(w);
    banner b;
    if (picture && !w->sized) {
        take_first_size(w, picture);
    }
    screen_begin(s, THEME_STAGE);
    arrange(w, picture, &b);
    if (picture) {
        stage_draw_picture(s, &w->camera, picture);
        stage_draw_marks(w);
    }
    stage_draw_caption(w);
    draw_messages(w, &b);
    draw_pane(w);
    status_line_draw(w, picture);
    timeline_bar_draw(w);
    if (picture && w->has_pixel) {
        pixel_card_draw(w);
    }
    if (w->help) {
        keys_draw_list(s, &w->key_list, w->scene.takes_input ? for_client : NULL);
    }
    screen_show(s);
    w->stale = false;
}
