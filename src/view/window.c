#include "view/window.h"

#include "base/text.h"
#include "os/clock.h"
#include "view/keys.h"
#include "view/pane.h"
#include "view/screenshot.h"
#include "view/stage.h"
#include "view/status_line.h"
#include "view/theme.h"

#include <stdio.h>
#include <stdlib.h>

enum { WHEEL_LINES = 3, PAGE_LINES = 12 };

#define NOWHERE ((point){-1, -1})

struct window {
    window_options options;
    screen screen;
    pane pane;
    point pointer;
    bool ram, real, always_settled, grid, pane_hidden, help;
    bool sized, closed, screenshot_wanted;
    lcdemu_error notice;
};

window *window_open(const window_options *options, lcdemu_error *error)
{
    window *w = calloc(1, sizeof *w);
    if (!w) {
        fail(error, "out of memory");
        return NULL;
    }
    w->options = *options;
    w->pointer = NOWHERE;
    w->real = options->look == LCDEMU_REAL;
    lcdemu_error cause;
    if (!screen_open(&w->screen, NULL, &cause)) {
        fail(error, "%s; %s", cause.message, options->instead);
        window_close(w);
        return NULL;
    }
    w->screen.backend->set_title(options->title);
    return w;
}

void window_close(window *w)
{
    if (w) {
        screen_close(&w->screen);
        free(w);
    }
}

void window_notify(window *w, const char *message)
{
    snprintf(w->notice.message, sizeof w->notice.message, "%s", message);
}

void window_forget_changes(window *w)
{
    pane_forget_changes(&w->pane);
}

/* ---- Drawing ---- */

static picture_choice choose_picture(const window *w, const window_scene *scene)
{
    lcdemu_view glass = scene->settled || w->always_settled ? LCDEMU_SETTLED : LCDEMU_SCANNED;
    return (picture_choice){w->ram ? LCDEMU_RAM : glass, w->real ? LCDEMU_REAL : LCDEMU_IDEAL};
}

static const lcdemu_picture *take_picture(window *w, lcdemu_display *display, picture_choice choice)
{
    if (!lcdemu_set_look(display, choice.look)) {
        window_notify(w, "out of memory for the real look");
    }
    return lcdemu_take_picture(display, choice.view);
}

static void save_screenshot(window *w, const lcdemu_picture *picture)
{
    screenshot_name name;
    if (!picture) {
        window_notify(w, "there is no picture to save yet");
    } else if (screenshot_save(picture, &name, &w->notice)) {
        snprintf(w->notice.message, sizeof w->notice.message, "saved %s", name.text);
    }
    w->screenshot_wanted = false;
}

static layout_needs needs_of(const window *w, const lcdemu_picture *picture)
{
    extent size = picture ? (extent){(int)picture->width, (int)picture->height} : (extent){0};
    return (layout_needs){w->screen.cell, size, !w->pane_hidden, 0};
}

static void take_first_size(window *w, const lcdemu_picture *picture)
{
    layout_needs needs = needs_of(w, picture);
    w->screen.backend->resize(layout_first_size(&needs, (int)w->options.zoom, w->screen.desktop));
    w->sized = true;
}

/* The banner's height follows from its width, so with one it takes two goes. */
static layout arrange(window *w, const lcdemu_picture *picture, const char *error)
{
    layout_needs needs = needs_of(w, picture);
    layout l = layout_arrange(&needs, w->screen.size);
    needs.banner_height = error ? stage_message_height(&w->screen, error, l.stage.width) : 0;
    return layout_arrange(&needs, w->screen.size);
}

static void draw_messages(window *w, layout l, const char *error)
{
    screen *s = &w->screen;
    const char *notice = w->notice.message;
    if (error) {
        stage_draw_message(s, l.banner, error, THEME_ERROR, THEME_BEHIND_ERROR);
    }
    if (notice[0]) {
        area strip = {0, 0, l.stage.width, stage_message_height(s, notice, l.stage.width)};
        stage_draw_message(s, strip, notice, THEME_TEXT, THEME_RULE);
    }
}

