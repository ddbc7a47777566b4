#include "cli/serve_window.h"

#include <stdio.h>

enum { EVENT_PERIOD_MS = 10, REST_MS = 50 };

#define FRAME_PERIOD (16 * WALL_MS)
#define IDLE_AFTER (100 * WALL_MS)

/* Drawing goes on slowly for a while after the traffic, until the pane's marks have faded. */
#define IDLE_PERIOD (200 * WALL_MS)
#define AT_REST_AFTER (2000 * WALL_MS)

/* The scan moves only with emulated time. It is worth watching if that keeps up with the wall
 * clock; else the glass would lag behind what the client has drawn. */
static bool scan_keeps_up(const serve_window *w, lcdemu_time time, wall_time now)
{
    return now - w->active_at < IDLE_AFTER &&
           (wall_time)((time - w->drawn_time) / LCDEMU_NS) > (now - w->drawn_at) / 2;
}

static void draw(serve_window *w, const char *status, const char *detail, wall_time now)
{
    lcdemu_display *display = live_display(w->live);
    lcdemu_time time = display ? lcdemu_now(display) : 0;
    const char *refusal = w->live->last_refusal.message;
    window_scene scene = {.display = display,
                          .settled = !scan_keeps_up(w, time, now),
                          .status = status,
                          .detail = detail,
                          .error = refusal[0] ? refusal : NULL};
    window_draw(w->window, &scene);
    w->is_current = scene.settled;
    w->drawn_at = now;
    w->drawn_time = time;

    /* However slow the screen is, the client gets two thirds of the time. */
    wall_time share = 3 * (wall_now() - now);
    w->next_drawing = now + (share > FRAME_PERIOD ? share : FRAME_PERIOD);
}

static bool needs_drawing(const serve_window *w, wall_time now)
{
    bool fading = w->drawn_at - w->active_at < AT_REST_AFTER && now - w->drawn_at > IDLE_PERIOD;
    return now >= w->next_drawing && (!w->is_current || fading);
}

static bool attend(serve_window *w, const char *status, const char *detail, int timeout_ms)
{
    wall_time now = wall_now();
    if (timeout_ms || now >= w->next_events) {
        window_request request = window_wait(w->window, timeout_ms);
        if (request == WINDOW_CLOSE) {
            serve_window_close(w);
            return false;
        }
        w->is_current &= request == WINDOW_NOTHING;
        w->next_events = request == WINDOW_NOTHING ? now + EVENT_PERIOD_MS * WALL_MS : now;
    }
    if (needs_drawing(w, now)) {
        draw(w, status, detail, now);
    }
    return true;
}

bool serve_window_turn(serve_window *w, const server *s, bool was_active)
{
    if (!w->window) {
        return true;
    }
    if (was_active || w->had_client != server_has_client(s)) {
        w->had_client = server_has_client(s);
        w->active_at = wall_now();
        w->is_current = false;
    }
    char detail[400];
    snprintf(detail, sizeof detail, "listening on %s", server_address(s));
    return attend(w, w->had_client ? "live" : "no client", detail, 0);
}

bool serve_window_rest(serve_window *w, const char *status, const char *detail)
{
    return attend(w, status, detail, REST_MS);
}

bool serve_window_open(serve_window *w, const arguments *args, live *l, lcdemu_error *error)
{
    *w = (serve_window){.live = l};
    snprintf(w->title, sizeof w->title, "lcdemu %s", args->command->name);
    window_options options = {
        .title = w->title, .instead = "use --headless", .look = l->setup.look};
    if (!argument_number(args, "--zoom", 1, WINDOW_LARGEST_ZOOM, &options.zoom, error)) {
        return false;
    }
    return argument(args, "--headless") || (w->window = window_open(&options, error)) != NULL;
}

void serve_window_close(serve_window *w)
{
    window_close(w->window);
    w->window = NULL;
}
