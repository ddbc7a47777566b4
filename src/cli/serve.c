#include "cli/common.h"

#include "base/text.h"
#include "cli/serve_golden.h"
#include "cli/serve_window.h"
#include "image/picture_file.h"
#include "playback/panel_file.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { LONGEST_WAIT_MS = 50 }; /* between two looks at the signals */

typedef struct serve {
    const arguments *args;
    const char *output, *folder, *record;
    unsigned scale;
    diagnostic_rules rules;
    bool check_failed;
    lcdemu_error lost_frame; /* why the last one that failed was not written */
    serve_golden golden;

    char *panel_text;
    live live;
    server *server;
    window *window; /* NULL if headless */
} serve;

/* The one global: a signal handler can reach nothing else. */
static volatile sig_atomic_t told_to_stop;

static void on_signal(int number)
{
    told_to_stop = number;
}

static void catch_signals(void)
{
    struct sigaction action = {.sa_handler = on_signal};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    signal(SIGPIPE, SIG_IGN);
    if (signal(SIGHUP, SIG_IGN) != SIG_IGN) { /* as it is under nohup */
        sigaction(SIGHUP, &action, NULL);
    }
}

/* ---- What the display gives ---- */

static void on_diagnostic(void *context, const lcdemu_diagnostic *raised)
{
    serve *s = context;
    lcdemu_diagnostic judged;
    if (diagnostic_judge(&s->rules, raised, &judged)) {
        s->check_failed |= diagnostic_fails(&s->rules, &judged);
        diagnostic_print(stderr, &judged, format_place("client", judged.place).text);
    }
}

static void on_complaint(void *context, uint64_t place, lcdemu_severity severity, const char *what)
{
    serve *s = context;
    s->check_failed |= severity == LCDEMU_ERROR;
    fprintf(stderr, "%s: %s: %s\n", format_place("client", place).text, severity_name(severity),
            what);
    serve_golden_complain(&s->golden, place, severity, what);
}

static bool on_created(void *context, lcdemu_display *display, lcdemu_error *error)
{
    serve *s = context;
    lcdemu_on_diagnostic(display, on_diagnostic, s);
    return serve_golden_watch(&s->golden, display, error);
}

/* A frame that cannot be written fails the run, but the server goes on. */
static bool on_named_frame(void *context, lcdemu_display *display, const char *name,
                           lcdemu_error *error)
{
    serve *s = context;
    if (!serve_golden_frame(&s->golden, display, name, error)) {
        return false;
    }
    if (!s->folder || picture_save_in(s->folder, name, lcdemu_take_picture(display, LCDEMU_SETTLED),
                                      s->scale, &s->args->inputs, error)) {
        return true;
    }
    s->lost_frame = *error;
    return false;
}

static bool on_last_picture(serve *s, lcdemu_error *error)
{
    if (!s->output) {
        return true;
    }
    lcdemu_display *display = live_finish(&s->live, error);
    if (!display) {
        return fail_at(error, "there is no last picture");
    }
    return picture_save(s->output, lcdemu_take_picture(display, LCDEMU_SETTLED), s->scale,
                        &s->args->inputs, error);
}

/* ---- Starting ---- */

static bool picture_on_stdout(const serve *s)
{
    return s->output && path_is_standard_output(s->output);
}

static bool read_options(serve *s, const arguments *args, lcdemu_error *error)
{
    *s = (serve){.args = args,
                 .output = argument(args, "--output"),
                 .folder = argument(args, "--frames"),
                 .record = argument(args, "--record"),
                 .scale = 1};
    if (args->words.count) {
        return fail(error,
                    "serve takes no input files, but '%.100s' is given; send it to the socket",
                    args->words.paths[0]);
    }
    if (!argument(args, "--listen")) {
        return fail(error, "--listen is missing; usage: lcdemu serve %s", args->command->usage);
    }
    return argument_number(args, "--scale", 1, PICTURE_LARGEST_SCALE, &s->scale, error) &&
           cli_diagnostic_rules(args, &s->rules, error) &&
           serve_golden_open(&s->golden, args, picture_on_stdout(s), error);
}

static bool open_display(serve *s, lcdemu_error *error)
{
    lcdemu_setup setup;
    live_hooks hooks = {s, on_created, on_named_frame, on_complaint};
    return cli_setup(s->args, &setup, error) && panel_file_load(&setup, &s->panel_text, error) &&
           live_open(&s->live, &setup, &hooks, error);
}

static bool open_window(serve *s, lcdemu_error *error)
{
    window_options options = {
        .title = "lcdemu serve", .instead = "use --headless", .look = s->live.setup.look};
    if (!argument_number(s->args, "--zoom", 1, WINDOW_LARGEST_ZOOM, &options.zoom, error)) {
        return false;
    }
    if (argument(s->args, "--headless")) {
        return true;
    }
    s->window = window_open(&options, error);
    return s->window != NULL;
}

/* A bad path must show now, and not after the firmware has run. */
static bool can_write(const serve *s, const char *path, lcdemu_error *error)
{
    output_file trial;
    struct stat old;
    if (stat(path, &old) == 0 && S_ISFIFO(old.st_mode)) {
        return true; /* its reader would take the trial for the end */
    }
    bool good = output_open(&trial, path, &s->args->inputs, error);
    if (good) {
        output_discard(&trial);
    }
    return good;
}

