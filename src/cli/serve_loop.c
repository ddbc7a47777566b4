#include "cli/serve_loop.h"

#include "base/text.h"
#include "display/input_fault.h"
#include "os/console.h"

#include <signal.h>

#define PAUSE (250 * WALL_MS)

/* After a request to stop, for playing what has been sent. */
#define TOLD_AFTER (500 * WALL_MS)
#define LONGEST_PLAY_OUT (5000 * WALL_MS)

enum { HEADLESS_WAIT_MS = 50, WINDOW_WAIT_MS = 10 }; /* between two looks at all else */

const option serve_loop_options[] = {
    {"--headless", NULL, "open no window", NULL},
    {"--zoom", "N", "open the window at the size for this zoom", NULL},
    {"--real-time", NULL, "play no faster than the wall clock", NULL},
    {0},
};

static void on_remark(void *context, const char *line)
{
    (void)context;
    fprintf(stderr, "%s\n", line);
}

bool serve_loop_open(serve_loop *s, const arguments *args, const char *address, lcdemu_error *error)
{
    door_options way_in = {address, argument(args, "--once") != NULL, NULL, on_remark};
    *s = (serve_loop){0};
    if (!serve_outputs_open(&s->outputs, args, error) ||
        !serve_window_open(&s->shown, args, &s->outputs.live, error)) {
        return false;
    }
    signal_listen();
    console_never_stall(stderr);
    if (!serve_outputs_take_stdout(&s->outputs)) {
        console_never_stall(stdout);
    }
    s->server = server_open(&way_in, &s->outputs.live, error);
    if (s->server) {
        server_set_real_time(s->server, argument(args, "--real-time") != NULL);
    }
    return s->server != NULL;
}

void serve_loop_close(serve_loop *s)
{
    server_close(s->server);
    serve_window_close(&s->shown);
    serve_outputs_close(&s->outputs);
}

static bool hear_request(serve_loop *s, bool window_was_closed, stop_request *request)
{
    *request = (stop_request){.number = SIGTERM};
    bool heard = window_was_closed || signal_take(request);
    s->interrupted |= heard;
    return heard;
}

/* Firmware that runs for ever has no end at which to name the cause of a wrong picture. */
static void look_for_causes_in_pauses(serve_loop *s)
{
    lcdemu_display *display = live_display(&s->outputs.live);
    if (!display || !server_has_client(s->server) || wall_now() - s->counted_at < PAUSE) {
        return;
    }
    if (s->transfers == lcdemu_get_info(display)->transfers) {
        display_look_for_causes(display);
    }
    s->transfers = lcdemu_get_info(display)->transfers;
    s->counted_at = wall_now();
}

static void take_turn(serve_loop *s)
{
    if (server_has_client(s->server) && !serve_outputs_begin(&s->outputs, &s->fault)) {
        s->status = SERVER_FAILED;
        return;
    }
    s->status =
        server_turn(s->server, s->shown.window ? WINDOW_WAIT_MS : HEADLESS_WAIT_MS, &s->fault);
    s->active_at = s->status == SERVER_ACTIVE ? wall_now() : s->active_at;
}

bool serve_loop_turn(serve_loop *s, stop_request *request)
{
    take_turn(s);
    look_for_causes_in_pauses(s);
    fflush(stderr);
    bool was_closed = !serve_window_turn(&s->shown, s->server);
    bool heard = hear_request(s, was_closed, request);
    if (heard) {
        server_set_real_time(s->server, false);
    }
    return heard;
}

/* Some senders signal twice at once, so a further request counts only after the user is told. */
static void hurry(serve_loop *s)
{
    stop_request request;
    bool told = false;
    for (wall_time began = wall_now(); s->status < SERVER_DONE;) {
        if ((serve_loop_turn(s, &request) && told) || wall_now() - began > LONGEST_PLAY_OUT) {
            return;
        }
        if (!told && wall_now() - began > TOLD_AFTER) {
            fputs("lcdemu: note: playing what was already sent; Ctrl-C drops it\n", stderr);
            told = true;
        }
    }
}

void serve_loop_play_out(serve_loop *s, serve_ending *ending)
{
    const live *l = &s->outputs.live;
    stop_request request;
    bool was_quiet = (lcdemu_time)(wall_now() - s->active_at) >= l->idle.span / LCDEMU_NS;
    lcdemu_time last_traffic = l->idle.quiet_since;
    server_stop(s->server);
    while (s->status < SERVER_DONE && !s->interrupted) {
        serve_loop_turn(s, &request);
    }
    hurry(s);
    server_close(s->server);
    s->server = NULL;
    ending->fault = s->status == SERVER_FAILED ? s->fault.message : NULL;
    if (l->doubt && !ending->unfinished) {
        fprintf(stderr, "lcdemu: note: a client left %s, so the run counts as unfinished\n",
                l->doubt);
    }
    ending->interrupted |= s->interrupted || l->may_lack_frames;
    ending->unfinished |= l->unfinished || l->doubt;
    ending->fell_idle = (ending->fell_idle && !ending->unfinished && !l->idle.was_cut) ||
                        (was_quiet && last_traffic == l->idle.quiet_since);
}

void serve_loop_stay(serve_loop *s, const char *status, const char *detail)
{
    stop_request request;
    fflush(NULL);
    while (s->shown.window && !s->interrupted) {
        hear_request(s, !serve_window_rest(&s->shown, status, detail), &request);
    }
}
