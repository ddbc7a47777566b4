#include "view/replay.h"

#include "base/text.h"
#include "os/clock.h"
#include "view/names.h"
#include "view/stepper.h"
#include "view/window.h"

#include <poll.h>

/* The speed is a power of two. */
enum { SLOWEST = -14, FASTEST = 10 };

/* By the wall clock, in milliseconds. */
enum {
    REPAINT_MS = 16,
    WORK_MS = 25,          /* between two looks at the keys */
    LONGEST_TICK_MS = 250, /* more than this was a stall, and is not made up for */
    PIPE_POLL_MS = 40
};

typedef struct replay {
    stepper stepper;
    window *window;
    bool shown, paused, closed, restart_wanted;
    bool interrupted; /* closed while it waited for a pipe, which is no fault of the input */
    bool starved;     /* a pipe keeps it waiting */
    int speed;
    step_goal step;
    unsigned steps;  /* of that kind, asked for and not begun */
    lcdemu_time due; /* how far emulated time may go */
    uint64_t due_at; /* when that was worked out, by the wall clock */
} replay;

static lcdemu_display *display_of(const replay *r)
{
    return playback_display(&r->stepper.playback);
}

/* Even a replay that is paused reads up to its first traffic, to have a display to show. */
static bool is_moving(const replay *r)
{
    return !r->closed && !r->stepper.playback.over &&
           (!r->paused || r->stepper.goal || r->steps || !display_of(r));
}

/* ---- Showing ---- */

static const char *state_name(const replay *r)
{
    const stepper *s = &r->stepper;
    if (s->playback.over) {
        return s->failed ? "failed" : "ended";
    }
    if (!is_moving(r)) {
        return "paused";
    }
    if (r->starved) {
        return "waiting for input";
    }
    return s->goal == STEP_END ? "skipping" : r->paused ? "stepping" : "playing";
}

static const char *complaint(const stepper *s)
{
    const char *warning = s->playback.inputs.warning.message;
    return s->failed ? s->error.message : warning[0] ? warning : NULL;
}

static void draw(replay *r)
{
    const stepper *s = &r->stepper;
    const command_log *last = &s->commands;
    char status[48];
    char detail[sizeof(place_text) + 128] = "";
    snprintf(status, sizeof status, "%s", state_name(r));
    if (r->speed) {
        text_append(status, sizeof status, r->speed < 0 ? " 1/%dx" : " %dx",
                    1 << (r->speed < 0 ? -r->speed : r->speed));
    }
    if (last->count) {
        text_append(detail, sizeof detail, "%s %s  %s", last->id,
                    last->name ? last->name : "(unknown)",
                    without_folder(inputs_place(&s->playback.inputs, last->place).text));
    }
    r->shown = true;
    window_draw(r->window, &(window_scene){.display = display_of(r),
                                           .settled = s->playback.over || r->starved,
                                           .held = r->paused,
                                           .status = status,
                                           .detail = detail,
                                           .error = complaint(s),
                                           .inputs = &s->playback.inputs});
}

/* ---- Keys ---- */

static void start_clock(replay *r)
{
    r->due = stepper_now(&r->stepper);
    r->due_at = wall_ms();
}

static void set_paused(replay *r, bool paused)
{
    r->paused = paused;
    r->steps = 0;
    stepper_aim(&r->stepper, STEP_NOWHERE);
    start_clock(r);
}

/* Keys that come faster than steps are taken are not lost. */
static void ask_for_step(replay *r, step_goal step)
{
    if (!r->paused || step != r->step || r->stepper.goal == STEP_END) {
        set_paused(r, true);
    }
    r->step = step;
    r->steps++;
}

static void ask_for_restart(replay *r)
{
    lcdemu_error why;
    r->restart_wanted = inputs_can_repeat(&r->stepper.playback.inputs, &why);
    if (!r->restart_wanted) {
        window_notify(r->window, why.message);
    }
}

static void move(replay *r, window_request request)
{
    if (r->stepper.playback.over) {
        window_notify(r->window, "the replay is over; R restarts it");
    } else if (request == WINDOW_PAUSE) {
        set_paused(r, !r->paused || r->stepper.goal);
    } else if (request == WINDOW_SKIP_TO_END) {
        set_paused(r, r->paused);
        stepper_aim(&r->stepper, STEP_END);
    } else {
        ask_for_step(r, request == WINDOW_STEP_FRAME ? STEP_FRAME : STEP_COMMAND);
    }
}

