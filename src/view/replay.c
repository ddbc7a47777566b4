#include "view/replay.h"

#include "base/text.h"
#include "debugger/reader.h"
#include "display/input_fault.h"
#include "os/file.h"
#include "playback/panel_file.h"
#include "view/desk.h"
#include "view/samples.h"

/* In milliseconds of real time. */
enum {
    READ_MS = 12,     /* between two turns of the window */
    PIPE_POLL_MS = 8, /* likewise, while a pipe has nothing */
    PATIENCE_MS = 250,
    WATCH_MS = 400 /* between two looks at the files */
};

typedef struct replay {
    playback_options options;
    window *window;
    playback playback;
    reader reader;
    lcdemu_error fault; /* of the inputs; empty if there is none */
    char *opened;       /* the path that has taken the place of the command line's */
    bool repeatable, shown;
    uint64_t files_seen, watch_at, turned_at, loaded_at;
} replay;

static bool turn(replay *r, int timeout_ms)
{
    window_scene scene = {.error = r->fault.message[0] ? r->fault.message : NULL,
                          .inputs = &r->playback.inputs,
                          .ended = r->playback.over};
    r->shown = true;
    r->turned_at = wall_ms();
    return window_turn(r->window, &scene, timeout_ms);
}

/* ---- Reading ---- */

static bool wants_to_leave(replay *r)
{
    window *w = r->window;
    w->request = w->request == REQUEST_RESTART ? REQUEST_NONE : w->request; /* the history has it */
    return w->closed || w->request == REQUEST_OPEN;
}

static void offer_samples(replay *r)
{
    window *w = r->window;
    free(w->dropped);
    w->dropped = samples_choose(&w->screen, &w->closed);
    w->request = w->dropped ? REQUEST_OPEN : REQUEST_NONE;
    w->closed |= !w->dropped && !r->options.files.count;
    w->stale = r->shown = true;
}

/* Keeps the window alive while a pipe has nothing, or only trickles. */
static bool wait_for_input(void *context, int descriptor)
{
    replay *r = context;
    window *w = r->window;
    for (bool ready = false; !ready && !wants_to_leave(r);) {
        ready = descriptor_wait(descriptor, PIPE_POLL_MS);
        uint64_t now = wall_ms();
        if (!ready && desk_original(w)) {
            display_look_for_causes(desk_original(w));
        }
        bool may_show = r->shown || desk_display(w) || now >= r->loaded_at + PATIENCE_MS;
        if (may_show && (!ready || now >= r->turned_at + READ_MS) && turn(r, 0) &&
            w->request == REQUEST_SAMPLES) {
            offer_samples(r);
        }
    }
    return !wants_to_leave(r);
}

static bool on_created(void *context, lcdemu_display *display, lcdemu_error *error)
{
    (void)display;
    replay *r = context;
    return window_watch(r->window, r->playback.player, error);
}

/* Returns whether there is more to read at once. */
static bool read_a_while(replay *r)
{
    if (r->playback.over || !debugger_has_room(r->window->debugger)) {
        return false;
    }
    lcdemu_error error;
    bool good = reader_read(&r->reader, &r->playback, wall_now() + READ_MS * WALL_MS, &error);
    if (!good && (r->repeatable || !wants_to_leave(r))) {
        r->fault = error;
    }
    return !r->playback.over;
}

/* ---- Loading ---- */

static uint64_t fingerprint(const char *path, uint64_t so_far)
{
    file_facts facts = {0};
    file_look(path, &facts);
    return ((so_far * 31 + facts.number) * 31 + facts.size) * 31 + facts.written;
}

/* It differs once an input or the panel's file has been written or replaced. */
static uint64_t look_at_files(const playback_options *o)
{
    uint64_t all = panel_is_file(o->setup.panel) ? fingerprint(o->setup.panel, 0) : 0;
    for (size_t i = 0; i < o->files.count; i++) {
        all = fingerprint(o->files.paths[i], all);
    }
    return all;
}

