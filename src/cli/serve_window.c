#include "cli/serve_window.h"

#include <stdio.h>

enum { REST_MS = 50 };

static bool attend(serve_window *w, window_scene scene, int timeout_ms)
{
    const char *refusal = w->live->last_refusal.message;
    scene.error = refusal[0] ? refusal : NULL;
    if (!window_turn(w->window, &scene, timeout_ms)) {
        serve_window_close(w);
    }
    return w->window != NULL;
}

bool serve_window_turn(serve_window *w, const server *s)
{
    if (!w->window) {
        return true;
    }
    char detail[400];
    snprintf(detail, sizeof detail, w->program ? "running %s" : "listening on %s",
             w->program ? w->program : server_address(s));
    window_scene scene = {.status = server_has_client(s) ? "live" : "no client",
                          .detail = detail,
                          .takes_input = server_has_client(s) && w->live->input_is_wanted};
    return attend(w, scene, 0);
}

bool serve_window_rest(serve_window *w, const char *status, const char *detail)
{
    return attend(w, (window_scene){.status = status, .detail = detail, .ended = true}, REST_MS);
}

static bool watch(void *shown, lcdemu_player *player, lcdemu_error *error)
{
    return window_watch(shown, player, error);
}

static user_input read_input(void *shown)
{
    return window_get_input(shown);
}

bool serve_window_open(serve_window *w, const arguments *args, live *l, lcdemu_error *error)
{
    char title[32];
    snprintf(title, sizeof title, "lcdemu %s", args->command->name);
    window_options options = {title, "use --headless", l->setup.look, .files = args->files};
    *w = (serve_window){.live = l};
    if (!argument_number(args, "--zoom", 1, WINDOW_LARGEST_ZOOM, &options.zoom, error)) {
        return false;
    }
    if (!argument(args, "--headless") && (w->window = window_open(&options, error))) {
        l->watcher = (live_watcher){w->window, watch, read_input};
    }
    return w->window || argument(args, "--headless");
}

void serve_window_close(serve_window *w)
{
    if (w->window) {
        w->live->watcher = (live_watcher){0};
        window_close(w->window);
        w->window = NULL;
    }
}
