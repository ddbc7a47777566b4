#include "view/controls.h"

#include "base/text.h"
#include "view/actions.h"
#include "view/keys.h"
#include "view/pixel_card.h"
#include "view/timeline_bar.h"

enum { WHEEL_LINES = 3, CLICK_SLACK = 3 };

/* ---- Keys ---- */

/* Returns false for a key that is not the filter's. Names are in ASCII. */
static bool edit_filter(window *w, const gesture *g)
{
    char *filter = w->list.filter;
    size_t size = strlen(filter);
    if (g->kind == GESTURE_TYPED) {
        text_append(filter, sizeof w->list.filter, "%s", g->text[0] & 0x80 ? "" : g->text);
    } else if (g->key == KEY_BACKSPACE) {
        filter[size ? size - 1 : 0] = '\0';
    } else if (g->key == KEY_ENTER) {
        w->typing = false;
    } else {
        return false;
    }
    w->followed = 0;
    return true;
}

/* With Ctrl held nothing is typed, so then the key itself stands for its character. */
static action action_of(const window *w, const gesture *g)
{
    if (g->kind == GESTURE_TYPED) {
        return action_of_character(g->text[0]);
    }
    bool in_clients_place = w->scene.takes_input && g->with_control && client_has_key(g->key);
    action named = action_of_key(g->key);
    return named || !in_clients_place || g->key > 'z' ? named : action_of_character((char)g->key);
}

/* ---- The pointer ---- */

static void click_glass(window *w, point at)
{
    point pixel = {0};
    bool on_glass = camera_pixel_at(&w->camera, at, &pixel);
    bool again = on_glass && w->has_pixel && pixel.x == w->pixel.x && pixel.y == w->pixel.y;
    w->has_pixel = on_glass;
    w->pixel = pixel;
    uint64_t writer = again ? pixel_card_story(w).writer : NO_ROW;
    if (writer != NO_ROW) {
        act(w, (intent){ACTION_GO_TO_ROW, writer});
    }
}

void controls_apply_drag(window *w)
{
    if (w->drag.unapplied) {
        w->drag.unapplied = w->settled_for_now = false;
        w->debugger->paused = true;
        debugger_wish(w->debugger, WISH_TIME, timeline_bar_time_at(w, w->drag.last.x));
        register_pane_forget_changes(&w->registers);
    }
}

static void drag_to(window *w, point at)
{
    drag *d = &w->drag;
    d->moved |= abs(at.x - d->from.x) + abs(at.y - d->from.y) > CLICK_SLACK * w->screen.scale;
    if (d->began_on.action == ACTION_GLASS && !d->moved) {
        return;
    }
    if (d->began_on.action == ACTION_GLASS) {
        camera_pan(&w->camera, (point){at.x - d->last.x, at.y - d->last.y});
    } else if (d->began_on.action == ACTION_SCROLL_BAR) {
        int height = MOST(w->list_box.height, 1);
        list_scroll_to(&w->list, (double)clamped(at.y - w->list_box.y, 0, height) / height);
    }
    d->unapplied |= d->began_on.action == ACTION_TIMELINE;
    d->last = at;
}

static void press(window *w, const gesture *g)
{
    intent what = screen_intent_at(&w->screen, g->at);
    w->typing = false;
    w->notice.message[0] = '\0';
    if (what.action >= ACTION_GLASS) {
        w->drag = (drag){what, g->at, g->at, .moved = g->button != BUTTON_LEFT};
        drag_to(w, g->at);
    } else if (g->button == BUTTON_LEFT) {
        act(w, what);
    }
}

static void release(window *w)
{
    controls_apply_drag(w);
    if (w->drag.began_on.action == ACTION_GLASS && !w->drag.moved) {
        click_glass(w, w->drag.from);
    }
    w->drag = (drag){0};
}

static void turn_wheel(window *w, int notches)
{
    point at = w->help ? NOWHERE : w->screen.pointer;
    if (area_holds(w->layout.stage, at) && desk_display(w)) {
        camera_zoom(&w->camera, notches, at);
    } else if (area_holds(w->layout.timeline, at)) {
        for (int i = 0; i < abs(notches); i++) {
            act(w, (intent){notches > 0 ? ACTION_STEP_BACK : ACTION_STEP, 0});
        }
    } else {
        act_scroll(w, -WHEEL_LINES * notches);
    }
}

static void drop(window *w, const char *path)
{
    free(w->dropped);
    w->dropped = text_copy(path);
    w->request = w->dropped ? REQUEST_OPEN : w->request;
}

static void follow(window *w, const gesture *g)
{
    switch (g->kind) {
    case GESTURE_KEY_DOWN:
    case GESTURE_TYPED:
        if (!w->typing || !edit_filter(w, g)) {
            act(w, (intent){action_of(w, g), 0});
        }
        break;
    case GESTURE_MOVE:
        drag_to(w, w->screen.pointer = g->at);
        break;
    case GESTURE_LEAVE:
        w->screen.pointer = NOWHERE;
        break;
    case GESTURE_PRESS:
        press(w, g);
        break;
    case GESTURE_RELEASE:
        release(w);
        break;
    case GESTURE_WHEEL:
        turn_wheel(w, g->notches);
        break;
    case GESTURE_DROP:
        drop(w, g->text);
        break;
    default:
        w->closed |= g->kind == GESTURE_QUIT || g->kind == GESTURE_LOST;
    }
}

void controls_take(window *w, const gesture *g)
{
    bool on_glass = screen_intent_at(&w->screen, g->at).action == ACTION_GLASS && !w->ram;
    bool is_pointers = g->kind == GESTURE_PRESS || g->kind == GESTURE_MOVE;
    bool listens = desk_serves_client(w) && (on_glass || !is_pointers);
    if (!client_input_take(&w->input, g, &w->camera, listens)) {
        follow(w, g);
        w->stale |= g->kind != GESTURE_KEY_UP;
    }
}