void window_draw(window *w, const window_scene *scene)
{
    screen *s = &w->screen;
    picture_choice choice = choose_picture(w, scene);
    const lcdemu_picture *picture = scene->display ? take_picture(w, scene->display, choice) : NULL;
    if (w->screenshot_wanted) {
        save_screenshot(w, picture);
    }
    if (picture && !w->sized) {
        take_first_size(w, picture);
    }
    screen_begin(s, THEME_STAGE);
    layout l = arrange(w, picture, scene->error);
    point pixel;
    bool pointing = picture && stage_pixel_at(&l, w->pointer, &pixel);
    if (picture) {
        stage_draw_picture(s, &l, picture, w->grid);
    }
    stage_draw_caption(s, &l, picture ? &choice : NULL, scene->detail);
    draw_messages(w, l, scene->error);
    status_line_draw(s, l.status, scene, picture, pointing ? &pixel : NULL);
    pane_draw(&w->pane, s, l.pane, scene);
    if (w->help) {
        keys_draw_list(s, w->options.replay);
    }
    screen_show(s);
}

/* ---- Events ---- */

static void scroll(window *w, int lines)
{
    pane_scroll(&w->pane, w->pointer, lines * w->screen.cell.height);
}

static window_request press(window *w, const key *k)
{
    bool *const switches[KEY_BACK + 1] = {
        [KEY_RAM] = &w->ram,   [KEY_LOOK] = &w->real,        [KEY_TEARING] = &w->always_settled,
        [KEY_GRID] = &w->grid, [KEY_PANE] = &w->pane_hidden, [KEY_HELP] = &w->help};
    w->notice.message[0] = '\0';
    if (switches[k->action]) {
        *switches[k->action] = !*switches[k->action];
    } else if (k->action == KEY_SCROLL_UP || k->action == KEY_SCROLL_DOWN) {
        scroll(w, k->action == KEY_SCROLL_UP ? -PAGE_LINES : PAGE_LINES);
    } else if (k->action == KEY_SCREENSHOT) {
        w->screenshot_wanted = true;
    } else if (k->action == KEY_BACK) {
        w->closed |= !w->help;
        w->help = false;
    }
    w->closed |= k->request == WINDOW_CLOSE;
    return k->request;
}

/* Returns whether the event changes what is to be seen. */
static bool follow(window *w, const gesture *event)
{
    switch (event->kind) {
    case GESTURE_QUIT:
    case GESTURE_LOST:
        w->closed = true;
        return true;
    case GESTURE_MOVE:
        w->pointer = event->at;
        return true;
    case GESTURE_WHEEL:
        scroll(w, -WHEEL_LINES * event->notches);
        return true;
    case GESTURE_LEAVE:
    case GESTURE_EXPOSED:
        w->pointer = event->kind == GESTURE_LEAVE ? NOWHERE : w->pointer;
        return true;
    default:
        return false;
    }
}

window_request window_wait(window *w, int timeout_ms)
{
    window_request request = WINDOW_NOTHING;
    if (w->pane.stale_at) {
        int left = (int)MOST((int64_t)(w->pane.stale_at - wall_ms()), 0);
        if (timeout_ms < 0 || timeout_ms >= left) {
            timeout_ms = left;
            request = WINDOW_REDRAW;
        }
    }
    const key *k = NULL;
    gesture event;
    for (; !k && !w->closed && (event = w->screen.backend->wait(timeout_ms)).kind; timeout_ms = 0) {
        k = key_pressed(&event, w->options.replay);
        if (k) {
            request = press(w, k);
        } else if (follow(w, &event)) {
            request = WINDOW_REDRAW;
        }
    }
    return w->closed ? WINDOW_CLOSE : request;
}
