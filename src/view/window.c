/* The window's life, and the pace of its repaints. Times here are milliseconds of real time. */
#include "base/text.h"
#include "view/controls.h"
#include "view/repaint.h"

enum {
    REPAINT_MS = 16,
    EVENTS_MS = 5, /* between two looks at the keys, for an owner that never sleeps */
    IDLE_MS = 100, /* traffic that pauses for so long has come to a stand */
    PACE_MS = 200  /* traffic comes in lumps, so its pace is a mean over so long */
};

window *window_open(const window_options *options, lcdemu_error *error)
{
    window *w = calloc(1, sizeof *w);
    debugger *d = w ? debugger_create(&history_of_streams, !options->replay) : NULL;
    if (!d) {
        free(w);
        fail(error, "out of memory");
        return NULL;
    }
    *w = (window){*options, .debugger = d, .list = list_start(&d->history), .stale = true};
    lcdemu_error cause;
    if (!screen_open(&w->screen, options->backend, &cause)) {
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
        debugger_destroy(w->debugger);
        free(w->dropped);
        free(w);
    }
}

bool window_watch(window *w, lcdemu_player *player, lcdemu_error *error)
{
    w->registers.known = 0;
    w->list.open_fold = NO_ROW;
    w->stale = true;
    return debugger_watch(w->debugger, player) || fail(error, "out of memory");
}

user_input window_get_input(window *w)
{
    return client_input_read(&w->input);
}

static unsigned hash_of(const char *text)
{
    return text ? text_hash(text) : 0;
}

static size_t count_diagnostics(const window *w)
{
    size_t count = 0;
    while (desk_original(w) && lcdemu_get_diagnostic(desk_original(w), count)) {
        count++;
    }
    return count;
}

static void take_scene(window *w, const window_scene *scene, uint64_t now)
{
    unsigned hash = hash_of(scene->status) ^ hash_of(scene->detail) ^ hash_of(scene->error) ^
                    (unsigned)(4 * count_diagnostics(w) + 2 * scene->ended + scene->takes_input);
    uint64_t step = w->debugger->history.head.step;
    w->stale |= hash != w->pace.scene || step != w->pace.step;
    w->pace.news_at = step != w->pace.step ? now : w->pace.news_at;
    w->pace.scene = hash;
    w->pace.step = step;
    w->scene = *scene;
    w->debugger->over = scene->ended;
}

/* UINT64_MAX if nothing is to change by itself. */
static uint64_t paint_due_at(const window *w)
{
    const debugger *d = w->debugger;
    bool has_way = desk_display(w) && !cursor_is_at_head(&d->cursor);
    uint64_t due = w->registers.stale_at ? w->registers.stale_at : UINT64_MAX;
    if (w->stale || (has_way && debugger_is_moving(d))) {
        due = 0;
    } else if (w->pace.painted_at < w->pace.news_at + IDLE_MS) {
        due = LEAST(due, w->pace.news_at + IDLE_MS);
    }
    return MOST(due, w->pace.next_paint);
}

/* How fast the traffic's time has gone of late; 1 is real time, and 2 is the most. */
static double take_pace(window *w, uint64_t now)
{
    lcdemu_time time = w->debugger->history.head.time;
    double emulated_ms = time > w->pace.time ? (double)(time - w->pace.time) / LCDEMU_MS : 0;
    double real_ms = (double)MOST(now - w->pace.painted_at, 1);
    w->pace.time = time;
    w->pace.painted_at = now;
    double weight = LEAST(real_ms / PACE_MS, 1);
    w->pace.mean = LEAST(w->pace.mean + weight * (emulated_ms / real_ms - w->pace.mean), 2);
    return w->pace.mean;
}

/* The owner's turns make each repaint a little late. That must not add up. */
static uint64_t next_beat(uint64_t beat, uint64_t now)
{
    return (now >= beat && now < beat + REPAINT_MS ? beat : now) + REPAINT_MS;
}

/* However slow the screen is, traffic that is falling behind gets two thirds of the time. */
static void paint(window *w)
{
    uint64_t began = wall_ms();
    double pace = take_pace(w, began);
    w->waiting = began >= w->pace.news_at + IDLE_MS;
    w->scan_keeps_up = !w->waiting && pace > 0.5;
    controls_apply_drag(w);
    debugger_update(w->debugger, began);
    repaint(w);
    uint64_t cost = wall_ms() - began;
    bool behind = !w->waiting && !w->scene.ended && (w->options.replay || pace < 0.9);
    w->pace.beat = next_beat(w->pace.beat, began);
    w->pace.next_paint = MOST(began + (behind ? 3 * cost : cost + cost / 4), w->pace.beat);
}

/* A click or a turn of the wheel must meet the window as the gestures before it have left it. */
static void take_gestures(window *w, int timeout_ms)
{
    bool outdated = false;
    while (!w->closed && !w->request) {
        gesture g = w->screen.backend->wait(timeout_ms);
        if (g.kind == GESTURE_NONE) {
            break;
        }
        if (outdated && (g.kind == GESTURE_PRESS || g.kind == GESTURE_WHEEL)) {
            paint(w);
        }
        history_catch_up(&w->debugger->history);
        controls_take(w, &g);
        outdated |= g.kind != GESTURE_MOVE;
        timeout_ms = 0;
    }
}

static int time_to_sleep(const window *w, uint64_t now, int timeout_ms)
{
    uint64_t due = paint_due_at(w);
    if (due == UINT64_MAX) {
        return timeout_ms;
    }
    int left = due > now ? (int)(due - now) : 0;
    return timeout_ms < 0 ? left : LEAST(left, timeout_ms);
}

bool window_turn(window *w, const window_scene *scene, int timeout_ms)
{
    uint64_t now = wall_ms();
    take_scene(w, scene, now);
    if (timeout_ms || now >= w->pace.next_events) {
        take_gestures(w, time_to_sleep(w, now, timeout_ms));
        w->pace.next_events = wall_ms() + EVENTS_MS;
    }
    if (w->request && !w->options.replay) {
        desk_notify(w, w->request == REQUEST_RESTART ? "" : "a live display opens no files");
        w->request = REQUEST_NONE;
    }
    if (!w->closed && !w->request && wall_ms() >= paint_due_at(w)) {
        paint(w);
    }
    return !w->closed;
}
