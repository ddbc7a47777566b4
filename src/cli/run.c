#include "cli/run_hosts.h"
#include "cli/serve_loop.h"

#include "base/text.h"

#include <signal.h>

#define TIME_TO_OBEY (3000 * WALL_MS) /* for a program that is told to end */
#define TIME_TO_LEAVE (500 * WALL_MS) /* for a client that outlives the program */

typedef struct run {
    serve_loop loop;
    run_host host;
    process *child;
    bool ended;
    process_end end;
    bool dismissed; /* it was ended because the user closed the window */
} run;

/* A program may have a use of its own for Ctrl-C, and go on. */
static void serve_program(run *r)
{
    stop_request request;
    wall_time deadline = INT64_MAX;
    while (r->loop.status < SERVER_DONE && wall_now() < deadline &&
           !(r->ended = process_has_ended(r->child, &r->end))) {
        bool had_window = r->loop.shown.window != NULL;
        if (serve_loop_turn(&r->loop, &request)) {
            process_pass_on(r->child, request);
            r->dismissed |= had_window && !r->loop.shown.window;
            bool is_ctrl_c = request.number == SIGINT && request.to_everyone;
            if (!is_ctrl_c && deadline == INT64_MAX) {
                deadline = wall_now() + TIME_TO_OBEY;
            }
        }
    }
}

/* What was sent is taken before the last processes are killed, or that would look like an end. */
static void end_program(run *r)
{
    stop_request request;
    wall_time deadline = wall_now() + TIME_TO_LEAVE;
    while (r->loop.status < SERVER_DONE &&
           (!run_host_dismiss(&r->host, wall_now() >= deadline) ||
            (server_has_client(r->loop.server) && wall_now() < deadline))) {
        serve_loop_turn(&r->loop, &request);
    }
    server_stop(r->loop.server);
    process_close(r->child);
}

/* Returns whether the program failed. */
static bool describe_end(const run *r, lcdemu_error *words)
{
    const char *name = path_name(r->host.subject);
    if (!r->ended) {
        fail(words, "%.100s did not end, and was killed", name);
    } else if (r->end.by_signal) {
        fail(words, "%.100s was ended by signal %u", name, r->end.code);
    } else {
        fail(words,
             r->end.code > UINT16_MAX ? "%.100s ended with status 0x%x"
                                      : "%.100s ended with status %u",
             name, r->end.code);
    }
    return !r->dismissed && (!r->ended || r->end.code);
}

static exit_status finish(run *r, lcdemu_error *error)
{
    serve_outputs *outputs = &r->loop.outputs;
    lcdemu_error words;
    bool failed = describe_end(r, &words);
    serve_ending ending = {.unfinished = failed || r->loop.interrupted,
                           .fell_idle = true,
                           .failure = failed ? words.message : NULL,
                           .silence = run_host_explain_silence(&r->host)};
    serve_loop_play_out(&r->loop, &ending);
    lcdemu_display *display = live_display(&outputs->live);
    if (r->ended && run_host_has_refused(&r->host, r->end)) {
        if (!display) {
            return done_if(fail(error, "%s", "")); /* it has said why */
        }
        ending.fault = words.message;
    }
    exit_status status = serve_outputs_finish(outputs, ending, error);
    serve_loop_stay(&r->loop, status == STATUS_DONE ? "ended" : "failed", words.message);
    return status;
}

static bool start(run *r, const arguments *args, lcdemu_error *error)
{
    if (!run_host_choose(&r->host, args, error) || !serve_loop_open(&r->loop, args, NULL, error)) {
        return false;
    }
    r->loop.shown.program = path_name(r->host.subject);
    if (r->loop.shown.window && !argument(args, "--fast")) {
        server_set_real_time(r->loop.server, true);
    }
    r->child = run_host_start(&r->host, server_address(r->loop.server),
                              serve_outputs_take_stdout(&r->loop.outputs), error);
    return r->child != NULL;
}

static exit_status run_program(const arguments *args, lcdemu_error *error)
{
    run r = {0};
    exit_status status = STATUS_BAD_INPUT;
    if (argument(args, "--fast") && argument(args, "--real-time")) {
        fail(error, "--fast and --real-time do not go together");
    } else if (start(&r, args, error)) {
        serve_program(&r);
        end_program(&r);
        status = finish(&r, error);
    }
    serve_loop_close(&r.loop);
    run_host_close(&r.host);
    return status;
}

static const option options[] = {
    {"--fast", NULL, "in a window too, play as fast as possible", NULL},
    {0},
};

const command run_command = {
    .name = "run",
    .usage = "--chip CHIP (FIRMWARE | -- PROGRAM [ARGUMENT]...)",
    .summary = "Run AVR firmware or a program against a display of its own",
    .examples = "lcdemu run --chip st7735 --board uno --pins rst=8,dc=9,cs=10 sketch.hex\n"
                "lcdemu run --chip ssd1306 --bus i2c -- python3 clock.py\n"
                "lcdemu run --headless --check --golden golden -- ./driver_test\n",
    .runs_program = true,
    .options = {run_host_options, options, serve_loop_options, serve_output_options, film_options,
                judging_options, diagnostic_options, display_options},
    .run = run_program,
};