/* Returns whether the window wants drawing. */
static bool obey(replay *r, window_request request)
{
    switch (request) {
    case WINDOW_NOTHING:
    case WINDOW_REDRAW:
        break;
    case WINDOW_CLOSE:
        r->closed = true;
        return false;
    case WINDOW_FASTER:
        r->speed += r->speed < FASTEST;
        break;
    case WINDOW_SLOWER:
        r->speed -= r->speed > SLOWEST;
        break;
    case WINDOW_REAL_TIME:
        r->speed = 0;
        break;
    case WINDOW_RESTART:
        ask_for_restart(r);
        break;
    default:
        move(r, request);
    }
    return request != WINDOW_NOTHING;
}

/* ---- Playing ---- */

/* Keeps the window alive while a pipe has nothing. No more time will pass until it has, so the
 * picture is then the settled one. */
static bool wait_for_input(void *context, int descriptor)
{
    replay *r = context;
    struct pollfd input = {descriptor, POLLIN, 0};
    uint64_t began = wall_ms();
    while (!r->closed && poll(&input, 1, PIPE_POLL_MS) == 0) {
        if (!r->starved && wall_ms() - began >= LONGEST_TICK_MS) {
            r->starved = true;
            draw(r);
        }
        while (obey(r, window_wait(r->window, 0))) {
            draw(r);
        }
    }
    r->starved = false;
    r->interrupted = r->closed;
    return !r->closed;
}

static void wind_clock(replay *r)
{
    uint64_t now = wall_ms();
    uint64_t passed = now - r->due_at < LONGEST_TICK_MS ? now - r->due_at : LONGEST_TICK_MS;
    r->due += r->speed < 0 ? passed * LCDEMU_MS >> -r->speed : passed * LCDEMU_MS << r->speed;
    r->due_at = now;
}

/* Returns false if there is no more to do for now. */
static bool stride(replay *r)
{
    stepper *s = &r->stepper;
    if (!stepper_fetch(s) || !is_moving(r)) {
        return false;
    }
    if (r->steps && !s->goal && display_of(r)) {
        r->steps--;
        stepper_aim(s, r->step);
        window_forget_changes(r->window);
    }
    return stepper_stride(s, s->goal ? LCDEMU_FOREVER : r->due);
}

/* Returns whether it caught up. A host that cannot keep the pace just plays more slowly. */
static bool play_a_while(replay *r)
{
    wind_clock(r);
    for (uint64_t began = r->due_at; wall_ms() - began < WORK_MS;) {
        if (!is_moving(r) || !stride(r)) {
            return true;
        }
    }
    r->due = stepper_now(&r->stepper);
    return false;
}

static void restart(replay *r)
{
    lcdemu_error why;
    r->restart_wanted = false;
    if (stepper_restart(&r->stepper, &why)) {
        set_paused(r, r->paused);
    } else {
        window_notify(r->window, why.message);
    }
}

/* Returns how long the window may sleep. */
static int take_turn(replay *r, bool stale)
{
    uint64_t began = wall_ms();
    if (r->restart_wanted) {
        restart(r);
    }
    bool moved = is_moving(r);
    bool caught_up = !moved || play_a_while(r);
    r->closed |= r->stepper.failed && !display_of(r) && !r->shown;
    if ((moved || stale) && (display_of(r) || r->shown) && !r->closed) {
        draw(r);
    }
    uint64_t spent = wall_ms() - began;
    if (!is_moving(r)) {
        return WINDOW_FOREVER;
    }
    return caught_up && spent < REPAINT_MS ? (int)(REPAINT_MS - spent) : 0;
}

static void run(replay *r)
{
    r->stepper.playback.inputs.waiter = (input_waiter){wait_for_input, r};
    start_clock(r);
    for (bool stale = true; !r->closed;) {
        int timeout = take_turn(r, stale);
        stale = !r->closed && obey(r, window_wait(r->window, timeout));
    }
}

bool replay_run(const replay_options *options, lcdemu_error *error)
{
    const path_list *files = &options->playback.files;
    char title[320];
    snprintf(title, sizeof title, "%s - lcdemu",
             without_folder(input_name(files->paths[files->count - 1])));
    window_options wanted = {.title = title,
                             .instead = "use 'lcdemu render INPUT -o OUT.png' for a picture",
                             .look = options->playback.setup.look,
                             .zoom = options->zoom,
                             .replay = true};
    replay r = {.paused = options->paused};
    if (stepper_open(&r.stepper, &options->playback, error)) {
        r.window = window_open(&wanted, error);
    }
    bool opened = r.window != NULL;
    if (opened) {
        run(&r);
    }
    window_close(r.window);
    stepper_close(&r.stepper);
    return opened &&
           (!r.stepper.failed || r.interrupted || fail(error, "%s", r.stepper.error.message));
}