static bool are_plain_files(path_list files)
{
    for (size_t i = 0; i < files.count; i++) {
        file_facts facts;
        if (text_same(files.paths[i], "-") ||
            (file_look(files.paths[i], &facts) && facts.kind != ENTRY_FILE)) {
            return false;
        }
    }
    return true;
}

static void set_title(const replay *r)
{
    const path_list *files = &r->options.files;
    char title[320];
    snprintf(title, sizeof title, "%s - lcdemu",
             path_name(input_name(files->paths[files->count - 1])));
    r->window->screen.backend->set_title(title);
}

static void open_inputs(replay *r)
{
    lcdemu_player_hooks hooks = {.context = r, .created = on_created};
    r->repeatable = are_plain_files(r->options.files);
    r->files_seen = look_at_files(&r->options);
    r->fault.message[0] = '\0';
    r->reader = (reader){0};
    r->playback.over = !playback_open(&r->playback, &r->options, &hooks, &r->fault);
    r->playback.inputs.waiter = (input_waiter){r->repeatable ? NULL : wait_for_input, r};
    r->loaded_at = wall_ms();
}

static void start_history(replay *r)
{
    window *w = r->window;
    debugger_forget(w->debugger, r->repeatable ? &history_of_files : &history_of_streams);
    set_title(r);
    w->stale = true;
}

static void load_again(replay *r)
{
    debugger_forget(r->window->debugger, &history_of_files);
    playback_close(&r->playback);
    open_inputs(r);
    start_history(r);
}

/* The command line's chip, panel and pins were for its own inputs. */
static void open_other(replay *r)
{
    window *w = r->window;
    char *before = r->opened;
    r->options = r->options.files.count ? (playback_options){0} : r->options;
    r->options.files = (path_list){(const char *const *)&r->opened, 1};
    r->opened = w->dropped;
    w->dropped = NULL;
    w->has_pixel = w->settled_for_now = false;
    w->camera = (camera){0};
    load_again(r);
    free(before);
    debugger_wish(w->debugger, WISH_START, 0);
    debugger_set_paused(w->debugger, false);
}

static bool files_have_changed(replay *r)
{
    if (!r->repeatable || wall_ms() < r->watch_at) {
        return false;
    }
    r->watch_at = wall_ms() + WATCH_MS;
    return look_at_files(&r->options) != r->files_seen;
}

static void serve_request(replay *r)
{
    window *w = r->window;
    if (w->request == REQUEST_SAMPLES) {
        offer_samples(r);
    }
    request asked = w->request;
    w->request = REQUEST_NONE;
    if (asked == REQUEST_OPEN) {
        open_other(r);
    } else if (asked == REQUEST_RESTART && r->repeatable) {
        load_again(r);
    } else if (!w->closed && files_have_changed(r)) {
        load_again(r);
        desk_notify(w, "the input has changed, and was read again");
    }
}

static void run(replay *r)
{
    window *w = r->window;
    for (serve_request(r); !w->closed; serve_request(r)) {
        bool more = read_a_while(r);
        if (r->shown || desk_display(w)) {
            turn(r, more ? 0 : r->repeatable ? WATCH_MS : WINDOW_FOREVER);
        } else if (!more) {
            return;
        }
    }
}

bool replay_run(const replay_options *options, lcdemu_error *error)
{
    replay r = {.options = options->playback};
    r.options.setup.look = LCDEMU_IDEAL; /* only the window's twin is looked at */
    if (r.options.files.count) {
        open_inputs(&r);
    }
    r.window = r.playback.over ? NULL : window_open(&options->window, &r.fault);
    if (r.window && r.options.files.count) {
        start_history(&r);
    }
    if (r.window) {
        r.window->request = r.options.files.count ? REQUEST_NONE : REQUEST_SAMPLES;
        r.window->debugger->paused = options->paused;
        debugger_wish(r.window->debugger, options->start.kind, options->start.amount);
        run(&r);
    }
    window_close(r.window);
    playback_close(&r.playback);
    free(r.opened);
    return !r.fault.message[0] || fail(error, "%s", r.fault.message);
}