static bool open_recording(serve *s, lcdemu_error *error)
{
    if (strcmp(s->record, "-") == 0) {
        return fail(error, "--record takes a file, not standard output");
    }
    if (!output_check(s->record, &s->args->inputs, error)) {
        return false;
    }
    lcdemu_format format = path_has_suffix(s->record, ".trace") ? LCDEMU_TEXT : LCDEMU_BINARY;
    s->live.recorder = recorder_open(s->record, format, error);
    return s->live.recorder &&
           (!s->output || output_check(s->output, &(path_list){&s->record, 1}, error));
}

/* The socket comes first: if another server has it, that one's recording must stay whole. */
static bool open_server(serve *s, lcdemu_error *error)
{
    server_options options = {.address = argument(s->args, "--listen"),
                              .once = argument(s->args, "--once") != NULL,
                              .real_time = argument(s->args, "--real-time") != NULL};
    catch_signals();
    s->server = server_open(&options, &s->live, error);
    return s->server && (!s->folder || output_make_folder(s->folder, error)) &&
           (!s->output || can_write(s, s->output, error)) &&
           (!s->record || open_recording(s, error));
}

static void announce(const serve *s)
{
    bool stdout_is_taken = picture_on_stdout(s) || serve_golden_uses_stdout(&s->golden);
    FILE *stream = stdout_is_taken ? stderr : stdout;
    fprintf(stream, "listening on %s\n", server_address(s->server));
    fflush(stream);
}

/* ---- Running ---- */

static bool take_turns(serve *s, lcdemu_error *error)
{
    server_status status = SERVER_IDLE;
    serve_window shown = {.window = s->window, .server = s->server, .live = &s->live};
    announce(s);
    while (!told_to_stop && status < SERVER_DONE) {
        status = s->window ? serve_window_turn(&shown, error)
                           : server_turn(s->server, LONGEST_WAIT_MS, error);
    }
    return status != SERVER_FAILED;
}

/* Each output is finished even if another fails; `error` keeps the first cause. */
static bool finish(serve *s, bool good, lcdemu_error *error)
{
    lcdemu_error later;
    good = good && server_drain(s->server, error) != SERVER_FAILED;
    server_close(s->server);
    s->server = NULL;
    serve_golden_finish(&s->golden, &s->live, good ? NULL : error->message);
    good &= on_last_picture(s, good ? error : &later);
    good &= recorder_close(s->live.recorder, good ? error : &later);
    s->live.recorder = NULL;
    return good && (!s->lost_frame.message[0] || fail(error, "%s", s->lost_frame.message));
}

static exit_status run(const arguments *args, lcdemu_error *error)
{
    serve s;
    bool good = read_options(&s, args, error) && open_display(&s, error) &&
                open_window(&s, error) && open_server(&s, error);
    bool ran = good;
    good = ran && finish(&s, take_turns(&s, error), error);
    lcdemu_error later;
    exit_status judged = serve_golden_end(&s.golden, ran, good ? error : &later);
    server_close(s.server);
    window_close(s.window);
    recorder_close(s.live.recorder, NULL);
    live_close(&s.live);
    free(s.panel_text);
    bool checked = argument(args, "--check") || s.rules.strict;
    if (!good || judged != STATUS_DONE) {
        return good ? judged : STATUS_BAD_INPUT;
    }
    return checked && s.check_failed ? STATUS_CHECK_FAILED : STATUS_DONE;
}

static const option options[] = {
    {"--listen", "ADDRESS", "unix:PATH or tcp:[HOST:]PORT; port 0 picks a free one", NULL},
    {"--headless", NULL, "open no window", NULL},
    {"--zoom", "N", "open the window at the size for this zoom", NULL},
    {"--once", NULL, "exit when the first client leaves", NULL},
    {"--real-time", NULL, "play no faster than the wall clock", NULL},
    {"--output", "FILE.png", "write the last picture on exit", "-o"},
    {"--frames", "DIR", "write DIR/NAME.png for each 'frame NAME'", NULL},
    {"--scale", "N", "make each pixel N by N", NULL},
    {"--record", "FILE", "write the traffic as a trace: text if FILE ends in .trace", NULL},
    {"--golden", "PATH", "compare the last picture with a PNG, or each frame with a folder", NULL},
    {"--check", NULL, "exit 1 if there was an error diagnostic or a bad statement", NULL},
    {"--strict", NULL, "the same, and on a warning too", NULL},
    {0},
};

const command serve_command = {
    .name = "serve",
    .usage = "--listen ADDRESS",
    .summary = "Be a live display that firmware drives over a socket",
    .examples = "lcdemu serve --listen unix:/tmp/lcd.sock\n"
                "lcdemu serve --listen tcp:7775 --chip st7775r --record session.bin\n"
                "lcdemu serve --listen unix:lcd.sock --headless --once -o last.png\n",
    .options = {options, judging_options, diagnostic_options, display_options},
    .run = run,
};
